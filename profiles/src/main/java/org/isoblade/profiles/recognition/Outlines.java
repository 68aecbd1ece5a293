package org.isoblade.profiles.recognition;

import java.util.List;
import java.util.Optional;
import org.isoblade.profiles.Curves;
import org.isoblade.profiles.MeanLine;
import org.isoblade.profiles.Point;
import org.isoblade.profiles.Polygon;
import org.isoblade.profiles.Ring;
import org.isoblade.profiles.Section;
import org.isoblade.profiles.Shape;

/** Tells a blade from what is drawn round it and on it. */
public final class Outlines {
  /** With fewer corners, a tapered shape is a triangle or a trapezium. */
  private static final int FEWEST_POINTS = 12;

  /** A blade's area over the square of its mean line is about 0.1, and a circle's 0.79. */
  private static final double PLUMPEST = 0.35;

  /** A wall runs straight on through a vertex that turns it by less. */
  private static final double STRAIGHT = Math.toRadians(1);

  /** The two corners of a cut-off end turn the wall nearly back on itself. */
  private static final double SQUARE_END = Math.toRadians(165);

  private Outlines() {}

  /** The mean line of a curved, slender shape with a thick end and a thin one; else empty. */
  public static Optional<MeanLine> asBlade(Shape shape) {
    if (!(shape instanceof Polygon) || shape.ring().size() < FEWEST_POINTS) {
      return Optional.empty();
    }
    return isRectilinear(shape)
        ? Optional.empty()
        : new Section(shape, List.of())
            .meanLine()
            .filter(line -> shape.area() < PLUMPEST * line.length() * line.length());
  }

  /** The same for points that need not make a valid shape. */
  public static Optional<MeanLine> asBlade(List<Point> loop) {
    if (loop.stream().distinct().limit(FEWEST_POINTS).count() < FEWEST_POINTS) {
      return Optional.empty();
    }
    Ring ring = Ring.of(loop);
    return ring.crossing() == null ? asBlade(Polygon.of(ring)) : Optional.empty();
  }

  /** At least as slender as an ellipse four times as long as it is wide. */
  public static boolean isSlender(Shape shape) {
    return shape.perimeter() * shape.perimeter() > 23 * shape.area();
  }

  /** Whether a shape is slender and bent, as an impulse blade is, whose ends are alike. */
  public static boolean isCrescent(Shape shape) {
    return shape instanceof Polygon
        && shape.ring().size() >= FEWEST_POINTS
        && !isRectilinear(shape)
        && isSlender(shape)
        && shape.area() < 0.85 * shape.ring().toJts().convexHull().getArea();
  }

  /** A cascade's CFD domain is slender and bent too, but is cut off square at inlet and outlet. */
  public static boolean hasCornersAtBothEnds(Shape shape) {
    Ring ring = shape.ring();
    int n = ring.size();
    double shortest = ring.perimeter() / 30;
    int ends = 0;
    int from = -1;
    // A lap and more, so that the end through the first vertex is seen whole, and once.
    for (int i = 0; i < 2 * n && from < n; i++) {
      if (Math.abs(turnAt(ring, i % n)) > STRAIGHT) {
        boolean wide = from >= 0 && ring.vertex(from).distance(ring.vertex(i % n)) > shortest;
        ends += wide && turnAt(ring, from) + turnAt(ring, i % n) > SQUARE_END ? 1 : 0;
        from = i;
      }
    }
    return ends >= 2;
  }

  private static double turnAt(Ring ring, int vertex) {
    return Curves.turn(
        ring.vertex((vertex + ring.size() - 1) % ring.size()),
        ring.vertex(vertex),
        ring.vertex(vertex + 1));
  }

  public static boolean isRectilinear(Shape shape) {
    Ring ring = shape.ring();
    return shape instanceof Polygon
        && isRectilinear(List.of(ring.vertex(ring.size() - 1), ring.vertex(0)))
        && isRectilinear(ring.points());
  }

  /** Whether every step runs along x or y, as a frame's and a title block's do. */
  public static boolean isRectilinear(List<Point> line) {
    for (int i = 1; i < line.size(); i++) {
      Point step = line.get(i).minus(line.get(i - 1));
      if (Math.min(Math.abs(step.x()), Math.abs(step.y())) > 1e-3 * step.length()) {
        return false;
      }
    }
    return true;
  }

  public static boolean isStraight(List<Point> line) {
    Point start = line.get(0);
    Point chord = line.get(line.size() - 1).minus(start);
    for (Point p : line) {
      if (!(Math.abs(chord.cross(p.minus(start))) < 1e-4 * chord.dot(chord))) {
        return false;
      }
    }
    return true;
  }
}
