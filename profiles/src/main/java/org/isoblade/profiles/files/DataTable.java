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
import org.isoblade.profiles.formats.Sheet;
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

  DataTable(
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

  /**
   * A table that stands in no file. Its rows count from 1, and take the place of lines in messages.
   *
   * @param source what messages name in place of a file
   * @param cells each column's by its name, in order; a short column ends in empty cells
   */
  public static DataTable ofColumns(String source, Map<String, List<String>> cells) {
    List<Column> columns = new ArrayList<>();
    int size = 0;
    for (Map.Entry<String, List<String>> column : cells.entrySet()) {
      columns.add(new Column(columns.size(), column.getKey(), null, column.getKey()));
      size = Math.max(size, column.getValue().size());
    }
    List<TextRow> rows = new ArrayList<>();
    for (int row = 0; row < size; row++) {
      List<String> across = new ArrayList<>();
      for (List<String> column : cells.values()) {
        across.add(row < column.size() ? column.get(row) : "");
      }
      rows.add(new TextRow(row + 1, across, false));
    }
    return new DataTable(
        source, columns, rows, new DecimalMarks(source, rows, ','), new TreeMap<>());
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
      List<Column> labels = TableLayout.fluentLabels(file.text());
      for (DataFile.Part part : file.parts(sheet)) {
        try {
          DataTable table = TableLayout.table(part.source(), part.rows(), labels);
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
    Sheet.refuseIfLarge(0, (long) rows.size() * named.size());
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
