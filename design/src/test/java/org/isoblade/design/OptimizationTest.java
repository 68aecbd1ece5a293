package org.isoblade.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicInteger;
import org.isoblade.design.examples.Examples;
import org.isoblade.profiles.InputException;
import org.isoblade.profiles.Section;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OptimizationTest {
  private static final Path EXAMPLES = Path.of(System.getProperty("isoblade.root"), "examples");

  private static final Case DISC =
      Case.read(Examples.root().resolve("exact/tube.toml"))
          .without("probe")
          .with("passage.1.diameter", "0.15")
          .with("passage.1.center", "[0.08, -0.05]")
          .with("optimize", "{ min_wall = 0.02, min_diameter = 0.05 }");

  @Test
  void anOffCentreHoleInADiscGoesToTheCentre() {
    Result after = Optimization.of(DISC).after();
    assertThat(after.model().section().wall(1).center().length() / 0.0254).isLessThan(0.001);
    double inside = 12 / (2370 * 0.075) + Math.log(0.2 / 0.075) / 15;
    assertThat(after.max())
        .isCloseTo((200 + 459.67) / 1.8 + 1000 * inside / (inside + 12 / (217 * 0.2)), within(1.0));
  }

  @Test
  void aStartThatBreaksTheRulesIsMendedOrRefused() {
    Optimization mended = Optimization.of(DISC.with("optimize.min_wall", "0.1"));
    assertThat(mended.after().model().section().thinnestWall().orElseThrow().thickness())
        .isGreaterThan(0.1 * 0.0254);
    assertThatThrownBy(() -> Optimization.of(DISC.with("optimize.min_wall", "0.13")))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("cannot be met");
  }

  /** Stopped early, as by an interruption: rows, drawn loops and data files must all survive. */
  @ParameterizedTest
  @CsvSource({
    "c3x/run145.toml, 1.0, 1.5",
    "shapes/turbine-blade.toml, 0.8, 0.6",
    "shapes/drawing.toml, 0.5, 0.5"
  })
  void theBestSoFarIsCoolerKeepsTheRulesAndRunsFromAnotherFolder(
      String example, double wall, double diameter, @TempDir Path folder) {
    AtomicInteger steps = new AtomicInteger();
    Optimization optimization =
        Optimization.of(
            Case.read(EXAMPLES.resolve(example))
                .with("optimize.min_wall", wall + " mm")
                .with("optimize.min_diameter", diameter + " mm"),
            hottest -> steps.incrementAndGet(),
            () -> steps.get() >= 4);
    Result rerun = Case.parse(optimization.toToml(folder), folder).solve();
    Section section = rerun.model().section();
    assertThat(rerun.max())
        .isEqualTo(optimization.after().max())
        .isLessThan(optimization.before().max() - 1);
    assertThat(rerun.area()).isCloseTo(optimization.before().area(), withinPercentage(1e-4));
    assertThat(section.thinnestWall().orElseThrow().thickness()).isGreaterThanOrEqualTo(wall / 1e3);
    assertThat(section.passages())
        .allMatch(passage -> passage.shape().hydraulicDiameter() >= diameter / 1e3);
    for (int index = 0; index < section.wallCount(); index++) {
      assertThat(rerun.solution().field().wall(index).get(0).h())
          .isCloseTo(
              optimization.before().solution().field().wall(index).get(0).h(), withinPercentage(5));
    }
    assertThat(optimization.warnings()).anyMatch(warning -> warning.contains("unfinished"));
  }
}
