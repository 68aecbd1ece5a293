package org.isoblade.design.input;

import java.util.List;
import org.isoblade.design.input.table.InlineTable;
import org.isoblade.design.input.table.SidesInColumns;
import org.isoblade.design.toml.Value;
import org.isoblade.design.units.Dimension;
import org.isoblade.design.units.Unit;
import org.isoblade.profiles.InputException;
import org.isoblade.profiles.files.DataTable;
import org.isoblade.profiles.files.DataTable.Column;

/** A table along a wall, from a file or inline, and its column of values. */
record ValueColumn(Value spec, Dimension dimension, DataTable table, Column column, Unit unit) {
  static ValueColumn of(Value spec, Dimension dimension) {
    return in(table(spec), spec, dimension);
  }

  /** Without the rows whose cell in the column is empty. */
  static ValueColumn withoutBlanks(Value spec, Dimension dimension) {
    DataTable table = table(spec);
    List<String> cells = table.texts(table.column(name(spec)));
    return in(table.only(row -> !cells.get(row).isBlank()), spec, dimension);
  }

  private static String name(Value spec) {
    return InlineTable.isGiven(spec) ? InlineTable.VALUES : spec.get("column").text();
  }

  private static DataTable table(Value spec) {
    if (InlineTable.isGiven(spec)) {
      return InlineTable.read(spec);
    }
    if (!spec.has("file") && !spec.has("column")) {
      throw spec.error("has no rows; name a file and its column, or list them as values");
    }
    String name = name(spec);
    return SidesInColumns.stacked(
        DataTable.read(
            spec.get("file").path(),
            spec.has("sheet") ? spec.get("sheet").text() : null,
            sheet -> SidesInColumns.stacked(sheet, name).find(name).isPresent()),
        name);
  }

  private static ValueColumn in(DataTable table, Value spec, Dimension dimension) {
    String name = name(spec);
    Column column = table.column(name);
    if (table.size() == 0) {
      throw new InputException(
          table.file(), 0, "the column " + name + " is empty; check that it is the one meant");
    }
    return new ValueColumn(spec, dimension, table, column, unit(spec, table, column, dimension));
  }

  /** In SI, for those of the table's rows that are kept. Only a heat flux may be negative. */
  double[] values(DataTable kept, List<String> warnings) {
    double scale = spec.has("scale") ? spec.get("scale").number() : 1;
    double[] values = kept.numbers(column);
    for (int row = 0; row < values.length; row++) {
      values[row] = unit.toSi(scale * values[row]);
      boolean large = !(Math.abs(values[row]) < 1e30);
      if (large || (values[row] < 0 && dimension != Dimension.HEAT_FLUX)) {
        String fault =
            large
                ? "too large"
                : dimension == Dimension.TEMPERATURE ? "below absolute zero" : "negative";
        throw new InputException(
            kept.file(), kept.line(row), spec.key() + " is " + fault + "; correct the row");
      }
    }
    Plausibility.ofColumn(spec, dimension, unit, kept, values).ifPresent(warnings::add);
    if (!spec.has("unit")) {
      Unit.doubt(unit.symbol()).ifPresent(doubt -> warnings.add(kept.file() + ": " + doubt));
    }
    return values;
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
