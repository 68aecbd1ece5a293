package org.isoblade.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import org.isoblade.design.input.Examples;
import org.isoblade.profiles.InputException;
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
