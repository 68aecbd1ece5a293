package org.isoblade.report.solve;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.isoblade.design.model.Sides;
import org.isoblade.design.units.Dimension;
import org.isoblade.profiles.MeanLine;
import org.isoblade.profiles.Point;
import org.isoblade.profiles.Ring;
import org.isoblade.profiles.Section;
import org.isoblade.report.model.Chart;
import org.isoblade.report.model.Text;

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

  /** Adds a curve of values at stations of the outline, with a break at each mouth. */
  public <T> Chart.Builder line(
      Chart.Builder chart,
      String label,
      Chart.Style style,
      List<T> items,
      ToDoubleFunction<T> station,
      ToDoubleFunction<T> value) {
    List<Point> points = new ArrayList<>();
    items.forEach(
        item -> points.add(new Point(at(station.applyAsDouble(item)), value.applyAsDouble(item))));
    Ring ring = section.outline().ring();
    for (Section.Mouth mouth : section.mouths(0)) {
      points.add(
          new Point(at(mouth.from() + ring.wrap(mouth.to() - mouth.from()) / 2), Double.NaN));
    }
    points.sort(Comparator.comparingDouble(Point::x));
    return chart.series(
        Text.of(label),
        style,
        points.stream().mapToDouble(Point::x).toArray(),
        points.stream().mapToDouble(Point::y).toArray());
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
