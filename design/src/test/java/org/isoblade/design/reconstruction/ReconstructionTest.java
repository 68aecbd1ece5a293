package org.isoblade.design.reconstruction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.isoblade.design.Case;
import org.isoblade.design.Result;
import org.isoblade.design.examples.Examples;
import org.isoblade.design.study.TailFamily;
import org.isoblade.mesh.Rasterizer;
import org.isoblade.relaxation.Solution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ReconstructionTest {
  private static final double INCH = 0.0254;
  private static final Fits FITS = Fits.read();

  private static Case example(String name) {
    return Examples.read("livingood-sams/" + name + ".toml");
  }

  @ParameterizedTest
  @EnumSource(FreeDimension.class)
  void theBladesAtBothEndsOfEachStatedRangeMeetAllTenTemperatures(FreeDimension dimension) {
    for (String fit : List.of(Fits.least(dimension), Fits.most(dimension))) {
      ReportConditions solved = new ReportConditions(FITS.get(fit));
      assertThat(solved.largestMiss()).as(fit).isLessThanOrEqualTo(70);
      assertThat(solved.thinnestWall()).as(fit).isGreaterThanOrEqualTo(0.015);
    }
  }

  @Test
  void theExamplesAreTheFittedBladeWithTheReportsTail() {
    ReportConditions best = new ReportConditions(FITS.get(Fits.BEST));
    Result five = example("five-passage").solve();
    assertThat(1.8 * five.trailingEdge().orElseThrow() - 459.67)
        .isCloseTo(best.computed(PublishedTemperature.LONG_AT_15), within(1.0));
    for (String name : List.of("five-passage", "seven-passage")) {
      assertThat(TailFamily.lengthOf(example(name).model().section()) / INCH)
          .isCloseTo(0.365, within(5e-4));
    }
    for (String name : List.of("two-passage", "five-passage", "seven-passage")) {
      assertThat(example(name).model().section().thinnestWall().orElseThrow().thickness())
          .isGreaterThan(0.015 * INCH);
    }
  }

  @Test
  void theReportsProcedureGivesWhatTheWalkAndMultigridGiveOnItsGrid() {
    Result classic = example("classic").solve();
    Result modern = example("two-passage").with("grid.spacing", "0.01 in").solve();
    assertThat(classic.model().numerics().rasterizer()).isEqualTo(Rasterizer.JTS);
    // A millionth of the 1000 K between gas and water.
    assertThat(classic.max()).isCloseTo(modern.max(), within(1e-3));
    assertThat(classic.min()).isCloseTo(modern.min(), within(1e-3));
    List<Solution.Residual> residuals = classic.solution().residuals();
    Solution.Residual last = residuals.get(residuals.size() - 1);
    assertThat(last.sweeps()).isEqualTo(classic.solution().effort().iterations());
    assertThat(residuals.get(0).kelvin()).isGreaterThan(1);
    assertThat(last.kelvin()).isLessThan(1e-3);
    assertThat(modern.solution().residuals()).isEmpty();
  }
}
