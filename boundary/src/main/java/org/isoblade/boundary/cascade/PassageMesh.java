package org.isoblade.boundary.cascade;

/**
 * Triangles that fill the passage between two blades, in the machine's frame. Each point has a
 * node, which carries its unknowns; two points that lie a pitch apart share one.
 */
final class PassageMesh {
  final double[] x;
  final double[] y;
  final int[] node;
  final int nodeCount;

  /** Three points for each, counter-clockwise. */
  final int[] triangles;

  /** Chains of points with the gas on their left. */
  final int[] inlet;

  final int[] outlet;

  /** The top of the lower blade, running downstream. */
  final int[] lowerWall;

  /** The underside of the upper blade, running upstream. */
  final int[] upperWall;

  /** How many edges of each wall, at its downstream end, are the wedge's. */
  final int wedgeEdges;

  PassageMesh(double[] x, double[] y, int[] node, int[] triangles, int[][] chains, int wedgeEdges) {
    this.wedgeEdges = wedgeEdges;
    this.x = x;
    this.y = y;
    this.node = node;
    this.triangles = triangles;
    inlet = chains[0];
    lowerWall = chains[1];
    outlet = chains[2];
    upperWall = chains[3];
    int most = 0;
    for (int one : node) {
      most = Math.max(most, one);
    }
    nodeCount = most + 1;
  }

  /** The node on top of the wedge that lies so many edges from its tip. */
  int overWedge(int fromTip) {
    return node[lowerWall[lowerWall.length - 1 - fromTip]];
  }

  /** The node that faces it from the wedge's other side. */
  int underWedge(int fromTip) {
    return node[upperWall[fromTip]];
  }

  /** Values at another mesh's nodes, {@code width} to a node, carried linearly to this one's. */
  double[] carried(PassageMesh from, double[] values, int width) {
    double[] carried = new double[width * nodeCount];
    double[] weights = new double[3];
    for (int p = 0; p < x.length; p++) {
      int best = 0;
      double deepest = Double.NEGATIVE_INFINITY;
      for (int t = 0; t < from.triangles.length && deepest < 0; t += 3) {
        double depth = from.weigh(t, x[p], y[p], weights);
        if (depth > deepest) {
          deepest = depth;
          best = t;
        }
      }
      from.weigh(best, x[p], y[p], weights);
      for (int c = 0; c < width; c++) {
        double sum = 0;
        for (int k = 0; k < 3; k++) {
          sum += weights[k] * values[width * from.node[from.triangles[best + k]] + c];
        }
        carried[width * node[p] + c] = sum;
      }
    }
    return carried;
  }

  /** Fills in a place's barycentric coordinates, and returns the least: negative outside. */
  private double weigh(int t, double px, double py, double[] weights) {
    double ax = x[triangles[t]] - px;
    double ay = y[triangles[t]] - py;
    double bx = x[triangles[t + 1]] - px;
    double by = y[triangles[t + 1]] - py;
    double cx = x[triangles[t + 2]] - px;
    double cy = y[triangles[t + 2]] - py;
    double a = bx * cy - by * cx;
    double b = cx * ay - cy * ax;
    double c = ax * by - ay * bx;
    double scale = 1 / (a + b + c);
    weights[0] = a * scale;
    weights[1] = b * scale;
    weights[2] = c * scale;
    return (a < b ? (a < c ? a : c) : (b < c ? b : c)) * scale;
  }
}
