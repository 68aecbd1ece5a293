package org.isoblade.relaxation.assembly;

/**
 * The three exact fields that are singular at a round passage's centre: a line sink, ln ρ, and two
 * dipoles, cos θ / ρ and sin θ / ρ, with ρ in radii. They hold nearly all the curvature of the
 * temperature near the passage, which is what bilinear cells miss. Lengths are in cells.
 */
record LineSink(double x, double y, double radius) {
  /** Where each field stands, among the three numbers that anything has for them. */
  static final int SINK = 0;

  static final int DIPOLE_X = 1;
  static final int DIPOLE_Y = 2;
  static final int MODES = 3;

  /**
   * Nodes in the passage only lend their values to the metal beside them, so any will do there.
   * Within this ρ² the fields are flattened, which keeps those values near the wall's.
   */
  private static final double CORE = 0.5;

  /** In cells: from here on, the series of {@link #regularLoads} is good to 1e-5. */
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
    values[at + SINK] = (Math.log(clamped) + (squared > CORE ? 0 : squared / CORE - 1)) / 2;
    values[at + DIPOLE_X] = dx / clamped;
    values[at + DIPOLE_Y] = dy / clamped;
  }

  /**
   * For each field, from two Gauss points on a wall: its mean value and normal slope, and half of
   * what that slope gains from one to the other.
   */
  static final class OnWall {
    final double[] value = new double[MODES];
    final double[] slope = new double[MODES];
    final double[] gain = new double[MODES];
  }

  /** The Gauss points lie (dx, dy) either side of (px, py), and the normal is (nx, ny). */
  void alongWall(double px, double py, double dx, double dy, double nx, double ny, OnWall out) {
    double ax = px - x - dx;
    double ay = py - y - dy;
    double bx = px - x + dx;
    double by = py - y + dy;
    double perA = 0.5 / (ax * ax + ay * ay);
    double perB = 0.5 / (bx * bx + by * by);
    double dipoleA = radius * perA;
    double dipoleB = radius * perB;
    out.value[SINK] = -0.25 * Math.log(4 * dipoleA * dipoleB * radius * radius);
    out.value[DIPOLE_X] = ax * dipoleA + bx * dipoleB;
    out.value[DIPOLE_Y] = ay * dipoleA + by * dipoleB;
    double sinkA = (ax * nx + ay * ny) * perA;
    double sinkB = (bx * nx + by * ny) * perB;
    double alongXA = (nx - 4 * ax * sinkA) * dipoleA;
    double alongXB = (nx - 4 * bx * sinkB) * dipoleB;
    double alongYA = (ny - 4 * ay * sinkA) * dipoleA;
    double alongYB = (ny - 4 * by * sinkB) * dipoleB;
    out.slope[SINK] = sinkB + sinkA;
    out.slope[DIPOLE_X] = alongXB + alongXA;
    out.slope[DIPOLE_Y] = alongYB + alongYA;
    out.gain[SINK] = sinkB - sinkA;
    out.gain[DIPOLE_X] = alongXB - alongXA;
    out.gain[DIPOLE_Y] = alongYB - alongYA;
  }

  /**
   * The regular stencil times the three fields, from its Taylor series: for ln z it leaves −z⁻⁴ +
   * 17/6 z⁻⁸, and the dipoles are that field's slopes. False if the node is too near for the
   * series.
   */
  boolean regularLoads(double px, double py, double[] loads) {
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
    loads[SINK] = 17.0 / 6 * re8 - re4;
    loads[DIPOLE_X] = radius * (slopeRe * re - slopeIm * im);
    loads[DIPOLE_Y] = -radius * (slopeRe * im + slopeIm * re);
    return true;
  }
}
