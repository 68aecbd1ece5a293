package org.isoblade.design.inverse;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.ejml.data.DGrowArray;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.SingularOps_DDRM;

/** The readings as a linear function of the modes of ln h, about one h, in units of their noise. */
final class Linearization {
  /** A smoothness whose probability is below this share of the best one's has no say. */
  private static final double NEGLIGIBLE = 1e-3;

  private static final int MOST_DOUBTS = 48;

  private final DMatrixRMaj modes;
  private final DMatrixRMaj toModes;

  private final DMatrixRMaj toErrors;
  private final double[] readings;

  /**
   * About the h of these amplitudes.
   *
   * @param misses computed less measured
   */
  Linearization(
      TestedSection.Slopes slopes,
      DMatrixRMaj modes,
      double[] amplitudes,
      double[] misses,
      double noise) {
    this.modes = modes;
    toModes = CommonOps_DDRM.mult(slopes.toH(), modes, null);
    toErrors = slopes.toErrors().copy();

    CommonOps_DDRM.divide(toModes, noise);
    CommonOps_DDRM.divide(toErrors, noise);
    readings = CommonOps_DDRM.mult(toModes, new DMatrixRMaj(amplitudes), null).data;
    Arrays.setAll(readings, i -> readings[i] - misses[i] / noise);
  }

  /**
   * A reading that errors of the other inputs could explain is not contradicted.
   *
   * @param range of the temperatures in the section, over the noise
   */
  BitSet contradicted(double range) {
    DMatrixRMaj doubts = strongest(toErrors);
    return new Screening(CommonOps_DDRM.concatColumnsMulti(toModes, doubts), readings, range)
        .contradicted();
  }

  /** Independent errors that shift the readings as these many do, but for the weakest. */
  private static DMatrixRMaj strongest(DMatrixRMaj errors) {
    if (errors.numCols <= MOST_DOUBTS) {
      return errors;
    }
    DMatrixRMaj shapes = new DMatrixRMaj(1, 1);
    DGrowArray sizes = new DGrowArray();
    SingularOps_DDRM.svd(errors, shapes, sizes, new DMatrixRMaj(1, 1));
    DMatrixRMaj kept =
        CommonOps_DDRM.extract(shapes, 0, shapes.numRows, 0, Math.min(sizes.length, MOST_DOUBTS));
    CommonOps_DDRM.multCols(kept, sizes.data);
    return kept;
  }

  LinearFit fit(BitSet leftOut) {
    return new LinearFit(toModes, readings, leftOut);
  }

  /**
   * The variance of ln h at each knot about the fitted value, from the noise and from what the
   * readings cannot see. Every smoothness has a say, by its probability.
   */
  double[] variances(BitSet leftOut, Smoothness fitted) {
    LinearFit fit = fit(leftOut);
    LinearFit.Under chosen = fit.under(fitted);
    List<LinearFit.Under> all = fit.all();
    double best = all.stream().mapToDouble(LinearFit.Under::logOdds).max().orElseThrow();
    double[] sums = new double[Knots.COUNT];
    double total = 0;
    for (LinearFit.Under one : all) {
      double weight = Math.exp(one.logOdds() - best);
      if (weight > NEGLIGIBLE) {
        total += weight;
        for (int knot = 0; knot < sums.length; knot++) {
          double off = one.mean(modes, knot) - chosen.mean(modes, knot);
          sums[knot] += weight * (one.variance(modes, knot) + off * off);
        }
      }
    }
    double scale = 1 / total;
    return Arrays.stream(sums).map(sum -> sum * scale).toArray();
  }

  /** The variance of the fitted ln h at each knot that one error of another input causes. */
  double[] variancesFrom(int error, BitSet leftOut, Smoothness fitted) {
    double[] shifts = CommonOps_DDRM.extractColumn(toErrors, error, null).data;
    LinearFit.Under moved = new LinearFit(toModes, shifts, leftOut).under(fitted);
    double[] variances = new double[Knots.COUNT];
    Arrays.setAll(variances, knot -> Math.pow(moved.mean(modes, knot), 2));
    return variances;
  }
}
