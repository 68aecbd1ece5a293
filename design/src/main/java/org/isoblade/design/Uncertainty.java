package org.isoblade.design;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.isoblade.cooling.gas.PredictionBands;
import org.isoblade.cooling.section.Channel;
import org.isoblade.cooling.section.CooledSection;
import org.isoblade.cooling.section.GasSide;
import org.isoblade.cooling.span.SpanResult;
import org.isoblade.design.model.InputUncertainties;
import org.isoblade.design.study.MonteCarlo;
import org.isoblade.relaxation.Gradient;
import org.isoblade.relaxation.Solution;
import org.jspecify.annotations.Nullable;

/**
 * The band on the hot spot that the inputs' spreads and the predictions' errors give, in kelvin.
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
  private final List<String> predictions;
  private final @Nullable Sampled sampled;

  private Uncertainty(List<Driver> alone, List<String> predictions, @Nullable Sampled run) {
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
    this.predictions = List.copyOf(predictions);
    sampled = run;
  }

  /** Empty if nothing is known of any error. */
  static Optional<Uncertainty> of(Result result) {
    InputUncertainties errors = result.model().uncertainties();
    Sensitivity sensitivity = errors == null ? null : result.sensitivity("hot_spot");
    CooledSection.Solved films = result.films().orElse(null);
    List<Driver> alone = new ArrayList<>();
    List<String> methods = List.of();
    if (films != null) {
      List<Channel> channels =
          films.passages().stream().map(CooledSection.Cooled::channel).toList();
      PredictionBands bands = new PredictionBands(films.gas(), channels, films.map().cover());
      methods = bands.methods();
      if (!methods.isEmpty()) {
        Gradient gradient =
            sensitivity != null ? sensitivity.gradient() : Sensitivity.ofHotSpot(result.solution());
        alone.addAll(drivers(bands.of(gradient, films.gas().temperature())));
      }
    }
    Sampled run = null;
    if (errors != null && sensitivity != null) {
      double predicted = new Uncertainty(alone, methods, null).band;
      errors
          .sources()
          .forEach(
              one ->
                  alone.add(
                      new Driver(one.name(), Math.abs(one.effect(sensitivity.derivatives())), 0)));
      run = errors.samples() == 0 ? null : sample(result, errors, predicted);
    }
    return alone.isEmpty() ? Optional.empty() : Optional.of(new Uncertainty(alone, methods, run));
  }

  /** That of a span's hottest station, with its coolant held as it is. */
  static Optional<Uncertainty> of(GasSide gas, SpanResult result) {
    SpanResult.Station hottest = result.hottest();
    List<Channel> channels = hottest.passages().stream().map(SpanResult.Local::channel).toList();
    PredictionBands bands = new PredictionBands(gas, channels, result.map().cover());
    if (bands.methods().isEmpty()) {
      return Optional.empty();
    }
    Solution section = result.section();
    Map<String, Double> alone =
        section != null
            ? bands.of(Sensitivity.ofHotSpot(section), hottest.gasTemperature())
            : bands.ofLumped(hottest);
    return Optional.of(new Uncertainty(drivers(alone), bands.methods(), null));
  }

  private static List<Driver> drivers(Map<String, Double> bands) {
    List<Driver> drivers = new ArrayList<>();
    bands.forEach((name, band) -> drivers.add(new Driver(name + ", as predicted", band, 0)));
    return drivers;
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

  /** The methods whose measured errors are part of the band, as they would stand in a sentence. */
  @Internal
  public List<String> predictions() {
    return predictions;
  }

  /** The band by sampling; present if the case asks for samples. */
  public Optional<Sampled> monteCarlo() {
    return Optional.ofNullable(sampled);
  }
}
