package org.isoblade.report.drawing;

import org.isoblade.profiles.Point;

/**
 * The rectangle, at any angle, that a label or a piece of a line covers.
 *
 * @param along the unit vector along its length
 */
record Footprint(Point center, Point along, double halfLength, double halfHeight) {
  private static final Point LEVEL = new Point(1, 0);

  static Footprint level(Point center, double halfLength, double halfHeight) {
    return new Footprint(center, LEVEL, halfLength, halfHeight);
  }

  static Footprint segment(Point from, Point to) {
    double length = from.distance(to);
    Point along = length > 0 ? to.minus(from).times(1 / length) : LEVEL;
    return new Footprint(from.toward(to, 0.5), along, length / 2, 0);
  }

  Footprint grown(double margin) {
    return new Footprint(center, along, halfLength + margin, halfHeight + margin);
  }

  /** How far it extends from its centre in the direction of a unit vector. */
  double reach(double x, double y) {
    return halfLength * Math.abs(along.x() * x + along.y() * y)
        + halfHeight * Math.abs(along.x() * y - along.y() * x);
  }

  /** By the separating axis theorem: two rectangles that are apart are so along a side of one. */
  boolean overlaps(Footprint other) {
    return !apart(other, along.x(), along.y())
        && !apart(other, -along.y(), along.x())
        && !apart(other, other.along.x(), other.along.y())
        && !apart(other, -other.along.y(), other.along.x());
  }

  private boolean apart(Footprint other, double x, double y) {
    double gap = (other.center.x() - center.x()) * x + (other.center.y() - center.y()) * y;
    return Math.abs(gap) > reach(x, y) + other.reach(x, y);
  }
}
