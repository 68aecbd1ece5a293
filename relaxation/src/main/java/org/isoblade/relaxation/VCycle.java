package org.isoblade.relaxation;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** One level of the multigrid cycle: a symmetric approximation to the matrix's inverse. */
final class VCycle {
  private static final int COARSEST = 100;

  /** Slivers can leave a coarse matrix all but singular. */
  private static final double COARSEST_SHIFT = 1e-12;

  private final GridMatrix matrix;
  private final Coarsening transfer;
  private final @Nullable VCycle coarser;
  private final @Nullable Cholesky bottom;
  private final double[] coarseX;
  private final double[] coarseB;
  private final double[] coarseScratch;

  VCycle(GridMatrix matrix) {
    this.matrix = matrix;
    transfer = new Coarsening(matrix);
    int size = transfer.coarse.size();
    // Many slots can keep a level from shrinking.
    boolean last = size <= COARSEST || size > 0.9 * matrix.size();
    coarser = last ? null : new VCycle(transfer.coarse);
    bottom = last ? new Cholesky(transfer.coarse, COARSEST_SHIFT) : null;
    coarseX = new double[size];
    coarseB = new double[size];
    coarseScratch = new double[size];
  }

  /** Sets x to about A⁻¹ b. */
  void apply(double[] x, double[] b, double[] scratch) {
    Arrays.fill(x, 0);
    relax(x, b, true);
    matrix.multiply(x, scratch);
    transfer.restrict(b, scratch, coarseB);
    if (coarser != null) {
      coarser.apply(coarseX, coarseB, coarseScratch);
    } else if (bottom != null) {
      bottom.solve(coarseX, coarseB, 0);
    }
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
