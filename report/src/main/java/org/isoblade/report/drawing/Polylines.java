package org.isoblade.report.drawing;

import java.util.Arrays;
import java.util.List;
import org.isoblade.profiles.Point;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;

/** Drops the points of a line that no zoom would show, so that size follows the picture. */
final class Polylines {
  private static final double PIXELS = 0.02;

  private Polylines() {}

  static List<Point> thinned(List<Point> pixels) {
    if (pixels.size() < 5) {
      return pixels;
    }
    Coordinate[] all =
        pixels.stream().map(p -> new Coordinate(p.x(), p.y())).toArray(Coordinate[]::new);
    Coordinate[] kept =
        DouglasPeuckerSimplifier.simplify(new GeometryFactory().createLineString(all), PIXELS)
            .getCoordinates();
    return Arrays.stream(kept).map(c -> new Point(c.x, c.y)).toList();
  }
}
