package org.isoblade.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.isoblade.design.examples.Examples;
import org.isoblade.relaxation.Conduction;
import org.isoblade.relaxation.approximate.Nose;
import org.isoblade.relaxation.approximate.Tail;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CaseTest {
  private static final Path HERE = Path.of("");

  private static final String PLATE =
      """
      length_unit = "mm"
      outline.points = [[0, 0], [30, 0], [30, 12], [0, 12]]
      material.conductivity = "20 W/(m K)"
      gas.insulated = true
      [[gas.zone]]
      from = [0, 0]
      to = [30, 0]
      temperature = "500 K"
      h = "3000 W/(m2 K)"
      [[gas.zone]]
      from = [30, 12]
      to = [0, 12]
      temperature = "1500 K"
      h = "2000 W/(m2 K)"
      """;

  /** FreeFEM, quadratic elements, 237,000 unknowns. */
  @Test
  void theC3xVaneAgreesWithFiniteElements() {
    Result vane = Case.read(Examples.root().resolve("c3x/run145.toml")).solve();
    double error = vane.errorEstimate().orElseThrow();
    assertThat(error).isLessThan(5e-4 * (792 - 366.27));
    assertThat(vane.max()).isCloseTo(725.771, within(error));
    assertThat(vane.min()).isCloseTo(534.538, within(error));
    assertThat(vane.mean()).isCloseTo(603.564, within(error));
    assertThat(vane.gasHeat()).isCloseTo(34088.1, withinPercentage(0.1));
    assertThat(vane.passageHeat().get(9)).isCloseTo(1656.24, withinPercentage(0.1));
    assertThat(vane.imbalance()).isLessThan(1e-4);
    assertThat(vane.passageHeat().stream().mapToDouble(Double::doubleValue).sum())
        .isCloseTo(vane.gasHeat(), within(1e-8 * vane.gasHeat()));
  }

  /** The tail's curve runs from the trailing edge, where the wedge and the solve are both known. */
  @Test
  void theApproximationsStandBesideTheSolvedEdges() {
    Result blade = Examples.read("livingood-sams/five-passage.toml").solve();
    Approximations byHand = blade.approximations();
    Conduction problem = blade.solution().problem();
    assertThat(byHand.leadingEdge()).hasValue(Nose.of(problem).orElseThrow().leadingEdge());
    assertThat(byHand.trailingEdge()).hasValue(Tail.of(problem).orElseThrow().trailingEdge());
    Approximations.TailPoint tip = byHand.alongTail().get(0);
    assertThat(tip.distance()).isZero();
    assertThat(tip.wedge()).isEqualTo(byHand.trailingEdge().orElseThrow());
    assertThat(tip.solved()).isCloseTo(blade.trailingEdge().orElseThrow(), within(1.0));
    assertThat(byHand.alongTail())
        .extracting(Approximations.TailPoint::wedge)
        .isSortedAccordingTo(Comparator.reverseOrder());
  }

  @Test
  void aSectionWithoutEdgesHasNoApproximations() {
    Approximations byHand = Case.parse(PLATE, HERE).solve().approximations();
    assertThat(byHand.leadingEdge()).isEmpty();
    assertThat(byHand.trailingEdge()).isEmpty();
    assertThat(byHand.alongTail()).isEmpty();
  }

  @Test
  void aFaultFoundWhileSolvingNamesItsLine() {
    Case tooFine = Case.parse(PLATE + "[grid]\nspacing = 1e-5\n", HERE);
    assertThatThrownBy(tooFine::solve).hasMessageStartingWith("case.toml:16: grid.spacing: ");
  }

  @Test
  void aPlateBetweenTwoFluidsIsThreeResistancesInSeries() {
    double flux = 1000 / (1 / 3000.0 + 0.012 / 20 + 1 / 2000.0);
    Result plate = Case.parse(PLATE, HERE).solve();
    assertThat(plate.max()).isCloseTo(1500 - flux / 2000, within(1e-3));
    assertThat(plate.min()).isCloseTo(500 + flux / 3000, within(1e-3));
    assertThat(plate.leadingEdge()).isEmpty();
  }

  @Test
  void theLaterZoneWinsAndKeepsTheKeysThatItDoesNotGive() {
    String hotter =
        PLATE + "[[gas.zone]]\nfrom = [30, 12]\nto = [0, 12]\ntemperature = \"2500 K\"\n";
    double flux = 2000 / (1 / 3000.0 + 0.012 / 20 + 1 / 2000.0);
    assertThat(Case.parse(hotter, HERE).solve().max()).isCloseTo(2500 - flux / 2000, within(1e-2));
  }

  /** With the slot right across but for two necks, the halves nearly reach their own fluids. */
  @Test
  void heatGoesRoundASlotNarrowerThanACell() {
    String slotted =
        PLATE
            + """
            [[passage]]
            points = [[3, 5], [27, 7], [27, 7.002], [3, 5.002]]
            insulated = true
            [[probe]]
            name = "above"
            at = [15, 6.1]
            [[probe]]
            name = "below"
            at = [15, 5.9]
            """;
    Result result = Case.parse(slotted, HERE).with("grid.spacing", "0.05 mm").solve();
    // FreeFEM, extrapolated: the slot's tips converge at first order, hence the margin.
    assertThat(result.probes().get("above")).isCloseTo(1324.4, within(3.0));
    assertThat(result.probes().get("below")).isCloseTo(616.7, within(3.0));
    assertThat(result.errorEstimate()).isEmpty();
  }

  @Test
  void anUnreachableToleranceGivesTheFinestResultAndAWarning() {
    Result result =
        Case.read(Examples.root().resolve("exact/tube.toml"))
            .with("grid.tolerance", "1e-7 K")
            .solve();
    assertThat(result.warnings()).singleElement().asString().contains("above the tolerance");
    assertThat(result.max()).isCloseTo(572.7198, within(result.errorEstimate().orElseThrow()));
  }

  @Property(tries = 12, seed = "10")
  void changingTheUnitsChangesNothing(
      @ForAll @DoubleRange(min = -3, max = 3) double x,
      @ForAll @DoubleRange(min = 5, max = 100) double k) {
    String form =
        """
        length_unit = "%s"
        outline = { center = [0, 0], axes = [%s, %s], angle = 20 }
        material.conductivity = "%s %s"
        gas = { temperature = "%s", h = "%s %s", emissivity = 0.5 }
        passage = [{ center = [%s, 0], diameter = "3 mm", wall_temperature = "%s" }]
        """;
    Result metric =
        Case.parse(
                String.format(
                    Locale.ROOT,
                    form,
                    "mm",
                    25.4,
                    12.7,
                    k,
                    "W/(m K)",
                    "1000 C",
                    567.8263,
                    "W/(m2 K)",
                    x,
                    "100 C"),
                HERE)
            .solve();
    Result customary =
        Case.parse(
                String.format(
                    Locale.ROOT,
                    form,
                    "in",
                    1,
                    0.5,
                    k / 1.7307347,
                    "Btu/(hr ft F)",
                    "1832 F",
                    100,
                    "Btu/(hr ft2 F)",
                    x / 25.4,
                    "671.67 R"),
                HERE)
            .solve();
    assertThat(customary.max())
        .isCloseTo(metric.max(), within(metric.errorEstimate().orElseThrow()));
    assertThat(customary.gasHeat()).isCloseTo(metric.gasHeat(), withinPercentage(0.1));
  }

  @Test
  void aTableAlongSRunsCounterClockwiseFromTheLeadingEdge(@TempDir Path folder) throws IOException {
    // A fluid at 1000 + 100 sin θ round a disc gives the wall 1000 + 100 sin θ · Bi / (1 + Bi).
    StringBuilder table = new StringBuilder("s,T\n");
    for (int i = 0; i < 360; i++) {
      table
          .append(10 * Math.toRadians(i))
          .append(',')
          .append(1000 - 100 * Math.sin(Math.toRadians(i)))
          .append('\n');
    }
    Files.writeString(folder.resolve("t.csv"), table);
    Result disc =
        Case.parse(
                """
                length_unit = "mm"
                outline = { center = [0, 0], diameter = 20, leading_edge = [-10, 0] }
                material.conductivity = "10 W/(m K)"
                gas = { h = "3000 W/(m2 K)", temperature = { file = "t.csv", column = "T", unit = "K" } }
                """,
                folder)
            .solve();
    assertThat(disc.temperatureAt(0, 0.005).orElseThrow()).isCloseTo(1037.5, within(0.1));
    assertThat(disc.temperatureAt(0, 0.02)).isEmpty();
  }

  @Test
  void theTemperatureAtAProbesPlaceIsTheProbes() {
    Result vane =
        Case.read(Examples.root().resolve("c3x/run145.toml"))
            .with("probe", "[{name = 'p', at = [24, 119.598]}]")
            .solve();
    assertThat(vane.temperatureAt(0.024, 0.119598).orElseThrow())
        .isCloseTo(vane.probes().get("p"), within(1e-9));
  }

  @Test
  void overridesReachPassagesByNumberOrNameAndSurviveWriting() {
    Case tube = Case.read(Examples.root().resolve("exact/tube.toml"));
    for (String passage : List.of("1", "bore")) {
      Case changed =
          tube.with("passage." + passage + ".diameter", "0.2")
              .with("title", "a \"b\" \\ é")
              .without("probe");
      Result reread = Case.parse(changed.toToml(), HERE).solve();
      assertThat(reread.area())
          .isCloseTo(Math.PI * (0.04 - 0.01) * 0.0254 * 0.0254, withinPercentage(1e-9));
      assertThat(reread.title()).isEqualTo("a \"b\" \\ é");
      assertThat(reread.probes()).isEmpty();
    }
  }
}
