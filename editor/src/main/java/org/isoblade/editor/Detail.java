package org.isoblade.editor;

import org.isoblade.design.Result;
import org.isoblade.mesh.Grid;
import org.isoblade.profiles.Section;
import org.isoblade.relaxation.TemperatureField;

/** How finely a picture is drawn: while something moves, and at rest, when it may be zoomed. */
enum Detail {
  COARSE(500, 3e-4),
  FINE(12_000, 2e-5);

  private final int nodes;
  private final double shareOfSize;

  Detail(int nodes, double shareOfSize) {
    this.nodes = nodes;
    this.shareOfSize = shareOfSize;
  }

  /** How far a drawn line may stray. */
  double tolerance(Section section) {
    return shareOfSize * section.outline().ring().bounds().maxExtent();
  }

  /**
   * The solve's own grid may be too coarse to trace smooth lines on, or too fine to trace quickly,
   * and then its problem is solved once more for the picture alone.
   */
  TemperatureField fieldOf(Result result) {
    Section section = result.model().section();
    TemperatureField own = result.solution().field();
    double coarsest = Grid.spacingFor(section, nodes);
    double spacing = Math.max(coarsest / 3, Math.min(coarsest, own.grid().spacing()));
    return spacing == own.grid().spacing()
        ? own
        : result.solution().problem().solveOn(Grid.of(section, spacing), own).field();
  }
}
