package org.isoblade.boundary.differential;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.isoblade.boundary.fluid.Fluid;
import org.isoblade.boundary.fluid.Gas;
import org.isoblade.boundary.layer.BoundaryLayer;
import org.isoblade.boundary.layer.GasStream;
import org.isoblade.boundary.layer.SurfaceFlow;
import org.junit.jupiter.api.Test;

/** The similar layers and the turbulent plate are rows of the validation. */
class DifferentialLayerTest {
  private static final GasStream AIR = new GasStream(Gas.AIR, 400, 1e5);
  private static final Fluid.Properties FLUID = Gas.AIR.at(399, 1e5);
  private static final double NU = FLUID.viscosity() / FLUID.density();

  private static List<Station> march(
      GasStream stream,
      double turbulence,
      double length,
      DoubleUnaryOperator speed,
      DoubleUnaryOperator wall) {
    SurfaceFlow.Side side =
        new SurfaceFlow.Side(
            IntStream.rangeClosed(0, 300)
                .mapToDouble(i -> length * Math.pow(i / 300.0, 1.5))
                .mapToObj(x -> new SurfaceFlow.Place(x, x, speed.applyAsDouble(x)))
                .toList());
    return new DifferentialLayer(
            stream, turbulence, speed.applyAsDouble(length) / 2, false, Calibration.FITTED)
        .along(side, wall);
  }

  private static Station at(List<Station> layer, double x) {
    return layer.stream().filter(one -> one.place().distance() >= x).findFirst().orElseThrow();
  }

  @Test
  void howarthsRetardedLayerSeparatesAtAnEighthOfItsLength() {
    // U = U0 (1 − x/L) separates at x/L = 0.1198.
    List<Station> layer = march(AIR, 0, 0.015, x -> 5 * (1 - x / 0.1), x -> 398);
    // The march keeps a little shear: Cf √Re stops at about 0.04, where a flat plate has 0.664.
    Station first =
        layer.stream()
            .filter(
                at ->
                    at.skinFriction() * Math.sqrt(at.place().speed() * at.place().distance() / NU)
                        < 0.05)
            .findFirst()
            .orElseThrow();
    assertThat(at(layer, 0.014).separated()).isTrue();
    assertThat(first.place().distance() / 0.1).isCloseTo(0.1198, within(0.004));
  }

  @Test
  void aCylinderFollowsFroesslingsSeries() {
    // For U = 3.631 z − 2.171 z³ − 1.514 z⁵ at z = x/D, a fit to measured speeds, at Pr 0.7:
    // Nu/√Re = 0.9449 − 0.510 z² − 0.596 z⁴.
    DoubleUnaryOperator speed = z -> z * (3.631 - z * z * (2.171 + z * z * 1.514));
    List<Station> layer = march(AIR, 0, 0.005, x -> speed.applyAsDouble(x / 0.01), x -> 398);
    for (double x : new double[] {0.0005, 0.002, 0.004}) {
      Station one = at(layer, x);
      double z = one.place().distance() / 0.01;
      assertThat(one.uniformH() * 0.01 / FLUID.conductivity() / Math.sqrt(0.01 / NU))
          .isCloseTo(0.9449 - z * z * (0.510 + 0.596 * z * z), withinPercentage(1.5));
    }
  }

  @Test
  void aWallThatIsCooledOnlyFromHalfWayTakesMoreHeat() {
    // The unheated starting length: the flux is a uniform wall's over (1 − (x0/x)^¾)^⅓.
    List<Station> layer = march(AIR, 0, 0.1, x -> 1, x -> x < 0.05 ? 400 : 396);
    Station end = at(layer, 0.0999);
    assertThat(end.heatFlux() / (4 * end.uniformH()))
        .isCloseTo(1 / Math.cbrt(1 - Math.pow(0.5, 0.75)), withinPercentage(2));
  }

  @Test
  void aFastLayerRecoversTheRootsOfItsPrandtlNumber() {
    double speed = AIR.perfect().speed(1.2, 400);
    double edge = AIR.perfect().staticTemperature(speed, 400);
    Station laminar = at(march(AIR, 0, 0.005, x -> speed, x -> 385), 0.004);
    Station turbulent = at(march(AIR, 0.1, 0.3, x -> speed, x -> 390), 0.25);
    assertThat((laminar.recovery() - edge) / (400 - edge))
        .isCloseTo(Math.sqrt(FLUID.prandtl()), within(0.005));
    assertThat((turbulent.recovery() - edge) / (400 - edge))
        .isCloseTo(Math.cbrt(FLUID.prandtl()), within(0.015));
  }

  @Test
  void aColdWallInFastGasFollowsEckertsReferenceTemperature() {
    GasStream hot = new GasStream(Gas.AIR, 1400, 1e5);
    double speed = hot.perfect().speed(1, 1400);
    double edge = hot.perfect().staticTemperature(speed, 1400);
    Station end = at(march(hot, 0, 0.01, x -> speed, x -> 700), 0.009);
    Fluid.Properties reference =
        Gas.AIR.at(
            (edge + 700) / 2 + 0.22 * (end.recovery() - edge),
            1e5 * hot.perfect().pressureRatio(edge / 1400));
    double x = end.place().distance();
    double nusselt =
        0.332
            * Math.sqrt(reference.density() * speed * x / reference.viscosity())
            * Math.cbrt(reference.prandtl());
    assertThat(end.heatFlux() / (end.recovery() - 700))
        .isCloseTo(nusselt * reference.conductivity() / x, withinPercentage(3));
  }

  @Test
  void aBubbleTurnsTheLayerTurbulentAndCloses() {
    List<Station> layer =
        march(AIR, 0.002, 0.3, x -> 100 * (1 - 0.15 * Transition.ramp(x, 0.05, 0.055)), x -> 350);
    assertThat(at(layer, 0.049).intermittency()).isZero();
    assertThat(at(layer, 0.056).separated()).isTrue();
    assertThat(at(layer, 0.2).separated()).isFalse();
    assertThat(at(layer, 0.2).intermittency()).isGreaterThan(0.99);
  }

  @Property(tries = 25, seed = "1947")
  void anyLayerIsFollowedAndItsFilmPassesItsFlux(
      @ForAll @DoubleRange(min = 4, max = 6.5) double logPressure,
      @ForAll @DoubleRange(min = 0.01, max = 0.3) double turbulence,
      @ForAll @DoubleRange(min = 0.3, max = 1.2) double wall,
      @ForAll @DoubleRange(min = 0, max = 0.5) double drop,
      @ForAll @DoubleRange(min = 0.01, max = 0.07) double shock) {
    GasStream stream = new GasStream(Gas.AIR, 1200, Math.pow(10, logPressure));
    List<Station> layer =
        march(
            stream,
            turbulence,
            0.08,
            x -> 800 * Math.tanh(x / 0.01) * (1 - drop * Transition.ramp(x, shock, shock + 0.001)),
            x -> 1200 * wall + 60 * Math.sin(x / 0.004));
    double intermittency = 0;
    for (Station station : layer) {
      BoundaryLayer.Local film = station.film();
      assertThat(film.h()).isPositive();
      assertThat(film.h() * (film.recoveryTemperature() - station.wall()))
          .isCloseTo(station.heatFlux(), within(1e-6 * film.h()));
      assertThat(station.recovery()).isBetween(0.9 * 1200, 1.01 * 1200);
      assertThat(station.intermittency()).isBetween(intermittency, 1.0);
      intermittency = station.intermittency();
    }
  }
}
