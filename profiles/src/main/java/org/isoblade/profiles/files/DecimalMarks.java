package org.isoblade.profiles.files;

import java.util.List;
import java.util.Objects;
import org.isoblade.profiles.InputException;

/** Tells 1,234 the decimal from 1,234 the thousand by the file's other numbers, or refuses to. */
final class DecimalMarks {
  private final String file;
  private final List<TextRow> rows;
  private final boolean points;
  private final boolean commas;
  private final boolean grouped;
  private boolean signed;

  DecimalMarks(String file, List<TextRow> rows, char separator) {
    this.file = file;
    this.rows = rows;
    boolean point = false;
    boolean comma = false;
    boolean group = false;
    for (TextRow row : rows) {
      for (int column = 0; column < row.cells.size(); column++) {
        Numeral numeral = row.numeral(column);
        signed |= numeral != null && numeral.value() < 0;
        if (numeral != null && !numeral.doubtful()) {
          point |= numeral.mark() == '.';
          comma |= numeral.mark() == ',';
          group |= numeral.grouped();
        }
      }
    }
    points = point;
    commas = comma || (!point && separator == ';' && !hasMark('.'));
    grouped = group;
  }

  private boolean hasMark(char mark) {
    for (TextRow row : rows) {
      for (String cell : row.cells) {
        if (cell.indexOf(mark) >= 0 && Numeral.of(cell) != null) {
          return true;
        }
      }
    }
    return false;
  }

  /** The column's value in every row. */
  double[] numbers(int column, String name) {
    return numbers(rows, column, name);
  }

  /** The same in some of the rows. */
  double[] numbers(List<TextRow> rows, int column, String name) {
    boolean whole = false;
    String sure = "";
    for (TextRow row : rows) {
      Numeral numeral = row.numeral(column);
      if (numeral == null) {
        String cell = row.cell(column);
        throw new InputException(
            file,
            row.line,
            (cell.isEmpty()
                    ? name + " is missing"
                    : name + " is " + TextRow.quoted(cell) + ", not a number")
                + "; give a number, or delete the row");
      }
      whole |= numeral.mark() == 0;
      if (numeral.mark() != 0 && !numeral.doubtful() && sure.indexOf(numeral.mark()) < 0) {
        sure += numeral.mark();
      }
    }
    double[] values = new double[rows.size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = value(rows.get(i), column, sure, whole);
    }
    return values;
  }

  private double value(TextRow row, int column, String sureInColumn, boolean wholeInColumn) {
    Numeral numeral = Objects.requireNonNull(row.numeral(column));
    if (!signed && row.cell(column).startsWith("(") && numeral.value() != 0) {
      throw new InputException(
          file,
          row.line,
          "the brackets in "
              + TextRow.quoted(row.cell(column))
              + " may stand for a minus, as in accounts; write the number with its sign");
    }
    boolean isPoint = numeral.mark() == '.';
    boolean sameElsewhere = isPoint ? points : commas;
    boolean otherElsewhere = isPoint ? commas : points;
    if (!numeral.doubtful()
        || sureInColumn.equals(String.valueOf(numeral.mark()))
        || (!otherElsewhere && (sameElsewhere || isPoint))) {
      return numeral.value();
    }
    // A column formatted to whole numbers shows 983 beside 1,009.
    if (otherElsewhere
        && !sameElsewhere
        && (grouped || (wholeInColumn && sureInColumn.isEmpty()))) {
      return Math.rint(numeral.value() * 1000);
    }
    throw new InputException(
        file,
        row.line,
        "in "
            + TextRow.quoted(row.cell(column))
            + " the "
            + (isPoint ? "point" : "comma")
            + " could mark decimals or thousands; save the file with one decimal mark and no"
            + " thousands separators");
  }
}
