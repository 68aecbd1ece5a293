package org.isoblade.boundary.fluid;

/**
 * Liquid water: IAPWS-IF97 regions 1 and 4, with the IAPWS viscosity (2008) and conductivity (2011)
 * less their critical enhancements. Water that would boil is given the properties of the saturated
 * liquid, so that a wall above the boiling point can be solved and then reported.
 */
public enum Water implements Fluid {
  LIQUID;

  public static final double CRITICAL_PRESSURE = 22.064e6;

  private static final double CRITICAL_TEMPERATURE = 647.096;
  private static final double GAS_CONSTANT = 461.526;
  private static final double COLDEST = 273.15;
  private static final double HOTTEST = 623.15;
  private static final double HIGHEST_PRESSURE = 100e6;
  private static final IdealMixture STEAM = new IdealMixture(0, 0, 0, 0, 1);

  /** Region 1's Gibbs energy: the powers of reduced pressure and temperature, and the factor. */
  private static final double[][] GIBBS = {
    {0, -2, 0.14632971213167}, {0, -1, -0.84548187169114}, {0, 0, -3.756360367204},
    {0, 1, 3.3855169168385}, {0, 2, -0.95791963387872}, {0, 3, 0.15772038513228},
    {0, 4, -0.016616417199501}, {0, 5, 8.1214629983568e-4}, {1, -9, 2.8319080123804e-4},
    {1, -7, -6.0706301565874e-4}, {1, -1, -0.018990068218419}, {1, 0, -0.032529748770505},
    {1, 1, -0.021841717175414}, {1, 3, -5.283835796993e-5}, {2, -3, -4.7184321073267e-4},
    {2, 0, -3.0001780793026e-4}, {2, 1, 4.7661393906987e-5}, {2, 3, -4.4141845330846e-6},
    {2, 17, -7.2694996297594e-16}, {3, -4, -3.1679644845054e-5}, {3, 0, -2.8270797985312e-6},
    {3, 6, -8.5205128120103e-10}, {4, -5, -2.2425281908e-6}, {4, -2, -6.5171222895601e-7},
    {4, 10, -1.4341729937924e-13}, {5, -8, -4.0516996860117e-7}, {8, -11, -1.2734301741641e-9},
    {8, -6, -1.7424871230634e-10}, {21, -29, -6.8762131295531e-19}, {23, -31, 1.4478307828521e-20},
    {29, -38, 2.6335781662795e-23}, {30, -39, -1.1947622640071e-23}, {31, -40, 1.8228094581404e-24},
    {32, -41, -9.3537087292458e-26}
  };

  private static final double[] SATURATION = {
    1167.0521452767, -724213.16703206, -17.073846940092, 12020.82470247, -3232555.0322333,
    14.91510861353, -4823.2657361591, 405113.40542057, -0.23855557567849, 650.17534844798
  };

  private static final double[] DILUTE_VISCOSITY = {1.67752, 2.20462, 0.6366564, -0.241605};
  private static final double[][] DENSE_VISCOSITY = {
    {0.520094, 0.222531, -0.281378, 0.161913, -0.0325372},
    {0.0850895, 0.999115, -0.906851, 0.257399},
    {-1.08374, 1.88797, -0.772479},
    {-0.289555, 1.26613, -0.489837, 0, 0.0698452, 0, -0.00435673},
    {0, 0, -0.25704, 0, 0, 0.00872102},
    {0, 0.120573, 0, 0, 0, 0, -0.000593264}
  };
  private static final double[] DILUTE_CONDUCTIVITY = {
    2.443221e-3, 1.323095e-2, 6.770357e-3, -3.454586e-3, 4.096266e-4
  };
  private static final double[][] DENSE_CONDUCTIVITY = {
    {1.60397357, -0.646013523, 0.111443906, 0.102997357, -0.0504123634, 0.00609859258},
    {2.33771842, -2.78843778, 1.53616167, -0.463045512, 0.0832827019, -0.00719201245},
    {2.19650529, -4.54580785, 3.55777244, -1.40944978, 0.275418278, -0.0205938816},
    {-1.21051378, 1.60812989, -0.621178141, 0.0716373224},
    {-2.720337, 4.57586331, -3.18369245, 1.1168348, -0.19268305, 0.012913842}
  };

  @Override
  public String label() {
    return "water";
  }

  @Override
  public Properties at(double temperature, double pressure) {
    double t = covered(temperature);
    double density = 16.53e6 / (GAS_CONSTANT * t * -gibbs(t, pressure, 1, 0));
    double inverse = CRITICAL_TEMPERATURE / t;
    double reduced = density / 322;
    return new Properties(
        density,
        specificHeat(t, pressure),
        1e-4 * transport(DILUTE_VISCOSITY, DENSE_VISCOSITY, inverse, reduced),
        1e-3 * transport(DILUTE_CONDUCTIVITY, DENSE_CONDUCTIVITY, inverse, reduced));
  }

  @Override
  public double enthalpy(double temperature, double pressure) {
    double t = covered(temperature);
    double enthalpy = GAS_CONSTANT * 1386 * gibbs(t, pressure, 0, 1);
    return t == temperature ? enthalpy : enthalpy + specificHeat(t, pressure) * (temperature - t);
  }

  @Override
  public double specificHeat(double temperature, double pressure) {
    double t = covered(temperature);
    return -GAS_CONSTANT * (1386 / t) * (1386 / t) * gibbs(t, pressure, 0, 2);
  }

  @Override
  public Range range() {
    return new Range(COLDEST, 560, HIGHEST_PRESSURE);
  }

  /** The pressure at which water boils, for temperatures up to the critical one. */
  public static double vapourPressure(double temperature) {
    double[] n = SATURATION;
    double t = Math.min(temperature, CRITICAL_TEMPERATURE);
    double theta = t + n[8] / (t - n[9]);
    double a = (theta + n[0]) * theta + n[1];
    double b = (n[2] * theta + n[3]) * theta + n[4];
    double c = (n[5] * theta + n[6]) * theta + n[7];
    return 1e6 * Math.pow(2 * c / (Math.sqrt(b * b - 4 * a * c) - b), 4);
  }

  /** The boiling point; the critical temperature above the critical pressure. */
  public static double boilingPoint(double pressure) {
    if (pressure >= CRITICAL_PRESSURE) {
      return CRITICAL_TEMPERATURE;
    }
    return pressure <= vapourPressure(COLDEST)
        ? COLDEST
        : Roots.between(t -> vapourPressure(t) - pressure, COLDEST, CRITICAL_TEMPERATURE);
  }

  /** Of steam at low pressure, from the liquid's datum: 2500.9 kJ/kg at the triple point. */
  public static double vapourEnthalpy(double temperature) {
    return 2500.9e3 + STEAM.enthalpy(temperature) - STEAM.enthalpy(273.16);
  }

  /** Of steam, in J/(kg K). */
  public static double vapourGasConstant() {
    return GAS_CONSTANT;
  }

  private static double covered(double temperature) {
    return Math.max(COLDEST, Math.min(HOTTEST, temperature));
  }

  /** A derivative of the reduced Gibbs energy, by (7.1 − π) and by (τ − 1.222). */
  private static double gibbs(double temperature, double pressure, int byPressure, int byTau) {
    double liquid = Math.min(HIGHEST_PRESSURE, Math.max(pressure, vapourPressure(temperature)));
    double x = 7.1 - liquid / 16.53e6;
    double y = 1386 / temperature - 1.222;
    double sum = 0;
    for (double[] term : GIBBS) {
      double factor = byPressure == 1 ? term[0] : byTau == 1 ? term[1] : term[1] * (term[1] - 1);
      sum +=
          factor * term[2] * power(x, (int) term[0] - byPressure) * power(y, (int) term[1] - byTau);
    }
    return sum;
  }

  private static double power(double base, int exponent) {
    double result = 1;
    double square = exponent < 0 ? 1 / base : base;
    for (int left = Math.abs(exponent); left > 0; left >>= 1, square *= square) {
      result *= (left & 1) == 1 ? square : 1;
    }
    return result;
  }

  /** Viscosity and conductivity have the same form in inverse temperature and density, reduced. */
  private static double transport(
      double[] dilute, double[][] dense, double inverse, double density) {
    double sum = 0;
    for (int i = dense.length - 1; i >= 0; i--) {
      sum = sum * (inverse - 1) + polynomial(dense[i], density - 1);
    }
    return Math.exp(density * sum) / (Math.sqrt(inverse) * polynomial(dilute, inverse));
  }

  private static double polynomial(double[] factors, double x) {
    double sum = 0;
    for (int i = factors.length - 1; i >= 0; i--) {
      sum = sum * x + factors[i];
    }
    return sum;
  }
}
