package org.isoblade.cooling.gas;

import java.util.Optional;
import org.isoblade.cooling.section.GasSide;

/**
 * How far each way of predicting the gas's h has missed on the measured vanes, as the root mean
 * square of ln(measured/predicted). {@code bench/run gas-fit} measures these again. The
 * differential layer's are those of each vane when the constants are fitted to the other.
 */
public enum PredictionError {
  DIFFERENTIAL("the differential boundary layer", 0.1, 0.25, 0.03),
  INTEGRAL("the integral boundary layer", 0.2, 0.4, 0.05),
  STEPKA("the stepka correlation", 0.4, 0.45, 0.05),
  FRAY_BARNES_NOZZLE("the fray-barnes-nozzle correlation", 0.4, 0.45, 0.05),
  FRAY_BARNES_ROTOR("the fray-barnes-rotor correlation", 0.4, 0.45, 0.05);

  private final String label;
  private final Scatter scatter;

  PredictionError(String label, double shared, double local, double reach) {
    this.label = label;
    scatter = new Scatter(shared, local, reach);
  }

  /** Empty if the gas's h is given. */
  public static Optional<PredictionError> of(GasSide gas) {
    if (gas.source() instanceof GasSide.Mean mean) {
      return Optional.of(
          switch (mean.correlation().law()) {
            case STEPKA -> STEPKA;
            case FRAY_BARNES_NOZZLE -> FRAY_BARNES_NOZZLE;
            case FRAY_BARNES_ROTOR -> FRAY_BARNES_ROTOR;
          });
    }
    return gas.source() instanceof GasSide.Layered
        ? Optional.of(gas.source() instanceof MarchedLayer ? DIFFERENTIAL : INTEGRAL)
        : Optional.empty();
  }

  /** The method, as it would stand in a sentence. */
  public String label() {
    return label;
  }

  public Scatter scatter() {
    return scatter;
  }
}
