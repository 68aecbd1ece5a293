package org.isoblade.design.input;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.isoblade.design.toml.Value;
import org.isoblade.design.units.Unit;
import org.isoblade.profiles.Figures;
import org.isoblade.profiles.Geometries;
import org.isoblade.profiles.InputException;
import org.isoblade.profiles.InputException.Problem;
import org.isoblade.profiles.Point;
import org.isoblade.profiles.Ring;
import org.isoblade.profiles.Section;
import org.isoblade.profiles.files.DataTable;
import org.isoblade.profiles.files.DataTable.Column;

/**
 * Puts a table's rows on a wall. Any point has a nearest place on the wall, so a table in the wrong
 * unit or frame would give a plausible picture; it is caught here by its size and its distance.
 */
final class WallPositions {
  /** Shares of the perimeter: how far from the wall a point may lie, */
  private static final double FARTHEST = 0.01;

  /** the least that a table can span, */
  private static final double SHORTEST = 0.01;

  /** and the longest stretch without a row that passes without a warning. */
  private static final double LONGEST_GAP = 0.4;

  private final Value spec;
  private final DataTable table;
  private final Ring ring;
  private final List<String> warnings;

  WallPositions(Value spec, DataTable table, Ring ring, List<String> warnings) {
    this.spec = spec;
    this.table = table;
    this.ring = ring;
    this.warnings = warnings;
  }

  /** The station of each row. The leading edge's is NaN on a wall that has none. */
  double[] stations(double leadingEdge) {
    ShapeReader.refuseUnless(!spec.has("s"), spec, "s", "x", "y");
    Optional<Column> x = spec.has("x") ? named("x") : table.coordinate('x');
    Optional<Column> y = spec.has("y") ? named("y") : table.coordinate('y');
    Optional<Column> s = spec.has("s") ? named("s") : table.find("s");
    double[] stations;
    if (x.isPresent() && y.isPresent() && !spec.has("s")) {
      stations = nearest(lengths(x.get()), lengths(y.get()));
    } else if (s.isEmpty()) {
      throw unplaced(x.isPresent() || table.find("position", "curve length").isPresent());
    } else if (Double.isNaN(leadingEdge)) {
      throw spec.error(
          "measures s from a leading edge, and this wall has none; use columns x and y, or give outline.leading_edge");
    } else {
      stations = along(lengths(s.get()), leadingEdge);
    }
    warnOfGap(stations);
    return stations;
  }

  private Optional<Column> named(String key) {
    return Optional.of(table.column(spec.get(key).text()));
  }

  private InputException unplaced(boolean hasOne) {
    return spec.error(
        (hasOne
                ? "names a table with one position column, and x alone fits both sides of a blade; export x and y, or, if the column is the distance counter-clockwise from the leading edge, name it with s = \"…\"; "
                : "names a table with no positions; give it columns x and y, or s, or name them with x = \"…\", y = \"…\"; ")
            + table.listing());
  }

  private double[] lengths(Column column) {
    Unit unit = ShapeFileReader.unit(spec, "length_unit", column.unit(), table.file(), warnings);
    double[] values = table.numbers(column);
    for (int row = 0; row < values.length; row++) {
      values[row] = unit.toSi(values[row]);
      if (!(Math.abs(values[row]) < 1e12)) {
        throw new InputException(
            table.file(), table.line(row), "this position is too large; correct the row");
      }
    }
    return values;
  }

  private double[] nearest(double[] x, double[] y) {
    List<Point> points = new ArrayList<>();
    double[] stations = new double[x.length];
    int far = 0;
    int first = 0;
    for (int row = 0; row < x.length; row++) {
      points.add(new Point(x[row], y[row]));
      stations[row] = ring.station(points.get(row));
      if (ring.pointAt(stations[row]).distance(points.get(row)) > FARTHEST * ring.perimeter()) {
        first = far++ == 0 ? row : first;
      }
    }
    if (far > 0) {
      String message =
          "the point "
              + Section.PLACE
              + " is "
              + shown(ring.distance(points.get(first)))
              + " from the wall"
              + (far > 1
                  ? ", and " + (far - 1) + " more of the " + x.length + " are far from it too"
                  : "")
              + "; give the wall's own points, in the outline's frame, and set "
              + spec.key()
              + ".length_unit if their unit differs";
      throw new InputException(
          List.of(new Problem(table.file(), table.line(first), message, points.get(first))));
    }
    checkSpan(Geometries.bounds(points).getDiameter());
    table
        .coordinate('z')
        .ifPresent(
            z ->
                refuseSeveralSections(
                    table.numbers(z), Geometries.bounds(points).getDiameter(), z));
    return stations;
  }

  private void refuseSeveralSections(double[] z, double size, Column column) {
    double spread = Arrays.stream(z).max().orElse(0) - Arrays.stream(z).min().orElse(0);
    if (ShapeFileReader.unit(spec, "length_unit", column.unit(), table.file(), warnings)
            .toSi(spread)
        > 0.1 * size) {
      throw new InputException(
          table.file(),
          0,
          "z varies, so the rows are of a whole surface; export the one section that is to be solved");
    }
  }

  private double[] along(double[] s, double leadingEdge) {
    double least = Arrays.stream(s).min().orElse(0);
    double span = Arrays.stream(s).max().orElse(0) - least;
    if (span > (1 + 2 * FARTHEST) * ring.perimeter()
        || Math.abs(least) > (1 + 2 * FARTHEST) * ring.perimeter()) {
      throw wrongSize("s runs from " + shown(least) + " to " + shown(least + span));
    }
    checkSpan(span);
    // A last row that closes the loop must stay behind the first, not wrap past it.
    double squeeze = Math.min(1, (1 - 1e-9) * ring.perimeter() / span);
    double[] stations = new double[s.length];
    Arrays.setAll(stations, row -> ring.wrap(leadingEdge + least + (s[row] - least) * squeeze));
    return stations;
  }

  private void checkSpan(double span) {
    if (table.size() > 1 && span < SHORTEST * ring.perimeter()) {
      throw wrongSize("the rows span only " + shown(span));
    }
  }

  private InputException wrongSize(String fault) {
    return new InputException(
        table.file(),
        0,
        fault
            + ", on a wall "
            + shown(ring.perimeter())
            + " round; give positions as lengths, and set "
            + spec.key()
            + ".length_unit if their unit differs");
  }

  /** A zone's table need cover only the zone. */
  private void warnOfGap(double[] stations) {
    double[] sorted = stations.clone();
    Arrays.sort(sorted);
    double gap = sorted[0] + ring.perimeter() - sorted[sorted.length - 1];
    for (int i = 1; i < sorted.length; i++) {
      gap = Math.max(gap, sorted[i] - sorted[i - 1]);
    }
    if (gap > (sorted.length > 4 ? LONGEST_GAP : 0.9) * ring.perimeter()
        && !spec.key().contains(".zone.")) {
      warnings.add(
          table.file()
              + ": "
              + Math.round(100 * gap / ring.perimeter())
              + " % of the wall has no row, and is interpolated across; check that the table holds both sides, in the right unit");
    }
  }

  private String shown(double metres) {
    return Figures.of(spec.lengthUnit().fromSi(metres), 3) + " " + spec.lengthUnit().symbol();
  }
}
