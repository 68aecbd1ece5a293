package org.isoblade.relaxation.linear;

/** Solves with a {@link GridMatrix}. */
public sealed interface NodeSolver extends LinearSolver
    permits MultigridCg, OverRelaxation, SparseCholesky {
  /** Sets x to about A⁻¹ b, as a preconditioner does, and gives the iterations taken. */
  int approximate(double[] x, double[] b, double[] scratch);
}
