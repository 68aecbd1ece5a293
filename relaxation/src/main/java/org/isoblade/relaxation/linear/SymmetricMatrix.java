package org.isoblade.relaxation.linear;

/** What conjugate gradients need of a matrix. */
public sealed interface SymmetricMatrix permits GridMatrix, EnrichedMatrix {
  int size();

  /** Sets y = A x, and gives x · y. */
  double multiply(double[] x, double[] y);

  /** Sets r = b − A x. */
  default void residual(double[] x, double[] b, double[] r) {
    multiply(x, r);
    ParallelLoop.forEach(
        size(),
        size(),
        (from, to) -> {
          for (int node = from; node < to; node++) {
            r[node] = b[node] - r[node];
          }
        });
  }
}
