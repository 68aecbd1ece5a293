package org.isoblade.relaxation.approximate;

/**
 * Modified Bessel functions of orders 0 and 1 without their exponential growth: I·e⁻ᶻ and K·eᶻ.
 * Commons Math has none. The trapezoid rule converges exponentially on their integrals (Abramowitz
 * and Stegun 9.6.19 and 9.6.24), for any z above zero.
 */
record ScaledBessel(double i0, double i1, double k0, double k1) {
  /** Beyond this exponent the integrands are below rounding. */
  private static final double NEGLIGIBLE = 40;

  static ScaledBessel at(double z) {
    int steps = (int) Math.min(1e9, 12 + 6 * Math.sqrt(z));
    double step = Math.PI / steps;
    double i0 = 0;
    double i1 = 0;
    for (int n = 0; n < steps; n++) {
      double half = Math.sin((n + 0.5) * step / 2);
      double exponent = 2 * z * half * half;
      if (exponent > NEGLIGIBLE) {
        break;
      }
      double weight = Math.exp(-exponent) / steps;
      i0 += weight;
      i1 += weight * (1 - 2 * half * half);
    }
    step = Math.min(0.25, 0.5 / Math.sqrt(z));
    double k0 = 0;
    double k1 = 0;
    for (int n = 0; ; n++) {
      double half = Math.sinh((n + 0.5) * step / 2);
      double exponent = 2 * z * half * half;
      if (!(exponent <= NEGLIGIBLE)) {
        return new ScaledBessel(i0, i1, k0, k1);
      }
      double weight = Math.exp(-exponent) * step;
      k0 += weight;
      k1 += weight * (1 + 2 * half * half);
    }
  }
}
