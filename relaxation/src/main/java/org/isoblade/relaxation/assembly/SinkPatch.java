package org.isoblade.relaxation.assembly;

import static org.isoblade.relaxation.assembly.Bilinear.CORNERS;
import static org.isoblade.relaxation.assembly.LineSink.DIPOLE_X;
import static org.isoblade.relaxation.assembly.LineSink.DIPOLE_Y;
import static org.isoblade.relaxation.assembly.LineSink.MODES;
import static org.isoblade.relaxation.assembly.LineSink.SINK;

import org.isoblade.mesh.CutCells;
import org.isoblade.mesh.Grid;
import org.isoblade.mesh.Lattice;
import org.isoblade.relaxation.linear.GridMatrix;

/**
 * What the grid misses of one {@link LineSink}'s fields, for a unit strength of each.
 *
 * <p>For an exact field s, a node's true conduction is ∮ φ ∂s/∂n along the walls. The matrix times
 * the nodes' values of s differs from that by a load, and the bilinear value at a wall point
 * differs from s by a correction. With both added, the equations hold exactly for s.
 */
final class SinkPatch {
  static final int BYTES_PER_NODE = 16;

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
  private final double[] corrections;

  /** {@code conduction} is without the Robin term. */
  SinkPatch(LineSink sink, GridMatrix conduction, WallFluxes fluxes, PointsByCell index) {
    this.sink = sink;
    Grid grid = fluxes.walls.grid;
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
    wallPoints = index.within(sink.x(), sink.y(), sink.reach() + DIAGONAL / 2);
    corrections = new double[MODES * wallPoints.length];
    Builder builder = new Builder(conduction, fluxes);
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
    private final WallQuadrature walls;
    private final double[] gamma;
    private final GridMatrix.Stencil entries = new GridMatrix.Stencil();

    /** The fields at the nodes, worked out where they are first needed. */
    private final double[] values = new double[loads.length];

    /** Where the numbers of the present cell's corners start. */
    private final int[] corners = new int[CORNERS];

    private final LineSink.OnWall along = new LineSink.OnWall();
    private final double[] load = new double[MODES];

    Builder(GridMatrix conduction, WallFluxes fluxes) {
      this.conduction = conduction;
      walls = fluxes.walls;
      grid = walls.grid;
      gamma = fluxes.gamma;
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
      int cell = walls.points[wallPoints[first]].cell();
      int column = cells.column(cell);
      int row = cells.row(cell);
      for (int a = 0; a < CORNERS; a++) {
        corners[a] = evaluated(cells.node(cell, a), column + (a & 1), row + (a >> 1));
      }
      int i = first;
      for (; i < wallPoints.length && walls.points[wallPoints[i]].cell() == cell; i++) {
        integrate(i, column, row);
      }
      return i;
    }

    /** One wall point's share of ∮ φ ∂s/∂n, by two Gauss points, and its corrections. */
    private void integrate(int i, int column, int row) {
      int point = wallPoints[i];
      WallPoint here = walls.points[point];
      double x = walls.x[point];
      double y = walls.y[point];
      double spanX = here.span().x();
      double spanY = here.span().y();
      // Any other wall point is a Gauss point itself.
      double gauss = here.regime() == WallPoint.Regime.SOFT ? WallPoints.GAUSS : 0;
      double dx = gauss * spanX;
      double dy = gauss * spanY;
      sink.alongWall(x, y, dx, dy, spanY, -spanX, along);
      double twist = (x - column) * dy + (y - row) * dx;
      double share = sink.share(x, y);
      double strip = gamma[point];
      strip = strip > 0 ? strip / Math.max(1e-30, Math.sqrt(spanX * spanX + spanY * spanY)) : 0;
      double a = walls.shapes[CORNERS * point];
      double b = walls.shapes[CORNERS * point + 1];
      double c = walls.shapes[CORNERS * point + 2];
      double d = walls.shapes[CORNERS * point + 3];
      for (int m = 0; m < MODES; m++) {
        double flux = along.slope[m];
        double gain = along.gain[m];
        int atA = corners[0] + m;
        int atB = corners[1] + m;
        int atC = corners[2] + m;
        int atD = corners[3] + m;
        loads[atA] -= (float) (a * flux + (twist - dx - dy) * gain);
        loads[atB] -= (float) (b * flux + (dx - twist) * gain);
        loads[atC] -= (float) (c * flux + (dy - twist) * gain);
        loads[atD] -= (float) (d * flux + twist * gain);
        double bilinear = a * values[atA] + b * values[atB] + c * values[atC] + d * values[atD];
        corrections[MODES * i + m] = share * (along.value[m] - strip * flux - bilinear);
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
        boolean regular = conduction.isRegular(node);
        if (share > 0 && !(regular && sink.regularLoads(column, row, load))) {
          conduct(node, column, row);
        }
        for (int m = 0; m < MODES; m++) {
          loads[MODES * i + m] = (float) (share * (loads[MODES * i + m] + load[m]));
          surplus[m] += loads[MODES * i + m];
        }
        double metal = (regular ? 4 : Integer.bitCount(grid.fullCorners(node))) + 1e-3;
        fading[i] = (float) (share * (1.001 - share) * metal);
        allFading += fading[i];
      }
    }

    private void conduct(int node, int column, int row) {
      conduction.read(node, entries);
      double ofSink = 0;
      double ofDipoleX = 0;
      double ofDipoleY = 0;
      for (int e = 0; e < entries.size; e++) {
        int up = entries.directions[e] / 3;
        int right = entries.directions[e] - 3 * up;
        int other = evaluated(entries.neighbours[e], column + right - 1, row + up - 1);
        ofSink += entries.weights[e] * values[other + SINK];
        ofDipoleX += entries.weights[e] * values[other + DIPOLE_X];
        ofDipoleY += entries.weights[e] * values[other + DIPOLE_Y];
      }
      load[SINK] = ofSink;
      load[DIPOLE_X] = ofDipoleX;
      load[DIPOLE_Y] = ofDipoleY;
    }
  }

  /** They add up to no heat. */
  void addToRightSide(double[] strengths, double[] load) {
    double ofSink = strengths[SINK];
    double ofDipoleX = strengths[DIPOLE_X];
    double ofDipoleY = strengths[DIPOLE_Y];
    double back =
        (ofSink * surplus[SINK] + ofDipoleX * surplus[DIPOLE_X] + ofDipoleY * surplus[DIPOLE_Y])
            / allFading;
    float[] each = loads;
    for (int row = 0; row < shift.length; row++) {
      for (int i = rowStart[row], node = i - shift[row], end = rowStart[row + 1]; i < end; i++) {
        load[node++] +=
            ofSink * each[MODES * i + SINK]
                + ofDipoleX * each[MODES * i + DIPOLE_X]
                + ofDipoleY * each[MODES * i + DIPOLE_Y]
                - back * fading[i];
      }
    }
  }

  void addCorrections(double[] strengths, double[] correction) {
    double ofSink = strengths[SINK];
    double ofDipoleX = strengths[DIPOLE_X];
    double ofDipoleY = strengths[DIPOLE_Y];
    for (int i = 0; i < wallPoints.length; i++) {
      correction[wallPoints[i]] +=
          ofSink * corrections[MODES * i + SINK]
              + ofDipoleX * corrections[MODES * i + DIPOLE_X]
              + ofDipoleY * corrections[MODES * i + DIPOLE_Y];
    }
  }
}
