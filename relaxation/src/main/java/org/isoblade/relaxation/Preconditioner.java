package org.isoblade.relaxation;

/** A symmetric approximation to a matrix's inverse: one level of the multigrid cycle, downward. */
sealed interface Preconditioner permits VCycle, Envelope {
  /** Sets x to about A⁻¹ b. */
  void apply(double[] x, double[] b, double[] scratch);

  static Preconditioner of(GridMatrix matrix, boolean stiff, int level) {
    return Envelope.suits(matrix.nodes) ? new Envelope(matrix) : new VCycle(matrix, stiff, level);
  }
}
