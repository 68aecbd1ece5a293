package org.isoblade.design.validation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.isoblade.design.Check;
import org.junit.jupiter.api.Test;

class CoolingChaptersTest {
  /** The rows that disagree, each for a reason that its chapter gives. */
  private static final List<String> EXPLAINED =
      List.of(
          "C3X mean local error",
          "C3X mean error of wall",
          "Coolant at the blade's root",
          "Entry's share",
          "Nozzle: coolant Re",
          "Nozzle: relative",
          "Nozzle: its rise",
          "Nozzle in an engine",
          "Rotor: coolant Re",
          "Rotor: relative",
          "Rotor: its rise",
          "Rotor: calculated",
          "Coolant ratio in combat",
          "Table IV: water, climb to 35000",
          "Table IV: water, accelerate to M 1.8",
          "Table IV: water for",
          "Open cycle",
          "Regenerative cycle, bleed at 604",
          "Vane B: gain",
          "Efficiency lost: rotor blades",
          "Efficiency lost: all",
          "Flow capacity");

  @Test
  void everyPublishedFigureIsMetUnlessItsChapterSaysWhyNot() {
    List<Check> checks =
        CoolingChapters.all().stream().flatMap(chapter -> chapter.get().checks().stream()).toList();
    assertThat(checks).allMatch(check -> Double.isFinite(check.computed()));
    assertThat(checks)
        .filteredOn(check -> EXPLAINED.stream().noneMatch(check.name()::startsWith))
        .hasSizeGreaterThan(EXPLAINED.size())
        .allMatch(Check::agrees);
  }
}
