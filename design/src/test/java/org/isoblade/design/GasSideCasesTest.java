package org.isoblade.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.isoblade.boundary.CoatedWall;
import org.isoblade.boundary.Distribution;
import org.isoblade.boundary.Wall;
import org.isoblade.boundary.WallCondition.Convective;
import org.isoblade.boundary.differential.Station;
import org.isoblade.boundary.fluid.PerfectGas;
import org.isoblade.cooling.gas.MarchedLayer;
import org.isoblade.cooling.gas.PredictionError;
import org.isoblade.cooling.gas.Scatter;
import org.isoblade.cooling.section.GasSide;
import org.isoblade.design.examples.Examples;
import org.isoblade.profiles.Point;
import org.isoblade.profiles.Ring;
import org.isoblade.relaxation.Conduction;
import org.isoblade.relaxation.TemperatureField;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GasSideCasesTest {
  private static final String LAYER = "gas.boundary_layer.";
  private static final Case VANE =
      Examples.read("c3x/run158-cascade.toml").with("grid.spacing", "1");

  private static GasSide.Layered layerOf(Result result) {
    return (GasSide.Layered) result.films().orElseThrow().gas().source();
  }

  private static double apart(Wall one, Wall other) {
    Distribution a = ((Convective) one.at(0)).h();
    Distribution b = ((Convective) other.at(0)).h();
    return Arrays.stream(b.knots())
        .map(s -> Math.abs(a.at(s) / b.at(s) - 1))
        .average()
        .orElseThrow();
  }

  private static Case tabulated(String key, Path file, String unit) {
    return VANE.without(LAYER + "pitch")
        .without(LAYER + "inlet_angle")
        .without(LAYER + "exit_mach")
        .with(LAYER + "inlet_mach", "0.166")
        .with(LAYER + key, "{ file = '" + file + "', column = '" + key + "'" + unit + " }");
  }

  @Test
  void theMethodIsDifferentialUnlessTheCaseSaysOrImpliesOtherwise() {
    assertThat(layerOf(VANE.solve())).isInstanceOf(MarchedLayer.class);
    Result integral = VANE.with(LAYER + "method", "integral").solve();
    assertThat(layerOf(integral)).isInstanceOf(GasSide.Layer.class);
    assertThat(VANE.with(LAYER + "laminar_factor", "1").solve().max()).isEqualTo(integral.max());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "method | differential | laminar_factor | 1.2 | belongs to the integral method",
        "method | integral | exit_mach | 1.1 | use method = \"differential\"",
        "exit_angle | -72 | exit_mach | 1.1 | remove exit_angle",
        "method | differential | exit_mach | 1.5 | is above 1.4",
        "method | differential | pitch | 30 | the blades overlap",
        "method | differental | exit_mach | 0.9 | differential"
      })
  void whatAMethodCannotDoIsRefusedWithItsRemedy(
      String key, String value, String other, String otherValue, String message) {
    Case bad = VANE.with(LAYER + key, value).with(LAYER + other, otherValue);
    assertThatThrownBy(bad::solve).hasMessageContaining(message);
  }

  @Test
  void aGivenExitAngleIsKept() {
    Result result = VANE.with(LAYER + "exit_angle", "-70").solve();
    assertThat(Math.toDegrees(layerOf(result).cascade().exitAngle())).isCloseTo(-70, within(1e-9));
  }

  @Test
  void speedsMachNumbersAndPressuresOfOneFlowGiveOneBlade(@TempDir Path folder) throws IOException {
    Result cascade = VANE.solve();
    PerfectGas gas = layerOf(cascade).stream().perfect();
    Ring ring = cascade.model().section().outline().ring();
    List<String> rows =
        new ArrayList<>(List.of("x,y,velocity,isentropic_mach,pressure_ratio,surface_pressure"));
    List<GasSide.Layer.Placed> places = layerOf(cascade).around(0);
    for (int i = 4; i < places.size() - 1; i += 4) {
      double speed = places.get(i).local().place().speed();
      Point at = ring.pointAt(places.get(i).local().place().station()).times(1000);
      double ratio = gas.pressureRatio(gas.staticTemperature(speed, 808) / 808);
      rows.add(
          at.x()
              + ","
              + at.y()
              + ","
              + speed
              + ","
              + gas.mach(speed, 808)
              + ","
              + ratio
              + ","
              + 2.435 * ratio);
    }
    Path file = Files.write(folder.resolve("flow.csv"), rows);
    for (String method : List.of("differential", "integral")) {
      double mean =
          tabulated("velocity", file, ", unit = 'm/s'")
              .with(LAYER + "method", method)
              .solve()
              .mean();
      for (Case other :
          List.of(
              tabulated("isentropic_mach", file, ""),
              tabulated("pressure_ratio", file, ""),
              tabulated("surface_pressure", file, ", unit = 'bar'"))) {
        assertThat(other.with(LAYER + "method", method).solve().mean())
            .isCloseTo(mean, within(0.1));
      }
    }
    assertThatThrownBy(tabulated("surface_pressure", file, ", unit = 'kPa'")::solve)
        .hasMessageContaining("give absolute static pressures");
  }

  /** The layer is marched afresh on the solved face, and must pass the heat that the metal took. */
  @ParameterizedTest
  @CsvSource({"0.001 mm, 20 W/(m K)", "0.5 mm, 0.8 W/(m K)", "0.5 mm, 0.1 W/(m K)"})
  void theLayerAndTheMetalAgreeOnTheWallAndItsHeat(String thickness, String conductivity) {
    Result result =
        VANE.with(
                "gas.coating",
                "{ thickness = '" + thickness + "', conductivity = '" + conductivity + "' }")
            .solve();
    Conduction problem = result.solution().problem();
    TemperatureField field = result.solution().field();
    Convective film = (Convective) problem.walls().get(0).at(0);
    CoatedWall coated = CoatedWall.of(problem.section(), 0, problem.walls().get(0));
    MarchedLayer layer = (MarchedLayer) layerOf(result);
    double miss = 0;
    double flux = 0;
    for (List<Station> side :
        layer
            .layer()
            .around(layer.surface(), s -> coated.exchange(film, s).face(field.onWall(0, s)))) {
      for (Station at : side) {
        double s = at.place().station();
        miss += Math.abs(film.h().at(s) * (film.temperature().at(s) - at.wall()) - at.heatFlux());
        flux += at.heatFlux();
      }
    }
    assertThat(miss / flux).isLessThan(0.01);
  }

  @Test
  void theBandIsThatOfBladesWhoseCoefficientsScatterAsTheMethodsDid() {
    Result result = VANE.with("grid.spacing", "1.5").solve();
    Conduction problem = result.solution().problem();
    Convective film = (Convective) problem.walls().get(0).at(0);
    Scatter scatter = PredictionError.DIFFERENTIAL.scatter();
    double perimeter = problem.section().outline().perimeter();
    Random random = new Random(1);
    int count = 200;
    double memory = Math.exp(-1 / (count * scatter.reach()));
    double variance = 0;
    // A tenth of the scatter keeps the response linear. The chain starts opposite the hot spot.
    double hot = problem.section().outline().ring().station(result.hotSpot());
    for (int draw = 0; draw <= 150; draw++) {
      double[] stations = new double[count];
      double[] h = new double[count];
      double shared = scatter.shared() * random.nextGaussian();
      double local = random.nextGaussian();
      for (int i = 0; i < count; i++) {
        stations[i] = (hot + perimeter * (0.5 + (double) i / count)) % perimeter;
        local = memory * local + Math.sqrt(1 - memory * memory) * random.nextGaussian();
        h[i] = shared + scatter.local() * local;
      }
      Distribution error = Distribution.of(stations, h, perimeter);
      double[] knots = film.h().knots();
      double[] values = new double[knots.length];
      for (int i = 0; i < knots.length; i++) {
        values[i] = film.h().at(knots[i]) * (1 + 0.1 * error.at(knots[i]));
      }
      Wall drawn = Wall.of(film.withH(Distribution.of(knots, values, perimeter)));
      double max =
          problem
              .withWall(0, drawn)
              .solveOn(result.solution().field().grid(), result.solution().field())
              .temperatures()
              .max();
      variance += Math.pow(10 * (max - result.max()), 2) / 151;
    }
    // 151 draws give a standard deviation to 6 %.
    assertThat(result.uncertainty().orElseThrow().band())
        .isCloseTo(2 * Math.sqrt(variance), withinPercentage(15));
  }

  @Test
  void everyPredictedCoefficientHasABandAndAGivenOneHasNone() {
    Case mean =
        VANE.without("gas.boundary_layer")
            .with(
                "gas.flow",
                "{ correlation = 'stepka', velocity = '300 m/s', pressure = '200 kPa', fuel_air_ratio = 0 }");
    double differential = VANE.solve().uncertainty().orElseThrow().band();
    assertThat(VANE.with(LAYER + "method", "integral").solve().uncertainty().orElseThrow().band())
        .isGreaterThan(differential);
    assertThat(mean.solve().uncertainty().orElseThrow().band()).isGreaterThan(differential);
    assertThat(Examples.read("c3x/run145.toml").solve().uncertainty()).isEmpty();

    Uncertainty both =
        VANE.with("uncertainty.gas_temperature", "11 K").solve().uncertainty().orElseThrow();
    assertThat(both.drivers())
        .extracting(Uncertainty.Driver::name)
        .containsExactly("gas-side h, as predicted", "gas temperature");
    assertThat(both.band())
        .isCloseTo(Math.hypot(differential, both.drivers().get(1).band()), within(1e-9));
  }

  @Test
  void sensitivitiesThatHoldTheLayerFixedAreAsFarOffAsTheirWarningSays() {
    Result result = VANE.solve();
    Sensitivity adjoint = result.sensitivity("hot_spot");
    double difference =
        (VANE.with("passage.10.temperature", "464.87 K").solve().max() - result.max()) / 10;
    assertThat(adjoint.to(Input.Kind.TEMPERATURE, 10) / difference).isBetween(1.0, 2.0);
    assertThat(adjoint.warnings()).singleElement().asString().contains("up to twice too large");
  }

  @Test
  void aZoneWithItsOwnCoefficientAddsNothingToTheBand() {
    Case known =
        VANE.with("gas.zone", "[{ from = [61.6, 29.7], to = [68.4, 34.5], h = '600 W/(m2 K)' }]");
    assertThat(known.solve().uncertainty().orElseThrow().band())
        .isLessThan(0.2 * VANE.solve().uncertainty().orElseThrow().band());
  }

  @Test
  void aSpanHasTheLayerOfItsOwnWallAndNotOfAUniformOne() {
    Case blade =
        Examples.read("cooling/water-cooled.toml")
            .without(LAYER + "laminar_factor")
            .with("grid.spacing", "0.3");
    // So short a span leaves the water as it came.
    SpanStudy span = blade.with("span.length", "8").with("coolant.length", "70").span();
    Result section = blade.with("coolant.length", "70").solve();
    Wall alongSpan = span.hottestSection().orElseThrow().solution().problem().walls().get(0);
    Wall solved = section.solution().problem().walls().get(0);
    Wall uniform = blade.model().cooling().gas().over(span.result().hottest().surface()).apply(0);
    assertThat(apart(alongSpan, solved)).isLessThan(0.01);
    assertThat(apart(uniform, solved)).isGreaterThan(0.05);
    assertThat(span.band().orElseThrow())
        .isCloseTo(section.uncertainty().orElseThrow().band(), withinPercentage(2));
  }
}
