package org.isoblade.profiles;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Envelope;

/** Measures the metal between the walls of a section, valid or not. */
public final class Clearances {
  /**
   * The metal between two walls where it is thinnest.
   *
   * @param passage counted from 0
   * @param other another passage, or -1 for the outline
   * @param thickness zero or less if the walls meet, or the passage is not in the metal
   * @param place on the other wall
   * @param own the facing point on the passage's wall
   * @param crosses whether the walls themselves meet
   */
  public record Gap(
      int passage, int other, double thickness, Point place, Point own, boolean crosses) {}

  private Clearances() {}

  /** Each passage's gap to the outline. */
  public static List<Gap> toOutline(Shape outline, List<Shape> passages) {
    List<Gap> gaps = new ArrayList<>();
    for (int i = 0; i < passages.size(); i++) {
      Shape passage = passages.get(i);
      Gap gap = between(i, -1, passage, outline);
      gaps.add(gap.crosses() || encloses(outline, onWall(passage)) ? gap : misplaced(gap, passage));
    }
    return gaps;
  }

  /** The gaps between passages: all those under {@code reach}, and perhaps some others. */
  public static List<Gap> betweenPassages(List<Shape> passages, double reach) {
    List<Envelope> boxes = new ArrayList<>();
    List<Integer> byLeftSide = new ArrayList<>();
    for (Shape passage : passages) {
      byLeftSide.add(boxes.size());
      boxes.add(box(passage));
    }
    byLeftSide.sort((i, j) -> Double.compare(boxes.get(i).getMinX(), boxes.get(j).getMinX()));
    List<Gap> gaps = new ArrayList<>();
    for (int a = 0; a < boxes.size(); a++) {
      int i = byLeftSide.get(a);
      for (int b = a + 1; b < boxes.size(); b++) {
        int j = byLeftSide.get(b);
        if (boxes.get(j).getMinX() > boxes.get(i).getMaxX() + reach) {
          break;
        }
        if (boxes.get(i).distance(boxes.get(j)) <= reach) {
          gaps.add(betweenTwo(Math.max(i, j), Math.min(i, j), passages));
        }
      }
    }
    return gaps;
  }

  private static Gap betweenTwo(int i, int j, List<Shape> passages) {
    Shape one = passages.get(i);
    Shape two = passages.get(j);
    Gap gap = between(i, j, one, two);
    if (!gap.crosses() && encloses(two, onWall(one))) {
      return misplaced(gap, one);
    }
    return !gap.crosses() && encloses(one, onWall(two)) ? misplaced(gap, two) : gap;
  }

  /** Exact and quick, for the commonest passage. */
  private static Gap fromCircle(int i, int j, Ellipse circle, Shape other) {
    Point center = circle.center();
    Point nearest = other.nearest(center);
    double thickness = nearest.distance(center) - circle.length() / 2;
    return new Gap(i, j, thickness, nearest, circle.nearest(nearest), thickness <= 0);
  }

  private static Gap between(int i, int j, Shape shape, Shape other) {
    if (shape instanceof Ellipse circle && circle.isCircle()) {
      return fromCircle(i, j, circle, other);
    }
    List<Point> ends =
        j < 0 ? shape.ring().nearestFrom(other.ring()) : other.ring().nearestPoints(shape.ring());
    Point across = ends.get(0).minus(ends.get(1));
    double thickness = Math.hypot(across.x(), across.y());
    return new Gap(i, j, thickness, ends.get(0), ends.get(1), thickness <= 0);
  }

  private static Gap misplaced(Gap gap, Shape shape) {
    return new Gap(
        gap.passage(), gap.other(), -gap.thickness(), shape.center(), shape.center(), false);
  }

  private static Point onWall(Shape shape) {
    return shape instanceof Ellipse e
        ? e.center().plus(new Point(e.length() / 2, 0).turned(e.angle()))
        : shape.ring().vertex(0);
  }

  static boolean encloses(Shape shape, Point p) {
    if (shape instanceof Ellipse e) {
      Point local = p.minus(e.center()).turned(-e.angle());
      return new Point(local.x() / e.length(), local.y() / e.width()).length() < 0.5;
    }
    return shape.ring().contains(p);
  }

  private static Envelope box(Shape shape) {
    if (shape instanceof Ellipse e && e.isCircle()) {
      return Geometries.around(e.center(), e.length() / 2);
    }
    return shape.ring().bounds();
  }
}
