package org.isoblade.relaxation.linear;

/**
 * One Gauss–Seidel sweep: each node in turn takes the value that clears its residual, overshot by
 * ω. It serves SOR and, with ω = 1, smooths for multigrid. Regular nodes go in four colours, by the
 * parity of row and column, which is red-black for a stencil with diagonals: no two nodes of a
 * colour are coupled.
 */
public final class GaussSeidel {
  private GaussSeidel() {}

  /** A forward sweep of the irregular nodes, and then of the regular ones. */
  public static void sweep(GridMatrix a, double[] x, double[] b, double omega) {
    irregularNodes(a, x, b, omega, true);
    regularNodes(a, x, b, omega, true);
  }

  /** The backward sweep is the forward one's transpose, as conjugate gradients needs. */
  static void regularNodes(GridMatrix a, double[] x, double[] b, double omega, boolean forward) {
    for (int pass = 0; pass < 2; pass++) {
      int parity = forward ? pass : 1 - pass;
      ParallelLoop.forEach(
          a.size(),
          (a.nodes.rows() + 1 - parity) / 2,
          (from, to) -> {
            for (int row = 2 * from + parity; row < 2 * to + parity; row += 2) {
              for (int run = a.rowRuns[row]; run < a.rowRuns[row + 1]; run++) {
                int skip = (a.nodes.column(a.runs[run].first()) + (forward ? 0 : 1)) & 1;
                everyOther(a.runs[run], skip, x, b, omega);
                everyOther(a.runs[run], 1 - skip, x, b, omega);
              }
            }
          });
    }
  }

  private static void everyOther(
      GridMatrix.Run run, int skip, double[] x, double[] b, double omega) {
    int first = run.first() + skip;
    int end = run.end();
    int below = run.below();
    int above = run.above();
    double keep = 1 - omega;
    double ofSource = omega / GridMatrix.REGULAR_CENTRE;
    double ofNeighbours = omega / 8;
    double left = x[first - 1 + below] + x[first - 1] + x[first - 1 + above];
    for (int node = first; node < end; node += 2) {
      double right = x[node + 1 + below] + x[node + 1] + x[node + 1 + above];
      double round = (left + right) + (x[node + below] + x[node + above]);
      x[node] = keep * x[node] + ofSource * b[node] + ofNeighbours * round;
      left = right;
    }
  }

  static void irregularNodes(GridMatrix a, double[] x, double[] b, double omega, boolean forward) {
    int count = a.irregularCount;
    for (int i = 0; i < count; i++) {
      int block = forward ? i : count - 1 - i;
      int node = a.irregularNodes[block];
      // Dividing first keeps the division off the chain from one node to the next.
      double share = omega / a.weights[GridMatrix.SLOTS * block + GridMatrix.CENTRE];
      x[node] = (1 - omega) * x[node] + share * (b[node] - a.offDiagonal(block, x));
    }
  }
}
