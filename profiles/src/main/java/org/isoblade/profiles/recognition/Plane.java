package org.isoblade.profiles.recognition;

import java.util.List;
import org.isoblade.profiles.Point;

/**
 * A direction from which to look at points in space.
 *
 * @param right the unit vector that becomes x
 * @param up the one that becomes y
 */
public record Plane(Point3 right, Point3 up, Point3 normal) {
  /** Points within this share of their extent of a surface lie on it. */
  public static final double FLAT = 1e-3;

  public static final Plane XY = new Plane(Point3.X, Point3.Y, Point3.Z);
  public static final Plane XZ = new Plane(Point3.X, Point3.Z, Point3.Y);
  public static final Plane YZ = new Plane(Point3.Y, Point3.Z, Point3.X);
  public static final List<Plane> ALONG_AXES = List.of(XY, XZ, YZ);

  /**
   * Through three of the points that lie far apart, and turned onto xy by the shortest way. For
   * points on a line, it is any plane through them.
   */
  public static Plane through(List<Point3> points) {
    Point3 origin = points.get(0);
    Point3 along = Point3.ZERO;
    for (Point3 p : points) {
      along = p.distance(origin) > along.length() ? p.minus(origin) : along;
    }
    Point3 normal = Point3.ZERO;
    for (Point3 p : points) {
      Point3 cross = along.cross(p.minus(origin));
      normal = cross.length() > normal.length() ? cross : normal;
    }
    if (!(normal.length() > 1e-9 * along.dot(along))) {
      normal = along.cross(Math.abs(along.x()) < Math.abs(along.y()) ? Point3.X : Point3.Y);
      normal = normal.length() > 0 ? normal : along.cross(Point3.X);
    }
    if (!(normal.length() > 1e-150)) {
      return XY;
    }
    Point3 n = normal.unit().times(normal.z() < 0 ? -1 : 1);
    double share = 1 / (1 + n.z());
    return new Plane(
        new Point3(1 - n.x() * n.x() * share, -n.x() * n.y() * share, -n.x()),
        new Point3(-n.x() * n.y() * share, 1 - n.y() * n.y() * share, -n.y()),
        n);
  }

  /** How far the points reach across the plane. */
  public double depth(List<Point3> points) {
    return Point3.spread(points, normal::dot);
  }

  /** Whether the points lie in it, or in one parallel to it. */
  public boolean holds(List<Point3> points) {
    return depth(points) <= FLAT * Point3.extent(points);
  }

  /** The angle to the xy plane. */
  public double tilt() {
    return Math.acos(Math.min(1, Math.abs(normal.z())));
  }

  public Point flattened(Point3 p) {
    return new Point(p.dot(right) + 0.0, p.dot(up) + 0.0);
  }

  /** The reverse, at a height along the normal. */
  public Point3 lifted(Point p, double height) {
    return right.times(p.x()).plus(up.times(p.y())).plus(normal.times(height));
  }
}
