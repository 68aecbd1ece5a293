package org.isoblade.cooling.section;

import java.util.List;
import java.util.OptionalDouble;
import org.isoblade.boundary.fluid.Fluid;

/**
 * One supply of coolant and the passages that share it. Of flow, supply pressure and exit pressure,
 * a span needs two; a single section needs the flow and a pressure.
 *
 * @param temperature of the bulk in a single section; at the supply, total, along a span
 * @param pressure total, at the supply
 * @param exitPressure static, outside the tip
 */
public record Feed(
    List<Channel> channels,
    Fluid fluid,
    double temperature,
    OptionalDouble massFlow,
    OptionalDouble pressure,
    OptionalDouble exitPressure) {
  public Feed {
    channels = List.copyOf(channels);
    if (channels.isEmpty() || (pressure.isEmpty() && exitPressure.isEmpty())) {
      throw new IllegalArgumentException("a feed needs a passage and a pressure");
    }
  }

  /** The supply's pressure or, failing that, the exit's. */
  public double knownPressure() {
    return pressure.isPresent() ? pressure.getAsDouble() : exitPressure.orElseThrow();
  }

  public Feed withFlow(double flow) {
    return new Feed(channels, fluid, temperature, OptionalDouble.of(flow), pressure, exitPressure);
  }

  /** The feed with whatever flow the supply pressure drives against the exit's, or a vacuum. */
  public Feed drivenBy(double supply) {
    return new Feed(
        channels,
        fluid,
        temperature,
        OptionalDouble.empty(),
        OptionalDouble.of(supply),
        OptionalDouble.of(exitPressure.orElse(0)));
  }

  /** A total flow shared in proportion to the passages' areas: a first guess. */
  public double[] byArea(double total) {
    double area = channels.stream().mapToDouble(c -> c.duct().area()).sum();
    return channels.stream().mapToDouble(c -> total * c.duct().area() / area).toArray();
  }
}
