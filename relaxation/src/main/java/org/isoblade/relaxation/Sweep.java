package org.isoblade.relaxation;

/**
 * One relaxation sweep: each node in turn takes the value that clears its residual, overshot by ω.
 * It serves SOR and, with ω = 1, multigrid. Plain nodes go in four colours, by the parity of row
 * and column, which is red-black for a stencil with diagonals: no two nodes of a colour are
 * coupled.
 */
final class Sweep {
  private Sweep() {}

  /** The backward sweep is the forward one's transpose, as conjugate gradients needs. */
  static void plainNodes(GridMatrix a, double[] x, double[] b, double omega, boolean forward) {
    for (int pass = 0; pass < 2; pass++) {
      int parity = forward ? pass : 1 - pass;
      Bands.sum(
          a.size(),
          (a.nodes.rows() + 1 - parity) / 2,
          (from, to) -> {
            for (int row = 2 * from + parity; row < 2 * to + parity; row += 2) {
              for (int run = 4 * a.rowRuns[row]; run < 4 * a.rowRuns[row + 1]; run += 4) {
                int skip = (a.nodes.column(a.runs[run]) + (forward ? 0 : 1)) & 1;
                everyOther(a.runs, run, skip, x, b, omega);
                everyOther(a.runs, run, 1 - skip, x, b, omega);
              }
            }
            return 0;
          });
    }
  }

  private static void everyOther(
      int[] runs, int run, int skip, double[] x, double[] b, double omega) {
    int first = runs[run] + skip;
    int end = runs[run] + runs[run + 1];
    int below = runs[run + 2] - runs[run];
    int above = runs[run + 3] - runs[run];
    double keep = 1 - omega;
    double ofSource = omega / GridMatrix.PLAIN_CENTRE;
    double ofNeighbours = omega / 8;
    double left = x[first - 1 + below] + x[first - 1] + x[first - 1 + above];
    for (int node = first; node < end; node += 2) {
      double right = x[node + 1 + below] + x[node + 1] + x[node + 1 + above];
      double round = (left + right) + (x[node + below] + x[node + above]);
      x[node] = keep * x[node] + ofSource * b[node] + ofNeighbours * round;
      left = right;
    }
  }

  static void wallNodes(GridMatrix a, double[] x, double[] b, double omega, boolean forward) {
    int count = a.wallNodeCount;
    for (int i = 0; i < count; i++) {
      int block = forward ? i : count - 1 - i;
      int node = a.wallNodes[block];
      // Dividing first keeps the division off the chain from one node to the next.
      double share = omega / a.weights[GridMatrix.SLOTS * block + GridMatrix.CENTRE];
      x[node] = (1 - omega) * x[node] + share * (b[node] - a.offDiagonal(block, x));
    }
  }
}
