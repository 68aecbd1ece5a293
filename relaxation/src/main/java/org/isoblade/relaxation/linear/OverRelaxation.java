package org.isoblade.relaxation.linear;

import java.util.Arrays;
import java.util.OptionalDouble;
import org.isoblade.relaxation.NoConvergenceException;

/**
 * Successive over-relaxation. Without a given ω it approaches the best one from below: Young's
 * relation turns the observed rate of convergence into the spectral radius μ of Jacobi's method,
 * and ω = 2 / (1 + √(1 − μ²)), as in Hageman and Young's adaptive procedure.
 */
public final class OverRelaxation implements NodeSolver {
  private static final int MOST_SWEEPS = 500_000;

  /** A rate within this power of the ideal ω − 1 is good enough to leave ω alone. */
  private static final double GOOD_ENOUGH = 0.75;

  private static final double SAFETY = 3;

  /** An approximation's error, as a share of its size. */
  private static final double ROUGHLY = 0.03;

  /** Hears of the largest residual over its node's diagonal, after so many sweeps in all. */
  public interface Monitor {
    void accept(int sweeps, double largestResidual);
  }

  private final GridMatrix matrix;
  private final Monitor monitor;
  private final boolean adaptive;
  private final double[] earlier;
  private double omega;
  private double largestChange;
  private int allSweeps;

  public OverRelaxation(GridMatrix matrix, OptionalDouble given, Monitor monitor) {
    this.matrix = matrix;
    this.monitor = monitor;
    adaptive = given.isEmpty();
    omega = given.orElse(bestFor(1 - uniformRayleighQuotient(matrix)));
    earlier = new double[matrix.size()];
  }

  /** The Rayleigh quotient of a uniform vector: an upper bound on 1 − μ. */
  private static double uniformRayleighQuotient(GridMatrix matrix) {
    // The regular rows sum to zero.
    double rowSums = 0;
    for (double weight : matrix.weights) {
      rowSums += weight;
    }
    double diagonal = GridMatrix.REGULAR_CENTRE * (matrix.size() - matrix.irregularCount);
    for (int block = 0; block < matrix.irregularCount; block++) {
      diagonal += matrix.weights[GridMatrix.SLOTS * block + GridMatrix.CENTRE];
    }
    return Math.min(1, rowSums / diagonal);
  }

  private static double bestFor(double jacobiRadius) {
    return 2 / (1 + Math.sqrt(Math.max(1e-12, 1 - jacobiRadius * jacobiRadius)));
  }

  @Override
  public int solve(double[] x, double[] b, double tolerance) {
    double before = Double.NaN;
    double rateBefore = Double.NaN;
    report(x, b);
    for (int sweeps = 0; sweeps < MOST_SWEEPS; ) {
      // Long enough for the error to fall by e at the ideal rate, and for transients to pass.
      int window = (int) Math.max(8, 1 / (2 - omega));
      double change = relax(x, b, window);
      sweeps += window;
      allSweeps += window;
      report(x, b);
      double fall = change / before;
      before = change;
      // With the error falling by this factor in each window, the rest is a geometric series.
      double slowest = Math.max(Math.pow(Math.abs(omega - 1), window), fall);
      if (largestChange < 1e-4 * tolerance
          || (slowest < 1 && SAFETY * largestChange * slowest / (1 - slowest) <= tolerance)) {
        return sweeps;
      }
      double rate = Math.pow(fall, 1.0 / window);
      boolean settled = Math.abs(rate - rateBefore) < 0.2 * (1 - rate);
      rateBefore = rate;
      if (adaptive && settled && rate > Math.pow(omega - 1, GOOD_ENOUGH)) {
        omega = bestFor((rate + omega - 1) / (omega * Math.sqrt(rate)));
        before = Double.NaN;
      }
    }
    throw new NoConvergenceException(
        "SOR did not converge in " + MOST_SWEEPS + " sweeps; leave out --omega, or use multigrid");
  }

  @Override
  public int approximate(double[] x, double[] b, double[] scratch) {
    Arrays.fill(x, 0);
    int sweeps = solve(x, b, Double.POSITIVE_INFINITY);
    // The first sweeps fall short of the answer's size, which errs on the safe side.
    return largestChange == 0 ? sweeps : sweeps + solve(x, b, ROUGHLY * largestChange);
  }

  private void report(double[] x, double[] b) {
    matrix.residual(x, b, earlier);
    double largest = 0;
    for (int node = 0; node < x.length; node++) {
      largest = Math.max(largest, Math.abs(earlier[node]) / matrix.diagonal(node));
    }
    monitor.accept(allSweeps, largest);
  }

  /** Gives the Euclidean length of the change that the sweeps made. */
  private double relax(double[] x, double[] b, int sweeps) {
    System.arraycopy(x, 0, earlier, 0, x.length);
    for (int sweep = 0; sweep < sweeps; sweep++) {
      GaussSeidel.sweep(matrix, x, b, omega);
    }
    double squares = 0;
    largestChange = 0;
    for (int i = 0; i < x.length; i++) {
      double change = x[i] - earlier[i];
      squares += change * change;
      largestChange = Math.max(largestChange, Math.abs(change));
    }
    return Math.sqrt(squares);
  }
}
