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

  /** In cells: from here on, the series of {@link #plainLoads} is good to 1e-5. */
  private static final double NEAR = 4;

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
    double dx = px - x;
    double dy = py - y;
    double t = (reach() - Math.sqrt(dx * dx + dy * dy)) / (2 * radius + 1);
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

  /**
   * From the two places in the metal that lie (dx, dy) either side of a wall point: the three mean
   * values, the three mean slopes along (nx, ny), and half of what those slopes gain.
   */
  void alongWall(double px, double py, double dx, double dy, double nx, double ny, double[] out) {
    double ax = px - x - dx;
    double ay = py - y - dy;
    double bx = px - x + dx;
    double by = py - y + dy;
    double perA = 0.5 / (ax * ax + ay * ay);
    double perB = 0.5 / (bx * bx + by * by);
    double dipoleA = radius * perA;
    double dipoleB = radius * perB;
    out[0] = -0.25 * Math.log(4 * dipoleA * dipoleB * radius * radius);
    out[1] = ax * dipoleA + bx * dipoleB;
    out[2] = ay * dipoleA + by * dipoleB;
    double sinkA = (ax * nx + ay * ny) * perA;
    double sinkB = (bx * nx + by * ny) * perB;
    double firstA = (nx - 4 * ax * sinkA) * dipoleA;
    double firstB = (nx - 4 * bx * sinkB) * dipoleB;
    double secondA = (ny - 4 * ay * sinkA) * dipoleA;
    double secondB = (ny - 4 * by * sinkB) * dipoleB;
    out[3] = sinkB + sinkA;
    out[4] = firstB + firstA;
    out[5] = secondB + secondA;
    out[6] = sinkB - sinkA;
    out[7] = firstB - firstA;
    out[8] = secondB - secondA;
  }

  /**
   * The plain stencil times the three fields, from its Taylor series: for ln z it leaves −z⁻⁴ +
   * 17/6 z⁻⁸, and the dipoles are that field's slopes. False if the node is too near for the
   * series.
   */
  boolean plainLoads(double px, double py, double[] loads) {
    double dx = px - x;
    double dy = py - y;
    double squared = dx * dx + dy * dy;
    if (squared < NEAR * NEAR) {
      return false;
    }
    double inverse = 1 / squared;
    double re = dx * inverse;
    double im = -dy * inverse;
    double re2 = re * re - im * im;
    double im2 = 2 * re * im;
    double re4 = re2 * re2 - im2 * im2;
    double im4 = 2 * re2 * im2;
    double re8 = re4 * re4 - im4 * im4;
    double slopeRe = 4 * re4 - 68.0 / 3 * re8;
    double slopeIm = im4 * (4 - 136.0 / 3 * re4);
    loads[0] = 17.0 / 6 * re8 - re4;
    loads[1] = radius * (slopeRe * re - slopeIm * im);
    loads[2] = -radius * (slopeRe * im + slopeIm * re);
    return true;
  }
}
