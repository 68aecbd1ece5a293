package org.isoblade.report.output;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.isoblade.design.units.Unit;
import org.isoblade.design.units.UnitSystem;
import org.isoblade.report.model.Table;

/** A table as CSV: units in the header, numbers to seven figures or more, and no formulas. */
final class Csv {
  /** So many characters go to the writer at once, since it takes a lock for each call. */
  private static final int BATCH = 1 << 13;

  private Csv() {}

  static void write(Table table, UnitSystem units, Writer out) throws IOException {
    List<Table.Column> columns = table.columns();
    Unit[] shownIn = new Unit[columns.size()];
    for (int i = 0; i < columns.size(); i++) {
      String symbol = columns.get(i).symbol(units);
      text(columns.get(i).heading() + (symbol.isEmpty() ? "" : " [" + symbol + "]"), i, out);
      if (columns.get(i) instanceof Table.Numbers numbers) {
        shownIn[i] = units.unit(numbers.dimension());
      }
    }
    out.write('\n');
    StringBuilder rows = new StringBuilder();
    for (int row = 0; row < table.size(); row++) {
      row(columns, shownIn, row, units, rows);
      if (rows.length() > BATCH) {
        out.append(rows);
        rows.setLength(0);
      }
    }
    out.append(rows);
  }

  private static void row(
      List<Table.Column> columns, Unit[] shownIn, int row, UnitSystem units, StringBuilder out)
      throws IOException {
    for (int i = 0; i < shownIn.length; i++) {
      if (columns.get(i) instanceof Table.Numbers numbers) {
        if (i > 0) {
          out.append(',');
        }
        out.append(number(shownIn[i].fromSi(numbers.si().applyAsDouble(row))));
      } else if (columns.get(i) instanceof Table.Texts texts) {
        text(texts.cells().get(row).plain(units), i, out);
      }
    }
    out.append('\n');
  }

  /** The shortest digits that give the same float; empty for NaN. */
  static String number(double value) {
    if (value == Math.rint(value) && Math.abs(value) < 1e15) {
      return Long.toString((long) value);
    }
    return Double.isNaN(value) ? "" : NumberOutput.toString((float) value, true);
  }

  private static void text(String cell, int column, Appendable out) throws IOException {
    String start = cell.strip();
    boolean formula =
        !start.isEmpty() && "=+-@".indexOf(start.charAt(0)) >= 0 && !start.matches("[-+]?[0-9.]*");
    CSVFormat.RFC4180.print(formula ? "'" + cell : cell, out, column == 0);
  }
}
