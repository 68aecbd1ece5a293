package org.isoblade.relaxation;

/** Conjugate gradients, preconditioned by one multigrid cycle. */
final class MultigridCg implements LinearSolver {
  private static final int MOST_ITERATIONS = 500;

  private final GridMatrix matrix;
  private final double[] residual;
  private final double[] correction;
  private final double[] search;
  private final double[] product;
  private Preconditioner cycle;

  /**
   * A step length is the inverse of a Rayleigh quotient of the preconditioned matrix, so the
   * longest yet tells by how much the cycle's correction may fall short of the error.
   */
  private double longestStep = 1;

  MultigridCg(GridMatrix matrix) {
    this.matrix = matrix;
    cycle = Preconditioner.of(matrix, matrix.stiffWalls, 0);
    residual = new double[matrix.size()];
    correction = new double[matrix.size()];
    search = new double[matrix.size()];
    product = new double[matrix.size()];
  }

  @Override
  public void matrixChanged(boolean much) {
    if (much) {
      cycle = Preconditioner.of(matrix, matrix.stiffWalls, 0);
    }
  }

  @Override
  public int solve(double[] x, double[] b, double tolerance) {
    int n = x.length;
    matrix.residual(x, b, residual);
    double before = Double.POSITIVE_INFINITY;
    for (int iteration = 1; iteration <= MOST_ITERATIONS; iteration++) {
      cycle.apply(correction, residual, product);
      if (longestStep * Bands.max(n, n, this::largestCorrection) <= tolerance) {
        for (int i = 0; i < n; i++) {
          x[i] += correction[i];
        }
        return iteration;
      }
      double energy = Bands.sum(n, n, this::energy);
      double beta = energy / before;
      before = energy;
      Bands.sum(n, n, (from, to) -> turn(from, to, beta));
      double step = energy / matrix.multiply(search, product);
      if (!(step > 0)) {
        break;
      }
      longestStep = Math.max(longestStep, step);
      Bands.sum(n, n, (from, to) -> advance(from, to, step, x));
    }
    throw new NoConvergenceException(
        "multigrid did not converge; try --solver direct, or another spacing");
  }

  private double largestCorrection(int from, int to) {
    double largest = 0;
    for (int i = from; i < to; i++) {
      double size = Math.abs(correction[i]);
      if (!(size <= largest)) {
        largest = Math.max(largest, size);
      }
    }
    return largest;
  }

  private double energy(int from, int to) {
    double sum = 0;
    for (int i = from; i < to; i++) {
      sum += residual[i] * correction[i];
    }
    return sum;
  }

  private double turn(int from, int to, double beta) {
    for (int i = from; i < to; i++) {
      search[i] = correction[i] + beta * search[i];
    }
    return 0;
  }

  private double advance(int from, int to, double step, double[] x) {
    for (int i = from; i < to; i++) {
      x[i] += step * search[i];
      residual[i] -= step * product[i];
    }
    return 0;
  }
}
