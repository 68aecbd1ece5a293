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
  private static final int LONGEST = 2_000_000;
  private static final int DEEPEST = 50;

  private final String file;
  private final boolean numbered;

  private TomlReader(String file, boolean numbered) {
    this.file = file;
    this.numbered = numbered;
  }

  /** Lines are left out of messages unless {@code numbered}. */
  static Node.Table read(String text, String file, boolean numbered) {
    refuseIfVast(text, file);
    // Text pasted from a page or a letter brings spaces that TOML does not know.
    TomlParseResult parsed = Toml.parse(text.replace('\u00a0', ' '));
    if (parsed.hasErrors()) {
      // Later syntax errors mostly follow from the first.
      TomlParseError error = parsed.errors().get(0);
      throw new InputException(
          file,
          numbered ? error.position().line() : 0,
          "not valid TOML: "
              + error.getMessage()
              + "; "
              + remedy(text.lines().skip(error.position().line() - 1L).findFirst().orElse("")));
    }
    return new TomlReader(file, numbered).table(parsed, 0);
  }

  private static String remedy(String line) {
    if (line.contains("\\")) {
      return "write a path with / and not \\";
    }
    if (line.chars().anyMatch(c -> "“”„‘’".indexOf(c) >= 0)) {
      return "replace the curly quotes with straight ones";
    }
    if (line.matches("[^\\[{\"]*=\\s*-?\\d+,\\d+\\s*(#.*)?")) {
      return "write a decimal point, not a comma";
    }
    if (line.matches(".*[=\\[,]\\s*-?(\\.\\d|\\d+\\.(\\D|$)).*")) {
      return "write a digit on both sides of a decimal point, as in 0.5 and 2.0";
    }
    return "write each key once, as key = value, with text and units in straight quotes: h = \"750 W/(m2 K)\"";
  }

  /** The parser recurses on every bracket and dot, and is slow on megabytes. */
  private static void refuseIfVast(String text, String file) {
    if (text.length() > LONGEST) {
      throw new InputException(
          file,
          0,
          "the case is past the limit of "
              + LONGEST / 1_000_000
              + " MB; move its points to a shape file");
    }
    int depth = 0;
    int dots = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      depth = Math.max(0, depth + (c == '[' || c == '{' ? 1 : c == ']' || c == '}' ? -1 : 0));
      dots =
          c == '\n' || c == ',' || c == '=' || c == '#' || (c == '.' && text.startsWith("..", i))
              ? 0
              : dots + (c == '.' ? 1 : 0);
      if (depth > DEEPEST || dots > DEEPEST) {
        throw new InputException(
            file,
            (int) text.substring(0, i + 1).lines().count(),
            "brackets or dotted keys nest past the limit of " + DEEPEST + "; close the brackets");
      }
    }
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
