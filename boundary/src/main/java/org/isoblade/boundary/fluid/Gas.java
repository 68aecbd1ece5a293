package org.isoblade.boundary.fluid;

import org.isoblade.profiles.Figures;
import org.isoblade.profiles.InputException;

/**
 * Dry air, or air in which kerosene has burnt completely. An ideal mixture with Abbott's second
 * virial coefficient; viscosity and conductivity of air by Lemmon and Jacobsen (2004), without the
 * terms that matter only near the critical point. Burnt gas takes the viscosity and Prandtl number
 * of air. No dissociation.
 */
public final class Gas implements Fluid {
  /** The fuel-to-air mass ratio that leaves no oxygen. */
  public static final double STOICHIOMETRIC = 0.068;

  public static final Gas AIR = new Gas(0);

  private static final double CRITICAL_TEMPERATURE = 132.53;
  private static final double CRITICAL_PRESSURE = 3.786e6;
  private static final double ACENTRIC_FACTOR = 0.0335;
  private static final double HYDROGEN_PER_CARBON = 23.0 / 12;
  private static final double HIGHEST_PRESSURE = 5e6;

  private final double fuelAirRatio;
  private final IdealMixture ideal;

  private Gas(double fuelAirRatio) {
    this.fuelAirRatio = fuelAirRatio;
    double carbon = fuelAirRatio * 28.96 / (12.011 + 1.008 * HYDROGEN_PER_CARBON);
    double oxygen = 0.2096 - carbon * (1 + HYDROGEN_PER_CARBON / 4);
    ideal = new IdealMixture(0.7812, oxygen, 0.0092, carbon, carbon * HYDROGEN_PER_CARBON / 2);
  }

  /** The products of burning this mass of kerosene, C12H23, in a unit mass of air. */
  public static Gas burnt(double fuelAirRatio) {
    if (!(fuelAirRatio >= 0 && fuelAirRatio <= STOICHIOMETRIC)) {
      throw new InputException(
          "the fuel-to-air ratio is "
              + Figures.of(fuelAirRatio)
              + "; give a mass ratio from 0 (air) to 0.068 (no oxygen left)");
    }
    return fuelAirRatio == 0 ? AIR : new Gas(fuelAirRatio);
  }

  @Override
  public String label() {
    return fuelAirRatio == 0 ? "air" : "combustion gas";
  }

  /** In J/(kg K). */
  public double gasConstant() {
    return ideal.gasConstant();
  }

  /** The perfect gas that has this gas's low-pressure specific heat at the given temperature. */
  public PerfectGas perfectAt(double temperature) {
    return new PerfectGas(gasConstant(), ideal.specificHeat(temperature));
  }

  /** The temperature after a reversible change of pressure by the factor given, as an ideal gas. */
  public double isentropic(double temperature, double pressureRatio) {
    double entropy = ideal.entropy(temperature) + gasConstant() * Math.log(pressureRatio);
    double found = temperature;
    for (int i = 0; i < 12; i++) {
      found *= Math.exp((entropy - ideal.entropy(found)) / ideal.specificHeat(found));
    }
    return found;
  }

  @Override
  public Properties at(double temperature, double pressure) {
    double virialVolume = gasConstant() * CRITICAL_TEMPERATURE * virial(temperature, 0);
    double density =
        1 / (gasConstant() * temperature / pressure + virialVolume / CRITICAL_PRESSURE);
    double tau = 132.6312 / temperature;
    double delta = density * gasConstant() / AIR.gasConstant() / 302.55;
    double log = Math.log(temperature / 103.3);
    double collision =
        Math.exp(0.431 + log * (-0.4623 + log * (0.08406 + log * (0.005341 - 0.00331 * log))));
    double dilute = 0.0266958 * Math.sqrt(28.9586 * temperature) / (0.36 * 0.36 * collision);
    double viscosity =
        dilute
            + delta * (10.72 * Math.pow(tau, 0.2) - 8.876 * Math.pow(tau, 0.6) * Math.exp(-delta));
    double conductivity =
        1.308 * dilute
            + 1.405 * Math.pow(tau, -1.1)
            - 1.036 * Math.pow(tau, -0.3)
            + delta
                * (8.743 * Math.pow(tau, 0.1) + delta * (14.76 - 16.62 * delta * Math.sqrt(tau)));
    double asAir = ideal.specificHeat(temperature) / AIR.ideal.specificHeat(temperature);
    return new Properties(
        density,
        specificHeat(temperature, pressure),
        1e-6 * viscosity,
        1e-3 * conductivity * asAir);
  }

  @Override
  public double enthalpy(double temperature, double pressure) {
    double departure = virial(temperature, 0) - virial(temperature, 1);
    return ideal.enthalpy(temperature) + virialScale(pressure) * departure;
  }

  @Override
  public double specificHeat(double temperature, double pressure) {
    return ideal.specificHeat(temperature)
        - virialScale(pressure) * virial(temperature, 2) / temperature;
  }

  private double virialScale(double pressure) {
    return gasConstant() * CRITICAL_TEMPERATURE * pressure / CRITICAL_PRESSURE;
  }

  /** The reduced second virial coefficient B, or T dB/dT, or T² d²B/dT². */
  private static double virial(double temperature, int derivative) {
    double log = Math.log(temperature / CRITICAL_TEMPERATURE);
    double simple = -0.422 * Math.exp(-1.6 * log);
    double acentric = -0.172 * ACENTRIC_FACTOR * Math.exp(-4.2 * log);
    return switch (derivative) {
      case 0 -> 0.083 + 0.139 * ACENTRIC_FACTOR + simple + acentric;
      case 1 -> -1.6 * simple - 4.2 * acentric;
      default -> 1.6 * 2.6 * simple + 4.2 * 5.2 * acentric;
    };
  }

  @Override
  public Range range() {
    return new Range(250, 2000, HIGHEST_PRESSURE);
  }
}
