package org.isoblade.profiles.files;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.isoblade.profiles.InputException;
import org.jspecify.annotations.Nullable;

/**
 * A table with named columns, as a spreadsheet or a CFD code saves it. Titles, comments, empty rows
 * and closing notes are passed over; any other row must give a number where one is asked for.
 */
public final class DataTable {
  /**
   * One column.
   *
   * @param name without its unit
   * @param unit as the header gives it, unchecked; null if it gives none
   * @param heading the header's whole cell
   */
  public record Column(int index, String name, @Nullable String unit, String heading) {}

  private final String file;
  private final List<Column> columns;
  private final List<TextRow> rows;
  private final DecimalMarks marks;

  private DataTable(String file, List<Column> columns, List<TextRow> rows, char separator) {
    this.file = file;
    this.columns = List.copyOf(columns);
    this.rows = rows;
    marks = new DecimalMarks(file, rows, separator);
  }

  /**
   * Reads a table.
   *
   * @throws InputException if the file holds no header or no numbers
   */
  public static DataTable read(Path path) {
    return parse(path.toString(), TextFile.read(path));
  }

  static DataTable parse(String file, String text) {
    try {
      return of(file, TextRows.of(text), fluentLabels(text));
    } catch (InputException e) {
      throw e.in(file, 0);
    }
  }

  /** Fluent's XY export names its two columns in a line (labels "Position" "…"). */
  private static List<Column> fluentLabels(String text) {
    int at = text.indexOf("(labels \"");
    int end = at < 0 ? -1 : text.indexOf('\n', at);
    String[] parts = end < 0 ? new String[0] : text.substring(at, end).split("\"", -1);
    return parts.length != 5
        ? List.of()
        : List.of(new Column(0, parts[1], null, parts[1]), new Column(1, parts[3], null, parts[3]));
  }

  private static DataTable of(String file, TextRows text, List<Column> labels) {
    List<TextRow> all = text.all;
    TextRow typical = typical(all);
    int first = all.indexOf(typical);
    // A faulty first row is a row still, so the table reaches up to the nearest line of words.
    for (int i = first - 1;
        i >= 0 && (isData(all.get(i), typical) || !isHeading(all.get(i)));
        i--) {
      first = isData(all.get(i), typical) ? i : first;
    }
    List<Column> columns =
        labels.isEmpty()
            ? Header.of(all.subList(0, first), typical.cells.size(), text.separator)
            : labels;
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
    return new DataTable(file, columns, rows, text.separator);
  }

  /** The first row with the commonest count of numbers that is no title. */
  private static TextRow typical(List<TextRow> all) {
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

  /** The file, as messages name it. */
  public String file() {
    return file;
  }

  public List<Column> columns() {
    return columns;
  }

  /**
   * The column with the first of these names that any column has. Blanks and punctuation do not
   * count, nor does case unless two columns differ in nothing else.
   *
   * @throws InputException if two columns have that name
   */
  public Optional<Column> find(String... names) {
    for (String name : names) {
      String key = Header.key(name);
      List<Column> found = new ArrayList<>();
      for (Column column : columns) {
        if (!key.isEmpty()
            && (key.equals(Header.key(column.name()))
                || key.equals(Header.key(column.heading())))) {
          found.add(column);
        }
      }
      if (found.size() > 1) {
        found.removeIf(column -> !column.name().equals(name) && !column.heading().equals(name));
        if (found.size() != 1) {
          throw new InputException(
              file,
              0,
              "more than one column is named " + TextRow.quoted(name) + "; rename the others");
        }
      }
      if (!found.isEmpty()) {
        return Optional.of(found.get(0));
      }
    }
    return Optional.empty();
  }

  /**
   * The column of that name.
   *
   * @throws InputException listing the columns, if none has it
   */
  public Column column(String name) {
    return find(name)
        .orElseThrow(
            () ->
                new InputException(
                    file, 0, "no column is named " + TextRow.quoted(name) + "; " + listing()));
  }

  /** The column of the coordinate 'x', 'y' or 'z', under any name that CFD programs give it. */
  public Optional<Column> coordinate(char axis) {
    List<String> names = Header.namesOf(axis);
    // x/c is a share of the chord, not a place.
    return find(names.subList(0, names.size() - 1).toArray(new String[0]));
  }

  /** For messages: "the columns are …". */
  public String listing() {
    return "the columns are "
        + String.join(
            ", ",
            columns.stream()
                .limit(20)
                .filter(c -> !c.name().isEmpty())
                .map(c -> TextRow.quoted(c.name()))
                .toList());
  }

  /** The number of rows. */
  public int size() {
    return rows.size();
  }

  /** The line of the file, counted from 1, on which a row stands. */
  public int line(int row) {
    return rows.get(row).line;
  }

  /**
   * The column's numbers, in the file's unit and order.
   *
   * @throws InputException with the line, if a cell is empty, no number or ambiguous
   */
  public double[] numbers(Column column) {
    return marks.numbers(column.index(), TextRow.quoted(column.name()));
  }

  public List<String> texts(Column column) {
    return rows.stream().map(row -> row.cell(column.index())).toList();
  }
}
