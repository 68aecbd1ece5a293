package org.isoblade.profiles.files;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.isoblade.profiles.InputException;
import org.isoblade.profiles.InputException.Problem;
import org.isoblade.profiles.files.DataTable.Column;
import org.isoblade.profiles.formats.Nodes;
import org.jspecify.annotations.Nullable;

/**
 * Nodes from a table, with or without a header, numbers and z. Rows of cells take some fifty times
 * the memory of their nodes, so a long table is read in batches.
 */
final class NodeTable {
  private static final int BATCH = 10_000;

  private final Path path;
  private final String file;
  private final Nodes.Builder nodes = new Nodes.Builder();
  private final List<String> warnings = new ArrayList<>();

  /** As the first batch showed them. */
  private List<Column> columns = List.of();

  private @Nullable String unit;
  private int count;

  private NodeTable(Path path) {
    this.path = path;
    file = path.toString();
  }

  static Nodes ofText(Path path, BufferedReader text) throws IOException {
    NodeTable table = new NodeTable(path);
    List<String> lines = new ArrayList<>();
    int before = 0;
    for (String line = text.readLine(); line != null; line = text.readLine()) {
      lines.add(line);
      // A batch is held back, so that the last has rows enough to show its separator.
      if (lines.size() == 2 * BATCH) {
        table.add(lines.subList(0, BATCH), before);
        lines.subList(0, BATCH).clear();
        before += BATCH;
      }
    }
    table.add(lines, before);
    return table.build();
  }

  static Nodes ofWorkbook(Path path) {
    List<DataFile.Part> sheets =
        DataFile.read(path).parts(null).stream()
            .filter(part -> part.rows().all.stream().anyMatch(row -> row.numbers() > 1))
            .toList();
    if (sheets.size() != 1) {
      throw new InputException(
          sheets.size() + " sheets have rows of numbers; save the one with the nodes as CSV");
    }
    NodeTable table = new NodeTable(path);
    table.add(sheets.get(0).rows(), 0);
    return table.build();
  }

  private Nodes build() {
    return nodes.build(unit, List.of(path), warnings);
  }

  private void add(List<String> lines, int before) {
    try {
      add(TextRows.of(String.join("\n", lines)), before);
    } catch (InputException e) {
      Problem fault = e.problems().get(0);
      throw new InputException(
          file, fault.line() == 0 ? 0 : before + fault.line(), fault.message());
    }
  }

  private void add(TextRows rows, int before) {
    if (count == 0) {
      columns = TableLayout.header(rows);
      columns = columns.isEmpty() ? unnamed(rows) : columns;
    } else {
      // Under a heading, no row is taken for a preamble.
      rows.all.add(0, new TextRow(0, columns.stream().map(Column::heading).toList(), false));
    }
    DataTable table = TableLayout.table(file, rows, columns);
    Column x = coordinate(table, 'x').orElseThrow(() -> lacks(table, 'x'));
    Column y = coordinate(table, 'y').orElseThrow(() -> lacks(table, 'y'));
    if (y.unit() != null && !Objects.equals(x.unit(), y.unit())) {
      throw new InputException("the header gives x and y different units; give both the same");
    }
    unit = x.unit();
    Optional<Column> id =
        table.find(
            "node id",
            "node number",
            "node label",
            "node no",
            "node",
            "nid",
            "id",
            "label",
            "number",
            "no",
            "nr",
            "n");
    if (id.isEmpty() && count == 0) {
      warnings.add(
          file
              + ": the nodes are numbered from 1 in the order of the rows; if the mesh numbers them otherwise, add a column named node");
    }
    double[] xs = table.numbers(x);
    double[] ys = table.numbers(y);
    double[] zs = coordinate(table, 'z').map(table::numbers).orElseGet(() -> new double[xs.length]);
    double[] numbers = id.map(table::numbers).orElse(null);
    Nodes.Origin origin = new Nodes.Origin(file, "");
    for (int row = 0; row < xs.length; row++) {
      count++;
      double number = numbers == null ? count : numbers[row];
      if (!Nodes.isNodeNumber(number)) {
        throw new InputException(
            file,
            table.line(row),
            "the node's number is not a whole number from 1 up; correct it, or name the columns in a header such as node,x,y,z");
      }
      nodes.add(origin, before + table.line(row), (int) number, xs[row], ys[row], zs[row]);
    }
  }

  /** Also as Ansys and Abaqus name it. */
  private static Optional<Column> coordinate(DataTable table, char axis) {
    int number = axis - 'x' + 1;
    return table
        .coordinate(axis)
        .or(() -> table.find(axis + " location", "coor" + number, "coord.coor" + number));
  }

  private static InputException lacks(DataTable table, char axis) {
    return new InputException(
        "no column is named "
            + axis
            + ": "
            + table.listing()
            + "; name them in a header such as node,x,y,z");
  }

  private List<Column> unnamed(TextRows rows) {
    TextRow typical = TableLayout.typical(rows.all);
    int width = typical.filled().size();
    if (width < 2 || width > 4 || typical.numbers() < width || typical.first() > 0) {
      throw new InputException(
          file,
          typical.line,
          "no line above the numbers names their columns; add a header such as node,x,y,z");
    }
    boolean numbered = width == 4 || (width == 3 && startsWithNumbers(rows, typical));
    List<String> names =
        List.of("node", "x", "y", "z").subList(numbered ? 0 : 1, 4).subList(0, width);
    if (width == 3) {
      warnings.add(
          file
              + ": the three columns are read as "
              + String.join(", ", names)
              + "; if that is wrong, name them in a header");
    }
    return names.stream().map(name -> new Column(names.indexOf(name), name, null, name)).toList();
  }

  /** Whether three columns are a node's number, x and y, and not x, y and z. */
  private boolean startsWithNumbers(TextRows rows, TextRow typical) {
    Set<String> firsts = new HashSet<>();
    Set<String> lasts = new HashSet<>();
    for (TextRow row : rows.all) {
      Numeral first = row.numeral(0);
      if (first != null && row.numbers() == 3) {
        if (first.mark() != 0 || !Nodes.isNodeNumber(first.value()) || !firsts.add(row.cell(0))) {
          return false;
        }
        lasts.add(row.cell(2));
      }
    }
    if (lasts.size() == 1) {
      throw new InputException(
          file,
          typical.line,
          "the three columns could be node, x, y or x, y, z; name them in a header");
    }
    return true;
  }
}
