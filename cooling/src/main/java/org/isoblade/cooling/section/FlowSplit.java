package org.isoblade.cooling.section;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.isoblade.boundary.fluid.Roots;

/** Newton's method for the flows of parallel passages, which all need the same supply pressure. */
public final class FlowSplit {
  /** A passage that would take less than this share of the largest flow is held at it. */
  public static final double STARVED = 1e-6;

  private final double[] flows;
  private final double[] needs;
  private final double[] slopes;

  /** Each need is the pressure that a passage asks for a flow, and rises with the flow. */
  public FlowSplit(double[] flows, List<DoubleUnaryOperator> needs) {
    this.flows = flows.clone();
    this.needs = new double[flows.length];
    slopes = new double[flows.length];
    for (int i = 0; i < flows.length; i++) {
      this.needs[i] = needs.get(i).applyAsDouble(flows[i]);
      double rise = needs.get(i).applyAsDouble(1.01 * flows[i]) - this.needs[i];
      slopes[i] = Math.max(rise, 1e-14 * Math.abs(this.needs[i]) + 1e-300) / (0.01 * flows[i]);
    }
  }

  /** Better flows for a supply pressure. A step at most halves or doubles a flow. */
  public double[] at(double pressure, double least) {
    double[] next = new double[flows.length];
    for (int i = 0; i < next.length; i++) {
      double newton = flows[i] + (pressure - needs[i]) / slopes[i];
      next[i] = Math.max(least, Math.max(flows[i] / 2, Math.min(2 * flows[i], newton)));
    }
    return next;
  }

  /** The rise of a passage's need with its flow. */
  public double slope(int passage) {
    return slopes[passage];
  }

  /** Whether other flows would change no need by more than its rounding. */
  public boolean indifferentTo(double[] others) {
    return IntStream.range(0, flows.length)
        .allMatch(i -> Math.abs(others[i] - flows[i]) * slopes[i] <= 1e-13 * Math.abs(needs[i]));
  }

  /** Better flows with the given sum, which the present ones must have too. */
  public double[] sharing(double total) {
    if (flows.length == 1) {
      return new double[] {total};
    }
    double least = STARVED * total;
    double low = Double.POSITIVE_INFINITY;
    double high = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < flows.length; i++) {
      low = Math.min(low, needs[i] - slopes[i] * flows[i]);
      high = Math.max(high, needs[i] + slopes[i] * flows[i]);
    }
    double pressure =
        Roots.between(p -> Arrays.stream(at(p, least)).sum() - total, low, high, 1e-15);
    double[] next = at(pressure, least);
    double sum = Arrays.stream(next).sum();
    return Arrays.stream(next).map(flow -> flow * total / sum).toArray();
  }
}
