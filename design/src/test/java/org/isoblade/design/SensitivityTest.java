package org.isoblade.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.isoblade.design.Input.Kind;
import org.isoblade.design.examples.Examples;
import org.isoblade.design.study.Perturbation;
import org.isoblade.relaxation.Numerics;
import org.isoblade.relaxation.Objective;
import org.isoblade.relaxation.Solution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SensitivityTest {
  /** Everything at once: k(T), radiation, a coating, a zone, an ellipse and a held wall. */
  private static final Case STRUT =
      Case.parse(
          """
          length_unit = "mm"
          outline = { center = [0, 0], axes = [24, 10], angle = 15 }
          material.conductivity = [["400 K", "12 W/(m K)"], ["1600 K", "32 W/(m K)"]]
          gas = { temperature = "1600 K", h = "1200 W/(m2 K)", emissivity = 0.5, coating = { thickness = 0.1, conductivity = "1 W/(m K)" } }
          probe = [{ name = "rib", at = [0.5, 2] }]
          grid.spacing = 0.06
          [[passage]]
          center = [-3, -2]
          diameter = 3
          wall_temperature = "700 K"
          [[passage]]
          center = [4, 2]
          axes = [4, 2.5]
          angle = 40
          temperature = "500 K"
          h = "4000 W/(m2 K)"
          zone = [{ from = [2, 0], to = [6, 4], h = "6000 W/(m2 K)" }]
          """,
          Path.of(""));

  @ParameterizedTest
  @ValueSource(strings = {"hot_spot", "rib"})
  void everyDerivativeIsWithinOnePercentOfCentralDifferences(String target) {
    Result result = STRUT.solve();
    double softness = Sensitivity.SMOOTHING * result.solution().problem().temperatureScale();
    ToDoubleFunction<Solution> value =
        target.equals("rib")
            ? s -> s.temperatures().probes().get(0)
            : s -> Objective.hotSpot(s.field(), softness).value();
    Perturbation perturbation = new Perturbation(result.model());
    Numerics numerics = result.model().numerics();
    Sensitivity sensitivity = result.sensitivity(target);
    sensitivity
        .derivatives()
        .forEach(
            (input, derivative) -> {
              boolean shift = input.kind() == Kind.X || input.kind() == Kind.Y;
              // A shift of one whole cell leaves the cut cells alike on both sides.
              double step = shift ? 6e-5 : input.kind() == Kind.TEMPERATURE ? 10 : 0.03;
              double up =
                  value.applyAsDouble(perturbation.changed(Map.of(input, step)).solve(numerics));
              double down =
                  value.applyAsDouble(perturbation.changed(Map.of(input, -step)).solve(numerics));
              double size =
                  shift
                      ? Math.hypot(
                          sensitivity.to(Kind.X, input.wall()),
                          sensitivity.to(Kind.Y, input.wall()))
                      : Math.abs(derivative);
              assertThat(derivative)
                  .as("%s", input)
                  .isCloseTo((up - down) / (2 * step), within(0.01 * size));
            });
  }

  @Test
  void aTubesDerivativesAreThoseOfItsResistances() {
    Case tube = Case.read(Examples.root().resolve("exact/tube.toml")).with("grid.spacing", "0.004");
    Sensitivity hot = tube.solve().sensitivity("hot_spot");
    // In the report's units, per radian; the outer wall lies 1000 K × gas / total below the gas.
    double water = 12 / (2370 * 0.125);
    double metal = Math.log(0.2 / 0.125) / 15;
    double gas = 12 / (217 * 0.2);
    double perResistance = 1000 * gas / Math.pow(water + metal + gas, 2);
    assertThat(hot.to(Kind.H, 1)).isCloseTo(-perResistance * water, withinPercentage(0.2));
    assertThat(hot.to(Kind.CONDUCTIVITY, 0))
        .isCloseTo(-perResistance * metal, withinPercentage(0.2));
    assertThat(hot.to(Kind.SIZE, 1))
        .isCloseTo(-perResistance * (water + 1.0 / 15), withinPercentage(0.2));
    assertThat(hot.to(Kind.TEMPERATURE, 0) + hot.to(Kind.TEMPERATURE, 1))
        .isCloseTo(1, within(1e-4));
  }

  @Test
  void anHThatComesFromFlowFollowsTheSize() {
    Case tube =
        Case.parse(
            """
            length_unit = "mm"
            outline = { center = [0, 0], diameter = 10 }
            material.conductivity = "20 W/(m K)"
            gas = { temperature = "1300 K", h = "600 W/(m2 K)" }
            passage = [{ center = [0, 0], diameter = 4, fluid = "air", mass_flow = "3 g/s", pressure = "10 bar", temperature = "600 K" }]
            grid.spacing = 0.1
            """,
            Path.of(""));
    double difference =
        tube.with("passage.1.diameter", "4.1").solve().max()
            - tube.with("passage.1.diameter", "3.9").solve().max();
    // At a fixed flow a wider passage cools less. The derivative holds h's wall correction fixed.
    assertThat(tube.solve().sensitivity("hot_spot").to(Kind.SIZE, 1))
        .isPositive()
        .isCloseTo(difference / 0.05, withinPercentage(10));
  }

  @Test
  void theLinearBandIsWithinATenthOfMonteCarlos() {
    Uncertainty band =
        Case.read(Examples.root().resolve("c3x/run145.toml"))
            .with("grid.spacing", "1.2")
            .with(
                "uncertainty",
                "{ gas_h = '15 %', passage_h = '15 %', position = 0.1, diameter = 0.1, conductivity = '5 %', samples = 800, seed = 7 }")
            .solve()
            .uncertainty()
            .orElseThrow();
    assertThat(band.band()).isCloseTo(band.monteCarlo().orElseThrow().band(), withinPercentage(10));
    assertThat(band.drivers().get(0).name()).isEqualTo("gas-side h");
    assertThat(band.drivers().stream().mapToDouble(Uncertainty.Driver::share).sum())
        .isCloseTo(1, within(1e-12));
  }
}
