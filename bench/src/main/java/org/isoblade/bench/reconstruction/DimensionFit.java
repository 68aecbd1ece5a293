package org.isoblade.bench.reconstruction;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresBuilder;
import org.apache.commons.math3.fitting.leastsquares.LevenbergMarquardtOptimizer;
import org.apache.commons.math3.linear.MatrixUtils;
import org.isoblade.design.reconstruction.FreeDimension;
import org.isoblade.design.reconstruction.PublishedTemperature;
import org.isoblade.design.reconstruction.Reconstruction;
import org.isoblade.design.reconstruction.ReportConditions;
import org.isoblade.profiles.InputException;

/**
 * Levenberg–Marquardt least squares for the free dimensions. Each is bounded by a logistic map, and
 * drawn weakly toward its usual value.
 *
 * @param targets the temperatures to fit
 * @param held dimensions that keep a given value
 */
record DimensionFit(List<PublishedTemperature> targets, Map<FreeDimension, Double> held) {
  /** In inches. */
  static final double LEAST_WALL = 0.015;

  /** In F: the report gives one temperature twice, 35 F apart. */
  private static final double READING_ERROR = 30;

  /** The prior's standard deviation, in the logarithm of a dimension. */
  private static final double PRIOR = 0.5;

  /** The temperatures hardly fix the blade's length, and alone would draw it to its upper bound. */
  private static final double LENGTH_PRIOR = 0.15;

  /** A wall that is thinner than the least one by this many inches costs as much as one miss. */
  private static final double WALL_ERROR = 0.0005;

  private static final double STEP = 0.08;
  private static final double NO_BLADE = 1e3;

  Reconstruction from(Reconstruction start) {
    double[] first =
        free().stream()
            .mapToDouble(d -> -Math.log((d.most - d.least) / (start.get(d) - d.least) - 1))
            .toArray();
    var problem =
        new LeastSquaresBuilder()
            .start(first)
            .model(this::residuals, this::jacobian)
            .target(new double[size()])
            .lazyEvaluation(true)
            .maxEvaluations(400)
            .maxIterations(400)
            .build();
    var optimizer =
        new LevenbergMarquardtOptimizer()
            .withInitialStepBoundFactor(0.3)
            .withCostRelativeTolerance(1e-3)
            .withParameterRelativeTolerance(1e-3);
    return blade(optimizer.optimize(problem).getPoint().toArray());
  }

  private List<FreeDimension> free() {
    return Stream.of(FreeDimension.values()).filter(d -> !held.containsKey(d)).toList();
  }

  private int size() {
    return targets.size() + free().size() + 1;
  }

  private Reconstruction blade(double[] unbounded) {
    Map<FreeDimension, Double> values = new EnumMap<>(FreeDimension.class);
    values.putAll(held);
    int i = 0;
    for (FreeDimension d : free()) {
      values.put(d, d.least + (d.most - d.least) / (1 + Math.exp(-unbounded[i++])));
    }
    return new Reconstruction(values);
  }

  private double[] residuals(double[] unbounded) {
    Reconstruction blade = blade(unbounded);
    double[] residuals = new double[size()];
    try {
      ReportConditions solved = new ReportConditions(blade);
      int i = 0;
      for (PublishedTemperature target : targets) {
        residuals[i++] = (solved.computed(target) - target.fahrenheit) / READING_ERROR;
      }
      for (FreeDimension d : free()) {
        residuals[i++] =
            Math.log(blade.get(d) / d.usual)
                / (d == FreeDimension.CAMBER_LINE ? LENGTH_PRIOR : PRIOR);
      }
      // The penalty starts early, so that the fit settles on the right side of the limit.
      residuals[i] = Math.log1p(Math.exp((LEAST_WALL - solved.thinnestWall()) / WALL_ERROR + 4));
    } catch (InputException noBlade) {
      Arrays.fill(residuals, NO_BLADE);
    }
    return residuals;
  }

  /** By differences, one-sided where the other side is no blade. */
  private double[][] jacobian(double[] at) {
    double[] here = residuals(at);
    double[][] columns =
        IntStream.range(0, at.length)
            .parallel()
            .mapToObj(
                j -> {
                  double[] ahead = moved(at, j, STEP);
                  double[] behind = moved(at, j, -STEP);
                  double[] high = ahead[0] == NO_BLADE ? here : ahead;
                  double[] low = behind[0] == NO_BLADE ? here : behind;
                  double run = ahead[0] == NO_BLADE || behind[0] == NO_BLADE ? STEP : 2 * STEP;
                  return IntStream.range(0, here.length)
                      .mapToDouble(i -> (high[i] - low[i]) / run)
                      .toArray();
                })
            .toArray(double[][]::new);
    return MatrixUtils.createRealMatrix(columns).transpose().getData();
  }

  private double[] moved(double[] at, int index, double step) {
    double[] moved = at.clone();
    moved[index] += step;
    return residuals(moved);
  }
}
