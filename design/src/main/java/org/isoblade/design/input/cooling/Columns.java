package org.isoblade.design.input.cooling;

import java.util.Arrays;
import org.isoblade.design.units.Dimension;
import org.isoblade.design.units.Unit;
import org.isoblade.design.units.UnitSystem;
import org.isoblade.profiles.InputException;
import org.isoblade.profiles.files.DataTable;

/** Reads columns of a data file whose headings carry their units. */
final class Columns {
  private Columns() {}

  /** A column's values in SI, every one of which must be positive. */
  static double[] positive(DataTable table, String name, Dimension dimension) {
    DataTable.Column column = table.column(name);
    String symbol = column.unit();
    if (symbol == null && dimension != Dimension.NUMBER) {
      String example = name + " [" + UnitSystem.SI.unit(dimension).symbol() + "]";
      throw new InputException(
          table.file(), 0, "column \"" + name + "\" has no unit; head it like \"" + example + "\"");
    }
    double[] values;
    try {
      Unit unit = Unit.parse(symbol == null ? "" : symbol, dimension);
      values = Arrays.stream(table.numbers(column)).map(unit::toSi).toArray();
    } catch (InputException e) {
      throw e.in(table.file(), 0);
    }
    for (int row = 0; row < values.length; row++) {
      if (!(values[row] > 0)) {
        throw new InputException(
            table.file(), table.line(row), name + " is not above zero; correct the row");
      }
    }
    return values;
  }
}
