package org.isoblade.bench.gas;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.isoblade.cooling.gas.Scatter;
import org.isoblade.design.validation.MeasuredRun;
import org.isoblade.relaxation.Solution;

/** One method's misses on the measured runs, and their scatter as the hot spot's band takes it. */
final class Misses {
  private record Pair(double apart, double product) {}

  private final List<Double> errors = new ArrayList<>();
  private final List<Double> walls = new ArrayList<>();
  private final List<ToDoubleFunction<Scatter>> coverages = new ArrayList<>();
  private final List<Double> means = new ArrayList<>();
  private final List<Pair> pairs = new ArrayList<>();

  void add(Vane vane, Solution solution) {
    DoubleUnaryOperator film = vane.film(solution);
    double[] stations = vane.stations;
    errors.add(100 * vane.run.error(stations, film));
    if (vane.run.vane().equals(MeasuredRun.C3X)) {
      walls.add(vane.run.wallError(stations, solution));
      coverages.add(scatter -> vane.run.coverage(solution, vane.gas, scatter));
    }
    double[] logs = new double[stations.length];
    Arrays.setAll(
        logs, i -> Math.log(vane.run.readings().get(i).h() / film.applyAsDouble(stations[i])));
    double mean = Arrays.stream(logs).average().orElseThrow();
    means.add(mean);
    for (int i = 0; i < logs.length; i++) {
      for (int j = i; j < logs.length; j++) {
        double apart = Math.abs(stations[i] - stations[j]) / vane.perimeter();
        pairs.add(new Pair(Math.min(apart, 1 - apart), (logs[i] - mean) * (logs[j] - mean)));
      }
    }
  }

  /** The coverage is that of the scatter which the product holds now. */
  void print(String method, Scatter built) {
    double variance =
        pairs.stream()
            .filter(p -> p.apart() == 0)
            .mapToDouble(Pair::product)
            .average()
            .orElseThrow();
    double shared = Math.sqrt(means.stream().mapToDouble(m -> m * m).average().orElseThrow());
    Scatter scatter = new Scatter(shared, Math.sqrt(variance), reach(variance));
    System.out.printf(
        Locale.ROOT,
        "%s%n  h off by %.1f %% on average and %.1f %% at worst, in %d runs: %s%n"
            + "  C3X's walls off by %s K; scatter %.2f, %.2f, %.3f; the band covers %.0f %% of the walls%n",
        method,
        errors.stream().mapToDouble(e -> e).average().orElseThrow(),
        errors.stream().mapToDouble(e -> e).max().orElseThrow(),
        errors.size(),
        listed(errors),
        listed(walls),
        scatter.shared(),
        scatter.local(),
        scatter.reach(),
        100 * coverages.stream().mapToDouble(c -> c.applyAsDouble(built)).average().orElseThrow());
  }

  /** The length of the exponential that best fits the covariance of pairs of readings. */
  private double reach(double variance) {
    double best = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int thousandths = 1; thousandths <= 250; thousandths++) {
      double reach = thousandths / 1000.0;
      double sum =
          pairs.stream()
              .mapToDouble(p -> Math.pow(p.product() - variance * Math.exp(-p.apart() / reach), 2))
              .sum();
      if (sum < least) {
        least = sum;
        best = reach;
      }
    }
    return best;
  }

  private static String listed(List<Double> values) {
    return values.stream()
        .map(value -> String.format(Locale.ROOT, "%.1f", value))
        .collect(Collectors.joining(", "));
  }
}
