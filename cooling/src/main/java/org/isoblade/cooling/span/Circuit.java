package org.isoblade.cooling.span;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.isoblade.boundary.film.Coolant;
import org.isoblade.boundary.fluid.Roots;
import org.isoblade.cooling.section.Feed;
import org.isoblade.cooling.section.FlowSplit;

/** One feed's flows and pressures, brought a step nearer to agreement at each call. */
final class Circuit {
  /** Properties are taken at no lower a pressure, whatever an unfinished iteration holds. */
  private static final double LEAST_PRESSURE = 100;

  private final Span span;
  private final Feed feed;
  private final double least;
  private double[] flows;
  private double[] lastSteps;

  /** The share of Newton's step to take. */
  private double damping = 1;

  private double exitPressure;
  private List<PressureMarch.Pressures> profiles = List.of();

  Circuit(Span span, Feed feed) {
    this.span = span;
    this.feed = feed;
    if (feed.massFlow().isEmpty() && (feed.pressure().isEmpty() || feed.exitPressure().isEmpty())) {
      throw new IllegalArgumentException("a feed needs a flow, or both pressures");
    }
    double area = feed.channels().stream().mapToDouble(c -> c.duct().area()).sum();
    double density = feed.fluid().at(feed.temperature(), feed.knownPressure()).density();
    double total = feed.massFlow().orElse(0.2 * area * Math.sqrt(density * feed.knownPressure()));
    least = FlowSplit.STARVED * total;
    flows = feed.byArea(total);
    lastSteps = new double[flows.length];
    exitPressure = feed.exitPressure().orElse(feed.knownPressure());
  }

  Feed feed() {
    return feed;
  }

  double flow(int channel) {
    return flows[channel];
  }

  boolean starves(int channel) {
    return flows[channel] < 1.01 * least;
  }

  PressureMarch.Pressures profile(int channel) {
    return profiles.get(channel);
  }

  double totalPressure(int channel, int station) {
    return profiles.isEmpty()
        ? feed.knownPressure()
        : Math.max(LEAST_PRESSURE, profiles.get(channel).totals()[station]);
  }

  /**
   * Takes each channel's coolant at each station, and gives the largest relative change of a flow.
   */
  double improve(List<List<Coolant>> coolant) {
    List<PressureMarch> marches = new ArrayList<>();
    List<DoubleUnaryOperator> needs = new ArrayList<>();
    for (int i = 0; i < flows.length; i++) {
      PressureMarch march =
          new PressureMarch(span, feed.channels().get(i), coolant.get(i), feed.temperature());
      marches.add(march);
      needs.add(flow -> march.run(flow, exitPressure).supply());
    }
    double change = 0;
    double[] admittances = {1};
    if (flows.length > 1 || feed.massFlow().isEmpty()) {
      FlowSplit split = new FlowSplit(flows, needs);
      double[] next =
          feed.massFlow().isPresent()
              ? split.sharing(feed.massFlow().getAsDouble())
              : split.at(feed.knownPressure(), least);
      if (!split.indifferentTo(next)) {
        change = stepToward(next);
      }
      admittances =
          IntStream.range(0, flows.length)
              .mapToDouble(i -> starves(i) ? 0 : 1 / split.slope(i))
              .toArray();
    }
    if (feed.exitPressure().isEmpty()) {
      exitPressure = exitPressureFor(marches, admittances);
    }
    profiles =
        IntStream.range(0, flows.length)
            .mapToObj(i -> marches.get(i).run(flows[i], exitPressure))
            .toList();
    return change;
  }

  /**
   * Takes a damped step toward Newton's flows, and gives the largest relative change that they ask
   * for.
   */
  private double stepToward(double[] next) {
    double change = 0;
    double along = 0;
    double lastSize = 0;
    for (int i = 0; i < flows.length; i++) {
      double step = next[i] / flows[i] - 1;
      change = Math.max(change, Math.abs(step));
      along += step * lastSteps[i];
      lastSize += lastSteps[i] * lastSteps[i];
      lastSteps[i] = step;
    }
    // Full steps can cycle, as at a kink in a friction law: shorten those that undo the last.
    damping = along < -0.5 * lastSize ? Math.max(0.02, damping / 2) : Math.min(1, 1.1 * damping);
    Arrays.setAll(flows, i -> flows[i] + damping * (next[i] - flows[i]));
    return change;
  }

  /**
   * The exit pressure at which the supply drives the total flow, or zero if none does. All passages
   * count, since a choked one does not feel that pressure.
   *
   * @param admittances the flow that each passage gains for a unit of supply pressure
   */
  private double exitPressureFor(List<PressureMarch> marches, double[] admittances) {
    DoubleUnaryOperator residual =
        exit ->
            IntStream.range(0, flows.length)
                .mapToDouble(
                    i ->
                        admittances[i]
                            * (marches.get(i).run(flows[i], exit).supply() - feed.knownPressure()))
                .sum();
    return Roots.ofRising(residual, exitPressure > 0 ? exitPressure : feed.knownPressure());
  }

  private int largest() {
    int largest = 0;
    for (int i = 1; i < flows.length; i++) {
      largest = flows[i] > flows[largest] ? i : largest;
    }
    return largest;
  }

  double supplyPressure() {
    return profiles.isEmpty()
        ? feed.knownPressure()
        : Math.max(LEAST_PRESSURE, profiles.get(largest()).supply());
  }

  SpanResult.Supply supply() {
    boolean choked = profiles.stream().anyMatch(PressureMarch.Pressures::choked);
    return new SpanResult.Supply(
        feed,
        Arrays.stream(flows).sum(),
        profiles.get(largest()).supply(),
        exitPressure,
        choked,
        starves(largest()));
  }
}
