package org.isoblade.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.isoblade.boundary.fluid.Water;
import org.isoblade.cooling.span.SpanResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpanwiseConductionTest {
  /** Its water is too plentiful to warm. */
  private static final String TUBE =
      """
      length_unit = "mm"
      outline = { center = [0, 0], diameter = 20 }
      material.conductivity = "20 W/(m K)"
      gas = { temperature = "500 K", h = "100 W/(m2 K)" }
      span = { length = 50, stations = 11, model = "one-dimensional" }
      [[passage]]
      center = [0, 0]
      diameter = 16
      h = "200 W/(m2 K)"
      fluid = "water"
      temperature = "300 K"
      mass_flow = "2 kg/s"
      pressure = "10 MPa"
      """;

  private static final double AREA = Math.PI * (0.01 * 0.01 - 0.008 * 0.008);
  private static final double GAS = 100 * Math.PI * 0.02;
  private static final double COOLANT = 200 * Math.PI * 0.016;
  private static final double LENGTH = 0.05;

  private static Case tube(double conductivity) {
    return Case.parse(TUBE, Path.of(".")).with("material.conductivity", conductivity + " W/mK");
  }

  /** With insulated ends, a slope a gains a sinh(m (L/2 − z)) / (m cosh(m L/2)), m² = ΣhP / kA. */
  @ParameterizedTest
  @CsvSource({"0.5", "20", "400"})
  void aLinearGasProfileGivesTheExactFin(double k) {
    SpanStudy study = tube(k).with("span.gas_temperature", "[[0, '400 K'], [1, '600 K']]").span();
    double slope = 200 / LENGTH * GAS / (GAS + COOLANT);
    double m = Math.sqrt((GAS + COOLANT) / (k * AREA));
    List<Double> changes = study.spanwise().orElseThrow().stations();
    for (int i = 0; i <= 10; i++) {
      double exact =
          slope * Math.sinh(m * LENGTH * (0.5 - i / 10.0)) / (m * Math.cosh(m * LENGTH / 2));
      assertThat(changes.get(i)).isCloseTo(exact, within(0.02));
    }
    assertThat(study.warnings().stream().anyMatch(w -> w.contains("conduction along the span")))
        .isEqualTo(k > 1);
  }

  /** The gas's heat G L (T_gas − T) is the coolant's C (T − T_in)(1 − e^−NTU). */
  @Test
  void metalOfEndlessConductivityTakesOneTemperatureThatTheCoolantSets() {
    SpanStudy study = tube(1e8).with("passage.1.mass_flow", "0.2 g/s").span();
    double capacity = 2e-4 * Water.LIQUID.specificHeat(study.coolantAt(0.5), 1e7);
    double taking = capacity * (1 - Math.exp(-COOLANT * LENGTH / capacity));
    double exact = (GAS * LENGTH * 500 + taking * 300) / (GAS * LENGTH + taking);
    SpanStudy.Spanwise change = study.spanwise().orElseThrow();
    assertThat(study.metalAt(1) - study.metalAt(0)).isGreaterThan(20);
    assertThat(study.metalAt(0) + change.root()).isCloseTo(exact, within(0.05));
    assertThat(study.max() + change.peak()).isCloseTo(exact, within(0.05));
  }

  /** The maximum principle, whatever the taper and the profile. */
  @Property(tries = 30, seed = "6")
  void conductionMakesNoNewExtreme(
      @ForAll @DoubleRange(min = 1, max = 400) double k,
      @ForAll @DoubleRange(min = 0.5, max = 1.5) double taper,
      @ForAll @DoubleRange(min = 400, max = 800) double middle) {
    SpanStudy study =
        tube(k)
            .with("span.tip_scale", Double.toString(taper))
            .with("span.gas_temperature", "[[0, '450 K'], [0.4, '" + middle + " K'], [1, '500 K']]")
            .span();
    List<SpanResult.Station> stations = study.result().stations();
    List<Double> changes = study.spanwise().orElseThrow().stations();
    double coldest = stations.stream().mapToDouble(SpanResult.Station::max).min().orElseThrow();
    assertThat(IntStream.range(0, 11).mapToObj(i -> stations.get(i).max() + changes.get(i)))
        .allSatisfy(t -> assertThat(t).isBetween(coldest, study.max()));
  }

  /**
   * Against conduction in three dimensions, with and without its spanwise term: scikit-fem's
   * quadratic triangles times 400 cosine modes, with each passage's coolant marched.
   */
  @ParameterizedTest
  @CsvSource({"22, -5.4, 20.6, 18.1", "380, -21.8, 58.0, 34.0"})
  void aHollowBladeChangesAsItDoesInThreeDimensions(
      double k, double peak, double root, double tip) {
    Path file = Path.of(System.getProperty("isoblade.root"), "examples/cooling/finned-rotor.toml");
    SpanStudy.Spanwise change =
        Case.read(file)
            .without("passage.1.fins")
            .without("span.tip_scale")
            .without("span.speed")
            .with("grid.spacing", "0.3")
            .with("material.conductivity", k + " W/mK")
            .with("gas", "{ temperature = '1250 K', h = '2100 W/m2K' }")
            .with("coolant", "{ fluid = 'air', temperature = '600 K', pressure = '10 MPa' }")
            .with("passage.1.h", "1200 W/m2K")
            .with("passage.1.mass_flow", "2 g/s")
            .span()
            .spanwise()
            .orElseThrow();
    assertThat(change.peak()).isCloseTo(peak, withinPercentage(10));
    assertThat(change.root()).isCloseTo(root, withinPercentage(10));
    assertThat(change.tip()).isCloseTo(tip, withinPercentage(10));
  }
}
