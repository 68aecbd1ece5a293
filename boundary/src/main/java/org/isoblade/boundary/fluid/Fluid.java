package org.isoblade.boundary.fluid;

import java.util.Optional;

/** A coolant or the hot gas. Temperatures are in K and pressures in Pa, absolute. */
public sealed interface Fluid permits Gas, Water {
  /** A fluid's state, in SI. */
  record Properties(double density, double specificHeat, double viscosity, double conductivity) {
    public double prandtl() {
      return specificHeat * viscosity / conductivity;
    }
  }

  /** Bounds on a fluid's state. */
  record Range(double coldest, double hottest, double highestPressure) {}

  /** As a message names it. */
  String label();

  Properties at(double temperature, double pressure);

  /** In J/kg, from a datum of the fluid's own. */
  double enthalpy(double temperature, double pressure);

  /** The slope of {@link #enthalpy} against temperature. */
  double specificHeat(double temperature, double pressure);

  /** The states in which the properties were checked. */
  Range range();

  /** A warning, if the state lies outside the {@link #range}. */
  default Optional<String> outOfRange(double temperature, double pressure, Wording words) {
    Range range = range();
    if (temperature >= range.coldest()
        && temperature <= range.hottest()
        && pressure <= range.highestPressure()) {
      return Optional.empty();
    }
    return Optional.of(
        label()
            + " at "
            + words.temperature(temperature)
            + " and "
            + words.pressure(pressure)
            + " is outside the range of its properties, "
            + words.temperature(range.coldest())
            + " to "
            + words.temperature(range.hottest())
            + " and up to "
            + words.pressure(range.highestPressure()));
  }

  /** The inverse of {@link #enthalpy}, by Newton's method from a guess. */
  default double temperature(double enthalpy, double pressure, double guess) {
    double temperature = guess;
    for (int i = 0; i < 100; i++) {
      double step =
          (enthalpy - enthalpy(temperature, pressure)) / specificHeat(temperature, pressure);
      temperature += Math.max(-0.3 * temperature, Math.min(0.3 * temperature, step));
      if (Math.abs(step) < 1e-11 * temperature) {
        return temperature;
      }
    }
    throw new IllegalStateException("no temperature of " + label() + " has the enthalpy asked for");
  }
}
