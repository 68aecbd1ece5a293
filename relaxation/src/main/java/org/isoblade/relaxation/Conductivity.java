package org.isoblade.relaxation;

/**
 * The metal's conductivity: linear between rows of a table, constant beyond them.
 *
 * <p>The solvers work in Kirchhoff's potential u = ∫k dT / k₀, which obeys Laplace's equation
 * whatever k(T) is. k₀ is the least k, so an error in u bounds that in T; for a constant k, u is T.
 */
public final class Conductivity {
  private final double[] temperatures;
  private final double[] values;
  private final double[] slopes;
  private final double[] potentials;
  private final double least;

  private Conductivity(double[] temperatures, double[] values) {
    this.temperatures = temperatures;
    this.values = values;
    double smallest = Double.POSITIVE_INFINITY;
    for (int i = 0; i < values.length; i++) {
      if (!(values[i] > 0) || (i > 0 && !(temperatures[i] > temperatures[i - 1]))) {
        throw new IllegalArgumentException("k must be positive, at rising temperatures");
      }
      smallest = Math.min(smallest, values[i]);
    }
    least = smallest;
    slopes = new double[values.length];
    potentials = new double[values.length];
    potentials[0] = temperatures[0];
    for (int i = 0; i + 1 < values.length; i++) {
      double step = temperatures[i + 1] - temperatures[i];
      slopes[i] = (values[i + 1] - values[i]) / step;
      potentials[i + 1] = potentials[i] + step * (values[i] + values[i + 1]) / (2 * least);
    }
  }

  public static Conductivity constant(double value) {
    return new Conductivity(new double[] {0}, new double[] {value});
  }

  public static Conductivity table(double[] temperatures, double[] values) {
    if (values.length == 0 || values.length != temperatures.length) {
      throw new IllegalArgumentException("a conductivity table needs one k for each temperature");
    }
    return new Conductivity(temperatures.clone(), values.clone());
  }

  public boolean isConstant() {
    return values.length == 1;
  }

  /** The table's first temperature. */
  public double coldest() {
    return temperatures[0];
  }

  public double hottest() {
    return temperatures[temperatures.length - 1];
  }

  public double at(double temperature) {
    int i = rowBelow(temperatures, temperature);
    return values[i] + slopes[i] * Math.max(0, temperature - temperatures[i]);
  }

  /** Every k times a factor. */
  public Conductivity times(double factor) {
    double[] scaled = values.clone();
    for (int i = 0; i < scaled.length; i++) {
      scaled[i] *= factor;
    }
    return new Conductivity(temperatures, scaled);
  }

  /** k₀, the least k in the table. */
  public double reference() {
    return least;
  }

  /** Kirchhoff's potential u, in kelvin, at a temperature. */
  public double potential(double temperature) {
    int i = rowBelow(temperatures, temperature);
    double rise = temperature - temperatures[i];
    return potentials[i] + rise * (values[i] + slopes[i] * Math.max(0, rise) / 2) / least;
  }

  /** The inverse of {@link #potential}. */
  public double temperature(double potential) {
    if (values.length == 1) {
      return potential;
    }
    int i = rowBelow(potentials, potential);
    double integral = (potential - potentials[i]) * least;
    double k =
        integral > 0 ? Math.sqrt(values[i] * values[i] + 2 * slopes[i] * integral) : values[i];
    return temperatures[i] + 2 * integral / (values[i] + k);
  }

  private static int rowBelow(double[] rows, double value) {
    int low = 0;
    for (int high = rows.length - 1; low < high; ) {
      int middle = (low + high + 1) >>> 1;
      if (rows[middle] <= value) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return low;
  }
}
