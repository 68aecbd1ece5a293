package org.isoblade.design.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.isoblade.boundary.Distribution;
import org.isoblade.design.errors.ProblemLog;
import org.isoblade.design.toml.Value;
import org.isoblade.design.units.Dimension;
import org.isoblade.design.units.Unit;
import org.isoblade.profiles.InputException;
import org.isoblade.profiles.MeanLine;
import org.isoblade.profiles.Ring;
import org.isoblade.profiles.Section;
import org.isoblade.profiles.files.DataTable;
import org.isoblade.profiles.files.DataTable.Column;

/** Reads a value that may vary along a wall: one quantity, or {@code {file, column, unit}}. */
final class DistributionReader {
  static final List<String> KEYS = List.of("file", "column", "unit", "x", "y", "s", "length_unit");

  private record Tabulated(Distribution values, List<String> warnings) {}

  private DistributionReader() {}

  /** The values are never negative. */
  static Distribution read(
      Value value, Dimension dimension, Section section, int wall, ProblemLog log) {
    if (!value.isTable()) {
      return value.remember(
          Distribution.class, List.of(), () -> Distribution.uniform(value.notNegative(dimension)));
    }
    Ring ring = section.wall(wall).ring();
    Optional<MeanLine> line = wall == 0 ? section.meanLine() : Optional.empty();
    double leadingEdge = line.isEmpty() ? Double.NaN : ring.station(line.get().leadingEdge());
    Tabulated read =
        value.remember(
            Tabulated.class,
            List.of(ring, leadingEdge, value.lengthUnit().factor()),
            () -> tabulated(value.only(KEYS), dimension, ring, leadingEdge));
    read.warnings().forEach(log::warn);
    return read.values();
  }

  private static Tabulated tabulated(
      Value spec, Dimension dimension, Ring ring, double leadingEdge) {
    DataTable table = DataTable.read(spec.get("file").path());
    Column column = table.column(spec.get("column").text());
    List<String> warnings = new ArrayList<>();
    Unit unit = unit(spec, table, column, dimension);
    double[] values = table.numbers(column);
    for (int row = 0; row < values.length; row++) {
      values[row] = unit.toSi(values[row]);
      if (!(values[row] >= 0 && values[row] < 1e30)) {
        String fault =
            values[row] > 0
                ? "too large"
                : dimension == Dimension.TEMPERATURE ? "below absolute zero" : "negative";
        throw new InputException(
            table.file(), table.line(row), spec.key() + " is " + fault + "; correct the row");
      }
    }
    Plausibility.ofColumn(spec, dimension, unit, table, values).ifPresent(warnings::add);
    if (!spec.has("unit")) {
      Unit.doubt(unit.symbol()).ifPresent(doubt -> warnings.add(table.file() + ": " + doubt));
    }
    double[] stations = new WallPositions(spec, table, ring, warnings).stations(leadingEdge);
    return new Tabulated(Distribution.of(stations, values, ring.perimeter()), warnings);
  }

  /** The case's unit or the header's. Where both speak, they must agree. */
  private static Unit unit(Value spec, DataTable table, Column column, Dimension dimension) {
    String heading = column.unit();
    if (!spec.has("unit") && heading != null) {
      try {
        return Unit.parse(heading, dimension);
      } catch (InputException e) {
        throw e.in(table.file(), 0);
      }
    }
    if (!spec.has("unit") && dimension == Dimension.NUMBER) {
      return Unit.parse("", dimension);
    }
    Value symbol = spec.get("unit");
    Unit unit = symbol.blame(() -> Unit.parse(symbol.text(), dimension));
    if (heading != null && Unit.isKnown(heading)) {
      Unit own = symbol.blame(() -> Unit.parse(heading, dimension));
      if (Math.abs(own.factor() / unit.factor() - 1) > 1e-9 || own.offset() != unit.offset()) {
        throw symbol.error(
            "is "
                + unit.symbol()
                + ", but the header of "
                + table.file()
                + " says "
                + heading
                + "; correct one of them");
      }
    }
    return unit;
  }
}
