package org.isoblade.boundary.fluid;

/**
 * Heat capacity, enthalpy and entropy of a mixture of N2, O2, Ar, CO2 and H2O at low pressure, by
 * the polynomials of McBride, Gordon and Reno (NASA TM-4513, 1993), 200 to 6000 K.
 */
final class IdealMixture {
  private static final double MOLAR_GAS_CONSTANT = 8314.462618;
  private static final double JOINT = 1000;
  private static final double COLDEST = 150;
  private static final double HOTTEST = 6000;
  private static final double[] MOLAR_MASS = {28.014, 31.998, 39.95, 44.009, 18.015};
  private static final double[][] COLD = {
    {3.53100528, -1.23660987e-4, -5.02999437e-7, 2.43530612e-9, -1.40881235e-12},
    {3.78245636, -2.99673415e-3, 9.847302e-6, -9.68129508e-9, 3.24372836e-12},
    {2.5, 0, 0, 0, 0},
    {2.35677352, 8.98459677e-3, -7.12356269e-6, 2.45919022e-9, -1.43699548e-13},
    {4.19864056, -2.0364341e-3, 6.52040211e-6, -5.48797062e-9, 1.77197817e-12}
  };
  private static final double[][] HOT = {
    {2.95257626, 1.39690057e-3, -4.92631691e-7, 7.86010367e-11, -4.60755321e-15},
    {3.66096083, 6.56365523e-4, -1.41149485e-7, 2.05797658e-11, -1.29913248e-15},
    {2.5, 0, 0, 0, 0},
    {4.63659493, 2.74131991e-3, -9.95828531e-7, 1.60373011e-10, -9.16103468e-15},
    {2.67703787, 2.97318329e-3, -7.7376969e-7, 9.44336689e-11, -4.26900959e-15}
  };

  private final double gasConstant;
  private final double[] cold = new double[5];
  private final double[] hot = new double[5];

  /** The amounts are moles, in any total. */
  IdealMixture(double nitrogen, double oxygen, double argon, double carbonDioxide, double steam) {
    double[] moles = {nitrogen, oxygen, argon, carbonDioxide, steam};
    double mass = 0;
    for (int species = 0; species < moles.length; species++) {
      mass += moles[species] * MOLAR_MASS[species];
    }
    double constant = 0;
    for (int species = 0; species < moles.length; species++) {
      double share = MOLAR_GAS_CONSTANT * moles[species] / mass;
      constant += share;
      for (int power = 0; power < cold.length; power++) {
        cold[power] += share * COLD[species][power];
        hot[power] += share * HOT[species][power];
      }
    }
    gasConstant = constant;
  }

  double gasConstant() {
    return gasConstant;
  }

  double specificHeat(double temperature) {
    double t = covered(temperature);
    double[] a = t < JOINT ? cold : hot;
    return a[0] + t * (a[1] + t * (a[2] + t * (a[3] + t * a[4])));
  }

  /** Zero at 1000 K. Beyond the polynomials' ends the specific heat stays as it is there. */
  double enthalpy(double temperature) {
    double t = covered(temperature);
    double[] a = t < JOINT ? cold : hot;
    return enthalpyIntegral(a, t)
        - enthalpyIntegral(a, JOINT)
        + specificHeat(t) * (temperature - t);
  }

  /** At a fixed pressure; zero at 1000 K. */
  double entropy(double temperature) {
    double t = covered(temperature);
    double[] a = t < JOINT ? cold : hot;
    return entropyIntegral(a, t)
        - entropyIntegral(a, JOINT)
        + specificHeat(t) * Math.log(temperature / t);
  }

  private static double covered(double temperature) {
    return Math.max(COLDEST, Math.min(HOTTEST, temperature));
  }

  private static double enthalpyIntegral(double[] a, double t) {
    return t * (a[0] + t * (a[1] / 2 + t * (a[2] / 3 + t * (a[3] / 4 + t * a[4] / 5))));
  }

  private static double entropyIntegral(double[] a, double t) {
    return a[0] * Math.log(t) + t * (a[1] + t * (a[2] / 2 + t * (a[3] / 3 + t * a[4] / 4)));
  }
}
