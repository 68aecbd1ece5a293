package org.isoblade.design.input.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.isoblade.design.input.table.Measure.Basis;
import org.isoblade.profiles.Point;

/** Puts rows on a blade by their side and their x, or its fraction of the axial or true chord. */
final class AxialPositions {
  /** Within this angle of the axis, the chord and the axial chord place a row alike. */
  private static final double UNSTAGGERED = Math.toRadians(3);

  /** The share of the axial chord by which a row may lie beyond the blade. */
  private static final double BEYOND = 0.03;

  private final Placing placing;
  private final BladeSides blade;
  private final Measure measure;

  AxialPositions(Placing placing, BladeSides blade, Measure measure) {
    this.placing = placing;
    this.blade = blade;
    this.measure = measure;
  }

  static double axialChord(Placing placing, BladeSides blade) {
    return axial(placing, blade).length();
  }

  /** Along x, unless the blade is drawn so that only y runs from edge to edge. */
  private static Axis axial(Placing placing, BladeSides blade) {
    Point chord = chord(blade);
    Axis x = new Axis(blade, new Point(chord.x() < 0 ? -1 : 1, 0));
    Axis y = new Axis(blade, new Point(0, chord.y() < 0 ? -1 : 1));
    if (x.runsFromEdgeToEdge()) {
      return x;
    }
    if (!y.runsFromEdgeToEdge()) {
      throw placing.fault(
          "the positions are axial, but neither x nor y runs from the outline's leading edge to its trailing edge; turn the outline so that x is the machine's axis");
    }
    placing.warn(
        "x does not run from edge to edge of the outline, so y is taken for the axial direction");
    return y;
  }

  private static Point chord(BladeSides blade) {
    return blade.line().trailingEdge().minus(blade.line().leadingEdge());
  }

  PlacedRows place(Optional<SideLabels> sides) {
    double[] given = measure.values(placing);
    boolean signed =
        measure.isFraction() && Arrays.stream(given).anyMatch(value -> value < -BEYOND);
    if (sides.isEmpty() && !signed) {
      Optional<List<String>> cells = SideLabels.column(placing).map(placing.table()::texts);
      throw cells.isPresent()
          ? SideLabels.unknown(placing, 0, cells.get().get(0))
          : WallPositions.unplaced(placing);
    }
    Axis axis = axis();
    double[] shares = new double[given.length];
    for (int row = 0; row < shares.length; row++) {
      shares[row] =
          !measure.isFraction()
              ? axis.shareAtX(given[row])
              : signed ? Math.abs(given[row]) : given[row];
      if (Math.abs(shares[row] - 0.5) > 0.5 + BEYOND) {
        throw placing.fault(row, beyondTheBlade());
      }
    }
    placing.checkSpan(2 * axis.length() * Arrays.stream(shares).max().orElse(0));
    if (sides.isEmpty()) {
      placing.warn(
          "no column names the side, so positive positions are put on "
              + blade.described(1)
              + "; if that is wrong, add a column \"side\"");
      int[] ways = Arrays.stream(given).mapToInt(value -> value < 0 ? -1 : 1).toArray();
      return new PlacedRows(
          placing.table(), stations(axis, shares, ways), measure.described() + blade.signs(true));
    }
    SideLabels labels = sides.get();
    List<int[]> readings = labels.readings(blade.sides());
    if (readings.size() > 1) {
      throw labels.ambiguous(blade.sides());
    }
    double[] stations = stations(axis, shares, readings.get(0));
    labels.placeEdges(stations, blade);
    return new PlacedRows(
        placing.table(), stations, measure.described() + labels.described(readings.get(0), blade));
  }

  private Axis axis() {
    Point chord = chord(blade);
    if (measure.basis() == Basis.LENGTH) {
      Axis x = new Axis(blade, new Point(chord.x() < 0 ? -1 : 1, 0));
      if (!x.runsFromEdgeToEdge()) {
        throw placing.fault(
            "x does not run from the outline's leading edge to its trailing edge, so one x fits a side twice; give x and y");
      }
      return x;
    }
    if (measure.basis() == Basis.AXIAL_CHORD) {
      return axial(placing, blade);
    }
    if (measure.basis() != Basis.CHORD) {
      throw measure.unclear(placing, "is an x, which is no fraction of a length along the wall");
    }
    if (!placing.spec().has("fraction_of")
        && Math.abs(chord.y()) > Math.sin(UNSTAGGERED) * chord.length()) {
      throw measure.unclear(
          placing,
          "may be a fraction of the true chord or of the axial one, which differ on this staggered blade");
    }
    return new Axis(blade, chord.unit());
  }

  private String beyondTheBlade() {
    return measure.isFraction()
        ? "this fraction lies beyond the blade; give positions from 0 to 1, or put % in the heading"
        : "this x lies beyond the blade; give x in the outline's frame, and set "
            + placing.key("length_unit")
            + " if its unit differs, or "
            + placing.key("fraction_of")
            + " if it is a fraction";
  }

  /**
   * A side that starts at the leading edge may first run forward round the nose, so two of its
   * places have one x. The order of the rows tells them apart. So it does at the trailing edge.
   */
  private static double[] stations(Axis axis, double[] shares, int[] ways) {
    double[] stations = new double[shares.length];
    for (int way : List.of(1, -1)) {
      List<Integer> rows =
          new ArrayList<>(
              IntStream.range(0, ways.length).filter(row -> ways[row] == way).boxed().toList());
      if (!rows.isEmpty() && shares[rows.get(0)] > shares[rows.get(rows.size() - 1)]) {
        Collections.reverse(rows);
      }
      rows.forEach(row -> stations[row] = axis.station(way, shares[row]));
      for (int edge = 0; edge < 2; edge++) {
        double overhang = axis.overhang(way, edge);
        for (int i = 0; i + 1 < rows.size(); i++) {
          double here = Math.abs(shares[rows.get(i)] - edge);
          if (here > overhang + 0.005
              || overhang == 0
              || Math.abs(shares[rows.get(i + 1)] - edge) >= here) {
            break;
          }
          stations[rows.get(i)] = axis.station(-way, shares[rows.get(i)]);
        }
        Collections.reverse(rows);
      }
    }
    return stations;
  }
}
