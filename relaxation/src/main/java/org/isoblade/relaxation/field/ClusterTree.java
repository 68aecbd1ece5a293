package org.isoblade.relaxation.field;

import org.isoblade.mesh.CutCells;
import org.isoblade.mesh.Grid;
import org.isoblade.mesh.WallPieces;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;

/** The walls' straight pieces, in cells, gathered into nested circles. */
final class ClusterTree {
  private static final int LEAF = 12;

  /**
   * In cells. Nearer to the end of a piece, rounding would blur the angles that its neighbours
   * fill.
   */
  private static final double CLEAR = 1e-4;

  /** Each piece's middle. */
  final double[] x;

  final double[] y;

  /** From each piece's start to its end. */
  final double[] spanX;

  final double[] spanY;

  /** The pieces, with each cluster's in one run. */
  final int[] order;

  final Cluster root;
  private int clusters;

  /** The pieces from {@code order[from]} up to {@code order[to]}, and a circle round them. */
  static final class Cluster {
    final int number;
    final int from;
    final int to;
    double x;
    double y;
    double radius = Double.POSITIVE_INFINITY;
    @Nullable Cluster first;
    @Nullable Cluster second;

    private Cluster(int number, int from, int to) {
      this.number = number;
      this.from = from;
      this.to = to;
    }

    double squaredDistance(double px, double py) {
      return (px - x) * (px - x) + (py - y) * (py - y);
    }
  }

  /** The place on the walls nearest to a point; {@code along} is from −½ to ½ of its piece. */
  static final class Foot {
    int piece;
    double along;
    double x;
    double y;
    double distance = Double.POSITIVE_INFINITY;
  }

  /** Unless it is {@code nested} there is one cluster, which is quicker for a few places. */
  ClusterTree(Grid grid, boolean nested) {
    WallPieces pieces = grid.wallPieces();
    CutCells cells = grid.cutCells();
    int size = pieces.size();
    x = new double[size];
    y = new double[size];
    spanX = new double[size];
    spanY = new double[size];
    order = new int[size];
    for (int p = 0; p < size; p++) {
      x[p] = cells.column(pieces.cutCell(p)) + pieces.x(p, 0.5);
      y[p] = cells.row(pieces.cutCell(p)) + pieces.y(p, 0.5);
      spanX[p] = pieces.x(p, 1) - pieces.x(p, 0);
      spanY[p] = pieces.y(p, 1) - pieces.y(p, 0);
      order[p] = p;
    }
    root = nested ? split(0, size) : new Cluster(clusters++, 0, size);
  }

  int clusters() {
    return clusters;
  }

  /** Halves the box round the pieces' middles across its longer side. */
  private Cluster split(int from, int to) {
    Cluster cluster = new Cluster(clusters++, from, to);
    Envelope box = new Envelope();
    for (int i = from; i < to; i++) {
      box.expandToInclude(x[order[i]], y[order[i]]);
    }
    cluster.x = box.centre().x;
    cluster.y = box.centre().y;
    boolean wide = box.getWidth() > box.getHeight();
    double squared = 0;
    int middle = from;
    for (int i = from; i < to; i++) {
      int p = order[i];
      for (double end = -0.5; end < 1; end++) {
        squared =
            Math.max(
                squared, cluster.squaredDistance(x[p] + end * spanX[p], y[p] + end * spanY[p]));
      }
      if (wide ? x[p] < cluster.x : y[p] < cluster.y) {
        order[i] = order[middle];
        order[middle++] = p;
      }
    }
    cluster.radius = Math.sqrt(squared);
    if (to - from > LEAF && middle > from && middle < to) {
      cluster.first = split(from, middle);
      cluster.second = split(middle, to);
    }
    return cluster;
  }

  /** A share along a piece, from −½ to ½, kept just clear of its ends. */
  double clear(int piece, double along) {
    double length = Math.sqrt(spanX[piece] * spanX[piece] + spanY[piece] * spanY[piece]);
    double most = Math.max(0, 0.5 - CLEAR / length);
    return Math.max(-most, Math.min(most, along));
  }

  /** Null if no wall comes within {@code reach}. */
  @Nullable Foot nearest(double px, double py, double reach) {
    Foot foot = new Foot();
    foot.distance = reach;
    search(root, px, py, foot);
    return foot.distance < reach ? foot : null;
  }

  private void search(Cluster cluster, double px, double py, Foot foot) {
    double within = cluster.radius + foot.distance;
    if (cluster.squaredDistance(px, py) > within * within) {
      return;
    }
    Cluster first = cluster.first;
    Cluster second = cluster.second;
    if (first != null && second != null) {
      search(first, px, py, foot);
      search(second, px, py, foot);
      return;
    }
    for (int i = cluster.from; i < cluster.to; i++) {
      int p = order[i];
      double length = spanX[p] * spanX[p] + spanY[p] * spanY[p];
      double along = ((px - x[p]) * spanX[p] + (py - y[p]) * spanY[p]) / length;
      along = Math.max(-0.5, Math.min(0.5, along));
      double dx = x[p] + along * spanX[p] - px;
      double dy = y[p] + along * spanY[p] - py;
      if (dx * dx + dy * dy < foot.distance * foot.distance) {
        foot.piece = p;
        foot.along = along;
        foot.x = px + dx;
        foot.y = py + dy;
        foot.distance = Math.sqrt(dx * dx + dy * dy);
      }
    }
  }
}
