package org.isoblade.design.input.table;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.isoblade.design.toml.Value;
import org.isoblade.profiles.InputException;
import org.isoblade.profiles.InputException.Problem;
import org.isoblade.profiles.files.DataTable;

/**
 * A table along a wall whose columns stand in the case, as in {@code {x = […], y = […], values =
 * […]}}. It becomes a {@link DataTable}, named by its key, and is then placed as a file's is.
 */
public final class InlineTable {
  public static final String VALUES = "values";

  private InlineTable() {}

  public static boolean isGiven(Value spec) {
    return spec.has(VALUES);
  }

  public static DataTable read(Value spec) {
    for (String key : List.of("file", "column", "sheet")) {
      if (spec.has(key)) {
        throw spec.get(key)
            .error("does not go with values; remove it, or set " + spec.key() + " as a whole");
      }
    }
    if (!spec.has("s") && !(spec.has("x") && (spec.has("y") || spec.has("side")))) {
      throw spec.error("has no places for its values; add the lists x and y, or s, or x and side");
    }
    int rows = spec.get(VALUES).items().size();
    if (rows == 0) {
      throw spec.get(VALUES).error("is empty; give at least one value");
    }
    Map<String, List<String>> columns = new LinkedHashMap<>();
    for (String key : List.of("x", "y", "s", "side", VALUES)) {
      if (spec.has(key)) {
        columns.put(key, cells(spec.get(key), rows, key.equals("side")));
      }
    }
    return DataTable.ofColumns(spec.key(), columns);
  }

  private static List<String> cells(Value list, int rows, boolean words) {
    List<Value> items = list.items();
    if (items.size() != rows) {
      throw list.error(
          "has a length of " + items.size() + ", and values of " + rows + "; make them equal");
    }
    List<String> cells = new ArrayList<>();
    for (Value item : items) {
      if (words ? !item.isText() : !Double.isFinite(item.peekNumber())) {
        String fault =
            words
                ? "this is not text; write the side's name in quotes"
                : "this is not a finite number; write one, with no quotes and no unit";
        throw new InputException(List.of(item.here(at(list, cells.size() + 1, fault), null)));
      }
      cells.add(words ? item.text() : Double.toString(item.number()));
    }
    return cells;
  }

  /** Runs work on any table. The faults of an inline one are put at its key, with their row. */
  public static <T> T blameRows(Value spec, Supplier<T> work) {
    try {
      return work.get();
    } catch (InputException e) {
      List<Problem> placed = new ArrayList<>();
      for (Problem p : e.problems()) {
        boolean own = isGiven(spec) && spec.key().equals(p.file());
        placed.add(own ? spec.here(at(spec, p.line(), p.message()), p.place()) : p);
      }
      throw new InputException(placed);
    }
  }

  /** Row 0 stands for the whole table. */
  private static String at(Value value, int row, String fault) {
    String key = value.key();
    String rest = fault.startsWith(key + " ") ? "this" + fault.substring(key.length()) : fault;
    return key + (row > 0 ? ", row " + row : "") + ": " + rest;
  }
}
