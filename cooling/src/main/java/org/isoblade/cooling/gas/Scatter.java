package org.isoblade.cooling.gas;

import java.util.Arrays;
import java.util.List;
import org.isoblade.boundary.WallCondition;
import org.isoblade.cooling.section.GasSide;
import org.isoblade.relaxation.Gradient;

/**
 * An error in ln h, as a random function along the outline.
 *
 * @param shared the standard deviation of its mean over a blade
 * @param local that of the rest, at one place
 * @param reach the share of the perimeter over which the rest's correlation falls by e
 */
public record Scatter(double shared, double local, double reach) {
  private static final int BINS = 256;

  /**
   * Two standard deviations of a temperature. Zones with their own h take no part.
   *
   * @param derivatives that temperature's, by h along the outline
   */
  public double band(GasSide gas, List<Gradient.Local> derivatives) {
    double[] weights = new double[BINS];
    for (Gradient.Local at : derivatives) {
      if (gas.template().at(at.station()) instanceof WallCondition.Convective film
          && film.h().equals(GasSide.COMPUTED)) {
        int bin = Math.min(BINS - 1, (int) (BINS * at.station() / gas.perimeter()));
        weights[bin] += at.perMetre() * at.length();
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
      double covariance = shared * shared + local * local * Math.exp(-distance / reach);
      for (int i = 0; i < BINS; i++) {
        variance += covariance * weights[i] * weights[(i + apart) % BINS];
      }
    }
    return 2 * Math.sqrt(Math.max(0, variance));
  }
}
