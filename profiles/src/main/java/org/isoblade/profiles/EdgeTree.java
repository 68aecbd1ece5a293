package org.isoblade.profiles;

/**
 * Bounding boxes over halves, quarters, … of a ring's edges, for point queries in logarithmic time,
 * and for the gap to another ring. JTS's indexes give no edge number, and allocate on every query.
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
        double squared = squaredToEdge(i, px, py);
        if (squared < best.squared) {
          best.squared = squared;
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

  /** The edge of this ring, and that of the other, which are nearest to one another. */
  int[] nearestEdges(EdgeTree other) {
    NearestPair pair = new NearestPair(other);
    pair.search(1, 0, x.length - 1, 1, 0, other.x.length - 1);
    return new int[] {pair.edge, pair.otherEdge};
  }

  /** Descends both trees together, always splitting the larger box. */
  private final class NearestPair {
    private final EdgeTree other;
    private double squared = Double.POSITIVE_INFINITY;
    private int edge;
    private int otherEdge;

    NearestPair(EdgeTree other) {
      this.other = other;
    }

    void search(int node, int from, int to, int otherNode, int otherFrom, int otherTo) {
      boolean splits = to - from > LEAF;
      boolean otherSplits = otherTo - otherFrom > LEAF;
      if (!splits && !otherSplits) {
        compare(from, to, otherFrom, otherTo);
        return;
      }
      boolean own = splits && (!otherSplits || extent(node) >= other.extent(otherNode));
      double first = own ? apart(2 * node, otherNode) : apart(node, 2 * otherNode);
      double second = own ? apart(2 * node + 1, otherNode) : apart(node, 2 * otherNode + 1);
      int middle = own ? (from + to) / 2 : (otherFrom + otherTo) / 2;
      for (int turn = 0; turn < 2; turn++) {
        boolean low = (first <= second) == (turn == 0);
        if ((low ? first : second) >= squared) {
          return;
        }
        if (own) {
          search(
              2 * node + (low ? 0 : 1),
              low ? from : middle,
              low ? middle : to,
              otherNode,
              otherFrom,
              otherTo);
        } else {
          search(
              node,
              from,
              to,
              2 * otherNode + (low ? 0 : 1),
              low ? otherFrom : middle,
              low ? middle : otherTo);
        }
      }
    }

    /** The square of the distance between two boxes. */
    private double apart(int node, int otherNode) {
      int a = 4 * node;
      int b = 4 * otherNode;
      double dx = gap(boxes[a], boxes[a + 2], other.boxes[b], other.boxes[b + 2]);
      double dy = gap(boxes[a + 1], boxes[a + 3], other.boxes[b + 1], other.boxes[b + 3]);
      return dx * dx + dy * dy;
    }

    /** Without this, rounding could make far edges on one line seem to cross. */
    private boolean boxesMeet(int i, int j) {
      return overlap(x[i], x[i + 1], other.x[j], other.x[j + 1])
          && overlap(y[i], y[i + 1], other.y[j], other.y[j + 1]);
    }

    /** Edges that do not cross are nearest at an end of one, and each vertex starts some edge. */
    private void compare(int from, int to, int otherFrom, int otherTo) {
      for (int i = from; i < to; i++) {
        for (int j = otherFrom; j < otherTo; j++) {
          double least =
              parts(i, other, j) && other.parts(j, EdgeTree.this, i) && boxesMeet(i, j)
                  ? 0
                  : Math.min(
                      squaredToEdge(i, other.x[j], other.y[j]), other.squaredToEdge(j, x[i], y[i]));
          if (least < squared) {
            squared = least;
            edge = i;
            otherEdge = j;
          }
        }
      }
    }
  }

  private static double gap(double low, double high, double otherLow, double otherHigh) {
    return low > otherHigh ? low - otherHigh : otherLow > high ? otherLow - high : 0;
  }

  private static boolean overlap(double a, double b, double c, double d) {
    return gap(Math.min(a, b), Math.max(a, b), Math.min(c, d), Math.max(c, d)) == 0;
  }

  private double extent(int node) {
    int b = 4 * node;
    return boxes[b + 2] - boxes[b] + boxes[b + 3] - boxes[b + 1];
  }

  /** Whether the line through an edge passes between the ends of the other ring's edge. */
  private boolean parts(int edge, EdgeTree other, int otherEdge) {
    double dx = x[edge + 1] - x[edge];
    double dy = y[edge + 1] - y[edge];
    double start = dx * (other.y[otherEdge] - y[edge]) - dy * (other.x[otherEdge] - x[edge]);
    double end = dx * (other.y[otherEdge + 1] - y[edge]) - dy * (other.x[otherEdge + 1] - x[edge]);
    return start * end < 0;
  }

  private double squaredToEdge(int edge, double px, double py) {
    double t = foot(edge, px, py);
    double dx = x[edge] + t * (x[edge + 1] - x[edge]) - px;
    double dy = y[edge] + t * (y[edge + 1] - y[edge]) - py;
    return dx * dx + dy * dy;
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
