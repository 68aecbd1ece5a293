package org.isoblade.cooling.limit;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.isoblade.cooling.section.Feed;
import org.isoblade.cooling.span.Blade;
import org.isoblade.cooling.span.SpanModel;
import org.isoblade.cooling.span.SpanResult;
import org.isoblade.relaxation.NoConvergenceException;

/**
 * Searches for the coolant flow, or the gas temperature, at which a blade just reaches its limit.
 *
 * @param excess by how many kelvin a solved blade is too hot
 */
public record Sizing(Blade blade, SpanModel model, ToDoubleFunction<SpanResult> excess) {
  /** Without a supply pressure, flows are sought up to this many times the exit pressure. */
  public static final double MOST_PRESSURE_RATIO = 10;

  /** In K. */
  private static final double ACCURACY = 0.005;

  private static final double LEAST_SHARE = 1e-4;
  private static final double HOTTEST_GAS = 3500;

  /** How a search ended. */
  public enum Outcome {
    /** The blade is at its limit. */
    AT_LIMIT,
    /** The blade is within its limit throughout the range searched. */
    ALWAYS_WITHIN,
    /** The blade is too hot throughout it; the result is the best there is. */
    UNREACHABLE
  }

  /**
   * The end of a search.
   *
   * @param value the blade's coolant flow, or the rise of the gas's temperature
   */
  public record Found(Outcome outcome, double value, double excess, SpanResult result) {}

  /**
   * All feeds' flows are scaled together, up to the most that their pressures can drive.
   *
   * @param guess a total flow to start from
   */
  public Found leastFlow(double guess) {
    SpanModel quick = new SpanModel.OneDimensional();
    List<SpanResult.Supply> given = blade.march(quick).supplies();
    List<Feed> open =
        blade.feeds().stream()
            .map(f -> f.drivenBy(f.pressure().orElse(MOST_PRESSURE_RATIO * f.knownPressure())))
            .toList();
    double total = given.stream().mapToDouble(SpanResult.Supply::massFlow).sum();
    DoubleFunction<SpanResult> solve =
        flow ->
            blade
                .with(
                    given.stream()
                        .map(s -> s.feed().withFlow(s.massFlow() * flow / total))
                        .toList())
                .march(model);
    double most = total * mostShare(given, blade.with(open).march(quick));
    Found found =
        search(solve, Math.min(guess, most), LEAST_SHARE * Math.min(total, most), most, -1);
    boolean passes = found.result().supplies().stream().allMatch(SpanResult.Supply::passes);
    if (model instanceof SpanModel.OneDimensional
        || (passes && found.outcome() != Outcome.UNREACHABLE)) {
      return found;
    }
    // The metal's resistance leaves the coolant cooler, so this model's largest flow differs a
    // little.
    most = total * mostShare(given, blade.with(open).march(model));
    return search(solve, most, LEAST_SHARE * Math.min(total, most), most, -1);
  }

  private static double mostShare(List<SpanResult.Supply> given, SpanResult open) {
    return IntStream.range(0, given.size())
        .mapToDouble(i -> open.supplies().get(i).massFlow() / given.get(i).massFlow())
        .min()
        .orElseThrow();
  }

  /** The whole of the gas's profile rises together; its coefficient keeps the given gas's flow. */
  public Found hottestGas() {
    double gas = blade.gas().temperature();
    double coldest = blade.feeds().stream().mapToDouble(Feed::temperature).min().orElseThrow();
    Found found =
        search(
            t -> blade.with(blade.span().hotter(t - gas)).march(model),
            gas,
            Math.min(coldest, gas),
            Math.max(HOTTEST_GAS, gas),
            1);
    return new Found(found.outcome(), found.value() - gas, found.excess(), found.result());
  }

  /**
   * The secant method on the logarithm of the value, kept inside what is known of the root. Each
   * trial may be a whole span of fields, so the ends of the range are tried only when the root
   * points past them.
   *
   * @param sense whether the excess rises (1) or falls (−1) with the value
   */
  private Found search(
      DoubleFunction<SpanResult> solve, double start, double least, double most, int sense) {
    double lowest = Math.log(least);
    double highest = Math.log(most);
    double low = Double.NEGATIVE_INFINITY;
    double high = Double.POSITIVE_INFINITY;
    double at = Math.max(lowest, Math.log(start));
    double slope = sense > 0 ? start / 2 : 150;
    double lastAt = Double.NaN;
    double lastRising = Double.NaN;
    for (int trial = 0; trial < 100; trial++) {
      SpanResult result = solve.apply(Math.exp(at));
      double over = excess.applyAsDouble(result);
      double rising = sense * over;
      if (Math.abs(over) < ACCURACY || high - low < 1e-9) {
        return new Found(Outcome.AT_LIMIT, Math.exp(at), over, result);
      }
      if (rising > 0 ? at <= lowest : at >= highest) {
        Outcome outcome = over > 0 ? Outcome.UNREACHABLE : Outcome.ALWAYS_WITHIN;
        return new Found(outcome, Math.exp(at), over, result);
      }
      low = rising < 0 ? at : low;
      high = rising > 0 ? at : high;
      if (trial > 0) {
        slope = Math.max(slope / 10, (rising - lastRising) / (at - lastAt));
      }
      lastAt = at;
      lastRising = rising;
      at = Math.max(lowest, Math.min(highest, at - Math.max(-2, Math.min(2, rising / slope))));
      if (at <= low || at >= high || (trial > 12 && high - low < Double.POSITIVE_INFINITY)) {
        at = (low + high) / 2;
      }
    }
    throw new NoConvergenceException("the search for the blade's limit did not settle");
  }
}
