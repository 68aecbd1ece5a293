package org.isoblade.design.toml;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tomlj.MutableTomlArray;
import org.tomlj.MutableTomlTable;
import org.tomlj.Toml;
import org.tomlj.TomlEntry;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlValue;

/**
 * Makes changes in the text of a case, and leaves every other character as it is. What is dropped
 * takes its own comments with it: those inside it, beside it and directly above it.
 */
public final class TextEdit {
  private TextEdit() {}

  /** The text must be valid TOML, and have each list's item that a change names. */
  public static String apply(String text, List<Change> changes) {
    TomlParseResult root = Toml.parse(text);
    if (root.hasErrors()) {
      throw new IllegalArgumentException("not valid TOML", root.errors().get(0));
    }
    for (Change change : changes) {
      List<String> path = List.of(change.key().split("\\.", -1));
      if (change instanceof Change.Append append) {
        root.getOrCreateArray(path).add(headed(append.toml()));
      } else {
        inTable(root, path, change instanceof Change.Put put ? TomlValue.parse(put.toml()) : null);
      }
    }
    return root.toToml();
  }

  /** A table that is written under a heading, wherever its list allows one. */
  private static MutableTomlTable headed(String braces) {
    MutableTomlTable table = MutableTomlTable.create();
    TomlValue.parse(braces)
        .getTable()
        .entrySet()
        .forEach(entry -> table.set(List.of(entry.getKey()), entry.getValue()));
    return table;
  }

  /** A null value drops the key. */
  private static void inTable(
      MutableTomlTable table, List<String> path, @Nullable TomlValue value) {
    List<String> key = path.subList(0, 1);
    List<String> rest = path.subList(1, path.size());
    if (rest.isEmpty() && value == null) {
      table.remove(key);
    } else if (rest.isEmpty() && value != null) {
      table.set(key, quotedLike(table.entry(key), value));
    } else if (table.isArray(key)) {
      inList(Objects.requireNonNull(table.getArray(key)), rest, value);
    } else if (value != null || table.contains(key)) {
      inTable(table.getOrCreateTable(key), rest, value);
    }
  }

  private static void inList(MutableTomlArray list, List<String> path, @Nullable TomlValue value) {
    int index = Integer.parseInt(path.get(0)) - 1;
    List<String> rest = path.subList(1, path.size());
    if (rest.isEmpty() && value == null) {
      list.remove(index);
    } else if (rest.isEmpty() && value != null) {
      list.set(index, quotedLike(list.entry(index), value));
    } else if (list.get(index) instanceof MutableTomlArray inner) {
      inList(inner, rest, value);
    } else {
      inTable(list.getTable(index), rest, value);
    }
  }

  /**
   * Text keeps the kind of quotes that the user chose, and letters such as ° lose their escapes.
   */
  private static Object quotedLike(@Nullable TomlEntry old, TomlValue value) {
    if (!value.isString()) {
      return value;
    }
    return old != null && old.value().isString()
        ? TomlValue.inNotationOf(old.value(), value.getString())
        : value.getString();
  }
}
