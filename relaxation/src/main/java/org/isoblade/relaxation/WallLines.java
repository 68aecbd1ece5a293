package org.isoblade.relaxation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.isoblade.profiles.Point;

/** The cells' pieces of wall, joined once for all the levels at which a field is cut. */
final class WallLines {
  /** With the metal on its left, and the field's value at each point. */
  static final class Line {
    final List<Point> points;
    final double[] values;

    private Line(List<Point> points, Map<Point, Double> known) {
      this.points = points;
      values = new double[points.size()];
      for (int i = 0; i < values.length; i++) {
        values[i] = known.getOrDefault(points.get(i), Double.NaN);
      }
    }
  }

  private final Chains pieces = new Chains();
  private final Map<Point, Double> values = new HashMap<>();

  void add(MetalCell cell) {
    for (int v = 0; v < cell.wallFollows.length; v++) {
      if (cell.wallFollows[v]) {
        pieces.add(vertex(cell, v), vertex(cell, (v + 1) % cell.size()));
      }
    }
  }

  private Point vertex(MetalCell cell, int v) {
    Point place = new Point(cell.x[v], cell.y[v]);
    values.put(place, cell.temperature[v]);
    return place;
  }

  List<Line> joined() {
    List<Line> lines = new ArrayList<>();
    for (List<Point> points : pieces.joined()) {
      lines.add(new Line(points, values));
    }
    return lines;
  }
}
