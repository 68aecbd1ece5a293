package org.isoblade.report.output;

import java.util.Arrays;

/**
 * A smooth function's values at some points of a lattice, from few readings of it. The lattice is
 * filled from coarse to fine, along rows and columns by turns. A point takes the value of a quartic
 * through five known points in line with it if a cubic agrees with that, and is read otherwise.
 */
final class Samples {
  private static final int COARSEST = 8;
  private static final int STENCIL = 5;

  /** Lagrange's weights for the middle of each of the four gaps between five points. */
  private static final double[][] WEIGHTS = {
    {35, 140, -70, 28, -5}, {-5, 60, 90, -20, 3}, {3, -20, 90, 60, -5}, {-5, 28, -70, 140, 35}
  };

  private static final double WEIGHTS_SUM = 128;

  /** No cubic through four of the five is further from the quartic, per fourth difference. */
  private static final double CUBIC_ERROR = 5 / WEIGHTS_SUM;

  /** The inner gaps first, since they interpolate best. */
  private static final int[] GAPS = {1, 2, 0, 3};

  /** The function. */
  interface Source {
    double at(int column, int row);
  }

  /** The points of a row from one column up to another. */
  record Run(int row, int from, int to) {}

  private final int columns;
  private final Source source;
  private final float[] values;

  private Samples(int columns, int rows, Source source) {
    this.columns = columns;
    this.source = source;
    values = new float[columns * rows];
    Arrays.fill(values, 0, columns, Float.NaN);
    for (int row = 1; row < rows; row++) {
      System.arraycopy(values, 0, values, row * columns, columns);
    }
  }

  /** Row after row, with NaN outside the runs. */
  static float[] of(int columns, int rows, Iterable<Run> runs, Source source, double tolerance) {
    Samples samples = new Samples(columns, rows, source);
    for (Run run : runs) {
      if (run.row() % COARSEST == 0) {
        for (int at = first(run, 0, COARSEST); at < run.to(); at += COARSEST) {
          samples.values[run.row() * columns + at] = (float) source.at(at, run.row());
        }
      }
    }
    // The coarser points are few, and hand their errors on, so they are held closer.
    for (int step = COARSEST / 2; step > 0; step /= 2) {
      for (Run run : runs) {
        if (run.row() % (2 * step) == 0) {
          samples.fill(run, first(run, step, 2 * step), 2 * step, step, tolerance / step);
        }
      }
      for (Run run : runs) {
        if (run.row() % (2 * step) == step) {
          samples.fill(run, first(run, 0, step), step, step * columns, tolerance / step);
        }
      }
    }
    return samples.values;
  }

  /** The run's first column that leaves this remainder. */
  private static int first(Run run, int remainder, int divisor) {
    return run.from() + Math.floorMod(remainder - run.from(), divisor);
  }

  /** Every so many points of a run, from known ones at odd multiples of {@code reach} from each. */
  private void fill(Run run, int first, int every, int reach, double tolerance) {
    for (int column = first; column < run.to(); column += every) {
      int at = run.row() * columns + column;
      // Along a row a stencil keeps to its run, lest it reach into the next row.
      int from = reach < columns ? at - column + run.from() : 0;
      int to = reach < columns ? at - column + run.to() : values.length;
      double value = interpolated(at, reach, from, to, tolerance);
      values[at] = (float) (Double.isNaN(value) ? source.at(column, run.row()) : value);
    }
  }

  /** NaN unless two stencils are known and smooth, since one may seem smooth by chance. */
  private double interpolated(int at, int reach, int from, int to, double tolerance) {
    double value = Double.NaN;
    for (int gap : GAPS) {
      int start = at - (2 * gap + 1) * reach;
      if (start < from || start + 2 * (STENCIL - 1) * reach >= to) {
        continue;
      }
      double a = values[start];
      double b = values[start + 2 * reach];
      double c = values[start + 4 * reach];
      double d = values[start + 6 * reach];
      double e = values[start + 8 * reach];
      double error = CUBIC_ERROR * Math.abs(a - 4 * b + 6 * c - 4 * d + e);
      if (error > tolerance) {
        return Double.NaN;
      }
      if (!Double.isNaN(error)) {
        if (!Double.isNaN(value)) {
          return value;
        }
        double[] w = WEIGHTS[gap];
        value = (w[0] * a + w[1] * b + w[2] * c + w[3] * d + w[4] * e) / WEIGHTS_SUM;
      }
    }
    return Double.NaN;
  }
}
