package org.isoblade.profiles.files;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import org.isoblade.profiles.recognition.Plane;
import org.isoblade.profiles.recognition.Point3;

/** Finds the coordinates among columns that have no names, by their values. */
final class UnnamedColumns {
  /** A third column whose spread is this many times that of the other two is no coordinate. */
  private static final double OUT_OF_SCALE = 100;

  private final List<Integer> numeric;
  private final IntFunction<double[]> values;

  /** Whether a column says to which curve each point belongs. If so, it parts the points. */
  private final Predicate<double[]> numbersCurves;

  private final Findings findings;

  UnnamedColumns(
      List<Integer> numeric,
      IntFunction<double[]> values,
      Predicate<double[]> numbersCurves,
      Findings findings) {
    this.numeric = numeric;
    this.values = values;
    this.numbersCurves = numbersCurves;
    this.findings = findings;
  }

  List<Integer> coordinates() {
    return withoutResults(withoutLabels());
  }

  private double[] values(int column) {
    return values.apply(column);
  }

  /** The columns that are left without row numbers, curve numbers and constants. */
  private List<Integer> withoutLabels() {
    List<Integer> columns = new ArrayList<>(numeric);
    for (int i = columns.size() - 1; i >= 0 && columns.size() > 2; i--) {
      if (spread(values(columns.get(i))) == 0 || (i > 1 && countsUp(values(columns.get(i))))) {
        columns.remove(i);
      }
    }
    while (columns.size() > 2) {
      double[] first = values(columns.get(0));
      boolean counts = countsUp(first);
      boolean stations =
          !counts
              && columns.size() == 3
              && areOrdinates(columns.stream().map(this::values).toList());
      boolean labels =
          isWhole(first)
              && !isWhole(values(columns.get(1)))
              && (Arrays.stream(first).distinct().count() >= first.length - 1
                  || areRepeatedLabels(columns));
      if (stations || !(counts || labels || numbersCurves.test(first))) {
        break;
      }
      columns.remove(0);
    }
    return columns;
  }

  /** A mesh may give one number to two nodes, on either side of a blade or of a cut. */
  private boolean areRepeatedLabels(List<Integer> columns) {
    double[] first = values(columns.get(0));
    return Arrays.stream(first).distinct().count() > first.length / 8
        && !isWhole(values(columns.get(2)))
        && !areCoplanar(columns.subList(0, 3));
  }

  /** Each column is scaled to its own spread, so that none can hide beside a larger one. */
  private boolean areCoplanar(List<Integer> columns) {
    List<double[]> scaled = new ArrayList<>();
    for (int column : columns) {
      double[] values = values(column);
      double spread = spread(values);
      scaled.add(Arrays.stream(values).map(value -> spread > 0 ? value / spread : 0).toArray());
    }
    List<Point3> points = PointColumns.zip(scaled);
    return Plane.through(points).holds(points);
  }

  /**
   * CFD exports put results after the coordinates. They show by a constant coordinate among the
   * first three, or by being out of scale.
   */
  private List<Integer> withoutResults(List<Integer> columns) {
    if (columns.size() < 3 || areOrdinates(columns.stream().limit(3).map(this::values).toList())) {
      return columns;
    }
    List<Double> spreads = columns.stream().limit(3).map(c -> spread(values(c))).toList();
    int first = numeric.indexOf(columns.get(0));
    boolean afterConstant = numeric.indexOf(columns.get(2)) > first + 2;
    // Two sides next to each other may each have a constant z.
    boolean twoSides = columns.size() == 4 && Math.abs(spreads.get(2) / spreads.get(0) - 1) < 0.2;
    boolean outOfScale = spreads.get(2) > OUT_OF_SCALE * Math.max(spreads.get(0), spreads.get(1));
    if (twoSides || !(afterConstant || outOfScale)) {
      return columns;
    }
    if (columns.stream().skip(2).allMatch(column -> numbersCurves.test(values(column)))) {
      return columns.subList(0, 2);
    }
    findings.warn(
        "columns "
            + (columns.get(0) + 1)
            + " and "
            + (columns.get(1) + 1)
            + " are taken for x and y, and those after them for results; to be sure, name the columns in a line above the numbers");
    return columns.subList(0, 2);
  }

  private static boolean countsUp(double[] values) {
    int steps = 0;
    for (int i = 1; i < values.length; i++) {
      steps += values[i] == values[i - 1] + 1 ? 1 : 0;
    }
    return isWhole(values) && steps >= 0.75 * (values.length - 1);
  }

  /** Stations with an upper and a lower ordinate, which come together at both ends. */
  static boolean areOrdinates(List<double[]> values) {
    double[] x = values.get(0);
    int last = x.length - 1;
    double[] gap = new double[x.length];
    Arrays.setAll(gap, i -> values.get(1)[i] - values.get(2)[i]);
    double sign = Arrays.stream(gap).sum() < 0 ? -1 : 1;
    for (int i = 0; i <= last; i++) {
      if (gap[i] * sign < -Plane.FLAT * spread(new double[] {x[0], x[last]})
          || (i > 0 && (x[i] - x[i - 1]) * (x[last] - x[0]) <= 0)) {
        return false;
      }
    }
    return Math.max(gap[0] * sign, gap[last] * sign) < 0.5 * spread(gap);
  }

  static boolean isWhole(double[] values) {
    return Arrays.stream(values).allMatch(value -> value == Math.rint(value));
  }

  private static double spread(double[] values) {
    DoubleSummaryStatistics range = Arrays.stream(values).summaryStatistics();
    return range.getMax() - range.getMin();
  }
}
