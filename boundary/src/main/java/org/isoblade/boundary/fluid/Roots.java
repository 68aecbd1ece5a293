package org.isoblade.boundary.fluid;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/** Brent's method, to rounding, for the flow relations that have no closed inverse. */
public final class Roots {
  private Roots() {}

  /** The root of a function that changes sign between the bounds. */
  public static double between(DoubleUnaryOperator function, double low, double high) {
    return between(function, low, high, 1e-13);
  }

  /** The same, to a share of the root's size, for a function that is costly or itself iterated. */
  public static double between(
      DoubleUnaryOperator function, double low, double high, double accuracy) {
    return new BrentSolver(accuracy, 1e-15 * (high - low), 0)
        .solve(1000, function::applyAsDouble, low, high);
  }

  /**
   * The least positive argument at which a rising function reaches zero, sought upward from a
   * guess; 0 if it starts above zero.
   */
  public static double ofRising(DoubleUnaryOperator function, double guess) {
    double low = 0.9 * guess;
    double high = 1.1 * guess;
    if (function.applyAsDouble(low) >= 0) {
      return function.applyAsDouble(0) >= 0 ? 0 : between(function, 0, low);
    }
    for (int i = 0; function.applyAsDouble(high) < 0; i++) {
      if (i == 200) {
        throw new IllegalStateException("a flow relation has no root");
      }
      low = high;
      high *= 2;
    }
    return between(function, low, high);
  }
}
