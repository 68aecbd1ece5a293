package org.isoblade.report.solve;

import org.isoblade.design.model.Sides;
import org.isoblade.design.units.Dimension;
import org.isoblade.profiles.MeanLine;
import org.isoblade.profiles.Section;
import org.isoblade.report.model.Chart;

/**
 * The x axis of every plot along the outline. On a blade, s runs counter-clockwise from the leading
 * edge, as in a case file, and is negative on the other side. Any other outline starts at its first
 * point.
 */
public record WallAxis(Section section) {
  /** The distance s of a station of the outline. */
  double at(double station) {
    MeanLine line = section.meanLine().orElse(null);
    return line == null ? section.outline().ring().wrap(station) : line.surfaceDistance(station);
  }

  public Chart.Builder addTo(Chart.Builder chart) {
    MeanLine line = section.meanLine().orElse(null);
    return line == null
        ? chart.x("Distance s, counter-clockwise from the first point", Dimension.LENGTH)
        : chart.x("Surface distance s from the leading edge", Dimension.LENGTH).sides(sides(line));
  }

  private static Chart.Sides sides(MeanLine line) {
    Sides sides = Sides.of(line);
    return new Chart.Sides(sides.name(-1), sides.name(1));
  }
}
