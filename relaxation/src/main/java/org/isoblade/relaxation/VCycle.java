package org.isoblade.relaxation;

import java.util.Arrays;

/**
 * One level of the multigrid cycle: relax, correct from the coarser grid, relax again.
 *
 * <p>A stiff wall ties the nodes of a cut cell closely together, and pins ever larger cells on the
 * coarser grids. So its nodes get more sweeps, and every other level is corrected twice.
 */
final class VCycle implements Preconditioner {
  private final GridMatrix matrix;
  private final boolean stiff;
  private final Coarsening transfer;
  private final Preconditioner coarser;
  private final double[] coarseX;
  private final double[] coarseB;
  private final double[] coarseScratch;

  /** For the second correction; empty without one. */
  private final double[] coarseResidual;

  /** The finest {@code level} is 0. */
  VCycle(GridMatrix matrix, boolean stiff, int level) {
    this.matrix = matrix;
    this.stiff = stiff;
    transfer = new Coarsening(matrix);
    int size = transfer.coarse.size();
    // Many slots can keep a level from shrinking.
    coarser =
        size < matrix.size()
            ? Preconditioner.of(transfer.coarse, stiff, level + 1)
            : new Envelope(transfer.coarse);
    coarseX = new double[size];
    coarseB = new double[size];
    coarseScratch = new double[size];
    coarseResidual = new double[stiff && level % 2 == 1 && coarser instanceof VCycle ? size : 0];
  }

  @Override
  public void apply(double[] x, double[] b, double[] scratch) {
    Arrays.fill(x, 0);
    relax(x, b, true);
    matrix.multiply(x, scratch);
    transfer.restrict(b, scratch, coarseB);
    correct(x, coarseB);
    if (coarseResidual.length > 0) {
      transfer.coarse.residual(coarseX, coarseB, coarseResidual);
      correct(x, coarseResidual);
    }
    relax(x, b, false);
  }

  private void correct(double[] x, double[] residual) {
    coarser.apply(coarseX, residual, coarseScratch);
    transfer.interpolate(coarseX, x);
  }

  /** Errors linger in cut cells, so the wall nodes are relaxed before and after the rest. */
  private void relax(double[] x, double[] b, boolean forward) {
    relaxWalls(x, b, forward);
    Sweep.plainNodes(matrix, x, b, 1, forward);
    relaxWalls(x, b, forward);
  }

  private void relaxWalls(double[] x, double[] b, boolean forward) {
    for (int sweep = stiff ? 0 : 1; sweep < 2; sweep++) {
      Sweep.wallNodes(matrix, x, b, 1, forward);
    }
  }
}
