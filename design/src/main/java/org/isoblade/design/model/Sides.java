package org.isoblade.design.model;

import java.util.List;
import org.isoblade.profiles.MeanLine;
import org.isoblade.profiles.Point;

/**
 * Which side of a blade is which. A side is given by its way from the leading edge: 1 for
 * counter-clockwise, where the surface distance s is positive, and −1 for clockwise.
 *
 * @param suction 0 if the section has no camber, or a mean line that bends both ways
 * @param clockwise the unit normal of the chord, toward the clockwise side
 */
public record Sides(int suction, Point clockwise) {
  /** The least mean camber, as a share of the chord, that tells the sides apart. */
  private static final double LEAST_CAMBER = 0.004;

  /** A chord within about 6° of an axis has no side that faces along that axis. */
  private static final double LEAST_FACING = 0.1;

  /** The suction side is the one toward which the mean line bulges. */
  public static Sides of(MeanLine line) {
    Point chord = line.trailingEdge().minus(line.leadingEdge()).unit();
    Point left = new Point(-chord.y(), chord.x());
    List<Point> points = line.points();
    double net = 0;
    double gross = 0;
    for (int i = 1; i < points.size(); i++) {
      Point middle = points.get(i - 1).toward(points.get(i), 0.5).minus(line.leadingEdge());
      double area = middle.dot(left) * points.get(i).distance(points.get(i - 1));
      net += area;
      gross += Math.abs(area);
    }
    boolean cambered =
        Math.abs(net) > Math.max(LEAST_CAMBER * line.chord() * line.length(), gross / 2);
    return new Sides(!cambered ? 0 : net > 0 ? -1 : 1, left);
  }

  /** The side that faces up in the picture; 0 if the chord is upright. */
  public int upper() {
    return facing(clockwise.y());
  }

  /** The side that faces right in the picture; 0 if the chord is level. */
  public int right() {
    return facing(clockwise.x());
  }

  private static int facing(double component) {
    return Math.abs(component) < LEAST_FACING ? 0 : component > 0 ? -1 : 1;
  }

  /** Without camber, a side is named by where it lies in the picture. */
  public String name(int way) {
    if (suction != 0) {
      return way == suction ? "suction side" : "pressure side";
    }
    if (Math.abs(clockwise.y()) >= Math.abs(clockwise.x())) {
      return way == upper() ? "upper side" : "lower side";
    }
    return way == right() ? "right side" : "left side";
  }
}
