package org.isoblade.profiles;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;

/** Curves as chains of straight edges, fine enough that a circle's area is within 0.002 %. */
public final class Curves {
  /** The most by which a curve turns along one edge. */
  private static final double TURN = Math.toRadians(0.5);

  /** A shallow arc strays little for its radius, but not for its length. */
  private static final int FEWEST_EDGES = 12;

  private static final int HALVINGS = 10;

  private Curves() {}

  /** An arc of a circle, with both ends. Angles are counter-clockwise from x. */
  public static List<Point> arc(Point center, double radius, double from, double sweep) {
    int edges = (int) Math.max(FEWEST_EDGES, Math.ceil(Math.abs(sweep) / TURN));
    List<Point> points = new ArrayList<>();
    for (int i = 0; i <= edges; i++) {
      points.add(center.plus(new Point(radius, 0).turned(from + sweep * i / edges)));
    }
    return points;
  }

  /**
   * Any curve, with both ends and with more points where it bends.
   *
   * @param pieces how many equal steps to start from, so that no step hides an S
   */
  public static List<Point> trace(DoubleFunction<Point> curve, double from, double to, int pieces) {
    List<Point> points = new ArrayList<>(List.of(curve.apply(from)));
    for (int i = 1; i <= pieces; i++) {
      double end = i == pieces ? to : from + (to - from) * i / pieces;
      halve(curve, from + (to - from) * (i - 1) / pieces, end, curve.apply(end), 0, points);
    }
    return points;
  }

  private static void halve(
      DoubleFunction<Point> curve,
      double from,
      double to,
      Point end,
      int depth,
      List<Point> points) {
    Point middle = curve.apply((from + to) / 2);
    if (depth < HALVINGS && Math.abs(turn(points.get(points.size() - 1), middle, end)) > TURN / 2) {
      halve(curve, from, (from + to) / 2, middle, depth + 1, points);
      halve(curve, (from + to) / 2, to, end, depth + 1, points);
    } else {
      points.add(end);
    }
  }

  /** The angle by which the way from a through b to c turns to the left. */
  public static double turn(Point a, Point b, Point c) {
    Point in = b.minus(a);
    Point out = c.minus(b);
    // Adding zero turns -0, which atan2 takes for half a turn, into 0.
    return Math.atan2(in.cross(out), in.dot(out) + 0.0);
  }
}
