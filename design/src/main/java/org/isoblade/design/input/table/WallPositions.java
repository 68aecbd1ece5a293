package org.isoblade.design.input.table;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.isoblade.design.toml.Value;
import org.isoblade.profiles.InputException;
import org.isoblade.profiles.MeanLine;
import org.isoblade.profiles.Ring;
import org.isoblade.profiles.Section;
import org.isoblade.profiles.files.DataTable;
import org.isoblade.profiles.files.DataTable.Column;
import org.jspecify.annotations.Nullable;

/** Puts a table's rows on a wall: by their points if it has them, or else by one position each. */
public final class WallPositions {
  /** The share of the perimeter that may lack a row without a warning. */
  private static final double LONGEST_GAP = 0.4;

  private WallPositions() {}

  /** The mean line is null on a wall that has no edges. */
  public static PlacedRows place(
      Value spec, DataTable table, Ring ring, @Nullable MeanLine line, List<String> warnings) {
    Placing placing = new Placing(spec, table, ring, false, warnings);
    PlacedRows rows = place(placing, line);
    warnOfGap(placing, rows.stations);
    return rows;
  }

  /** For readings, which may be few, and may lie anywhere within the outline. */
  public static PlacedRows placeInMetal(
      Value spec, DataTable table, Section section, List<String> warnings) {
    return place(
        new Placing(spec, table, section.outline().ring(), true, warnings),
        section.meanLine().orElse(null));
  }

  private static PlacedRows place(Placing placing, @Nullable MeanLine line) {
    Value spec = placing.spec();
    for (String key : List.of("x", "y")) {
      if (spec.has("s") && spec.has(key)) {
        throw spec.get(key).error("does not go with s; remove it");
      }
    }
    if (spec.has("fraction_of") && spec.has("y")) {
      throw spec.get("y").error("does not go with fraction_of; remove it");
    }

    List<Column> coordinates = PointPositions.columns(placing);
    return coordinates.isEmpty()
        ? byOneColumn(placing, line)
        : PointPositions.place(placing, coordinates);
  }

  private static PlacedRows byOneColumn(Placing placing, @Nullable MeanLine line) {
    Optional<SideLabels> labels = SideLabels.of(placing);
    Measure measure = Measure.of(placing, labels.isPresent()).orElseThrow(() -> unplaced(placing));
    if (line == null) {
      throw placing
          .spec()
          .error(
              "measures "
                  + (measure.alongWall() ? "s" : "x")
                  + " from a leading edge, and this wall has none; use columns x and y, or give outline.leading_edge");
    }
    BladeSides blade = new BladeSides(placing.ring(), line);
    return measure.alongWall()
        ? new SurfacePositions(placing, blade, measure).place(labels)
        : new AxialPositions(placing, blade, measure).place(labels);
  }

  static InputException unplaced(Placing placing) {
    DataTable table = placing.table();
    boolean hasOne =
        placing.spec().has("x")
            || table.coordinate('x').isPresent()
            || table.find("position", "curve length").isPresent()
            || Measure.of(placing, true).isPresent();
    return placing
        .spec()
        .error(
            (hasOne
                    ? "names a table with one position column, and x alone fits both sides of a blade; export x and y, or add a column \"side\" and name the position with x = \"…\", or, if it is the distance counter-clockwise from the leading edge, with s = \"…\"; "
                    : "names a table with no positions; give it columns x and y, or s, or name them with x = \"…\", y = \"…\" or s = \"…\"; ")
                + table.listing());
  }

  /** A zone's table need cover only the zone. */
  private static void warnOfGap(Placing placing, double[] stations) {
    double perimeter = placing.ring().perimeter();
    double[] sorted = stations.clone();
    Arrays.sort(sorted);
    double gap = sorted[0] + perimeter - sorted[sorted.length - 1];
    for (int i = 1; i < sorted.length; i++) {
      gap = Math.max(gap, sorted[i] - sorted[i - 1]);
    }
    if (gap > (sorted.length > 4 ? LONGEST_GAP : 0.9) * perimeter
        && !placing.spec().key().contains(".zone.")) {
      placing.warn(
          Math.round(100 * gap / perimeter)
              + " % of the wall has no row, and is interpolated across; check that the table holds both sides, in the right unit");
    }
  }
}
