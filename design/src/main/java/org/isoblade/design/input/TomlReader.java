package org.isoblade.design.input;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.isoblade.profiles.InputException;
import org.jspecify.annotations.Nullable;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;

/** Turns TOML text into nodes. */
final class TomlReader {
  private final String file;
  private final boolean numbered;

  private TomlReader(String file, boolean numbered) {
    this.file = file;
    this.numbered = numbered;
  }

  /** Lines are left out of messages unless {@code numbered}. */
  static Node.Table read(String text, String file, boolean numbered) {
    TomlParseResult parsed = Toml.parse(text);
    if (parsed.hasErrors()) {
      // Later syntax errors mostly follow from the first.
      TomlParseError error = parsed.errors().get(0);
      throw new InputException(
          file,
          numbered ? error.position().line() : 0,
          "not valid TOML: "
              + error.getMessage()
              + "; write each key once, as key = value, with text and units in straight quotes:"
              + " h = \"750 W/(m2 K)\"");
    }
    return new TomlReader(file, numbered).table(parsed, 0);
  }

  private Node.Table table(TomlTable table, int line) {
    Map<String, Node> entries = new LinkedHashMap<>();
    for (Map.Entry<String, Object> entry : table.entrySet()) {
      int at = lineOf(table.inputPositionOf(List.of(entry.getKey())));
      entries.put(entry.getKey(), node(entry.getValue(), at));
    }
    return new Node.Table(file, line, entries);
  }

  private Node node(Object value, int line) {
    if (value instanceof TomlTable table) {
      return table(table, line);
    }
    if (value instanceof TomlArray array) {
      List<Node> items = new ArrayList<>();
      for (int i = 0; i < array.size(); i++) {
        items.add(node(array.get(i), lineOf(array.inputPositionOf(i))));
      }
      return new Node.Sequence(file, line, items);
    }
    if (value instanceof Number number) {
      return new Node.Numeral(file, line, number.doubleValue());
    }
    if (value instanceof Boolean flag) {
      return new Node.Flag(file, line, flag);
    }
    return new Node.Text(file, line, value.toString());
  }

  private int lineOf(@Nullable TomlPosition position) {
    return numbered && position != null ? position.line() : 0;
  }
}
