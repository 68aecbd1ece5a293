package org.isoblade.report.drawing;

import java.util.ArrayList;
import java.util.List;
import org.isoblade.profiles.Point;

/** Lines in pixels. Thinning drops the points that no zoom would show. */
public final class Polylines {
  private static final double PIXELS = 0.02;

  private Polylines() {}

  /** For a chart, which does not zoom. */
  static List<Point> thinned(List<Point> pixels) {
    return thinned(pixels, 3 * PIXELS);
  }

  /** For one of the lines of a section with so many walls: hundreds get less detail each. */
  static List<Point> thinnedAmong(int walls, List<Point> pixels) {
    return thinned(pixels, PIXELS * Math.max(1, Math.min(12, walls / 30.0)));
  }

  /** The ring with its first point again at its end. */
  static List<Point> closed(List<Point> ring) {
    List<Point> points = new ArrayList<>(ring);
    points.add(ring.get(0));
    return points;
  }

  /** Points at equal steps along the line, and its end. */
  static List<Point> paced(List<Point> line, double step) {
    List<Point> points = new ArrayList<>();
    double ahead = 0;
    for (int i = 0; i + 1 < line.size(); i++) {
      double length = line.get(i).distance(line.get(i + 1));
      for (; ahead < length; ahead += step) {
        points.add(line.get(i).toward(line.get(i + 1), ahead / length));
      }
      ahead -= length;
    }
    points.add(line.get(line.size() - 1));
    return points;
  }

  /** The points' x and y, by turns. */
  static double[] flat(List<Point> line) {
    double[] xy = new double[2 * line.size()];
    int at = 0;
    for (Point p : line) {
      xy[at++] = p.x();
      xy[at++] = p.y();
    }
    return xy;
  }

  /** By Douglas and Peucker's rule. JTS's spends most of its time making geometries. */
  public static List<Point> thinned(List<Point> pixels, double tolerance) {
    if (pixels.size() < 5) {
      return pixels;
    }
    double[] xy = flat(pixels);
    List<Point> kept = new ArrayList<>(List.of(pixels.get(0)));
    int[] ends = new int[pixels.size()];
    ends[0] = pixels.size() - 1;
    for (int from = 0, top = 0; top >= 0; ) {
      int farthest = farthest(xy, from, ends[top], tolerance);
      if (farthest < 0) {
        from = ends[top--];
        kept.add(pixels.get(from));
      } else {
        ends[++top] = farthest;
      }
    }
    return kept;
  }

  /** The point between two that is farthest from their chord; -1 if all are near enough. */
  private static int farthest(double[] xy, int from, int to, double tolerance) {
    double x = xy[2 * from];
    double y = xy[2 * from + 1];
    double dx = xy[2 * to] - x;
    double dy = xy[2 * to + 1] - y;
    double inverse = dx == 0 && dy == 0 ? 0 : 1 / (dx * dx + dy * dy);
    double most = tolerance * tolerance;
    int farthest = -1;
    for (int i = from + 1; i < to; i++) {
      double px = xy[2 * i] - x;
      double py = xy[2 * i + 1] - y;
      double along = (px * dx + py * dy) * inverse;
      along = along < 0 ? 0 : along > 1 ? 1 : along;
      px -= along * dx;
      py -= along * dy;
      if (px * px + py * py > most) {
        most = px * px + py * py;
        farthest = i;
      }
    }
    return farthest;
  }
}
