package org.isoblade.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.isoblade.design.examples.Examples;
import org.isoblade.profiles.InputException;
import org.isoblade.profiles.Section;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TailStudyTest {
  private static final Case FIVE =
      Case.read(Examples.root().resolve("livingood-sams/five-passage.toml"));
  private static final Case C3X = Case.read(Examples.root().resolve("c3x/run145.toml"));

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void shorterTailsRunCoolerAndKeepTheMinimumWall(boolean sliding) {
    TailStudy study = TailStudy.of(FIVE).sliding(sliding).minWall("0.02").run();
    List<TailStudy.Row> rows = study.curves().get(0).rows();
    assertThat(rows.stream().map(TailStudy.Row::trailingEdge).toList()).hasSize(8).isSorted();
    List<Double> walls =
        study.sections().stream()
            .map(s -> s.thinnestWall().orElseThrow().thickness() / 0.0254)
            .toList();
    assertThat(walls).allSatisfy(wall -> assertThat(wall).isGreaterThan(0.0199));
    assertThat(walls.get(0)).isCloseTo(0.02, within(1e-4));
  }

  @Test
  void aTrimmedVaneKeepsItsGasSideTable() {
    Result whole = C3X.solve();
    TailStudy study = TailStudy.of(C3X).lengths("4,5,6").run();
    assertThat(study.curves().get(0).rows().stream().mapToDouble(TailStudy.Row::length).toArray())
        .containsExactly(new double[] {4e-3, 5e-3, 6e-3}, within(1e-7));
    // Two slight trims, carried on to none, must give the vane as it was.
    String slight = (study.longest() - 4e-4) + "," + (study.longest() - 2e-4) + " m";
    List<TailStudy.Row> rows = TailStudy.of(C3X).lengths(slight).run().curves().get(0).rows();
    assertThat(rows.get(1).length() - rows.get(0).length()).isCloseTo(2e-4, within(1e-7));
    assertThat(2 * rows.get(1).trailingEdge() - rows.get(0).trailingEdge())
        .isCloseTo(whole.trailingEdge().orElseThrow(), within(0.3));
  }

  @Test
  void theLongestTailUnderALimitReachesThatLimit() {
    double longest =
        TailStudy.of(FIVE)
            .lengths("0.3")
            .limit("1500 F")
            .run()
            .curves()
            .get(0)
            .longestUnderLimit()
            .orElseThrow();
    TailStudy.Row row =
        TailStudy.of(FIVE).lengths(longest + " m").run().curves().get(0).rows().get(0);
    assertThat(row.trailingEdge()).isCloseTo((1500 + 459.67) / 1.8, within(0.5));
    assertThat(
            TailStudy.of(FIVE)
                .lengths("0.3")
                .limit("300 F")
                .run()
                .curves()
                .get(0)
                .longestUnderLimit())
        .isEmpty();
  }

  @Test
  void aTailThatCannotBeBuiltGetsTheRangeThatCan() {
    assertThatThrownBy(() -> TailStudy.of(FIVE).lengths("0.3,0.5").run())
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(
            "lengths=0.5", "cannot be built", "gives tails from 0.04", "in to 0.36");
  }

  /** A wedge with a hole at x = 12, and a notch in its upper side down to {@code floor}. */
  private static Case notched(double x, double width, double floor) {
    String notch =
        List.of(
                List.of(x + width, 4 - 0.09 * (x + width)),
                List.of(x + width, floor),
                List.of(x, floor),
                List.of(x, 4 - 0.09 * x))
            .toString();
    return Case.parse(
        """
        length_unit = "mm"
        outline.points = [[-4, 0], [0, -4], [40, -0.4], [40, 0.4], NOTCH, [0, 4]]
        outline.leading_edge = [-4, 0]
        outline.trailing_edge = [40, 0]
        material.conductivity = "20 W/(m K)"
        gas = { temperature = "1400 K", h = "300 W/(m2 K)" }
        passage = [{ center = [12, 0], diameter = 0.8, wall_temperature = "400 K" }]
        grid.spacing = 1
        """
            .replace("NOTCH", notch.substring(1, notch.length() - 1)),
        Path.of(""));
  }

  @Property(tries = 30, seed = "6")
  void anyNotchLeavesTheTailsInOrderWithTheirMinimumWall(
      @ForAll long seed, @ForAll boolean sliding) {
    Random random = new Random(seed);
    Case blade =
        notched(random.nextDouble(15, 27), random.nextDouble(0.1, 4), random.nextDouble(-1, 1));
    TailStudy study = TailStudy.of(blade).sliding(sliding).minWall("0.3").run();
    List<Double> lengths = study.curves().get(0).rows().stream().map(r -> r.length()).toList();
    assertThat(lengths).hasSizeGreaterThan(5).isSorted().doesNotHaveDuplicates();
    assertThat(lengths.get(0)).isCloseTo(study.shortest(), within(1e-8));
    assertThat(lengths.get(lengths.size() - 1)).isCloseTo(study.longest(), within(1e-8));
    for (Section section : study.sections()) {
      assertThat(section.thinnestWall().orElseThrow().thickness()).isGreaterThan(0.2999e-3);
      assertThat(section.area()).isLessThanOrEqualTo(study.model().section().area());
    }
  }

  /** Under the notch the metal is at most 1.2 mm thick; the hole and its walls need 1.4 mm. */
  @Test
  void aTailThatANotchBarsIsReplacedByTheNearestWithAWarning() {
    TailStudy study =
        TailStudy.of(notched(20, 4, -1)).sliding(true).minWall("0.3").lengths("12,17,25").run();
    List<TailStudy.Row> rows = study.curves().get(0).rows();
    assertThat(rows.get(0).length()).isCloseTo(12e-3, within(1e-8));
    // Behind the notch, the hole's centre is at least its radius and a wall past x = 24.
    assertThat(rows.get(1).length()).isBetween(14.5e-3, 15.1e-3);
    assertThat(rows.get(2).length()).isCloseTo(25e-3, within(1e-8));
    assertThat(study.warnings()).filteredOn(w -> w.contains("gives no tail of 17")).hasSize(1);
  }

  /**
   * Sliding toward the lip, which is taken for the edge, first shortens the tail, then passes it.
   */
  @Test
  void anOverhangingNotchLeavesTheTailsInOrderAndItsLipIsQueried() {
    Case lipped =
        Case.parse(
            """
            length_unit = "mm"
            outline.points = [
              [-4, 0], [0, -4], [40, -0.4], [40, 0.4], [26.7, 1.6], [24.7, 0.7], [20, 0.7], [22, 2], [0, 4]]
            material.conductivity = "20 W/(m K)"
            gas = { temperature = "1400 K", h = "300 W/(m2 K)" }
            passage = [{ center = [28, 0], diameter = 0.8, wall_temperature = "400 K" }]
            grid.spacing = 1
            """,
            Path.of(""));
    TailStudy study = TailStudy.of(lipped).sliding(true).minWall("0.1").run();
    assertThat(study.shortest()).isLessThan(study.longest());
    assertThat(study.curves().get(0).rows()).map(TailStudy.Row::length).hasSize(8).isSorted();
    assertThat(study.warnings()).anyMatch(w -> w.contains("give outline.trailing_edge"));
    Case mended = lipped.with("outline.trailing_edge", "[40, 0]");
    assertThat(TailStudy.of(mended).lengths("11.6").run().warnings())
        .noneMatch(w -> w.contains("outline.trailing_edge"));
  }

  @Test
  void aShellThatCannotSlideSaysSoAndWhatToDo() {
    Case shell =
        Case.read(Examples.root().resolve("shapes/hollow-vane.toml"))
            .with("passage.1.shell", "{wall = 1.2, fillet = 0.5}")
            .with("probe", "[]")
            .with("grid.spacing", "1");
    assertThat(TailStudy.of(shell).sliding(true).run().warnings())
        .anyMatch(w -> w.contains("has no room to spare; lower --min-wall"));
    TailStudy freed = TailStudy.of(shell).sliding(true).minWall("0.8").run();
    assertThat(freed.curves().get(0).rows()).hasSize(8);
    assertThat(freed.warnings()).noneMatch(w -> w.contains("no room"));
  }

  /** Thin, straight-sided and of high k, a tail is the fin that the wedge assumes. */
  @Test
  void theWedgeMeetsTheSolutionOnAStraightTail() {
    Case wedge =
        Case.parse(
            """
            length_unit = "mm"
            outline.points = [[0, -2], [40, -0.2], [40, 0.2], [0, 2], [-2, 0]]
            material.conductivity = "200 W/(m K)"
            gas = { temperature = "1400 K", h = "300 W/(m2 K)" }
            passage = [{ points = [[4, -1.4], [6, -1.5], [6, 1.5], [4, 1.4]], wall_temperature = "400 K" }]
            """,
            Path.of(""));
    TailStudy.Row row = TailStudy.of(wedge).lengths("34").run().curves().get(0).rows().get(0);
    assertThat(row.wedge().orElseThrow()).isCloseTo(row.trailingEdge(), within(3.0));
  }

  @Test
  void theApproximationsAsAFirstGuessLeadToTheSameAnswer() {
    Case sor = FIVE.with("solver.name", "sor").with("grid.spacing", "0.01");
    assertThat(sor.with("solver.start", "approximations").solve().max())
        .isCloseTo(sor.solve().max(), within(1e-3));
  }
}
