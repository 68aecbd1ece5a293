package org.isoblade.editor;

import java.util.List;
import org.isoblade.design.Result;
import org.isoblade.design.input.edit.Draft;
import org.isoblade.design.model.DesignLimits;
import org.isoblade.profiles.Clearances;
import org.isoblade.profiles.Section;
import org.jspecify.annotations.Nullable;

/**
 * The design as it was opened, for comparison.
 *
 * @param solved null if it had a fault
 */
record Start(List<Line> passages, @Nullable Solved solved) {
  /**
   * Its temperatures, and the limits that optimize is first offered: the case's own, or else this
   * design's thinnest wall and smallest diameter, which a solid section lacks.
   */
  record Solved(
      double coldest,
      double hottest,
      WallPlot wall,
      boolean statesLimits,
      @Nullable Double minWall,
      @Nullable Double minDiameter) {}

  static Start of(Draft draft, @Nullable Result result) {
    return new Start(
        draft.passages().stream().map(one -> Line.of(one.passage().shape())).toList(),
        result == null ? null : solved(result));
  }

  private static Solved solved(Result result) {
    Section section = result.model().section();
    DesignLimits limits = result.model().designLimits();
    Double wall = section.thinnestWall().map(Clearances.Gap::thickness).orElse(null);
    Double diameter =
        section.passages().stream()
            .map(passage -> passage.shape().hydraulicDiameter())
            .min(Double::compare)
            .orElse(null);
    return new Solved(
        result.min(),
        result.max(),
        WallPlot.of(section, Detail.FINE.fieldOf(result)),
        limits != null,
        limits == null ? wall : Double.valueOf(limits.minWall()),
        limits == null ? diameter : Double.valueOf(limits.minDiameter()));
  }
}
