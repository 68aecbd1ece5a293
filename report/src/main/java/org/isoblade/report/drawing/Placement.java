package org.isoblade.report.drawing;

import java.util.List;
import org.isoblade.profiles.Point;

/** Where a section lies in a drawing. A point p, in metres, is at origin + scale (p.x, -p.y). */
record Placement(Point origin, double scale) {
  Point pixel(Point p) {
    return new Point(origin.x() + scale * p.x(), origin.y() - scale * p.y());
  }

  /** The lines of a section with so many walls, thinned to what a zoom can show. */
  List<List<Point>> pixels(List<List<Point>> lines, int walls) {
    return lines.stream()
        .map(line -> Polylines.thinnedAmong(walls, line.stream().map(this::pixel).toList()))
        .toList();
  }
}
