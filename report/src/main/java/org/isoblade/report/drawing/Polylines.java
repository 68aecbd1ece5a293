package org.isoblade.report.drawing;

import java.util.List;
import org.isoblade.profiles.Geometries;
import org.isoblade.profiles.Point;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;

/** Drops the points of a line that no zoom would show, so that size follows the picture. */
final class Polylines {
  private static final double PIXELS = 0.02;

  private Polylines() {}

  static List<Point> thinned(List<Point> pixels) {
    return thinned(pixels, PIXELS);
  }

  /** For one of the lines of a section with so many walls: hundreds get less detail each. */
  static List<Point> thinnedAmong(int walls, List<Point> pixels) {
    return thinned(pixels, PIXELS * Math.max(1, Math.min(12, walls / 30.0)));
  }

  private static List<Point> thinned(List<Point> pixels, double tolerance) {
    if (pixels.size() < 5) {
      return pixels;
    }
    return Geometries.points(DouglasPeuckerSimplifier.simplify(Geometries.line(pixels), tolerance));
  }
}
