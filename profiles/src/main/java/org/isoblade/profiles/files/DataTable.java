package org.isoblade.profiles.files;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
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

  /** The lines of words that head blocks of rows, by their line numbers. */
  private final NavigableMap<Integer, String> captions;

  private DataTable(
      String file,
      List<Column> columns,
      List<TextRow> rows,
      DecimalMarks marks,
      NavigableMap<Integer, String> captions) {
    this.file = file;
    this.columns = List.copyOf(columns);
    this.rows = rows;
    this.marks = marks;
    this.captions = captions;
  }

  /**
   * Reads a table: plain text, a workbook, or an export of CFD-Post, Fluent or Tecplot.
   *
   * @throws InputException if the file holds no header or no numbers
   */
  public static DataTable read(Path path) {
    return read(path, null, table -> true);
  }

  /**
   * Reads the table that fits, of a file that may hold several. If none does, gives the first.
   *
   * @param sheet the name of a workbook's sheet; null for any
   * @throws InputException also if several of a workbook's sheets fit
   */
  public static DataTable read(Path path, @Nullable String sheet, Predicate<DataTable> fits) {
    return of(DataFile.read(path), sheet, fits);
  }

  static DataTable parse(String file, String text) {
    return of(DataFile.of(file, text), null, table -> true);
  }

  private static DataTable of(DataFile file, @Nullable String sheet, Predicate<DataTable> fits) {
    try {
      List<DataTable> tables = new ArrayList<>();
      List<DataTable> fitting = new ArrayList<>();
      List<String> sheets = new ArrayList<>();
      List<InputException> faults = new ArrayList<>();
      for (DataFile.Part part : file.parts(sheet)) {
        try {
          DataTable table = of(part.source(), part.rows(), fluentLabels(file.text()));
          tables.add(table);
          if (fits.test(table)) {
            fitting.add(table);
            sheets.add(part.sheet());
          }
        } catch (InputException e) {
          // A sheet of notes is no fault, so one with numbers takes the blame first.
          boolean numbers = part.rows().all.stream().anyMatch(row -> row.numbers() > 1);
          faults.add(numbers ? 0 : faults.size(), e.in(part.source(), 0));
        }
      }
      if (tables.isEmpty()) {
        throw faults.get(0);
      }
      file.refuseSeveral(sheets);
      return (fitting.isEmpty() ? tables : fitting).get(0);
    } catch (InputException e) {
      throw e.in(file.name(), 0);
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
    return new DataTable(
        file,
        Header.withoutCopies(columns, rows),
        rows,
        new DecimalMarks(file, rows, text.separator),
        captions(all, rows, columns));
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
    return marks.numbers(rows, column.index(), TextRow.quoted(column.name()));
  }

  /** The nearest line of words above a row, the header aside, such as a zone's name; or "". */
  public String caption(int row) {
    Map.Entry<Integer, String> above = captions.floorEntry(line(row));
    return above == null ? "" : above.getValue();
  }

  /** The table with only some of its rows. */
  public DataTable only(IntPredicate keepsRow) {
    List<TextRow> kept = IntStream.range(0, size()).filter(keepsRow).mapToObj(rows::get).toList();
    return new DataTable(file, columns, kept, marks, captions);
  }

  /**
   * Groups of columns, one below another, with the first group's names. A group has no row where
   * its first column is empty.
   *
   * @param heading of a last column, which holds each row's key in {@code groups}
   */
  public DataTable stacked(String heading, Map<String, List<Column>> groups) {
    List<Column> named = new ArrayList<>();
    for (Column column : groups.values().iterator().next()) {
      named.add(new Column(named.size(), column.name(), column.unit(), column.heading()));
    }
    named.add(new Column(named.size(), heading, null, heading));
    List<TextRow> stacked = new ArrayList<>();
    groups.forEach(
        (label, group) -> {
          for (TextRow row : rows) {
            List<String> cells = new ArrayList<>();
            group.forEach(column -> cells.add(row.cell(column.index())));
            cells.add(label);
            if (!cells.get(0).isEmpty()) {
              stacked.add(new TextRow(row.line, cells, false));
            }
          }
        });
    return new DataTable(file, named, stacked, marks, captions);
  }

  public List<String> texts(Column column) {
    return rows.stream().map(row -> row.cell(column.index())).toList();
  }
}
