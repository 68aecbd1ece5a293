package org.isoblade.boundary.film;

import java.util.Optional;
import org.isoblade.boundary.fluid.Fluid;
import org.isoblade.boundary.fluid.Water;
import org.isoblade.profiles.Figures;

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

  /** What an engineer should know of this coolant against a wall at the temperature given. */
  public Optional<String> warning(double wallTemperature) {
    if (fluid instanceof Water) {
      double boiling = Water.boilingPoint(pressure);
      if (Math.max(temperature, wallTemperature) > boiling) {
        return Optional.of(
            (temperature > boiling
                    ? "the water itself reaches " + Figures.of(temperature)
                    : "the wall reaches " + Figures.of(wallTemperature))
                + " K, above the boiling point of "
                + Figures.of(boiling)
                + " K at "
                + Figures.of(pressure / 1e3)
                + " kPa, and boiling is not modelled; raise the pressure or the flow");
      }
    }
    return fluid.outOfRange(temperature, pressure);
  }
}
