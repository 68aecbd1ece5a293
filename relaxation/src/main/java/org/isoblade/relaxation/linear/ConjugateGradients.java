package org.isoblade.relaxation.linear;

import org.isoblade.relaxation.NoConvergenceException;

/** Preconditioned conjugate gradients, with its work space. */
final class ConjugateGradients {
  private static final int MOST_ITERATIONS = 500;

  private final SymmetricMatrix matrix;
  private final double[] residual;
  private final double[] correction;
  private final double[] direction;
  private final double[] product;

  /**
   * A step length is the inverse of a Rayleigh quotient of the preconditioned matrix, so the
   * longest yet tells by how much the cycle's correction may fall short of the error.
   */
  private double longestStep = 1;

  ConjugateGradients(SymmetricMatrix matrix) {
    this.matrix = matrix;
    residual = new double[matrix.size()];
    correction = new double[matrix.size()];
    direction = new double[matrix.size()];
    product = new double[matrix.size()];
  }

  /** As {@link LinearSolver#solve}. */
  int solve(Preconditioner cycle, double[] x, double[] b, double tolerance) {
    int n = x.length;
    matrix.residual(x, b, residual);
    double lastEnergy = Double.POSITIVE_INFINITY;
    for (int iteration = 1; iteration <= MOST_ITERATIONS; iteration++) {
      cycle.apply(correction, residual, product);
      if (longestStep * ParallelLoop.max(n, n, this::largestCorrection) <= tolerance) {
        for (int i = 0; i < n; i++) {
          x[i] += correction[i];
        }
        return iteration;
      }
      double energy = ParallelLoop.sum(n, n, this::energy);
      double beta = energy / lastEnergy;
      lastEnergy = energy;
      ParallelLoop.forEach(n, n, (from, to) -> conjugate(from, to, beta));
      double step = energy / matrix.multiply(direction, product);
      if (!(step > 0)) {
        break;
      }
      longestStep = Math.max(longestStep, step);
      ParallelLoop.forEach(n, n, (from, to) -> advance(from, to, step, x));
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

  private void conjugate(int from, int to, double beta) {
    for (int i = from; i < to; i++) {
      direction[i] = correction[i] + beta * direction[i];
    }
  }

  private void advance(int from, int to, double step, double[] x) {
    for (int i = from; i < to; i++) {
      x[i] += step * direction[i];
      residual[i] -= step * product[i];
    }
  }
}
