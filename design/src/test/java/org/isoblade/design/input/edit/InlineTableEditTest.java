package org.isoblade.design.input.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.isoblade.boundary.WallCondition.Convective;
import org.junit.jupiter.api.Test;

/** A table that stands in the case is edited as one in a file is. */
class InlineTableEditTest {
  private static final String TUBE =
      """
      length_unit = "mm"
      outline = { center = [0, 0], diameter = 40 }
      material = { conductivity = "20 W/(m K)" }

      [gas]
      temperature = "1100 K"
      h = { x = [20, -20], y = [0, 0], values = [500, 700], unit = "W/(m2 K)" }

      [[passage]]
      center = [0, 0]
      diameter = 28
      temperature = "400 K"
      h = { x = [14, -14], y = [0, 0], values = [1500, 1700], unit = "W/(m2 K)" }
      """;

  @Test
  void itIsScaledByAFactorAndTiesItsPassageInPlace() {
    Draft draft = new Draft(TUBE, Path.of("tube.toml"));
    assertThat(draft.passages().get(0).whyFixed()).contains("tied to places");
    Draft doubled = draft.after(new Edit.Adjust("gas.h.scale", 2));
    Convective gas = (Convective) doubled.toCase().model().conduction().walls().get(0).at(0);
    assertThat(gas.h().greatest()).isCloseTo(1400, within(1e-9));
  }
}
