package org.isoblade.report.study;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.isoblade.report.model.Chart;
import org.isoblade.report.model.Text;

/** A result against one key, with a curve for each combination of the other keys' values. */
final class SweepCurves {
  /** More curves than this cannot be told apart. */
  static final int MOST_CURVES = 10;

  /** More markers than this would hide their curve. */
  private static final int MOST_MARKERS = 25;

  /** One combination, and what it adds to the index of a variant. */
  private record Curve(Text label, int offset) {}

  private final SweepAxis along;
  private final List<SweepAxis> others;
  private final List<Curve> curves;

  SweepCurves(List<SweepAxis> axes) {
    along = abscissa(axes);
    others = axes.stream().filter(axis -> !axis.equals(along)).toList();
    curves = combinations(others);
  }

  /**
   * The first key of numbers that leaves few enough curves. Failing that, the key with the most
   * values, which leaves the fewest.
   */
  private static SweepAxis abscissa(List<SweepAxis> axes) {
    int variants = count(axes);
    return axes.stream()
        .filter(axis -> axis.isNumeric() && variants / axis.size() <= MOST_CURVES)
        .findFirst()
        .orElse(Collections.max(axes, Comparator.comparingInt(SweepAxis::size)));
  }

  private static int count(List<SweepAxis> axes) {
    return axes.stream().mapToInt(SweepAxis::size).reduce(1, (a, b) -> a * b);
  }

  /**
   * Where there are too many, each key gives evenly spread values, its first and last among them.
   */
  private static List<Curve> combinations(List<SweepAxis> axes) {
    List<Integer> counts = new ArrayList<>(axes.stream().map(SweepAxis::size).toList());
    while (counts.stream().reduce(1, (a, b) -> a * b) > MOST_CURVES) {
      int most = Collections.max(counts);
      counts.set(counts.lastIndexOf(most), most - 1);
    }
    List<Curve> curves = List.of(new Curve(Text.of(""), 0));
    for (int k = 0; k < axes.size(); k++) {
      SweepAxis axis = axes.get(k);
      double step = (axis.size() - 1.0) / Math.max(1, counts.get(k) - 1);
      List<Curve> longer = new ArrayList<>();
      for (Curve curve : curves) {
        for (int i = 0; i < counts.get(k); i++) {
          int place = axis.places().get((int) Math.round(i * step));
          Text label = curve.label().and(k == 0 ? "" : ", ").and(axis.label(place));
          longer.add(new Curve(label, curve.offset() + axis.offset(place)));
        }
      }
      curves = longer;
    }
    return curves;
  }

  Chart chart(String name, SweptResult result) {
    Chart.Builder chart = Chart.of(name, title(result)).y(result.title(), result.dimension());
    if (spansDecades()) {
      chart.logX(along.title(), along.dimension());
    } else {
      chart.x(along.title(), along.dimension());
    }
    if (!along.isNumeric()) {
      // Words have no order, so they get points without lines, at places that bear their names.
      chart.categories(along.places().stream().map(along::typed).toList());
    }
    for (Curve curve : curves) {
      // A curve runs on past the variants of other shards, but breaks at one that failed.
      List<Integer> places =
          along.places().stream()
              .filter(p -> !along.isNumeric() || result.byVariant().containsKey(variant(curve, p)))
              .toList();
      double[] values = places.stream().mapToDouble(p -> result.at(variant(curve, p))).toArray();
      long missing =
          places.stream()
              .map(p -> result.byVariant().get(variant(curve, p)))
              .filter(value -> value != null && value.isNaN())
              .count();
      // A failure at the end of a curve leaves no gap to be seen, so the legend counts them.
      String gaps = "no result for " + missing + " of " + places.size();
      Text label =
          curve.label().and(missing == 0 ? "" : others.isEmpty() ? gaps : " (" + gaps + ")");
      if (along.isNumeric()) {
        chart.series(
            label,
            places.size() > MOST_MARKERS ? Chart.Style.LINE : Chart.Style.LINE_AND_MARKERS,
            places.stream().mapToDouble(along::number).toArray(),
            values);
      } else {
        chart.series(
            label,
            Chart.Style.MARKERS,
            IntStream.range(0, places.size()).asDoubleStream().toArray(),
            values);
      }
    }
    return chart.build();
  }

  private int variant(Curve curve, int place) {
    return curve.offset() + along.offset(place);
  }

  /** The title names the keys whose values stand in the legend. */
  private String title(SweptResult result) {
    if (others.isEmpty()) {
      return result.title() + " against " + along.name();
    }
    String keys = others.stream().map(SweepAxis::name).collect(Collectors.joining(" and "));
    return result.title()
        + (curves.size() < count(others)
            ? ", by " + keys + " (" + curves.size() + " of " + count(others) + " shown)"
            : ", for each " + keys);
  }

  /** Whether a linear axis would crowd half the values into its first tenth, as 1, 10, 100 do. */
  private boolean spansDecades() {
    if (!along.isNumeric() || along.size() < 3) {
      return false;
    }
    double[] numbers = along.numbers();
    double highest = numbers[numbers.length - 1];
    return numbers[0] > 0
        && highest >= 99 * numbers[0]
        && numbers[(numbers.length - 1) / 2] <= 0.11 * highest;
  }
}
