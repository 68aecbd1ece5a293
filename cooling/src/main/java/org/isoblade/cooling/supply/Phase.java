package org.isoblade.cooling.supply;

import java.util.function.ToDoubleFunction;

/** A part of the flight, during which the spray's rate changes evenly from one value to another. */
public record Phase(String name, FlightCondition from, FlightCondition to, double duration) {
  /** In kg, given the rate at any condition. */
  public double water(ToDoubleFunction<FlightCondition> rate) {
    return duration * (rate.applyAsDouble(from) + rate.applyAsDouble(to)) / 2;
  }
}
