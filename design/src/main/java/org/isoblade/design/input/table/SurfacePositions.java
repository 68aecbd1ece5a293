package org.isoblade.design.input.table;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.isoblade.design.input.table.Measure.Basis;
import org.isoblade.profiles.Figures;
import org.isoblade.profiles.files.DataTable.Column;

/** Puts rows on a blade by their distance along the wall from the leading edge. */
final class SurfacePositions {
  /** A report's edges may lie elsewhere than ours, so its sides may be this much longer. */
  private static final double OVERRUN = 1.06;

  private static final int SHORTEST_PASS = 5;
  private static final List<Integer> WAYS = List.of(1, -1);

  private final Placing placing;
  private final BladeSides blade;
  private final Measure measure;
  private final double[] given;

  SurfacePositions(Placing placing, BladeSides blade, Measure measure) {
    this.placing = placing;
    this.blade = blade;
    this.measure = measure;
    given = measure.values(placing);
  }

  PlacedRows place(Optional<SideLabels> sides) {
    if (sides.isEmpty()) {
      refuseUnknownSides();
      refuseUnnamedSides();
      return counterClockwise();
    }
    SideLabels labels = sides.get();
    List<int[]> readings = labels.readings(blade.sides());
    // Labels that agree with a counter-clockwise s add nothing to it.
    if (readings.stream().anyMatch(ways -> hasOurSigns(ways) || runsOnRound(ways))) {
      return counterClockwise();
    }
    List<int[]> fitting = readings.stream().filter(this::fits).toList();
    if (fitting.size() > 1) {
      throw labels.ambiguous(blade.sides());
    }
    int[] ways = fitting.isEmpty() ? readings.get(0) : fitting.get(0);
    double[] stations = bySide(ways);
    labels.placeEdges(stations, blade);
    return new PlacedRows(
        placing.table(), stations, measure.described() + labels.described(ways, blade));
  }

  /** The length that a position of 1 stands for. */
  private double scale(int way) {
    return switch (measure.basis()) {
      case SIDE -> blade.length(way);
      case CHORD -> blade.line().chord();
      case AXIAL_CHORD -> AxialPositions.axialChord(placing, blade);
      case PERIMETER -> blade.ring().perimeter();
      default -> 1;
    };
  }

  private static int[] rows(int[] ways, int way) {
    return IntStream.range(0, ways.length).filter(row -> ways[row] == way).toArray();
  }

  /** Of one side's rows, positive toward the trailing edge whichever sign the table gives them. */
  private double[] distances(int[] ways, int way) {
    double[] values = Arrays.stream(rows(ways, way)).mapToDouble(row -> given[row]).toArray();
    double factor = scale(way) * (Arrays.stream(values).sum() < 0 ? -1 : 1);
    return Arrays.stream(values).map(value -> value * factor).toArray();
  }

  private double reach(int[] ways, int way) {
    return Arrays.stream(distances(ways, way)).max().orElse(0);
  }

  private boolean fits(int[] ways) {
    return WAYS.stream().allMatch(way -> reach(ways, way) <= OVERRUN * blade.length(way));
  }

  private boolean hasOurSigns(int[] ways) {
    return IntStream.range(0, ways.length).allMatch(row -> ways[row] * given[row] >= 0)
        && Arrays.stream(given).anyMatch(value -> value < 0);
  }

  /** Whether s counts on past the trailing edge, once round, and the labels only say so. */
  private boolean runsOnRound(int[] ways) {
    double scale = scale(-1);
    long past =
        Arrays.stream(rows(ways, -1))
            .filter(row -> given[row] * scale > blade.length(1) / OVERRUN)
            .count();
    return measure.basis() != Basis.SIDE
        && past > 0
        && past >= rows(ways, -1).length - 1
        && reach(ways, 1) <= OVERRUN * blade.length(1)
        && (reach(ways, -1) > OVERRUN * blade.length(-1) || rows(ways, 1).length > 0);
  }

  private double[] bySide(int[] ways) {
    refuseBareFractions(ways);
    double[] stations = new double[given.length];
    double span = 0;
    for (int way : WAYS) {
      int[] rows = rows(ways, way);
      double[] distances = distances(ways, way);
      double length = blade.length(way);
      double reach = reach(ways, way);
      for (int i = 0; i < rows.length; i++) {
        if (distances[i] > OVERRUN * length || distances[i] < -blade.length(-way) / 4) {
          throw placing.fault(rows[i], beyondTheSide(distances[i], way));
        }
        stations[rows[i]] = blade.station(way, distances[i] * Math.min(1, length / reach));
      }
      if (reach > 1.01 * length) {
        placing.warn(
            "the rows run "
                + Figures.of(100 * (reach / length - 1), 2)
                + " % past the end of the "
                + blade.sides().name(way)
                + ", and are drawn in to fit; if they start elsewhere, set outline.leading_edge");
      }
      span += reach;
    }
    placing.checkSpan(span);
    return stations;
  }

  private String beyondTheSide(double distance, int way) {
    return "this row lies "
        + placing.shown(distance)
        + " along the "
        + blade.sides().name(way)
        + ", which is "
        + placing.shown(blade.length(way))
        + " long; check that the sides are not swapped and that each is measured from the leading edge, and set "
        + placing.key(measure.isFraction() ? "fraction_of" : "length_unit")
        + " if the positions mean something else";
  }

  /** In inches or metres, fractions of a side could pass for lengths. */
  private void refuseBareFractions(int[] ways) {
    if (!measure.isFraction()
        && measure.column().unit() == null
        && !placing.spec().has("length_unit")) {
      double unit = placing.spec().lengthUnit().factor();
      if (WAYS.stream().allMatch(way -> Math.abs(reach(ways, way) / unit - 0.975) <= 0.026)
          && WAYS.stream().anyMatch(way -> Math.abs(blade.length(way) / unit - 1) > 0.15)) {
        throw measure.unclear(placing, "runs to 1 on both sides, as a fraction would");
      }
    }
  }

  /** Sides with names of their own, such as 1 and 2, do no harm unless their distances overlap. */
  private void refuseUnknownSides() {
    Optional<Column> column = SideLabels.column(placing);
    List<String> cells = column.map(placing.table()::texts).orElse(List.of());
    Map<String, DoubleSummaryStatistics> ranges = new LinkedHashMap<>();
    for (int row = 0; row < cells.size(); row++) {
      ranges
          .computeIfAbsent(cells.get(row), cell -> new DoubleSummaryStatistics())
          .accept(given[row]);
    }
    DoubleSummaryStatistics all = Arrays.stream(given).summaryStatistics();
    double covered =
        ranges.values().stream().mapToDouble(range -> range.getMax() - range.getMin()).sum();
    if (ranges.size() == 2 && covered > 1.1 * (all.getMax() - all.getMin())) {
      throw SideLabels.unknown(placing, 0, cells.get(0));
    }
  }

  /** Two passes over the same distances, neither longer than a side, are one for each side. */
  private void refuseUnnamedSides() {
    int second = endOfPass(0);
    if (second < SHORTEST_PASS
        || given.length - second < SHORTEST_PASS
        || endOfPass(second) < given.length) {
      return;
    }
    DoubleSummaryStatistics one = Arrays.stream(given, 0, second).summaryStatistics();
    DoubleSummaryStatistics two = Arrays.stream(given, second, given.length).summaryStatistics();
    double most = Math.max(one.getMax(), two.getMax());
    double shared = Math.min(one.getMax(), two.getMax()) - Math.max(one.getMin(), two.getMin());
    if (Math.min(one.getMin(), two.getMin()) >= 0
        && shared > 0.4 * most
        && most * scale(1) <= OVERRUN * Math.max(blade.length(1), blade.length(-1))) {
      throw placing.fault(
          second,
          "the distances start again here, as if on the other side, but no row names its side; add a column \"side\"");
    }
  }

  /** The first row after this one at which the positions stop rising, or stop falling. */
  private int endOfPass(int from) {
    int end = Math.min(from + 2, given.length);
    while (end < given.length
        && (given[end] - given[end - 1]) * (given[from + 1] - given[from]) > 0) {
      end++;
    }
    return end;
  }

  private PlacedRows counterClockwise() {
    if (measure.basis() == Basis.SIDE && Arrays.stream(given).allMatch(value -> value >= 0)) {
      throw placing.fault(
          Placing.quoted(measure.column().heading())
              + " is a fraction of a side, and no row says of which; add a column \"side\", or, if it runs once round the wall, set "
              + placing.key("fraction_of")
              + " to \"perimeter\"");
    }
    double forward = scale(1);
    double backward = scale(-1);
    double[] s =
        Arrays.stream(given).map(value -> value * (value < 0 ? backward : forward)).toArray();
    double perimeter = blade.ring().perimeter();
    double least = Arrays.stream(s).min().orElse(0);
    double most = Arrays.stream(s).max().orElse(0);
    if (Math.max(most - least, Math.abs(least)) > (1 + 2 * Placing.FARTHEST) * perimeter) {
      throw placing.wrongSize("s runs from " + placing.shown(least) + " to " + placing.shown(most));
    }
    placing.checkSpan(most - least);
    warnIfTurned(least, most);
    // A last row that closes the loop must stay behind the first, not wrap past it.
    double squeeze = Math.min(1, (1 - 1e-9) * perimeter / (most - least));
    double[] stations = new double[s.length];
    Arrays.setAll(
        stations, row -> blade.ring().wrap(blade.leading() + least + (s[row] - least) * squeeze));
    return new PlacedRows(placing.table(), stations, measure.described() + blade.signs(least < 0));
  }

  /** Most reports count the suction side as positive, whichever way round that is. */
  private void warnIfTurned(double least, double most) {
    boolean fits = most <= OVERRUN * blade.length(1) && -least <= OVERRUN * blade.length(-1);
    boolean fitsTurned = most <= OVERRUN * blade.length(-1) && -least <= OVERRUN * blade.length(1);
    if (!fits && fitsTurned && least < 0 && most > 0) {
      placing.warn(
          "positive s is put on "
              + blade.described(1)
              + ", but the rows would fit the sides' lengths only the other way round; if that is meant, add a column \"side\"");
    }
  }
}
