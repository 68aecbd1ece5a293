package org.isoblade.profiles;

/**
 * Bounding boxes over halves, quarters, … of a ring's edges, for point queries in logarithmic time.
 * JTS's indexes give no edge number, and allocate on every query.
 */
final class EdgeTree {
  private static final int LEAF = 8;

  private final double[] x;
  private final double[] y;

  /** Least x, least y, greatest x, greatest y of each node; node n has children 2n and 2n + 1. */
  private final double[] boxes;

  private static final class Nearest {
    double squared = Double.POSITIVE_INFINITY;
    int edge;
  }

  EdgeTree(double[] x, double[] y) {
    this.x = x;
    this.y = y;
    boxes = new double[16 * (x.length / LEAF + 2)];
    build(1, 0, x.length - 1);
  }

  private void build(int node, int from, int to) {
    int b = 4 * node;
    boxes[b] = boxes[b + 2] = x[from];
    boxes[b + 1] = boxes[b + 3] = y[from];
    for (int i = from + 1; i <= to; i++) {
      boxes[b] = Math.min(boxes[b], x[i]);
      boxes[b + 1] = Math.min(boxes[b + 1], y[i]);
      boxes[b + 2] = Math.max(boxes[b + 2], x[i]);
      boxes[b + 3] = Math.max(boxes[b + 3], y[i]);
    }
    if (to - from > LEAF) {
      build(2 * node, from, (from + to) / 2);
      build(2 * node + 1, (from + to) / 2, to);
    }
  }

  int nearestEdge(double px, double py) {
    Nearest best = new Nearest();
    search(1, 0, x.length - 1, px, py, best);
    return best.edge;
  }

  /** How far along the edge, from 0 to 1, its point nearest to (px, py) lies. */
  double foot(int edge, double px, double py) {
    double dx = x[edge + 1] - x[edge];
    double dy = y[edge + 1] - y[edge];
    double t = ((px - x[edge]) * dx + (py - y[edge]) * dy) / (dx * dx + dy * dy);
    return t > 1 ? 1 : t > 0 ? t : 0;
  }

  private void search(int node, int from, int to, double px, double py, Nearest best) {
    if (to - from <= LEAF) {
      for (int i = from; i < to; i++) {
        double t = foot(i, px, py);
        double dx = x[i] + t * (x[i + 1] - x[i]) - px;
        double dy = y[i] + t * (y[i + 1] - y[i]) - py;
        if (dx * dx + dy * dy < best.squared) {
          best.squared = dx * dx + dy * dy;
          best.edge = i;
        }
      }
      return;
    }
    int middle = (from + to) / 2;
    double first = squaredToBox(2 * node, px, py);
    double second = squaredToBox(2 * node + 1, px, py);
    if (first <= second && first < best.squared) {
      search(2 * node, from, middle, px, py, best);
    }
    if (second < best.squared) {
      search(2 * node + 1, middle, to, px, py, best);
    }
    if (first > second && first < best.squared) {
      search(2 * node, from, middle, px, py, best);
    }
  }

  private double squaredToBox(int node, double px, double py) {
    int b = 4 * node;
    double dx = px < boxes[b] ? boxes[b] - px : px > boxes[b + 2] ? px - boxes[b + 2] : 0;
    double dy = py < boxes[b + 1] ? boxes[b + 1] - py : py > boxes[b + 3] ? py - boxes[b + 3] : 0;
    return dx * dx + dy * dy;
  }

  int crossingsToTheRight(double px, double py) {
    return crossings(1, 0, x.length - 1, px, py);
  }

  private int crossings(int node, int from, int to, double px, double py) {
    if (py < boxes[4 * node + 1] || py > boxes[4 * node + 3] || px > boxes[4 * node + 2]) {
      return 0;
    }
    if (to - from > LEAF) {
      int middle = (from + to) / 2;
      return crossings(2 * node, from, middle, px, py)
          + crossings(2 * node + 1, middle, to, px, py);
    }
    int count = 0;
    for (int i = from; i < to; i++) {
      if ((y[i] > py) != (y[i + 1] > py)
          && px < x[i] + (py - y[i]) / (y[i + 1] - y[i]) * (x[i + 1] - x[i])) {
        count++;
      }
    }
    return count;
  }
}
