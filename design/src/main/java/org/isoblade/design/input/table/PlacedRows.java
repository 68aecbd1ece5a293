package org.isoblade.design.input.table;

import java.util.Arrays;
import java.util.List;
import org.isoblade.boundary.Distribution;
import org.isoblade.profiles.InputException;
import org.isoblade.profiles.Point;
import org.isoblade.profiles.Ring;
import org.isoblade.profiles.files.DataTable;

/** The rows of a table that lie on a wall, with their stations. */
public final class PlacedRows {
  /** Two values at one place agree if they are within this share of the largest. */
  private static final double ALIKE = 0.02;

  private final DataTable table;
  private final String placement;
  final double[] stations;

  /** Whether each place has a row at every height of a mesh that was drawn out from a plane. */
  private final boolean layered;

  /** As the table gives them; empty if it gives one position for each row. */
  private final List<Point> points;

  PlacedRows(DataTable table, double[] stations, String placement) {
    this(table, stations, placement, false, List.of());
  }

  PlacedRows(
      DataTable table, double[] stations, String placement, boolean layered, List<Point> points) {
    this.points = points;
    this.table = table;
    this.stations = stations;
    this.placement = placement;
    this.layered = layered;
  }

  public DataTable table() {
    return table;
  }

  /** Each row's own point, or else that of its station. */
  public List<Point> points(Ring ring) {
    return points.isEmpty() ? Arrays.stream(stations).mapToObj(ring::pointAt).toList() : points;
  }

  /** A sentence that says how the rows found their places. */
  public String placement() {
    return placement;
  }

  /**
   * With a value for each row. Two rows in succession at one place make a step.
   *
   * @throws InputException if the table goes round the wall again with other values
   */
  public Distribution with(double[] values, double perimeter) {
    Integer[] order = new Integer[values.length];
    Arrays.setAll(order, row -> row);
    Arrays.sort(order, (a, b) -> Double.compare(stations[a], stations[b]));
    double largest = Arrays.stream(values).map(Math::abs).max().orElse(0);
    int conflicts = 0;
    int first = values.length;
    for (int i = 1; i < order.length; i++) {
      int one = order[i - 1];
      int two = order[i];
      if (stations[two] - stations[one] < 1e-7 * perimeter
          && Math.abs(values[two] - values[one]) > ALIKE * largest
          && (layered || Math.abs(two - one) > 1)) {
        conflicts++;
        first = Math.min(first, Math.max(one, two));
      }
    }
    if (conflicts > Math.max(layered ? 0 : 2, values.length / 10)) {
      throw new InputException(
          table.file(),
          table.line(first),
          layered
              ? "z varies, and the values with it; export the one section that is to be solved"
              : "this row and "
                  + (conflicts - 1)
                  + " more repeat the places of others, with other values; keep one run or time in the file or, if they are of the other side, add a column \"side\"");
    }
    return Distribution.of(stations, values, perimeter);
  }
}
