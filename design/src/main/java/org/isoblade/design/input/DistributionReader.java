package org.isoblade.design.input;

import java.util.List;
import java.util.Optional;
import org.isoblade.boundary.Distribution;
import org.isoblade.design.units.Dimension;
import org.isoblade.design.units.Unit;
import org.isoblade.profiles.InputException;
import org.isoblade.profiles.MeanLine;
import org.isoblade.profiles.Point;
import org.isoblade.profiles.Ring;
import org.isoblade.profiles.Section;
import org.isoblade.profiles.files.DataTable;

/** Reads a value that may vary along a wall: one quantity, or {@code {file, column, unit}}. */
final class DistributionReader {
  private DistributionReader() {}

  /** The values are never negative. */
  static Distribution read(Value value, Dimension dimension, Section section, int wall) {
    if (!value.isTable()) {
      return value.remember(
          Distribution.class, List.of(), () -> Distribution.uniform(value.notNegative(dimension)));
    }
    Ring ring = section.wall(wall).ring();
    Optional<MeanLine> line = wall == 0 ? section.meanLine() : Optional.empty();
    double leadingEdge = line.isEmpty() ? Double.NaN : ring.station(line.get().leadingEdge());
    return value.remember(
        Distribution.class,
        List.of(ring, leadingEdge, value.lengthUnit().factor()),
        () -> tabulated(value.only("file", "column", "unit"), dimension, ring, leadingEdge));
  }

  private static Distribution tabulated(
      Value spec, Dimension dimension, Ring ring, double leadingEdge) {
    DataTable table = DataTable.read(spec.get("file").path());
    Value symbol = spec.get("unit");
    Unit unit = symbol.blame(() -> Unit.parse(symbol.text(), dimension));
    double[] values = table.numbers(table.column(spec.get("column").text()));
    for (int row = 0; row < values.length; row++) {
      values[row] = unit.toSi(values[row]);
      if (values[row] < 0) {
        String fault = dimension == Dimension.TEMPERATURE ? "below absolute zero" : "negative";
        throw new InputException(
            table.file().toString(),
            table.line(row),
            spec.key() + " is " + fault + "; correct the row");
      }
    }
    return Distribution.of(stations(spec, table, ring, leadingEdge), values, ring.perimeter());
  }

  private static double[] stations(Value spec, DataTable table, Ring ring, double leadingEdge) {
    Unit unit = spec.lengthUnit();
    double[] stations = new double[table.size()];
    if (table.find("x").isPresent() && table.find("y").isPresent()) {
      double[] x = table.numbers(table.column("x"));
      double[] y = table.numbers(table.column("y"));
      for (int row = 0; row < stations.length; row++) {
        stations[row] = ring.station(new Point(unit.toSi(x[row]), unit.toSi(y[row])));
      }
      return stations;
    }
    if (table.find("s").isEmpty()) {
      throw spec.error("names a table with no positions; give it columns x and y, or s");
    }
    if (Double.isNaN(leadingEdge)) {
      throw spec.error(
          "measures s from a leading edge, and this wall has none; use columns x and y, or give"
              + " outline.leading_edge");
    }
    double[] s = table.numbers(table.column("s"));
    for (int row = 0; row < stations.length; row++) {
      stations[row] = ring.wrap(leadingEdge + unit.toSi(s[row]));
    }
    return stations;
  }
}
