package org.isoblade.design.reconstruction;

import static org.isoblade.design.reconstruction.FreeDimension.CAMBER_LINE;
import static org.isoblade.design.reconstruction.FreeDimension.EDGE_RADIUS;
import static org.isoblade.design.reconstruction.FreeDimension.NOSE_RADIUS;
import static org.isoblade.design.reconstruction.FreeDimension.TAPER;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.isoblade.profiles.InputException;
import org.isoblade.profiles.Point;

/**
 * The outline, as the envelope of circles along a camber line: a straight wedge behind, a parabolic
 * blend to the thickest place, and another to a round nose. Distances run from the trailing edge.
 */
public final class BladeOutline {
  /** The camber line is straight for this share of its length, and turns fastest at the nose. */
  private static final double UNCAMBERED = 0.3;

  /** As a share of the camber line. */
  private static final double THICKEST_AT = 0.72;

  private static final double EXIT_ANGLE = Math.toRadians(-50);
  private static final double INLET_ANGLE = Math.toRadians(35);
  private static final int STEPS = 120;
  private static final int ARC_STEPS = 30;

  public final double length;
  private final double edge;
  private final double nose;
  private final double greatest;

  /** The radius gained for each inch of the wedge: the sine of its half angle. */
  private final double sine;

  private final double wedgeEnd;
  private final double thickestAt;

  BladeOutline(Reconstruction blade) {
    length = blade.get(CAMBER_LINE);
    edge = blade.get(EDGE_RADIUS);
    nose = blade.get(NOSE_RADIUS);

    sine = Math.sin(Math.atan(blade.get(TAPER) / 2));
    // The sides stay straight as far as the second passage.
    wedgeEnd = blade.get(FreeDimension.TAIL_METAL) + Reconstruction.LARGE_PASSAGE / 2;
    thickestAt = THICKEST_AT * length;
    greatest = edge + sine * ((wedgeEnd + thickestAt) / 2 - edge);
    if (!(thickestAt > wedgeEnd && length - nose - thickestAt > 2.5 * Math.abs(greatest - nose))) {
      throw new InputException("these dimensions give no smooth outline");
    }
  }

  /** Toward the trailing edge. */
  private Point direction(double distance) {
    double share = Math.max(0, (distance / length - UNCAMBERED) / (1 - UNCAMBERED));
    return new Point(1, 0).turned(EXIT_ANGLE + (INLET_ANGLE - EXIT_ANGLE) * Math.pow(share, 1.5));
  }

  /** The leading edge is at the origin. */
  public Point camber(double distance) {
    Point place = new Point(0, 0);
    double step = (length - distance) / 200;
    for (int i = 0; i < 200; i++) {
      place = place.plus(direction(length - (i + 0.5) * step).times(step));
    }
    return place;
  }

  /** Of the circle whose centre is at that distance. */
  double radius(double distance) {
    if (distance < wedgeEnd) {
      return edge + sine * (distance - edge);
    }
    double end = distance < thickestAt ? wedgeEnd : length - nose;
    double atEnd = distance < thickestAt ? edge + sine * (wedgeEnd - edge) : nose;
    double t = (distance - thickestAt) / (end - thickestAt);
    return greatest - (greatest - atEnd) * t * t;
  }

  /** From the direction of the trailing edge to where a circle touches the envelope. */
  private double contactAngle(double distance) {
    return Math.acos((radius(distance + 1e-6) - radius(distance - 1e-6)) / 2e-6);
  }

  private Point onCircle(double distance, double angle) {
    return camber(distance).plus(direction(distance).turned(angle).times(radius(distance)));
  }

  public List<Point> points() {
    List<Point> points = side(1);
    List<Point> other = side(-1);
    Collections.reverse(other);
    points.addAll(other.subList(1, other.size() - 1));
    return points;
  }

  /** From the trailing edge to the leading edge. */
  private List<Point> side(int sign) {
    double front = length - nose;
    List<Point> points = new ArrayList<>();
    for (int i = 0; i < ARC_STEPS; i++) {
      points.add(onCircle(edge, sign * contactAngle(edge) * i / ARC_STEPS));
    }
    for (int i = 0; i < STEPS; i++) {
      double distance = edge + (front - edge) * i / STEPS;
      points.add(onCircle(distance, sign * contactAngle(distance)));
    }
    for (int i = 0; i <= ARC_STEPS; i++) {
      double contact = contactAngle(front);
      points.add(onCircle(front, sign * (contact + (Math.PI - contact) * i / ARC_STEPS)));
    }
    return points;
  }
}
