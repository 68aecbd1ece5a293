package org.isoblade.design;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.isoblade.cooling.gas.PredictionError;
import org.isoblade.cooling.section.CooledSection;
import org.isoblade.design.model.InputUncertainties;
import org.isoblade.design.model.InputUncertainties.ErrorSource;
import org.isoblade.design.study.MonteCarlo;
import org.isoblade.relaxation.Gradient;
import org.jspecify.annotations.Nullable;

/**
 * The band on the hot spot that the inputs' spreads and a predicted h's error give, in kelvin.
 * Spreads and bands alike are two standard deviations of a normal error, so they hold about 95 % of
 * blades.
 */
public final class Uncertainty {
  /** One source of error, the band that it alone would give, and its share of the variance. */
  public record Driver(String name, double band, double share) {}

  /** A Monte Carlo run. Draws that are no blade, such as with crossing walls, are only counted. */
  public record Sampled(int solved, int impossible, double mean, double band) {}

  private final double band;
  private final List<Driver> drivers;
  private final Optional<String> prediction;
  private final @Nullable Sampled sampled;

  private Uncertainty(List<Driver> alone, Optional<PredictionError> method, @Nullable Sampled run) {
    double variance = alone.stream().mapToDouble(one -> one.band() * one.band()).sum();
    band = Math.sqrt(variance);
    drivers =
        alone.stream()
            .map(
                one ->
                    new Driver(
                        one.name(),
                        one.band(),
                        variance > 0 ? one.band() * one.band() / variance : 0))
            .sorted(Comparator.comparingDouble(Driver::band).reversed())
            .toList();
    prediction = method.map(PredictionError::label);
    sampled = run;
  }

  /** Empty if nothing is known of any error. */
  static Optional<Uncertainty> of(Result result) {
    List<Driver> alone = new ArrayList<>();
    CooledSection cooling = result.model().cooling();
    Optional<PredictionError> method =
        cooling == null ? Optional.empty() : PredictionError.of(cooling.gas());
    double predicted = 0;
    if (cooling != null && method.isPresent()) {
      List<Gradient.Local> derivatives = Sensitivity.ofHotSpot(result.solution()).alongOutline();
      predicted = method.get().scatter().band(cooling.gas(), derivatives);
      alone.add(new Driver("gas-side h, as predicted", predicted, 0));
    }
    InputUncertainties errors = result.model().uncertainties();
    Sampled run = null;
    if (errors != null) {
      Sensitivity sensitivity = result.sensitivity("hot_spot");
      errors
          .sources()
          .forEach(one -> alone.add(new Driver(one.name(), bandOf(one, sensitivity), 0)));
      run = errors.samples() == 0 ? null : sample(result, errors, predicted);
    }
    return alone.isEmpty() ? Optional.empty() : Optional.of(new Uncertainty(alone, method, run));
  }

  private static double bandOf(ErrorSource error, Sensitivity sensitivity) {
    return Math.abs(
        error.changes().entrySet().stream()
            .mapToDouble(e -> e.getValue() * sensitivity.to(e.getKey().kind(), e.getKey().wall()))
            .sum());
  }

  /** The draws vary the inputs alone; the prediction's band is independent of them. */
  private static Sampled sample(Result result, InputUncertainties errors, double predicted) {
    DescriptiveStatistics hot = new DescriptiveStatistics();
    MonteCarlo.hotSpots(result, errors).stream().filter(Double::isFinite).forEach(hot::addValue);
    int solved = (int) hot.getN();
    return new Sampled(
        solved,
        errors.samples() - solved,
        hot.getMean(),
        Math.hypot(2 * hot.getStandardDeviation(), predicted));
  }

  /** How far the band reaches to either side of the hot spot, found from its derivatives. */
  public double band() {
    return band;
  }

  /** The sources of error, the largest first. */
  public List<Driver> drivers() {
    return drivers;
  }

  /** The method that predicted the gas's h, whose measured error is part of the band. */
  @Internal
  public Optional<String> prediction() {
    return prediction;
  }

  /** The band by sampling; present if the case asks for samples. */
  public Optional<Sampled> monteCarlo() {
    return Optional.ofNullable(sampled);
  }
}
