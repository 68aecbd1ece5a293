package org.isoblade.profiles.files;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.isoblade.profiles.InputException;
import org.isoblade.profiles.files.DataTable.Column;

/** Sorts the lines of a table into its header, its rows, their captions and the rest. */
final class TableLayout {
  private TableLayout() {}

  /** Fluent's XY export names its two columns in a line (labels "Position" "…"). */
  static List<Column> fluentLabels(String text) {
    int at = text.indexOf("(labels \"");
    int end = at < 0 ? -1 : text.indexOf('\n', at);
    String[] parts = end < 0 ? new String[0] : text.substring(at, end).split("\"", -1);
    return parts.length != 5
        ? List.of()
        : List.of(new Column(0, parts[1], null, parts[1]), new Column(1, parts[3], null, parts[3]));
  }

  /** The labels, if there are any, stand for a header. */
  static DataTable table(String file, TextRows text, List<Column> labels) {
    List<TextRow> all = text.all;
    TextRow typical = typical(all);
    int first = firstRow(all, typical);
    List<Column> columns = labels.isEmpty() ? header(text) : labels;
    if (columns.isEmpty()) {
      throw new InputException(
          file,
          all.get(first).line,
          "no line above the numbers names their "
              + typical.cells.size()
              + " columns; add a header such as x,y,h");
    }
    List<TextRow> rows = new ArrayList<>();
    for (TextRow row : all.subList(first, all.size())) {
      if (isData(row, typical)) {
        rows.add(row);
        checkWidth(file, row, columns.size(), text.separator);
      } else if (isOtherHeader(row, columns, text.separator)) {
        throw new InputException(
            file,
            row.line,
            "a second table with other columns starts here; give each its own file");
      }
    }
    return new DataTable(
        file,
        Header.withoutCopies(columns, rows),
        rows,
        new DecimalMarks(file, rows, text.separator),
        captions(all, rows, columns));
  }

  /** The columns that the lines above the numbers name; none if they name none. */
  static List<Column> header(TextRows text) {
    TextRow typical = typical(text.all);
    return Header.of(
        text.all.subList(0, firstRow(text.all, typical)), typical.cells.size(), text.separator);
  }

  private static int firstRow(List<TextRow> all, TextRow typical) {
    int first = all.indexOf(typical);
    // A faulty first row is a row still, so the table reaches up to the nearest line of words.
    for (int i = first - 1;
        i >= 0 && (isData(all.get(i), typical) || !isHeading(all.get(i)));
        i--) {
      first = isData(all.get(i), typical) ? i : first;
    }
    return first;
  }

  private static NavigableMap<Integer, String> captions(
      List<TextRow> all, List<TextRow> data, List<Column> columns) {
    String names = Header.key(String.join("", columns.stream().map(Column::name).toList()));
    String headings = Header.key(String.join("", columns.stream().map(Column::heading).toList()));
    NavigableMap<Integer, String> captions = new TreeMap<>();
    int next = 0;
    for (TextRow row : all) {
      if (next < data.size() && row.equals(data.get(next))) {
        next++;
      } else if (!Header.areUnits(row.cells)) {
        String words = String.join(" ", row.filled());
        if (!List.of("", names, headings).contains(Header.key(words))) {
          captions.put(row.line, words);
        }
      }
    }
    return captions;
  }

  /** The first row with the commonest count of numbers that is no title. */
  static TextRow typical(List<TextRow> all) {
    int[] counts = new int[65];
    int usual = 0;
    for (TextRow row : all) {
      int numbers = Math.min(row.numbers(), 64);
      if (numbers > 0 && ++counts[numbers] >= counts[usual]) {
        usual = numbers;
      }
    }
    TextRow typical = null;
    boolean headed = false;
    for (TextRow row : all) {
      if (usual > 0 && Math.min(row.numbers(), 64) == usual) {
        if (headed) {
          return row;
        }
        typical = typical == null ? row : typical;
      }
      // Numbers above the first line of words are a preamble if they are few.
      headed |= (typical == null || row.line - typical.line < 4) && isHeading(row);
    }
    if (typical == null) {
      throw new InputException(
          "the file holds no rows of numbers; check that it is the table meant");
    }
    return typical;
  }

  private static boolean isHeading(TextRow row) {
    return row.numbers() == 0 && row.filled().size() > 1;
  }

  private static boolean isData(TextRow row, TextRow typical) {
    if (row.numbers() == 0) {
      return false;
    }
    return !row.startsWithWord()
        || typical.numeral(row.first()) == null
        || (row.numbers() > 1
            && row.numbers() >= typical.numbers() - 1
            && row.filled().size() == typical.filled().size());
  }

  private static boolean isOtherHeader(TextRow row, List<Column> columns, char separator) {
    List<Column> named =
        row.comment ? List.of() : Header.of(List.of(row), columns.size(), separator);
    boolean shares = false;
    boolean same = true;
    for (int i = 0; i < Math.min(named.size(), Math.min(columns.size(), 64)); i++) {
      String key = Header.key(named.get(i).name());
      same &=
          Header.key(named.get(i).heading()).equals(Header.key(columns.get(i).heading()))
              || (named.get(i).unit() == null && key.equals(Header.key(columns.get(i).name())));
      shares |=
          !key.isEmpty()
              && columns.stream().limit(64).anyMatch(c -> Header.key(c.name()).equals(key));
    }
    return shares && !same;
  }

  /** A cell too many or too few would put numbers under the wrong names. */
  private static void checkWidth(String file, TextRow row, int width, char separator) {
    boolean over = false;
    for (int column = width; column < row.cells.size(); column++) {
      over |= row.numeral(column) != null;
    }
    if (over || (row.cells.size() < width && separator == ' ')) {
      throw new InputException(
          file,
          row.line,
          "this row has "
              + row.cells.size()
              + " cells and the header "
              + width
              + (separator == ',' && over
                  ? "; if the commas are decimal marks too, save the file with semicolons"
                  : "; give every column a name and a value"));
    }
  }
}
