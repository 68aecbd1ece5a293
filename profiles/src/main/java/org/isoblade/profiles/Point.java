package org.isoblade.profiles;

import org.jspecify.annotations.Nullable;

/** A point, or a vector, in the plane of the section. Metres, unless stated otherwise. */
public record Point(double x, double y) {
  public Point plus(Point other) {
    return new Point(x + other.x, y + other.y);
  }

  public Point minus(Point other) {
    return new Point(x - other.x, y - other.y);
  }

  public Point times(double factor) {
    return new Point(x * factor, y * factor);
  }

  public double dot(Point other) {
    return x * other.x + y * other.y;
  }

  public double cross(Point other) {
    return x * other.y - y * other.x;
  }

  public double length() {
    return Math.sqrt(x * x + y * y);
  }

  public double distance(Point other) {
    double dx = x - other.x;
    double dy = y - other.y;
    return Math.sqrt(dx * dx + dy * dy);
  }

  /** The vector of length one in this direction. */
  public Point unit() {
    return times(1 / length());
  }

  /** Turned counter-clockwise about the origin. */
  public Point turned(double radians) {
    double cos = Math.cos(radians);
    double sin = Math.sin(radians);
    return new Point(x * cos - y * sin, x * sin + y * cos);
  }

  // Written out: linking a record's own equals takes a tenth of a short run.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Point p && Double.compare(x, p.x) == 0 && Double.compare(y, p.y) == 0;
  }

  @Override
  public int hashCode() {
    return 31 * Double.hashCode(x) + Double.hashCode(y);
  }

  /** The point that lies {@code fraction} of the way to {@code other}. */
  public Point toward(Point other, double fraction) {
    return new Point(x + (other.x - x) * fraction, y + (other.y - y) * fraction);
  }
}
