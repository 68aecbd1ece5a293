package org.isoblade.boundary.film;

import java.util.Optional;
import org.isoblade.boundary.fluid.Fluid;
import org.isoblade.boundary.fluid.Water;
import org.isoblade.boundary.fluid.Wording;

/**
 * The coolant in one passage at one place along it.
 *
 * @param temperature of the bulk
 */
public record Coolant(Fluid fluid, double massFlow, double temperature, double pressure) {
  public Fluid.Properties bulk() {
    return at(temperature);
  }

  /** At the coolant's pressure and another temperature, such as the wall's. */
  public Fluid.Properties at(double otherTemperature) {
    return fluid.at(otherTemperature, pressure);
  }

  /** Whether it is water whose bulk is above its boiling point. */
  public boolean boils() {
    return fluid instanceof Water && temperature > Water.boilingPoint(pressure);
  }

  /** What an engineer should know of this coolant against a wall at the temperature given. */
  public Optional<String> warning(double wallTemperature, Wording words) {
    if (fluid instanceof Water) {
      double boiling = Water.boilingPoint(pressure);
      if (pressure <= 0) {
        return Optional.of(
            "the water's pressure falls to nothing, so it would not fill the passage; raise the pressure");
      }
      if (Math.max(temperature, wallTemperature) > boiling) {
        return Optional.of(
            (boils()
                    ? "the water itself reaches " + words.temperature(temperature)
                    : "the wall reaches " + words.temperature(wallTemperature))
                + ", above the boiling point of "
                + words.temperature(boiling)
                + " at "
                + words.pressure(pressure)
                + ", and boiling is not modelled; raise the pressure or the flow");
      }
    }
    return fluid.outOfRange(temperature, pressure, words);
  }
}
