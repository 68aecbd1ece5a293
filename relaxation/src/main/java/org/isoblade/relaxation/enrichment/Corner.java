package org.isoblade.relaxation.enrichment;

/**
 * The field that flows round an inner corner, ψ = r^λ sin λθ. With θ from the line that halves the
 * metal's angle ω, and λ = π / ω, it is harmonic and passes no heat through either face. Its slope
 * is infinite at the corner, which no polynomial can follow. Lengths are in cells.
 *
 * <p>The end of a slot has a second such field, the real part of z ln z. It is that of a sheet of
 * sinks which stops there.
 *
 * @param cell a cut cell at the corner
 * @param axisX with {@code axisY}, the unit vector at θ = 0
 * @param cut the θ, in the fluid, at which θ drops by 2π
 */
record Corner(
    int cell,
    double x,
    double y,
    double axisX,
    double axisY,
    double exponent,
    double cut,
    boolean isSink) {
  /** ψ and its gradient at one place. */
  static final class Field {
    double value;
    double slopeX;
    double slopeY;
  }

  Corner cutAt(double angle) {
    return new Corner(cell, x, y, axisX, axisY, exponent, angle, isSink);
  }

  /** The second field of a slot's end. */
  Corner sink() {
    return new Corner(cell, x, y, axisX, axisY, exponent, cut, true);
  }

  /** At a place in the metal. */
  void at(double px, double py, Field field) {
    double dx = px - x;
    double dy = py - y;
    at(dx, dy, angle(dx, dy), field);
  }

  private void at(double dx, double dy, double theta, Field field) {
    double squared = dx * dx + dy * dy + Double.MIN_NORMAL;
    double log = Math.log(squared) / 2;
    if (isSink) {
      field.value = (axisX * dx + axisY * dy) * log - (axisX * dy - axisY * dx) * theta;
      field.slopeX = (log + 1) * axisX + theta * axisY;
      field.slopeY = (log + 1) * axisY - theta * axisX;
      return;
    }
    double size = Math.exp(exponent * log);
    double angle = exponent * theta;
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
    Field field = new Field();
    at(bx, by, angle(ax, ay) + turn, field);
    return field.value;
  }

  private double angle(double dx, double dy) {
    double angle = Math.atan2(axisX * dy - axisY * dx, axisX * dx + axisY * dy);
    return angle > cut
        ? angle - 2 * Math.PI
        : angle < cut - 2 * Math.PI ? angle + 2 * Math.PI : angle;
  }
}
