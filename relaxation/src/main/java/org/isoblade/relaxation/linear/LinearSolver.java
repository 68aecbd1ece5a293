package org.isoblade.relaxation.linear;

/** Solves with one matrix, whose weights may change between solves. Not for several threads. */
public sealed interface LinearSolver permits NodeSolver, EnrichedSolver {
  /**
   * Improves x until its largest error is within {@code tolerance}, and gives the iterations taken.
   *
   * @throws NoConvergenceException if it cannot
   */
  int solve(double[] x, double[] b, double tolerance);

  /** Renews exact factors, if there are any. It must follow every change of the weights. */
  default void refactorize() {}

  /** Renews the preconditioner, if there is one. That pays only after a large change. */
  default void rebuildPreconditioner() {}
}
