package org.isoblade.relaxation;

import org.isoblade.mesh.CutCells;
import org.isoblade.mesh.Grid;
import org.isoblade.mesh.Lattice;

/**
 * What the grid misses of one {@link LineSink}'s fields, for a unit strength of each.
 *
 * <p>For an exact field s, a node's true conduction is ∮ φ ∂s/∂n along the walls. The matrix times
 * the nodes' values of s differs from that by a load, and the value that a wall point sees differs
 * from s there by a detail. With both added, the equations hold exactly for s.
 */
final class SinkPatch {
  static final int BYTES_PER_NODE = 16;

  private static final int MODES = LineSink.MODES;

  /** In cells: a node's neighbours lie within this, and a cell's corners within half of it. */
  private static final double DIAGONAL = 1.5;

  private final LineSink sink;
  private final int firstRow;

  /** Each row of the patch holds consecutive nodes; a node's place is its number plus the shift. */
  private final int[] shift;

  private final int[] rowStart;

  /** Floats will do for a correction, and halve the memory. */
  private final float[] loads;

  /** Each mode's total load, which is not quite zero, and the fading nodes that take it back. */
  private final double[] surplus = new double[MODES];

  private final float[] fading;
  private double allFading;

  private final int[] wallPoints;
  private final double[] details;

  /** {@code conduction} is without the walls' conductances. */
  SinkPatch(LineSink sink, Grid grid, GridMatrix conduction, WallPoints points) {
    this.sink = sink;
    Lattice nodes = grid.nodes();
    double reach = sink.reach() + DIAGONAL;
    firstRow = (int) Math.max(0, Math.ceil(sink.y() - reach));
    int rows = (int) Math.min(nodes.rows() - 1, sink.y() + reach) + 1 - firstRow;
    shift = new int[rows];
    rowStart = new int[rows + 1];
    for (int i = 0; i < rows; i++) {
      double half =
          Math.sqrt(Math.max(0, reach * reach - sink.squaredDistance(sink.x(), firstRow + i)));
      shift[i] = rowStart[i] - nodes.from((int) Math.ceil(sink.x() - half), firstRow + i);
      rowStart[i + 1] = shift[i] + nodes.from((int) (sink.x() + half) + 1, firstRow + i);
    }
    loads = new float[MODES * rowStart[rows]];
    fading = new float[rowStart[rows]];
    wallPoints = points.within(sink.x(), sink.y(), sink.reach() + DIAGONAL / 2);
    details = new double[MODES * wallPoints.length];
    Builder builder = new Builder(grid, conduction, points);
    for (int i = 0; i < wallPoints.length; ) {
      i = builder.integrateCell(i);
    }
    for (int i = 0; i < rows; i++) {
      builder.conductRow(i);
    }
  }

  private final class Builder {
    private final Grid grid;
    private final GridMatrix conduction;
    private final WallPoints points;
    private final GridMatrix.Row entries = new GridMatrix.Row();

    /** The fields at the nodes, worked out where they are first needed. */
    private final double[] values = new double[loads.length];

    /** Where the numbers of the present cell's corners start. */
    private final int[] corners = new int[4];

    private final double[] along = new double[3 * MODES];
    private final double[] load = new double[MODES];

    Builder(Grid grid, GridMatrix conduction, WallPoints points) {
      this.grid = grid;
      this.conduction = conduction;
      this.points = points;
    }

    /** Where a node's three numbers start. */
    private int evaluated(int node, int column, int row) {
      int at = MODES * (shift[row - firstRow] + node);
      if (values[at] == 0) {
        sink.values(column, row, values, at);
      }
      return at;
    }

    /** Takes the wall points of one cell, and gives the next. */
    int integrateCell(int first) {
      CutCells cells = grid.cutCells();
      int cell = points.cell[wallPoints[first]];
      int column = cells.column(cell);
      int row = cells.row(cell);
      for (int a = 0; a < 4; a++) {
        corners[a] = evaluated(cells.node(cell, a), column + (a & 1), row + (a >> 1));
      }
      int i = first;
      for (; i < wallPoints.length && points.cell[wallPoints[i]] == cell; i++) {
        integrate(i, column, row);
      }
      return i;
    }

    /** One wall point's share of ∮ φ ∂s/∂n, by two Gauss points, and its details. */
    private void integrate(int i, int column, int row) {
      int point = wallPoints[i];
      double x = points.x[point];
      double y = points.y[point];
      double spanX = points.spanX[point];
      double spanY = points.spanY[point];
      double dx = points.averaged[point] ? WallPoints.GAUSS * spanX : 0;
      double dy = points.averaged[point] ? WallPoints.GAUSS * spanY : 0;
      sink.alongWall(x, y, dx, dy, spanY, -spanX, along);
      double twist = (x - column) * dy + (y - row) * dx;
      double share = sink.share(x, y);
      double slack = points.slack[point];
      slack = slack > 0 ? slack / Math.max(1e-30, Math.sqrt(spanX * spanX + spanY * spanY)) : 0;
      double a = points.shapes[4 * point];
      double b = points.shapes[4 * point + 1];
      double c = points.shapes[4 * point + 2];
      double d = points.shapes[4 * point + 3];
      for (int m = 0; m < MODES; m++) {
        double flux = along[MODES + m];
        double gain = along[2 * MODES + m];
        int atA = corners[0] + m;
        int atB = corners[1] + m;
        int atC = corners[2] + m;
        int atD = corners[3] + m;
        loads[atA] -= (float) (a * flux + (twist - dx - dy) * gain);
        loads[atB] -= (float) (b * flux + (dx - twist) * gain);
        loads[atC] -= (float) (c * flux + (dy - twist) * gain);
        loads[atD] -= (float) (d * flux + twist * gain);
        double seen = a * values[atA] + b * values[atB] + c * values[atC] + d * values[atD];
        details[MODES * i + m] = share * (along[m] - slack * flux - seen);
      }
    }

    /** Adds the matrix times the values, and fades the loads out. */
    void conductRow(int patchRow) {
      int row = firstRow + patchRow;
      Lattice nodes = grid.nodes();
      for (int i = rowStart[patchRow]; i < rowStart[patchRow + 1]; i++) {
        int node = i - shift[patchRow];
        int column = nodes.column(node);
        double share = sink.share(column, row);
        boolean plain = conduction.blockOf[node] < 0;
        if (share > 0 && !(plain && sink.plainLoads(column, row, load))) {
          conduct(node, column, row);
        }
        for (int m = 0; m < MODES; m++) {
          loads[MODES * i + m] = (float) (share * (loads[MODES * i + m] + load[m]));
          surplus[m] += loads[MODES * i + m];
        }
        double metal = (plain ? 4 : Integer.bitCount(grid.fullCorners(node))) + 1e-3;
        fading[i] = (float) (share * (1.001 - share) * metal);
        allFading += fading[i];
      }
    }

    private void conduct(int node, int column, int row) {
      conduction.read(node, entries);
      double first = 0;
      double second = 0;
      double third = 0;
      for (int e = 0; e < entries.size; e++) {
        int up = entries.directions[e] / 3;
        int right = entries.directions[e] - 3 * up;
        int other = evaluated(entries.neighbours[e], column + right - 1, row + up - 1);
        first += entries.weights[e] * values[other];
        second += entries.weights[e] * values[other + 1];
        third += entries.weights[e] * values[other + 2];
      }
      load[0] = first;
      load[1] = second;
      load[2] = third;
    }
  }

  /** They add up to no heat. */
  void addLoads(double[] strengths, double[] load) {
    double first = strengths[0];
    double second = strengths[1];
    double third = strengths[2];
    double back = (first * surplus[0] + second * surplus[1] + third * surplus[2]) / allFading;
    float[] each = loads;
    for (int row = 0; row < shift.length; row++) {
      for (int i = rowStart[row], node = i - shift[row], end = rowStart[row + 1]; i < end; i++) {
        load[node++] +=
            first * each[3 * i]
                + second * each[3 * i + 1]
                + third * each[3 * i + 2]
                - back * fading[i];
      }
    }
  }

  void addDetails(double[] strengths, double[] detail) {
    double first = strengths[0];
    double second = strengths[1];
    double third = strengths[2];
    for (int i = 0; i < wallPoints.length; i++) {
      detail[wallPoints[i]] +=
          first * details[3 * i] + second * details[3 * i + 1] + third * details[3 * i + 2];
    }
  }
}
