package org.isoblade.relaxation.assembly;

import static org.isoblade.relaxation.assembly.Bilinear.CORNERS;

import org.isoblade.mesh.CutCells;
import org.isoblade.mesh.Grid;
import org.isoblade.mesh.Lattice;
import org.isoblade.relaxation.linear.GridMatrix;

/**
 * The conduction term, per unit conductivity: ∫ ∇φ·∇φ over each cell's metal. About the metal's
 * centroid a bilinear φ is two slopes and a twist, so the integral needs only the metal's area and
 * polar moment.
 */
final class Stiffness {
  /** Keeps a vanishing sliver's nodes tied to their neighbours. */
  private static final double LEAST_AREA = 1e-12;

  /** Twist costs at least this share of the area (a full cell: 1/6), or relaxation would stall. */
  private static final double LEAST_TWIST = 0.08;

  private static final int ALL_FULL = 0b1111;

  final GridMatrix matrix;

  /** Where each cut cell's four by four couplings lie in the matrix. */
  private final int[] slots;

  Stiffness(Grid grid) {
    Lattice nodes = grid.nodes();
    boolean[] laplacian = new boolean[nodes.size()];
    for (int node = 0; node < laplacian.length; node++) {
      laplacian[node] = grid.fullCorners(node) == ALL_FULL;
    }
    matrix = new GridMatrix(nodes, laplacian);
    CutCells cells = grid.cutCells();
    slots = new int[CORNERS * CORNERS * cells.size()];
    for (int cell = 0; cell < cells.size(); cell++) {
      addCutCell(cells, cell);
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

  /** Adds another term's couplings of one corner of a cut cell to each of the four. */
  void addRow(int cell, int corner, double a, double b, double c, double d) {
    matrix.addAt(slots, CORNERS * (CORNERS * cell + corner), a, b, c, d);
  }

  private void addCutCell(CutCells cells, int cell) {
    double[] dx = Bilinear.slopesX(cells.centroidY(cell));
    double[] dy = Bilinear.slopesY(cells.centroidX(cell));
    double area = area(cells, cell);
    double twist = twist(cells, cell);
    for (int a = 0; a < CORNERS; a++) {
      int node = cells.node(cell, a);
      for (int b = 0; b < CORNERS; b++) {
        int direction = GridMatrix.direction((b & 1) - (a & 1), (b >> 1) - (a >> 1));
        int slot = matrix.slot(node, direction, cells.node(cell, b));
        slots[CORNERS * (CORNERS * cell + a) + b] = slot;
        // Opposite corners twist the same way.
        matrix.addAt(
            slot, area * (dx[a] * dx[b] + dy[a] * dy[b]) + (a == b || a + b == 3 ? twist : -twist));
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
      if (corners == 0 || matrix.isRegular(node)) {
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
