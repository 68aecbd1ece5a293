package org.isoblade.boundary;

import java.util.Arrays;

/**
 * A sum of triangular humps round a closed wall, in a time that does not grow with their overlap.
 */
final class Tents {
  /** Of the perimeter. A narrower hump would drown the others in rounding. */
  private static final double NARROWEST = 1e-6;

  private final double perimeter;
  private final double[] stations;

  /** By how much the sum's slope rises at each station. */
  private final double[] kinks;

  private int size;
  private double valueAtZero;
  private double slopeBeforeZero;

  Tents(int count, double perimeter) {
    this.perimeter = perimeter;
    stations = new double[3 * count];
    kinks = new double[3 * count];
  }

  /** A hump of the given area, which falls to zero at {@code reach} either side of a station. */
  void add(double station, double reach, double area) {
    double half = Math.max(NARROWEST * perimeter, Math.min(reach, perimeter / 2));
    for (int end = -1; end <= 1; end++) {
      double kink = (end == 0 ? -2 : 1) * area / (half * half);
      double unwrapped = station + end * half;
      double laps = Math.floor(unwrapped / perimeter);
      stations[size] = unwrapped - laps * perimeter;
      kinks[size++] = kink;
      // This lap's hump and the last lap's may both have begun before station zero.
      for (double lap = laps; lap < 1; lap++) {
        valueAtZero += kink * ((lap - laps + 1) * perimeter - stations[size - 1]);
        slopeBeforeZero += kink;
      }
    }
  }

  Distribution sum() {
    Integer[] order = new Integer[size];
    Arrays.setAll(order, i -> i);
    Arrays.sort(order, (i, j) -> Double.compare(stations[i], stations[j]));
    double[] knots = new double[size];
    double[] values = new double[size];
    double value = valueAtZero;
    double slope = slopeBeforeZero;
    for (int i = 0; i < size; i++) {
      knots[i] = stations[order[i]];
      value += slope * (knots[i] - (i > 0 ? knots[i - 1] : 0));
      values[i] = value;
      slope += kinks[order[i]];
    }
    return Distribution.of(knots, values, perimeter);
  }
}
