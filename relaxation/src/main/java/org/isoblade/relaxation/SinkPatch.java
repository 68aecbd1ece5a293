package org.isoblade.relaxation;

import org.isoblade.mesh.CutCells;
import org.isoblade.mesh.Grid;
import org.isoblade.mesh.Lattice;
import org.isoblade.mesh.WallPieces;

/**
 * What the grid misses of one {@link LineSink}'s fields, for a unit strength of each.
 *
 * <p>For an exact field s, a node's true conduction is ∮ φ ∂s/∂n along the walls. The matrix times
 * the nodes' values of s differs from that by a load, and the value that a wall point sees differs
 * from s there by a detail. With both added, the equations hold exactly for s.
 */
final class SinkPatch {
  private static final int MODES = LineSink.MODES;

  /** In cells: a node's neighbours lie within this, and a cell's corners within half of it. */
  private static final double DIAGONAL = 1.5;

  private final LineSink sink;
  private final int firstRow;

  /** Each row of the patch holds consecutive nodes: the first, and its place in the patch. */
  private final int[] firstNode;

  private final int[] rowStart;

  /** Floats will do for a correction, and halve the memory. */
  private final float[] loads;

  /** Each mode's total load, which is not quite zero, and the fading nodes that take it back. */
  private final double[] surplus = new double[MODES];

  private final float[] fading;
  private double allFading;

  private final int[] wallPoints;
  private final double[] details;

  SinkPatch(LineSink sink, Grid grid, GridMatrix conduction, WallPoints points) {
    this.sink = sink;
    Lattice nodes = grid.nodes();
    double reach = sink.reach() + DIAGONAL;
    firstRow = (int) Math.max(0, Math.ceil(sink.y() - reach));
    int rows = (int) Math.min(nodes.rows() - 1, sink.y() + reach) + 1 - firstRow;
    firstNode = new int[rows];
    rowStart = new int[rows + 1];
    for (int i = 0; i < rows; i++) {
      double half =
          Math.sqrt(Math.max(0, reach * reach - sink.squaredDistance(sink.x(), firstRow + i)));
      firstNode[i] = nodes.from((int) Math.ceil(sink.x() - half), firstRow + i);
      int end = nodes.from((int) (sink.x() + half) + 1, firstRow + i);
      rowStart[i + 1] = rowStart[i] + end - firstNode[i];
    }
    double[] values = new double[MODES * rowStart[rows]];
    for (int i = 0; i < rows; i++) {
      evaluate(i, nodes, values);
    }
    loads = new float[values.length];
    fading = new float[rowStart[rows]];
    wallPoints = points.within(sink.x(), sink.y(), sink.reach() + DIAGONAL / 2);
    details = new double[MODES * wallPoints.length];
    double[] scratch = new double[4 * MODES];
    double[] normal = new double[2];
    for (int i = 0; i < wallPoints.length; i++) {
      points.normalAt(wallPoints[i], normal);
      integrate(i, grid, points, normal, values, scratch);
    }
    GridMatrix.Row entries = new GridMatrix.Row();
    for (int i = 0; i < rows; i++) {
      conduct(i, grid, conduction, entries, values);
    }
  }

  /** Where a node's three numbers start. */
  private int place(int node, int patchRow) {
    return MODES * (rowStart[patchRow] + node - firstNode[patchRow]);
  }

  private int endNode(int patchRow) {
    return firstNode[patchRow] + rowStart[patchRow + 1] - rowStart[patchRow];
  }

  private void evaluate(int patchRow, Lattice nodes, double[] values) {
    for (int node = firstNode[patchRow], end = endNode(patchRow); node < end; node++) {
      sink.values(nodes.column(node), firstRow + patchRow, values, place(node, patchRow));
    }
  }

  /** One wall point's share of ∮ φ ∂s/∂n, by two Gauss points, and its details. */
  private void integrate(
      int i, Grid grid, WallPoints points, double[] normal, double[] values, double[] s) {
    int point = wallPoints[i];
    int cell = points.cell(point);
    CutCells cells = grid.cutCells();
    WallPieces pieces = grid.wallPieces();
    int piece = points.piece[point];
    double step = WallPoints.GAUSS * points.averaged[point];
    double dx = step * (pieces.x(piece, 1) - pieces.x(piece, 0));
    double dy = step * (pieces.y(piece, 1) - pieces.y(piece, 0));
    double x = pieces.x(piece, points.along[point]);
    double y = pieces.y(piece, points.along[point]);
    double px = cells.column(cell) + x;
    double py = cells.row(cell) + y;
    sink.values(px - dx, py - dy, s, 0);
    sink.values(px + dx, py + dy, s, MODES);
    sink.slopes(px - dx, py - dy, normal, s, 2 * MODES);
    sink.slopes(px + dx, py + dy, normal, s, 3 * MODES);
    double half = points.polygonLength(point) / 2;
    double twist = x * dy + y * dx;
    double share = sink.share(px, py);
    for (int m = 0; m < MODES; m++) {
      double flux = s[2 * MODES + m] + s[3 * MODES + m];
      double gain = s[3 * MODES + m] - s[2 * MODES + m];
      double detail = (s[m] + s[MODES + m] - points.slack[point] * flux) / 2;
      for (int a = 0; a < 4; a++) {
        int at = place(cells.node(cell, a), cells.row(cell) + (a >> 1) - firstRow) + m;
        double shape = points.shapes[4 * point + a];
        double shapeGain =
            a == 0 ? twist - dx - dy : a == 1 ? dx - twist : a == 2 ? dy - twist : twist;
        loads[at] -= (float) (half * (shape * flux + shapeGain * gain));
        detail -= shape * values[at];
      }
      details[MODES * i + m] = share * detail;
    }
  }

  /** Adds the matrix times the values, and fades the loads out. */
  private void conduct(
      int patchRow, Grid grid, GridMatrix conduction, GridMatrix.Row entries, double[] values) {
    for (int node = firstNode[patchRow], end = endNode(patchRow); node < end; node++) {
      int at = place(node, patchRow);
      double share = sink.share(grid.nodes().column(node), firstRow + patchRow);
      double first = loads[at];
      double second = loads[at + 1];
      double third = loads[at + 2];
      if (share > 0) {
        conduction.read(node, entries);
        for (int e = 0; e < entries.size; e++) {
          int other = place(entries.neighbours[e], patchRow + entries.directions[e] / 3 - 1);
          first += entries.weights[e] * values[other];
          second += entries.weights[e] * values[other + 1];
          third += entries.weights[e] * values[other + 2];
        }
      }
      loads[at] = (float) (share * first);
      loads[at + 1] = (float) (share * second);
      loads[at + 2] = (float) (share * third);
      for (int m = 0; m < MODES; m++) {
        surplus[m] += loads[at + m];
      }
      double metal = Integer.bitCount(grid.fullCorners(node)) + 1e-3;
      fading[at / MODES] = (float) (share * (1.001 - share) * metal);
      allFading += fading[at / MODES];
    }
  }

  /** Adds the loads and the details of these strengths. The loads add up to no heat. */
  void addTo(double[] strengths, double[] load, double[] detail) {
    double first = strengths[0];
    double second = strengths[1];
    double third = strengths[2];
    double back = (first * surplus[0] + second * surplus[1] + third * surplus[2]) / allFading;
    for (int row = 0; row < firstNode.length; row++) {
      for (int i = rowStart[row], node = firstNode[row]; i < rowStart[row + 1]; i++, node++) {
        load[node] +=
            first * loads[3 * i]
                + second * loads[3 * i + 1]
                + third * loads[3 * i + 2]
                - back * fading[i];
      }
    }
    for (int i = 0; i < wallPoints.length; i++) {
      detail[wallPoints[i]] +=
          first * details[3 * i] + second * details[3 * i + 1] + third * details[3 * i + 2];
    }
  }
}
