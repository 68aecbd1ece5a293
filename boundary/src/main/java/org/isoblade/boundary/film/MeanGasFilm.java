package org.isoblade.boundary.film;

import org.isoblade.boundary.fluid.Fluid;
import org.isoblade.boundary.fluid.Gas;
import org.isoblade.boundary.fluid.PerfectGas;
import org.isoblade.profiles.Figures;
import org.isoblade.profiles.InputException;

/**
 * The gas-side coefficient as a mean over the whole outline.
 *
 * @param velocity relative to the blade: the mean over the blade for {@link Law#STEPKA}, at the
 *     row's outlet for the others
 * @param pressure static, at the same place
 */
public record MeanGasFilm(Law law, Gas gas, double velocity, double pressure) {
  /** A correlation, and the Reynolds numbers that it covers. */
  public enum Law {
    /**
     * NACA RM E58E20 (2): 0.092 Re^0.7 Pr^⅓ on the perimeter over π, at the metal's temperature;
     * the mean of ten rotor blades. The report gives no range: this one is that of turbine
     * cascades.
     */
    STEPKA("stepka", 1e4, 1e6),
    /** ARC R&amp;M 3405 §4.1: 322 (Re/2e5)^0.65 on the chord, at the outlet's static state. */
    FRAY_BARNES_NOZZLE("fray-barnes-nozzle", 7e4, 3e5),
    /** ARC R&amp;M 3405 §4.3: 370 (Re/2e5)^0.68, likewise. */
    FRAY_BARNES_ROTOR("fray-barnes-rotor", 6.4e4, 2e5);

    private final String key;
    private final double lowest;
    private final double highest;

    Law(String key, double lowest, double highest) {
      this.key = key;
      this.lowest = lowest;
      this.highest = highest;
    }

    /** As a case file names it. */
    public String key() {
      return key;
    }

    public double nusselt(double reynolds, double prandtl) {
      return switch (this) {
        case STEPKA -> 0.092 * Math.pow(reynolds, 0.7) * Math.cbrt(prandtl);
        case FRAY_BARNES_NOZZLE -> 322 * Math.pow(reynolds / 2e5, 0.65);
        case FRAY_BARNES_ROTOR -> 370 * Math.pow(reynolds / 2e5, 0.68);
      };
    }
  }

  /** The gas temperature is the effective one, taken as total; the metal's is the blade's mean. */
  public Film film(double perimeter, double chord, double gasTemperature, double metalTemperature) {
    PerfectGas perfect = gas.perfectAt(gasTemperature);
    if (velocity > perfect.speed(2, gasTemperature)) {
      throw new InputException("the gas's velocity is above Mach 2; check it and its unit");
    }
    double outlet = perfect.staticTemperature(velocity, gasTemperature);
    Fluid.Properties fluid = gas.at(law == Law.STEPKA ? metalTemperature : outlet, pressure);
    double size = law == Law.STEPKA ? perimeter / Math.PI : chord;
    double reynolds = fluid.density() * velocity * size / fluid.viscosity();
    double nusselt = law.nusselt(reynolds, fluid.prandtl());
    double h = nusselt * fluid.conductivity() / size;
    String warning =
        reynolds >= law.lowest && reynolds <= law.highest
            ? null
            : "the "
                + law.key
                + " law holds from Re "
                + Figures.of(law.lowest)
                + " to "
                + Figures.of(law.highest)
                + ", and Re is "
                + Figures.of(reynolds);
    return new Film(law.key, reynolds, nusselt, h, h, warning);
  }
}
