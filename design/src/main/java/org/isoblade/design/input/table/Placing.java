package org.isoblade.design.input.table;

import java.util.List;
import java.util.Optional;
import org.isoblade.design.toml.Value;
import org.isoblade.design.units.Unit;
import org.isoblade.profiles.Figures;
import org.isoblade.profiles.InputException;
import org.isoblade.profiles.Point;
import org.isoblade.profiles.Ring;
import org.isoblade.profiles.files.DataTable;
import org.isoblade.profiles.files.DataTable.Column;

/**
 * A table on its way onto a wall.
 *
 * @param spec its keys in the case
 * @param buried whether the rows may also lie within the wall, as thermocouples do
 */
record Placing(Value spec, DataTable table, Ring ring, boolean buried, List<String> warnings) {
  /** Shares of the perimeter: how far from the wall a point may lie, */
  static final double FARTHEST = 0.01;

  /** and the least that a table can span. */
  static final double SHORTEST = 0.01;

  /** How far a point is from where a row may lie. */
  double stray(Point p) {
    return buried && ring.contains(p) ? 0 : ring.distance(p);
  }

  /** The column that a key names or holds, if the key is given. */
  Optional<Column> named(String key) {
    return spec.has(key)
        ? Optional.of(table.column(InlineTable.isGiven(spec) ? key : spec.get(key).text()))
        : Optional.empty();
  }

  double[] lengths(Column column) {
    Unit unit = FileUnit.of(spec, "length_unit", column.unit(), table.file(), warnings);
    return positions(column, unit.factor());
  }

  double[] positions(Column column, double factor) {
    double[] values = table.numbers(column);
    for (int row = 0; row < values.length; row++) {
      values[row] *= factor;
      if (!(Math.abs(values[row]) < 1e12)) {
        throw fault(row, "this position is too large; correct the row");
      }
    }
    return values;
  }

  void checkSpan(double span) {
    if (table.size() > 1 && span < SHORTEST * ring.perimeter()) {
      throw wrongSize("the rows span only " + shown(span));
    }
  }

  InputException wrongSize(String fault) {
    return fault(
        fault
            + ", on a wall "
            + shown(ring.perimeter())
            + " round; set "
            + key("length_unit")
            + " if the positions are in another unit, or "
            + key("fraction_of")
            + " if they are fractions");
  }

  InputException fault(String message) {
    return new InputException(table.file(), 0, message);
  }

  InputException fault(int row, String message) {
    return new InputException(table.file(), table.line(row), message);
  }

  void warn(String message) {
    warnings.add(table.file() + ": " + message);
  }

  String key(String name) {
    return spec.key() + "." + name;
  }

  String shown(double metres) {
    return Figures.of(spec.lengthUnit().fromSi(metres), 3) + " " + spec.lengthUnit().symbol();
  }

  /** Text from a file, short enough and plain enough for a message. */
  static String quoted(String text) {
    StringBuilder shown = new StringBuilder("\"");
    text.codePoints().limit(40).forEach(c -> shown.appendCodePoint(c < ' ' ? ' ' : c));
    return shown.append(text.length() > 40 ? "…\"" : "\"").toString();
  }
}
