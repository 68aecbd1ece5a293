package org.isoblade.relaxation;

/**
 * The three exact fields that are singular at a round passage's centre: a line sink, ln ρ, and two
 * dipoles, cos θ / ρ and sin θ / ρ, with ρ in radii. They hold nearly all the curvature of the
 * temperature near the passage, which is what bilinear cells miss. Lengths are in cells.
 */
record LineSink(double x, double y, double radius) {
  static final int MODES = 3;

  /**
   * Nodes in the passage only lend their values to the metal beside them, so any will do there.
   * Within this ρ² the fields are flattened, which keeps those values near the wall's.
   */
  private static final double CORE = 0.5;

  /** Beyond this, what the cells miss is below the error that they make elsewhere. */
  double reach() {
    return 5 * radius + 2;
  }

  double squaredDistance(double px, double py) {
    return (px - x) * (px - x) + (py - y) * (py - y);
  }

  /**
   * How much of the correction applies: all of it near the passage, fading to none at the reach.
   */
  double share(double px, double py) {
    double t = (reach() - Math.sqrt(squaredDistance(px, py))) / (2 * radius + 1);
    return t <= 0 ? 0 : t >= 1 ? 1 : t * t * (3 - 2 * t);
  }

  /** Puts the three values at {@code at} and after. */
  void values(double px, double py, double[] values, int at) {
    double dx = (px - x) / radius;
    double dy = (py - y) / radius;
    double squared = dx * dx + dy * dy;
    double clamped = squared > CORE ? squared : CORE;
    values[at] = (Math.log(clamped) + (squared > CORE ? 0 : squared / CORE - 1)) / 2;
    values[at + 1] = dx / clamped;
    values[at + 2] = dy / clamped;
  }

  /** The three slopes along a unit vector, at a place in the metal. */
  void slopes(double px, double py, double[] along, double[] slopes, int at) {
    double inverse = 1 / squaredDistance(px, py);
    double dx = px - x;
    double dy = py - y;
    double outward = (dx * along[0] + dy * along[1]) * inverse;
    slopes[at] = outward;
    slopes[at + 1] = (along[0] - 2 * dx * outward) * radius * inverse;
    slopes[at + 2] = (along[1] - 2 * dy * outward) * radius * inverse;
  }
}
