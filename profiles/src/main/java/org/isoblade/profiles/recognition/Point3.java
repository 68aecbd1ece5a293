package org.isoblade.profiles.recognition;

import java.util.List;
import java.util.function.ToDoubleFunction;

/** A point, or a vector, in space. Commons Math has one, but is slow to load for every drawing. */
public record Point3(double x, double y, double z) {
  public static final Point3 ZERO = new Point3(0, 0, 0);
  public static final Point3 X = new Point3(1, 0, 0);
  public static final Point3 Y = new Point3(0, 1, 0);
  public static final Point3 Z = new Point3(0, 0, 1);

  /** The axes are counted from 0, and round again after z. */
  public double along(int axis) {
    return axis % 3 == 0 ? x : axis % 3 == 1 ? y : z;
  }

  /** The distance from an axis. */
  public double radius(int axis) {
    return Math.hypot(along(axis + 1), along(axis + 2));
  }

  public Point3 plus(Point3 other) {
    return new Point3(x + other.x, y + other.y, z + other.z);
  }

  public Point3 minus(Point3 other) {
    return new Point3(x - other.x, y - other.y, z - other.z);
  }

  public Point3 times(double factor) {
    return new Point3(x * factor, y * factor, z * factor);
  }

  public double dot(Point3 other) {
    return x * other.x + y * other.y + z * other.z;
  }

  public Point3 cross(Point3 other) {
    return new Point3(
        y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
  }

  public double length() {
    return Math.sqrt(dot(this));
  }

  public double distance(Point3 other) {
    return minus(other).length();
  }

  public Point3 unit() {
    double length = length();
    return new Point3(x / length, y / length, z / length);
  }

  /** The greatest of a measure less the least; zero for no points. */
  public static double spread(List<Point3> points, ToDoubleFunction<Point3> measure) {
    double least = Double.POSITIVE_INFINITY;
    double most = Double.NEGATIVE_INFINITY;
    for (Point3 p : points) {
      double value = measure.applyAsDouble(p);
      least = Math.min(least, value);
      most = Math.max(most, value);
    }
    return points.isEmpty() ? 0 : most - least;
  }

  /** The longest side of the box round the points. */
  public static double extent(List<Point3> points) {
    return Math.max(
        spread(points, Point3::x), Math.max(spread(points, Point3::y), spread(points, Point3::z)));
  }
}
