package org.isoblade.report.drawing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The rings round what a pen covers, by the non-zero rule. Joins are round, and ends are flat. */
final class Stroke {
  /** In dots: how far a round join may be from its circle. */
  private static final double FLATNESS = 0.02;

  private final List<double[]> rings = new ArrayList<>();
  private final double radius;

  /** The cosine of the largest turn for which one corner will do in place of an arc. */
  private final double gentle;

  private final Trail ring = new Trail();

  /** A line that grows, and passes over a point that repeats its last. */
  private static final class Trail {
    private double[] xy = new double[64];
    private int size;

    void add(double x, double y) {
      if (size > 0 && xy[size - 2] == x && xy[size - 1] == y) {
        return;
      }
      if (size == xy.length) {
        xy = Arrays.copyOf(xy, 2 * size);
      }
      xy[size++] = x;
      xy[size++] = y;
    }

    double[] take() {
      double[] line = Arrays.copyOf(xy, size);
      size = 0;
      return line;
    }
  }

  Stroke(double width) {
    radius = width / 2;
    double halfTurn = radius / (radius + FLATNESS);
    gentle = Math.max(0, 2 * halfTurn * halfTurn - 1);
  }

  List<double[]> rings() {
    return rings;
  }

  void add(double[] line, boolean closed) {
    double[] xy = walked(line, closed);
    if (xy.length < 4) {
      return;
    }
    side(xy, 0, 2, closed);
    if (closed) {
      rings.add(ring.take());
    }
    side(xy, xy.length - 2, -2, closed);
    rings.add(ring.take());
  }

  /** Starting with a dash. */
  void addDashed(double[] line, boolean closed, double dash, double gap) {
    double[] xy = walked(line, closed);
    Trail trail = new Trail();
    boolean down = true;
    double ahead = dash;
    for (int at = 0; at + 2 < xy.length; at += 2) {
      double dx = xy[at + 2] - xy[at];
      double dy = xy[at + 3] - xy[at + 1];
      double length = Math.sqrt(dx * dx + dy * dy);
      if (down) {
        trail.add(xy[at], xy[at + 1]);
      }
      for (; ahead < length; ahead += down ? dash : gap) {
        trail.add(xy[at] + dx * ahead / length, xy[at + 1] + dy * ahead / length);
        if (down) {
          add(trail.take(), false);
        }
        down = !down;
      }
      ahead -= length;
      if (down) {
        trail.add(xy[at + 2], xy[at + 3]);
      }
    }
    add(trail.take(), false);
  }

  /** Without steps of no length, or points that are nowhere; back to its start if it is closed. */
  private static double[] walked(double[] line, boolean closed) {
    Trail trail = new Trail();
    for (int at = 0; at < line.length; at += 2) {
      if (Double.isFinite(line[at] + line[at + 1])) {
        trail.add(line[at], line[at + 1]);
      }
    }
    if (closed && trail.size > 0) {
      trail.add(trail.xy[0], trail.xy[1]);
    }
    return trail.take();
  }

  /** Along one side of the line, from one end to the other. */
  private void side(double[] xy, int start, int step, boolean closed) {
    int end = xy.length - 2 - start;
    double beforeX = 0;
    double beforeY = 0;
    double lengthBefore = 0;
    // A closed line takes its first step again, for the join at its start.
    for (int at = start; at != (closed ? end + step : end); at += step) {
      int next = at == end ? start + step : at + step;
      double dx = xy[next] - xy[at];
      double dy = xy[next + 1] - xy[at + 1];
      double length = Math.sqrt(dx * dx + dy * dy);
      double scale = radius / length;
      if (at != start) {
        double room = Math.min(length, lengthBefore) / 2;
        join(xy[at], xy[at + 1], beforeX, beforeY, dy * scale, -dx * scale, room);
      } else if (!closed) {
        ring.add(xy[at] + dy * scale, xy[at + 1] - dx * scale);
      }
      beforeX = dy * scale;
      beforeY = -dx * scale;
      lengthBefore = length;
    }
    if (!closed) {
      ring.add(xy[end] + beforeX, xy[end + 1] + beforeY);
    }
  }

  /**
   * Round the point (x, y), from the offset a to the offset b, with so much of each step to spare.
   */
  private void join(double x, double y, double ax, double ay, double bx, double by, double room) {
    double cos = (ax * bx + ay * by) / (radius * radius);
    boolean inside = ax * by - ay * bx < 0;
    if (!(cos < gentle) || (inside && radius * radius * (1 - cos) < room * room * (1 + cos))) {
      ring.add(x + (ax + bx) / (1 + cos), y + (ay + by) / (1 + cos));
    } else if (inside) {
      // By way of the point, so that short steps leave no hole.
      ring.add(x + ax, y + ay);
      ring.add(x, y);
      ring.add(x + bx, y + by);
    } else {
      double midX = cos > 0 ? ax + bx : by - ay;
      double midY = cos > 0 ? ay + by : ax - bx;
      double scale = radius / Math.sqrt(midX * midX + midY * midY);
      join(x, y, ax, ay, midX * scale, midY * scale, 0);
      join(x, y, midX * scale, midY * scale, bx, by, 0);
    }
  }
}
