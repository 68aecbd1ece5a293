package org.isoblade.boundary.cascade;

/**
 * Pseudo-transient continuation: implicit steps in time that lengthen while they succeed, until
 * they are Newton's steps.
 */
final class PseudoTransient {
  /** No step changes a node's velocity by more than this share of the row's typical speed. */
  private static final double LONGEST_STEP = 0.25;

  /** Courant numbers: one at which a step is as good as Newton's, and one that means failure. */
  private static final double NEWTON = 1e4;

  private static final double STALLED = 0.05;

  private static final int MOST_STEPS = 80;

  private PseudoTransient() {}

  /**
   * Moves the states toward the steady flow.
   *
   * @param tolerance on the largest change that the last of Newton's steps makes
   * @return whether they reached it
   */
  static boolean solve(
      EulerEquations equations,
      EulerEquations.Conditions conditions,
      double[] states,
      double firstCourant,
      double tolerance,
      Runnable eachStep) {
    double[] residual = equations.residual(conditions, states);
    double norm = equations.norm(residual);
    double courant = firstCourant;
    for (int step = 0; step < MOST_STEPS && courant > STALLED; step++) {
      eachStep.run();
      equations.linearise(conditions, states, courant);
      double[] next = states.clone();
      double largest = move(next, equations.step(residual), conditions.speed());
      double[] nextResidual = equations.residual(conditions, next);
      double nextNorm = equations.norm(nextResidual);
      boolean sound = largest < 10 * LONGEST_STEP && isPhysical(conditions.flux(), next);
      if (!(sound && (nextNorm < 3 * norm || largest < LONGEST_STEP))) {
        courant /= 5;
        continue;
      }
      System.arraycopy(next, 0, states, 0, next.length);
      if (largest < tolerance && courant >= NEWTON) {
        return true;
      }
      double room = 2 * LONGEST_STEP / largest;
      double growth = Math.min(room, 2 * Math.pow(norm / nextNorm, 1.5));
      courant = Math.min(100 * NEWTON, courant * Math.max(0.4, Math.min(10, growth)));
      residual = nextResidual;
      norm = nextNorm;
    }
    return false;
  }

  /**
   * Subtracts a change, which is shortened node by node so that a moving shock does not hold back
   * the rest. Returns the largest change before that.
   */
  private static double move(double[] states, double[] change, double speed) {
    double largest = 0;
    for (int i = 0; i < change.length; i += 3) {
      double size = Math.abs(change[i]) / (2 * states[i] * speed);
      size = Math.max(size, Math.max(Math.abs(change[i + 1]), Math.abs(change[i + 2]))) / speed;
      largest = Math.max(largest, size);
      double share = Math.min(1, LONGEST_STEP / size);
      for (int k = i; k < i + 3; k++) {
        states[k] -= share * change[k];
      }
    }
    return largest;
  }

  private static boolean isPhysical(EulerFlux flux, double[] states) {
    for (int i = 0; i < states.length; i += 3) {
      if (!(states[i] > 0 && flux.temperature(states[i + 1], states[i + 2]) > 0.2)) {
        return false;
      }
    }
    return true;
  }
}
