package org.isoblade.relaxation;

import java.util.Arrays;

/** One level of the multigrid cycle: relax, correct from the coarser grid, relax again. */
final class VCycle implements Preconditioner {
  private final GridMatrix matrix;
  private final Coarsening transfer;
  private final Preconditioner coarser;
  private final double[] coarseX;
  private final double[] coarseB;
  private final double[] coarseScratch;

  VCycle(GridMatrix matrix) {
    this.matrix = matrix;
    transfer = new Coarsening(matrix);
    int size = transfer.coarse.size();
    // Many slots can keep a level from shrinking.
    coarser =
        size < matrix.size() ? Preconditioner.of(transfer.coarse) : new Envelope(transfer.coarse);
    coarseX = new double[size];
    coarseB = new double[size];
    coarseScratch = new double[size];
  }

  @Override
  public void apply(double[] x, double[] b, double[] scratch) {
    Arrays.fill(x, 0);
    relax(x, b, true);
    matrix.multiply(x, scratch);
    transfer.restrict(b, scratch, coarseB);
    coarser.apply(coarseX, coarseB, coarseScratch);
    transfer.interpolate(coarseX, x);
    relax(x, b, false);
  }

  /** Errors linger in cut cells, so the wall nodes are relaxed twice. */
  private void relax(double[] x, double[] b, boolean forward) {
    Sweep.wallNodes(matrix, x, b, 1, forward);
    Sweep.plainNodes(matrix, x, b, 1, forward);
    Sweep.wallNodes(matrix, x, b, 1, forward);
  }
}
