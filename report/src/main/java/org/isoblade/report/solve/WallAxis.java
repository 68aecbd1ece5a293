package org.isoblade.report.solve;

import java.util.List;
import org.isoblade.design.units.Dimension;
import org.isoblade.profiles.MeanLine;
import org.isoblade.profiles.Point;
import org.isoblade.profiles.Section;
import org.isoblade.report.model.Chart;

/**
 * The x axis of every plot along the outline. On a blade, s runs counter-clockwise from the leading
 * edge, as in a case file, and is negative on the other side. Any other outline starts at its first
 * point.
 */
public record WallAxis(Section section) {
  /** The least mean camber, as a share of the chord, that tells the sides apart. */
  private static final double LEAST_CAMBER = 0.004;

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

  /**
   * The suction side is the one toward which the mean line bulges. A section without camber, or
   * with a mean line that bends both ways, does not say which that is, so its sides are named by
   * where they lie in the picture.
   */
  private static Chart.Sides sides(MeanLine line) {
    Point chord = line.trailingEdge().minus(line.leadingEdge()).unit();
    // Seen from the leading edge, s is negative on the left.
    Point left = new Point(-chord.y(), chord.x());
    List<Point> points = line.points();
    double net = 0;
    double gross = 0;
    for (int i = 1; i < points.size(); i++) {
      Point middle = points.get(i - 1).toward(points.get(i), 0.5).minus(line.leadingEdge());
      double area = middle.dot(left) * points.get(i).distance(points.get(i - 1));
      net += area;
      gross += Math.abs(area);
    }
    if (Math.abs(net) > Math.max(LEAST_CAMBER * line.chord() * line.length(), gross / 2)) {
      return sides(net > 0, "suction side", "pressure side");
    }
    return Math.abs(left.y()) >= Math.abs(left.x())
        ? sides(left.y() > 0, "upper side", "lower side")
        : sides(left.x() > 0, "right side", "left side");
  }

  private static Chart.Sides sides(boolean firstIsNegative, String first, String second) {
    return firstIsNegative ? new Chart.Sides(first, second) : new Chart.Sides(second, first);
  }
}
