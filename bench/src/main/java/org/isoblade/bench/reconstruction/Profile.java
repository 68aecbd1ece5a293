package org.isoblade.bench.reconstruction;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.isoblade.profiles.Point;

/**
 * A turbine blade as the envelope of circles along a camber line, in inches. Distances run from the
 * trailing edge. Only the tail's taper is free; the rest is assumed.
 *
 * @param taper the thickness gained for each inch, at the trailing edge
 */
record Profile(double taper) {
  static final double LENGTH = 1.6;

  private static final double THICKEST_AT = 1.05;
  private static final double GREATEST_RADIUS = 0.2;
  private static final double EDGE_RADIUS = 0.02;
  private static final double NOSE_RADIUS = 0.09;
  private static final double EXIT_ANGLE = Math.toRadians(-55);
  private static final double INLET_ANGLE = Math.toRadians(35);
  private static final int STEPS = 120;
  private static final int ARC_STEPS = 30;

  /** Toward the trailing edge. The turning gathers at the front, as in a reaction blade. */
  private static Point direction(double distance) {
    double share = distance / LENGTH;
    return new Point(1, 0).turned(EXIT_ANGLE + (INLET_ANGLE - EXIT_ANGLE) * share * share);
  }

  static Point camber(double distance) {
    Point p = new Point(0, 0);
    double step = (LENGTH - distance) / 200;
    for (int i = 0; i < 200; i++) {
      p = p.plus(direction(LENGTH - (i + 0.5) * step).times(step));
    }
    return p;
  }

  /** A cubic from the trailing edge to the thickest place, then a parabola to the nose. */
  double radius(double distance) {
    if (distance > THICKEST_AT) {
      double t = (distance - THICKEST_AT) / (LENGTH - NOSE_RADIUS - THICKEST_AT);
      return GREATEST_RADIUS - (GREATEST_RADIUS - NOSE_RADIUS) * t * t;
    }
    double run = THICKEST_AT - EDGE_RADIUS;
    double t = (distance - EDGE_RADIUS) / run;
    return EDGE_RADIUS
        + (GREATEST_RADIUS - EDGE_RADIUS) * t * t * (3 - 2 * t)
        + taper / 2 * run * t * (1 - t) * (1 - t);
  }

  /** From the direction of the trailing edge to where a circle touches the envelope. */
  private double contactAngle(double distance) {
    return Math.acos((radius(distance + 1e-6) - radius(distance - 1e-6)) / 2e-6);
  }

  private Point onCircle(double distance, double angle) {
    return camber(distance).plus(direction(distance).turned(angle).times(radius(distance)));
  }

  List<Point> outline() {
    List<Point> points = side(1);
    List<Point> other = side(-1);
    Collections.reverse(other);
    points.addAll(other.subList(1, other.size() - 1));
    return points;
  }

  /** From the trailing edge to the leading edge. */
  private List<Point> side(int sign) {
    double nose = LENGTH - NOSE_RADIUS;
    List<Point> points = new ArrayList<>();
    for (int i = 0; i < ARC_STEPS; i++) {
      points.add(onCircle(EDGE_RADIUS, sign * contactAngle(EDGE_RADIUS) * i / ARC_STEPS));
    }
    for (int i = 0; i < STEPS; i++) {
      double distance = EDGE_RADIUS + (nose - EDGE_RADIUS) * i / STEPS;
      points.add(onCircle(distance, sign * contactAngle(distance)));
    }
    for (int i = 0; i <= ARC_STEPS; i++) {
      points.add(
          onCircle(
              nose, sign * (contactAngle(nose) + (Math.PI - contactAngle(nose)) * i / ARC_STEPS)));
    }
    return points;
  }
}
