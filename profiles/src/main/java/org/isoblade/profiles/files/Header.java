package org.isoblade.profiles.files;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.isoblade.profiles.files.DataTable.Column;

/** Reads column names and their units from the lines above a table's numbers. */
final class Header {
  static final Set<String> LENGTHS = Set.of("m", "cm", "mm", "um", "µm", "in", "inch", "ft");
  private static final Set<String> TEMPERATURES =
      Set.of("k", "°c", "°f", "°r", "degc", "degf", "degr", "degk");

  private Header() {}

  /**
   * The columns named by the last of the lines that can be a header; none if no line can.
   *
   * @param width how many cells the table's rows have
   */
  static List<Column> of(List<TextRow> above, int width, char separator) {
    List<String> units = List.of();
    for (int i = above.size() - 1; i >= 0; i--) {
      TextRow row = above.get(i);
      List<String> cells = separator == ' ' ? rejoined(row.cells) : row.cells;
      if (row.numbers() > 0
          || cells.stream().filter(cell -> !cell.isEmpty()).count() < 2
          || (separator == ' ' && namesASide(cells))) {
        continue;
      }
      if (units.isEmpty() && areUnits(cells)) {
        units = cells;
      } else if (cells.size() == width || (separator != ' ' && !row.comment)) {
        List<Column> columns = new ArrayList<>();
        for (String cell : cells) {
          int index = columns.size();
          columns.add(column(index, cell, index < units.size() ? units.get(index) : ""));
        }
        return i > 0 && separator != ' ' ? underGroups(columns, above.get(i - 1)) : columns;
      }
    }
    return List.of();
  }

  static boolean areUnits(List<String> cells) {
    return cells.stream().allMatch(cell -> cell.isEmpty() || isUnit(cell) || cell.equals("-"));
  }

  /** A caption such as "Suction side", which blanks part into two cells. */
  private static boolean namesASide(List<String> words) {
    return words.size() == 2
        && words.get(0).length() > 1
        && List.of("side", "surface").contains(key(words.get(1)));
  }

  /** A spreadsheet may repeat its names under headings that each span several columns. */
  private static List<Column> underGroups(List<Column> columns, TextRow groups) {
    List<String> keys =
        columns.stream().map(column -> key(column.name())).filter(key -> !key.isEmpty()).toList();
    Set<String> seen = new HashSet<>();
    Set<String> repeated = new HashSet<>(keys.stream().filter(key -> !seen.add(key)).toList());
    if (repeated.isEmpty()
        || groups.comment
        || groups.numbers() > 0
        || groups.filled().size() < 2) {
      return columns;
    }
    List<Column> named = new ArrayList<>();
    String group = "";
    for (Column column : columns) {
      group = groups.cell(column.index()).isEmpty() ? group : groups.cell(column.index()) + " ";
      named.add(
          repeated.contains(key(column.name()))
              ? new Column(
                  column.index(), group + column.name(), column.unit(), group + column.heading())
              : column);
    }
    return named;
  }

  /** CFD-Post writes X, Y and Z again if they are among the chosen variables. */
  static List<Column> withoutCopies(List<Column> columns, List<TextRow> rows) {
    Map<String, Column> first = new HashMap<>();
    List<Column> kept = new ArrayList<>();
    for (Column column : columns) {
      Column twin = first.putIfAbsent(column.heading(), column);
      if (twin == null
          || column.name().isEmpty()
          || !rows.stream().allMatch(row -> agree(row, twin.index(), column.index()))) {
        kept.add(column);
      }
    }
    return kept;
  }

  /** To the single precision in which CFD programs keep their variables. */
  private static boolean agree(TextRow row, int one, int other) {
    Numeral a = row.numeral(one);
    Numeral b = row.numeral(other);
    return a != null
        && b != null
        && Math.abs(a.value() - b.value()) <= 1e-5 * Math.abs(a.value()) + 1e-9;
  }

  /** Blanks part "x [mm]" as they part columns. */
  private static List<String> rejoined(List<String> words) {
    List<String> cells = new ArrayList<>();
    for (String word : words) {
      int last = cells.size() - 1;
      if (last >= 0 && isBracketed(word) && !isUnit(cells.get(last))) {
        cells.set(last, cells.get(last) + " " + word);
      } else {
        cells.add(word);
      }
    }
    return cells;
  }

  private static Column column(int index, String cell, String unitBelow) {
    String name = cell.replace('\n', ' ');
    String unit =
        isBracketed(unitBelow) ? unitBelow.substring(1, unitBelow.length() - 1) : unitBelow;
    int open = name.endsWith("]") ? name.indexOf('[') : name.endsWith(")") ? opening(name) : -1;
    int plain = afterName(name);
    int end = name.length();
    if (plain > 0 && (open < 0 || plain < open)) {
      unit = name.substring(plain);
      end = plain - 1;
    } else if (open > 0) {
      unit = name.substring(open + 1, name.length() - 1);
      end = open;
    }
    unit = unit.strip();
    return new Column(
        index,
        name.substring(0, end).strip(),
        unit.isEmpty() || unit.equals("-") ? null : unit,
        cell);
  }

  /** Where a unit without brackets starts, as in "x_mm", "x / mm" or "h W/(m2 K)"; else 0. */
  private static int afterName(String name) {
    for (int i = 1; i < Math.min(name.length(), 100); i++) {
      if (" _/,".indexOf(name.charAt(i - 1)) >= 0 && isPlainUnit(name.substring(i))) {
        return i;
      }
    }
    return 0;
  }

  private static int opening(String name) {
    int depth = 0;
    for (int i = name.length() - 1; i >= 0; i--) {
      depth += name.charAt(i) == ')' ? 1 : name.charAt(i) == '(' ? -1 : 0;
      if (depth == 0) {
        return i;
      }
    }
    return -1;
  }

  private static boolean isUnit(String cell) {
    return isBracketed(cell) || isPlainUnit(cell);
  }

  private static boolean isPlainUnit(String cell) {
    String lower = cell.toLowerCase(Locale.ROOT);
    return LENGTHS.contains(lower)
        || TEMPERATURES.contains(lower)
        || lower.startsWith("w/")
        || lower.startsWith("kw/")
        || lower.startsWith("btu");
  }

  private static boolean isBracketed(String cell) {
    return cell.length() > 1
        && ((cell.startsWith("[") && cell.endsWith("]"))
            || (cell.endsWith(")") && opening(cell) == 0));
  }

  /** The keys under which programs export a coordinate: Fluent, CFX, ParaView, XFOIL and others. */
  static List<String> namesOf(char axis) {
    return List.of(
        "" + axis,
        axis + "coordinate",
        axis + "coord",
        "coordinate" + axis,
        axis + "position",
        "position" + axis,
        "points" + (axis - 'x'),
        "points" + axis,
        axis + "c");
  }

  /** What is left of a name when case, blanks and punctuation do not count. */
  static String key(String name) {
    StringBuilder key = new StringBuilder();
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      if (Character.isLetterOrDigit(c)) {
        key.append(Character.toLowerCase(c));
      }
    }
    return key.toString();
  }
}
