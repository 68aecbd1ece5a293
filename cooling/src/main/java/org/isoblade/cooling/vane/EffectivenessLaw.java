package org.isoblade.cooling.vane;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.isoblade.profiles.Figures;
import org.isoblade.profiles.InputException;
import org.jspecify.annotations.Nullable;

/**
 * One thermocouple's φ = (T_gas − T_wall)/(T_gas − T_coolant) = 1/(1 + A r^B), for a coolant-to-gas
 * flow ratio r: NASA TM X-2580 (1).
 *
 * @param lowestRatio of the tests; the law extrapolates outside them
 * @param scatter null where only the constants are known
 */
public record EffectivenessLaw(
    String location,
    double a,
    double b,
    double lowestRatio,
    double highestRatio,
    @Nullable Scatter scatter) {

  /** One test point. */
  public record Reading(double ratio, double effectiveness) {}

  /** Bounds with 95 % confidence. */
  public record Interval(double low, double high) {}

  /**
   * What a fit leaves unexplained, in ln((1 − φ)/φ).
   *
   * @param deviation the residuals' standard deviation, times Student's t
   * @param center the mean of ln r
   * @param spread the sum of squares of ln r about it
   */
  public record Scatter(List<Reading> readings, double deviation, double center, double spread) {
    private double margin(double logRatio) {
      return deviation * Math.sqrt(1.0 / readings.size() + Math.pow(logRatio - center, 2) / spread);
    }
  }

  public EffectivenessLaw {
    if (!(a > 0 && b < 0)) {
      throw new InputException(
          "location \""
              + location
              + "\" has A = "
              + Figures.of(a)
              + " and B = "
              + Figures.of(b)
              + ", so more coolant would not cool it; A must be positive and B negative");
    }
  }

  /** By least squares on the straight line ln((1 − φ)/φ) = ln A + B ln r. */
  public static EffectivenessLaw fit(String location, List<Reading> readings) {
    DoubleSummaryStatistics ratios =
        readings.stream().mapToDouble(Reading::ratio).summaryStatistics();
    if (readings.size() < 3 || !(ratios.getMax() > ratios.getMin())) {
      throw new InputException(
          "location \""
              + location
              + "\" needs three readings, at two or more coolant ratios, for a fit with confidence"
              + " intervals; add readings or leave it out");
    }
    SimpleRegression line = new SimpleRegression();
    double center = 0;
    for (Reading reading : readings) {
      line.addData(Math.log(reading.ratio()), Math.log(1 / reading.effectiveness() - 1));
      center += Math.log(reading.ratio()) / readings.size();
    }
    double student =
        new TDistribution(null, readings.size() - 2).inverseCumulativeProbability(0.975);
    Scatter scatter =
        new Scatter(
            List.copyOf(readings),
            student * Math.sqrt(line.getMeanSquareError()),
            center,
            line.getXSumSquares());
    return new EffectivenessLaw(
        location,
        Math.exp(line.getIntercept()),
        line.getSlope(),
        ratios.getMin(),
        ratios.getMax(),
        scatter);
  }

  public double effectiveness(double ratio) {
    return 1 / (1 + a * Math.pow(ratio, b));
  }

  /** The inverse of {@link #effectiveness}, for a value between 0 and 1. */
  public double ratioFor(double effectiveness) {
    return Math.pow((1 / effectiveness - 1) / a, 1 / b);
  }

  public Optional<Interval> intervalOfA() {
    return Optional.ofNullable(scatter)
        .map(s -> new Interval(a / Math.exp(s.margin(0)), a * Math.exp(s.margin(0))));
  }

  public Optional<Interval> intervalOfB() {
    return Optional.ofNullable(scatter)
        .map(s -> s.deviation() / Math.sqrt(s.spread()))
        .map(margin -> new Interval(b - margin, b + margin));
  }

  /** Of the fitted curve, not of one more reading. */
  public Optional<Interval> intervalOfEffectiveness(double ratio) {
    double odds = a * Math.pow(ratio, b);
    return Optional.ofNullable(scatter)
        .map(s -> Math.exp(s.margin(Math.log(ratio))))
        .map(factor -> new Interval(1 / (1 + odds * factor), 1 / (1 + odds / factor)));
  }
}
