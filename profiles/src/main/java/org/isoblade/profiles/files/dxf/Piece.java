package org.isoblade.profiles.files.dxf;

import java.util.List;
import java.util.stream.IntStream;
import org.isoblade.profiles.Ellipse;
import org.isoblade.profiles.Point;

/**
 * A {@link Curve} in the plane of the section.
 *
 * @param points in order; for an oval, its centre and the ends of two conjugate radii
 */
record Piece(List<Point> points, boolean oval, int line) {
  /** An oval drawn so strays by 0.03 % of its diameter. */
  private static final int DRAWN_EDGES = 96;

  /** The oval's true axes, from its conjugate radii. */
  Ellipse ellipse() {
    Point center = points.get(0);
    Point u = points.get(1).minus(center);
    Point v = points.get(2).minus(center);
    double t = Math.atan2(2 * u.dot(v), u.dot(u) - v.dot(v)) / 2;
    Point major = u.times(Math.cos(t)).plus(v.times(Math.sin(t)));
    double minor = Math.abs(u.cross(v)) / major.length();
    return major.length() - minor < 1e-9 * minor
        ? Ellipse.circle(center, 2 * minor)
        : new Ellipse(center, 2 * major.length(), 2 * minor, Math.atan2(major.y(), major.x()));
  }

  /** Points along it, an oval's too. */
  List<Point> drawn() {
    if (!oval) {
      return points;
    }
    Point center = points.get(0);
    Point u = points.get(1).minus(center);
    Point v = points.get(2).minus(center);
    return IntStream.rangeClosed(0, DRAWN_EDGES)
        .mapToObj(i -> new Point(1, 0).turned(2 * Math.PI * i / DRAWN_EDGES))
        .map(p -> center.plus(u.times(p.x())).plus(v.times(p.y())))
        .toList();
  }
}
