package org.isoblade.cooling.gas;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.isoblade.boundary.WallCondition;
import org.isoblade.cooling.section.GasSide;
import org.isoblade.relaxation.Gradient;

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

  private static final int BINS = 256;

  private final String label;
  private final Scatter scatter;

  /**
   * An error in ln h as a random function along the wall.
   *
   * @param shared the standard deviation of its mean over a blade
   * @param local that of the rest, at one place
   * @param reach the share of the perimeter over which the rest's correlation falls by e
   */
  public record Scatter(double shared, double local, double reach) {}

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

  /**
   * Two standard deviations of a temperature. Zones with their own h take no part.
   *
   * @param derivatives that temperature's, by h along the outline
   */
  public double band(GasSide gas, List<Gradient.Local> derivatives) {
    double[] weights = new double[BINS];
    for (Gradient.Local local : derivatives) {
      if (gas.template().at(local.station()) instanceof WallCondition.Convective film
          && film.h().equals(GasSide.COMPUTED)) {
        int bin = Math.min(BINS - 1, (int) (BINS * local.station() / gas.perimeter()));
        weights[bin] += local.perMetre() * local.length();
      }
    }
    return band(weights);
  }

  /** The same for a temperature that answers to the mean h alone, by so much for a unit of ln h. */
  public double band(double derivative) {
    double[] weights = new double[BINS];
    Arrays.fill(weights, derivative / BINS);
    return band(weights);
  }

  private double band(double[] weights) {
    double variance = 0;
    for (int apart = 0; apart < BINS; apart++) {
      double distance = Math.min(apart, BINS - apart) / (double) BINS;
      double covariance =
          scatter.shared() * scatter.shared()
              + scatter.local() * scatter.local() * Math.exp(-distance / scatter.reach());
      for (int i = 0; i < BINS; i++) {
        variance += covariance * weights[i] * weights[(i + apart) % BINS];
      }
    }
    return 2 * Math.sqrt(Math.max(0, variance));
  }
}
