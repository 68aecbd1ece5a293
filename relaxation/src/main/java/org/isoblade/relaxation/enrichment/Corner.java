package org.isoblade.relaxation.enrichment;

/**
 * The field that flows round an inner corner, ψ = r^λ sin λθ. With θ from the line that halves the
 * metal's angle ω, and λ = π / ω, it is harmonic and passes no heat through either face. Its slope
 * is infinite at the corner, which no polynomial can follow. Lengths are in cells.
 *
 * @param cell a cut cell at the corner
 * @param axisX with {@code axisY}, the unit vector at θ = 0
 * @param cut the θ, in the fluid, at which θ drops by 2π
 */
record Corner(
    int cell, double x, double y, double axisX, double axisY, double exponent, double cut) {
  /** ψ and its gradient at one place. */
  static final class Field {
    double value;
    double slopeX;
    double slopeY;
  }

  Corner cutAt(double angle) {
    return new Corner(cell, x, y, axisX, axisY, exponent, angle);
  }

  /** At a place in the metal. */
  void at(double px, double py, Field field) {
    double dx = px - x;
    double dy = py - y;
    double squared = dx * dx + dy * dy + Double.MIN_NORMAL;
    double size = Math.exp(exponent / 2 * Math.log(squared));
    double angle = exponent * angle(dx, dy);
    double real = size * Math.cos(angle);
    field.value = size * Math.sin(angle);
    field.slopeX = exponent * (field.value * dx - real * dy) / squared;
    field.slopeY = exponent * (real * dx + field.value * dy) / squared;
  }

  /** ψ carried straight from a place in the metal to one that may lie beyond the cut. */
  double carried(double fromX, double fromY, double toX, double toY) {
    double ax = fromX - x;
    double ay = fromY - y;
    double bx = toX - x;
    double by = toY - y;
    if (ax * ax + ay * ay < 1e-18) {
      return 0;
    }
    double turn =
        fromX == toX && fromY == toY ? 0 : Math.atan2(ax * by - ay * bx, ax * bx + ay * by);
    return Math.exp(exponent / 2 * Math.log(bx * bx + by * by))
        * Math.sin(exponent * (angle(ax, ay) + turn));
  }

  private double angle(double dx, double dy) {
    double angle = Math.atan2(axisX * dy - axisY * dx, axisX * dx + axisY * dy);
    return angle > cut
        ? angle - 2 * Math.PI
        : angle < cut - 2 * Math.PI ? angle + 2 * Math.PI : angle;
  }
}
