package org.isoblade.relaxation;

import org.isoblade.mesh.CutCells;
import org.isoblade.mesh.Grid;
import org.isoblade.mesh.Lattice;

/**
 * Conduction between the nodes, per unit conductivity: ∫∇φ·∇φ over each cell's metal, for bilinear
 * φ. About the metal's centroid a bilinear function is two slopes and a twist, and the integral
 * needs only the metal's area and polar moment.
 */
final class Stiffness {
  /** Keeps a vanishing sliver's nodes tied to their neighbours. */
  private static final double LEAST_AREA = 1e-12;

  /** Twist costs at least this share of the area (a full cell: 1/6), or relaxation would stall. */
  private static final double LEAST_TWIST = 0.08;

  final GridMatrix matrix;

  /** For each cut cell, where its sixteen couplings lie in the matrix. */
  final int[] slots;

  Stiffness(Grid grid) {
    Lattice nodes = grid.nodes();
    boolean[] clear = new boolean[nodes.size()];
    for (int node = 0; node < clear.length; node++) {
      clear[node] = grid.fullCorners(node) == 15;
    }
    matrix = new GridMatrix(nodes, clear);
    CutCells cells = grid.cutCells();
    slots = new int[16 * cells.size()];
    double[] slopes = new double[8];
    for (int cell = 0; cell < cells.size(); cell++) {
      addCutCell(cells, cell, slopes);
    }
    for (int row = 0; row < nodes.rows(); row++) {
      addFullCells(grid, row);
    }
  }

  static double area(CutCells cells, int cell) {
    double area = cells.area(cell);
    return area > LEAST_AREA ? area : LEAST_AREA;
  }

  static double twist(CutCells cells, int cell) {
    double least = LEAST_TWIST * area(cells, cell);
    return cells.polarMoment(cell) > least ? cells.polarMoment(cell) : least;
  }

  /** The slopes of the four shape functions at a point: along x, then along y. */
  static void slopesAt(double x, double y, double[] slopes) {
    slopes[0] = y - 1;
    slopes[1] = 1 - y;
    slopes[2] = -y;
    slopes[3] = y;
    slopes[4] = x - 1;
    slopes[5] = -x;
    slopes[6] = 1 - x;
    slopes[7] = x;
  }

  private void addCutCell(CutCells cells, int cell, double[] slopes) {
    slopesAt(cells.centroidX(cell), cells.centroidY(cell), slopes);
    double area = area(cells, cell);
    double twist = twist(cells, cell);
    for (int a = 0; a < 4; a++) {
      int node = cells.node(cell, a);
      for (int b = 0; b < 4; b++) {
        int direction = GridMatrix.direction((b & 1) - (a & 1), (b >> 1) - (a >> 1));
        int slot = matrix.slot(node, direction, cells.node(cell, b));
        slots[16 * cell + 4 * a + b] = slot;
        matrix.weights[slot] +=
            area * (slopes[a] * slopes[b] + slopes[4 + a] * slopes[4 + b])
                + (a == b || a + b == 3 ? twist : -twist);
      }
    }
  }

  private void addFullCells(Grid grid, int row) {
    Lattice nodes = grid.nodes();
    int below = nodes.start(row - 1);
    int start = nodes.start(row);
    int end = nodes.start(row + 1);
    int left = start;
    int above = end;
    int aboveEnd = nodes.start(row + 2);
    for (int node = start; node < end; node++) {
      int corners = grid.fullCorners(node);
      if (corners == 0 || matrix.blockOf[node] < 0) {
        continue;
      }
      int column = nodes.column(node);
      below = nodes.seek(below, start, column - 1);
      left = nodes.seek(left, end, column - 1);
      above = nodes.seek(above, aboveEnd, column - 1);
      for (int corner = 0; corner < 4; corner++) {
        if ((corners >> corner & 1) == 1) {
          int right = 1 - 2 * (corner & 1);
          int up = 1 - (corner & 2);
          int from = up > 0 ? above : below;
          int to = up > 0 ? aboveEnd : start;
          int beside = nodes.seek(left, end, column + right);
          int across = nodes.seek(from, to, column + right);
          matrix.add(node, GridMatrix.CENTRE, node, 2.0 / 3);
          matrix.add(node, GridMatrix.direction(right, 0), beside, -1.0 / 6);
          matrix.add(node, GridMatrix.direction(0, up), nodes.seek(from, to, column), -1.0 / 6);
          matrix.add(node, GridMatrix.direction(right, up), across, -1.0 / 3);
        }
      }
    }
  }
}
