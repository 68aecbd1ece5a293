package org.isoblade.design.inverse;

import static org.ejml.dense.row.decomposition.TriangularSolver_DDRM.solveL;
import static org.ejml.dense.row.decomposition.TriangularSolver_DDRM.solveTranL;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.decomposition.chol.CholeskyDecompositionInner_DDRM;
import org.isoblade.relaxation.NoConvergenceException;

/**
 * Readings y = B c + noise of unit variance, fitted by amplitudes c under each {@link Smoothness}.
 * Columns of B after the waves' are of other unknowns, of unit variance too.
 */
final class LinearFit {
  private final DMatrixRMaj responses;
  private final double[] readings;
  private final int size;

  /** BᵀB and Bᵀy, of the readings that are kept. */
  private final DMatrixRMaj normal;

  private final DMatrixRMaj projected;

  /** The logarithm of those readings' probability if every amplitude were zero. */
  private final double logOddsOfNoise;

  LinearFit(DMatrixRMaj responses, double[] readings, BitSet leftOut) {
    this.responses = responses;
    this.readings = readings;

    size = responses.numCols;
    DMatrixRMaj kept = responses.copy();
    leftOut.stream().forEach(row -> Arrays.fill(kept.data, row * size, (row + 1) * size, 0));
    normal = new DMatrixRMaj(size, size);
    CommonOps_DDRM.multInner(kept, normal);
    projected = CommonOps_DDRM.multTransA(kept, new DMatrixRMaj(readings), null);
    logOddsOfNoise =
        IntStream.range(0, readings.length)
            .filter(row -> !leftOut.get(row))
            .mapToDouble(row -> -(readings[row] * readings[row] + Math.log(2 * Math.PI)) / 2)
            .sum();
  }

  /** One fit for each choice of smoothness. */
  List<Under> all() {
    return Smoothness.CHOICES.stream().map(Under::new).toList();
  }

  /** The fit under the smoothness that makes the readings most probable, given their noise. */
  Under best() {
    return Smoothness.CHOICES.stream()
        .map(Under::new)
        .max(Comparator.comparingDouble(Under::logOdds))
        .orElseThrow();
  }

  Under under(Smoothness smoothness) {
    return new Under(smoothness);
  }

  /** What is known of the amplitudes under one smoothness: a normal distribution. */
  final class Under {
    final Smoothness smoothness;
    final double[] amplitudes;

    /** Cholesky's factor of the inverse of their covariance. */
    private final double[] lower;

    private final double logOdds;

    private Under(Smoothness smoothness) {
      this.smoothness = smoothness;
      double[] variances = smoothness.variances(size);
      DMatrixRMaj precision = normal.copy();
      double logDeterminant = 0;
      for (int i = 0; i < size; i++) {

        precision.add(i, i, 1 / variances[i]);
        logDeterminant += Math.log(variances[i]);
      }
      CholeskyDecompositionInner_DDRM cholesky = new CholeskyDecompositionInner_DDRM(true);
      if (!cholesky.decompose(precision)) {
        throw new NoConvergenceException("the fit of h to the readings is singular");
      }
      lower = cholesky.getT().data;
      amplitudes = projected.data.clone();
      solveL(lower, amplitudes, size);
      double explained = 0;
      for (int i = 0; i < size; i++) {
        explained += amplitudes[i] * amplitudes[i];
        logDeterminant += 2 * Math.log(lower[i * size + i]);
      }
      solveTranL(lower, amplitudes, size);
      logOdds = smoothness.logOdds() + logOddsOfNoise + (explained - logDeterminant) / 2;
    }

    private double[] whitened(DMatrixRMaj weights, int row) {
      double[] whitened = CommonOps_DDRM.extractRow(weights, row, null).data;
      solveL(lower, whitened, size);
      return whitened;
    }

    /** The logarithm of the probability of this smoothness and the kept readings together. */
    double logOdds() {
      return logOdds;
    }

    /** The sum of the amplitudes, weighted by one row of a matrix. */
    double mean(DMatrixRMaj weights, int row) {
      double sum = 0;
      for (int i = 0; i < size; i++) {
        sum += weights.get(row, i) * amplitudes[i];
      }
      return sum;
    }

    /** The variance of that sum. */
    double variance(DMatrixRMaj weights, int row) {
      double sum = 0;
      for (double part : whitened(weights, row)) {
        sum += part * part;
      }
      return sum;
    }

    /** The χ² of some kept readings together, against what all the other kept ones predict. */
    double surprise(int... group) {
      DMatrixRMaj misses = new DMatrixRMaj(group.length, 1);
      DMatrixRMaj whitened = new DMatrixRMaj(group.length, size);
      for (int i = 0; i < group.length; i++) {
        misses.set(i, readings[group[i]] - mean(responses, group[i]));
        System.arraycopy(whitened(responses, group[i]), 0, whitened.data, i * size, size);
      }
      DMatrixRMaj covariance = CommonOps_DDRM.identity(group.length);
      CommonOps_DDRM.multAddTransB(-1, whitened, whitened, covariance);
      DMatrixRMaj solved = new DMatrixRMaj(group.length, 1);
      return CommonOps_DDRM.solve(covariance, misses, solved)
          ? Math.max(0, CommonOps_DDRM.dot(misses, solved))
          : 0;
    }
  }
}
