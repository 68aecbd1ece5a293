package org.isoblade.relaxation.linear;

import org.jspecify.annotations.Nullable;

/** Conjugate gradients, preconditioned by one multigrid cycle. */
public final class MultigridCg implements NodeSolver {
  private final GridMatrix matrix;
  private final MultigridCycle.Settings settings;
  private Preconditioner cycle;

  /** Made on demand: an approximation needs only the cycle. */
  private @Nullable ConjugateGradients gradients;

  public MultigridCg(GridMatrix matrix, MultigridCycle.Settings settings) {
    this.matrix = matrix;
    this.settings = settings;
    cycle = MultigridCycle.of(matrix, settings);
  }

  @Override
  public void rebuildPreconditioner() {
    cycle = MultigridCycle.of(matrix, settings);
  }

  @Override
  public int solve(double[] x, double[] b, double tolerance) {
    if (gradients == null) {
      gradients = new ConjugateGradients(matrix);
    }
    return gradients.solve(cycle, x, b, tolerance);
  }

  @Override
  public int approximate(double[] x, double[] b, double[] scratch) {
    cycle.apply(x, b, scratch);
    return 1;
  }
}
