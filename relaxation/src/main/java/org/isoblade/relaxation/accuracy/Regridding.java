package org.isoblade.relaxation.accuracy;

import org.isoblade.mesh.Grid;
import org.isoblade.mesh.Lattice;

/** Carries a nodal field to another grid: good enough for a first guess, and no more. */
public final class Regridding {
  private final Lattice from;
  private final double[] values;
  private double sum;
  private double weights;

  private Regridding(Lattice from, double[] values) {
    this.from = from;
    this.values = values;
  }

  public static double[] carry(Grid source, double[] values, Grid target) {
    Regridding regridding = new Regridding(source.nodes(), values);
    Lattice nodes = target.nodes();
    double[] carried = new double[nodes.size()];
    double ratio = target.spacing() / source.spacing();
    double firstX = (target.x(0) - source.x(0)) / source.spacing();
    double firstY = (target.y(0) - source.y(0)) / source.spacing();
    for (int row = 0; row < nodes.rows(); row++) {
      regridding.carryRow(nodes, row, firstX, ratio, Math.max(0, firstY + row * ratio), carried);
    }
    return carried;
  }

  private void carryRow(
      Lattice nodes, int row, double firstX, double ratio, double y, double[] carried) {
    int lower = from.start((int) y);
    int lowerEnd = from.start((int) y + 1);
    int upper = lowerEnd;
    int upperEnd = from.start((int) y + 2);
    double up = y - (int) y;
    for (int node = nodes.start(row); node < nodes.start(row + 1); node++) {
      double x = firstX + nodes.column(node) * ratio;
      lower = from.seek(lower, lowerEnd, (int) x);
      upper = from.seek(upper, upperEnd, (int) x);
      sum = 0;
      weights = 0;
      gather(lower, lowerEnd, x, 1 - up);
      gather(upper, upperEnd, x, up);
      carried[node] = weights > 0 ? sum / weights : node > 0 ? carried[node - 1] : values[0];
    }
  }

  /** Corners that the source grid lacks simply have no say. */
  private void gather(int first, int end, double x, double rowWeight) {
    for (int node = first; node < end && from.column(node) < x + 1; node++) {
      double weight = rowWeight * (1 - Math.abs(from.column(node) - x));
      sum += weight * values[node];
      weights += weight;
    }
  }
}
