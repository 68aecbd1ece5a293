package org.isoblade.report.study;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.LongStream;
import org.isoblade.design.units.Unit;
import org.isoblade.design.units.UnitSystem;
import org.isoblade.profiles.Point;
import org.isoblade.report.model.Chart;
import org.isoblade.report.model.Text;

/** A result's contours over two keys, each of which has too many values for a family of curves. */
final class SweepMap {
  /** Each level needs a colour of its own. */
  private static final int MOST_LEVELS = 7;

  /** Along each axis, for the variants without a result. */
  private static final int MOST_MARKERS = 20;

  private final SweepAxis x;
  private final SweepAxis y;
  private final SweptResult result;

  SweepMap(SweepAxis x, SweepAxis y, SweptResult result) {
    this.x = x;
    this.y = y;
    this.result = result;
  }

  /** With levels that are round in the given units. Empty if there is no contour to draw. */
  Optional<Chart> chart(String name, UnitSystem units) {
    double[][] grid = new double[x.size()][y.size()];
    List<Integer> solved = new ArrayList<>();
    List<Integer> failed = new ArrayList<>();
    for (int i = 0; i < x.size(); i++) {
      for (int j = 0; j < y.size(); j++) {
        int variant = x.offset(x.places().get(i)) + y.offset(y.places().get(j));
        grid[i][j] = result.at(variant);
        (Double.isFinite(grid[i][j]) ? solved : failed).add(variant);
      }
    }
    Chart.Builder chart =
        Chart.of(name, "Contours of " + result.name())
            .x(x.title(), x.dimension())
            .y(y.title(), y.dimension());
    LevelCurves curves = new LevelCurves(x.numbers(), y.numbers(), grid);
    Unit unit = units.unit(result.dimension());
    boolean drawn = false;
    solved.sort(Comparator.comparingDouble(result::at));
    double[] sorted = solved.stream().mapToDouble(v -> unit.fromSi(result.at(v))).toArray();
    for (BigDecimal level : levels(sorted)) {
      double si = unit.toSi(level.doubleValue());
      List<Point> points = new ArrayList<>();
      for (List<Point> piece : curves.at(si)) {
        points.addAll(piece);
        points.add(new Point(Double.NaN, Double.NaN));
      }
      if (!points.isEmpty()) {
        Text label = Text.of("").and(si, result.dimension(), Math.max(4, level.precision()));
        add(chart, label, Chart.Style.LINE, points);
        drawn = true;
      }
    }
    if (!drawn) {
      return Optional.empty();
    }
    // The two extremes show which way the result rises, and usually stretch the axes to the
    // corners of the sweep.
    extreme(chart, "lowest, ", solved.get(0));
    extreme(chart, "highest, ", solved.get(solved.size() - 1));
    if (!failed.isEmpty()) {
      List<Point> places = thinned(failed).stream().map(this::place).toList();
      add(chart, Text.of("no result"), Chart.Style.CROSSES, places);
    }
    return Optional.of(chart.build());
  }

  private void extreme(Chart.Builder chart, String label, int variant) {
    Text text = Text.of(label).and(result.at(variant), result.dimension());
    add(chart, text, Chart.Style.MARKERS, List.of(place(variant)));
  }

  /** One variant from each square of a coarse lattice, so that their markers stay apart. */
  private Collection<Integer> thinned(List<Integer> variants) {
    Map<List<Integer>, Integer> bySquare = new LinkedHashMap<>();
    variants.forEach(v -> bySquare.putIfAbsent(List.of(band(x, v), band(y, v)), v));
    return bySquare.values();
  }

  private static int band(SweepAxis axis, int variant) {
    return axis.places().indexOf(axis.placeIn(variant)) / ((axis.size() - 1) / MOST_MARKERS + 1);
  }

  private Point place(int variant) {
    return new Point(x.number(x.placeIn(variant)), y.number(y.placeIn(variant)));
  }

  private static void add(Chart.Builder chart, Text label, Chart.Style style, List<Point> points) {
    chart.series(
        label,
        style,
        points.stream().mapToDouble(Point::x).toArray(),
        points.stream().mapToDouble(Point::y).toArray());
  }

  /**
   * The multiples of the finest round step that lie among the values; none if they are all alike.
   * The twentieth at each end is passed over, or a spike, as where a wall grows thin, would draw
   * every contour to itself.
   */
  private static List<BigDecimal> levels(double[] sorted) {
    if (sorted.length == 0) {
      return List.of();
    }
    double least = sorted[sorted.length / 20];
    double most = sorted[sorted.length - 1 - sorted.length / 20];
    double width = most - least;
    if (!(width > 1e-8 * Math.abs(most))) {
      return List.of();
    }
    int decade = (int) Math.floor(Math.log10(width / (MOST_LEVELS + 1)));
    for (int tenths : new int[] {10, 20, 25, 40, 50, 100, 200}) {
      BigDecimal step = BigDecimal.valueOf(tenths).scaleByPowerOfTen(decade - 1);
      long first = (long) Math.floor(least / step.doubleValue()) + 1;
      long last = (long) Math.ceil(most / step.doubleValue()) - 1;
      if (last - first < MOST_LEVELS) {
        return LongStream.rangeClosed(first, last)
            .mapToObj(n -> step.multiply(BigDecimal.valueOf(n)).stripTrailingZeros())
            .toList();
      }
    }
    return List.of();
  }
}
