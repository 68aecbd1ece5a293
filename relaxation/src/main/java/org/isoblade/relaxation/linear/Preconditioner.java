package org.isoblade.relaxation.linear;

/** A symmetric approximation to a matrix's inverse: one level of the multigrid cycle, downward. */
public sealed interface Preconditioner permits EnrichedCycle, MultigridCycle, SkylineCholesky {
  /** Sets x to about A⁻¹ b. */
  void apply(double[] x, double[] b, double[] scratch);
}
