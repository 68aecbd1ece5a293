package org.isoblade.report.drawing;

import java.util.ArrayList;
import java.util.List;
import org.isoblade.profiles.Geometries;
import org.isoblade.profiles.Point;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;

/** Lines in pixels. Thinning drops the points that no zoom would show. */
final class Polylines {
  private static final double PIXELS = 0.02;

  private Polylines() {}

  /** For a chart, which does not zoom. */
  static List<Point> thinned(List<Point> pixels) {
    return thinned(pixels, 3 * PIXELS);
  }

  /** For one of the lines of a section with so many walls: hundreds get less detail each. */
  static List<Point> thinnedAmong(int walls, List<Point> pixels) {
    return thinned(pixels, PIXELS * Math.max(1, Math.min(12, walls / 30.0)));
  }

  /** The ring with its first point again at its end. */
  static List<Point> closed(List<Point> ring) {
    List<Point> points = new ArrayList<>(ring);
    points.add(ring.get(0));
    return points;
  }

  /** Points at equal steps along the line, and its end. */
  static List<Point> paced(List<Point> line, double step) {
    List<Point> points = new ArrayList<>();
    double ahead = 0;
    for (int i = 0; i + 1 < line.size(); i++) {
      double length = line.get(i).distance(line.get(i + 1));
      for (; ahead < length; ahead += step) {
        points.add(line.get(i).toward(line.get(i + 1), ahead / length));
      }
      ahead -= length;
    }
    points.add(line.get(line.size() - 1));
    return points;
  }

  private static List<Point> thinned(List<Point> pixels, double tolerance) {
    if (pixels.size() < 5) {
      return pixels;
    }
    return Geometries.points(DouglasPeuckerSimplifier.simplify(Geometries.line(pixels), tolerance));
  }
}
