package org.isoblade.cooling.span;

import java.util.function.DoubleUnaryOperator;

/**
 * A blade's extent, and how things vary along it. A position is a share of the length, from the
 * root.
 *
 * @param speed of rotation, in rad/s; zero for a vane
 * @param supplyRadius where the coolant has its given state, relative to the rotor
 * @param tipScale the size of the tip's section over the root's; linear between
 * @param gasRise against position: the gas's temperature less the section's own value
 */
public record Span(
    double length,
    double rootRadius,
    double speed,
    double supplyRadius,
    double tipScale,
    int stations,
    DoubleUnaryOperator gasRise) {
  public Span {
    if (!(length > 0 && tipScale > 0 && stations >= 2 && supplyRadius <= rootRadius)) {
      throw new IllegalArgumentException("a span's dimensions are out of range");
    }
  }

  /** Untapered, at rest, in gas of one temperature. */
  public static Span uniform(double length, int stations) {
    return new Span(length, 0, 0, 0, 1, stations, position -> 0);
  }

  public Span withStations(int count) {
    return new Span(length, rootRadius, speed, supplyRadius, tipScale, count, gasRise);
  }

  /** With all the gas hotter by the same amount. */
  public Span hotter(double rise) {
    return new Span(
        length,
        rootRadius,
        speed,
        supplyRadius,
        tipScale,
        stations,
        x -> gasRise.applyAsDouble(x) + rise);
  }

  public double position(int station) {
    return (double) station / (stations - 1);
  }

  public double radius(double position) {
    return rootRadius + position * length;
  }

  public double scale(double position) {
    return 1 + (tipScale - 1) * position;
  }

  /** The work of rotation on a unit mass of coolant, between its supply and a position. */
  public double work(double position) {
    return speed * speed * (Math.pow(radius(position), 2) - supplyRadius * supplyRadius) / 2;
  }
}
