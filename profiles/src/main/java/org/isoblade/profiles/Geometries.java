package org.isoblade.profiles;

import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;

/** Points to JTS geometries and back. */
public final class Geometries {
  public static final GeometryFactory FACTORY = new GeometryFactory();

  private Geometries() {}

  public static Coordinate[] coordinates(List<Point> points) {
    return points.stream().map(p -> new Coordinate(p.x(), p.y())).toArray(Coordinate[]::new);
  }

  public static LineString line(List<Point> points) {
    return FACTORY.createLineString(coordinates(points));
  }

  public static List<Point> points(Geometry geometry) {
    return Arrays.stream(geometry.getCoordinates()).map(c -> new Point(c.x, c.y)).toList();
  }

  public static Envelope bounds(List<Point> points) {
    Envelope box = new Envelope();
    for (Point p : points) {
      box.expandToInclude(p.x(), p.y());
    }
    return box;
  }

  /** The square that reaches so far from the point each way. */
  public static Envelope around(Point p, double reach) {
    return new Envelope(p.x() - reach, p.x() + reach, p.y() - reach, p.y() + reach);
  }
}
