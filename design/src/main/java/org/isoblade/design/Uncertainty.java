package org.isoblade.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.isoblade.design.model.InputUncertainties;
import org.isoblade.design.model.InputUncertainties.ErrorSource;
import org.isoblade.design.study.MonteCarlo;
import org.jspecify.annotations.Nullable;

/**
 * The band on the hot spot that the inputs' spreads give, in kelvin. Spreads and bands alike are
 * two standard deviations of a normal error, so they hold about 95 % of blades.
 */
public final class Uncertainty {
  /** One source of error, the band that it alone would give, and its share of the variance. */
  public record Driver(String name, double band, double share) {}

  /** A Monte Carlo run. Draws that are no blade, such as with crossing walls, are only counted. */
  public record Sampled(int solved, int impossible, double mean, double band) {}

  private final double band;
  private final List<Driver> drivers;
  private final @Nullable Sampled sampled;

  Uncertainty(Result result, InputUncertainties errors) {
    Sensitivity sensitivity = result.sensitivity("hot_spot");
    List<ErrorSource> sources = errors.sources();
    double[] bands = sources.stream().mapToDouble(one -> bandOf(one, sensitivity)).toArray();
    double variance = Arrays.stream(bands).map(one -> one * one).sum();
    band = Math.sqrt(variance);
    List<Driver> all = new ArrayList<>();
    for (double one : bands) {
      double share = variance > 0 ? one * one / variance : 0;
      all.add(new Driver(sources.get(all.size()).name(), one, share));
    }
    all.sort(Comparator.comparingDouble(Driver::band).reversed());
    drivers = List.copyOf(all);
    sampled = errors.samples() == 0 ? null : sample(result, errors);
  }

  private static double bandOf(ErrorSource error, Sensitivity sensitivity) {
    return Math.abs(
        error.changes().entrySet().stream()
            .mapToDouble(e -> e.getValue() * sensitivity.to(e.getKey().kind(), e.getKey().wall()))
            .sum());
  }

  private static Sampled sample(Result result, InputUncertainties errors) {
    DescriptiveStatistics hot = new DescriptiveStatistics();
    MonteCarlo.hotSpots(result, errors).stream().filter(Double::isFinite).forEach(hot::addValue);
    int solved = (int) hot.getN();
    return new Sampled(
        solved, errors.samples() - solved, hot.getMean(), 2 * hot.getStandardDeviation());
  }

  /** How far the band reaches to either side of the hot spot, found from its derivatives. */
  public double band() {
    return band;
  }

  /** The sources of error, the largest first. */
  public List<Driver> drivers() {
    return drivers;
  }

  /** The band by sampling; present if the case asks for samples. */
  public Optional<Sampled> monteCarlo() {
    return Optional.ofNullable(sampled);
  }
}
