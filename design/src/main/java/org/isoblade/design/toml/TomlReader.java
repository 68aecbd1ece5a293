package org.isoblade.design.toml;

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

  private final List<String> lines;

  private TomlReader(String text, String file, boolean numbered) {
    lines = List.of(text.split("\n", -1));
    this.file = file;
    this.numbered = numbered;
  }

  /** Lines are left out of messages unless {@code numbered}. */
  static Node.Table read(String text, String file, boolean numbered) {
    refuseIfVast(text, file);
    // Text pasted from a page or a letter brings spaces that TOML does not know.
    String spaced = text.replace('\u00a0', ' ');
    Node.Table plain = PlainToml.read(spaced, file, numbered);
    return plain != null ? plain : parse(spaced, file, numbered);
  }

  static Node.Table parse(String text, String file, boolean numbered) {
    TomlParseResult parsed = Toml.parse(text);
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
    return new TomlReader(text, file, numbered).table(parsed, 0);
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
    for (int i = 0; i < text.length(); i = after(text, i)) {
      char c = text.charAt(i);
      depth = Math.max(0, depth + (c == '[' || c == '{' ? 1 : c == ']' || c == '}' ? -1 : 0));
      dots = c == '\n' || c == ',' || c == '=' ? 0 : dots + (c == '.' ? 1 : 0);
      if (depth > DEEPEST || dots > DEEPEST) {
        throw new InputException(
            file,
            (int) text.substring(0, i + 1).lines().count(),
            "brackets or dotted keys nest past the limit of " + DEEPEST + "; close the brackets");
      }
    }
  }

  /**
   * The place after a character, or after the comment or string that it starts. An unclosed string
   * hides nothing, since the parser may go on to read what follows the quote.
   */
  private static int after(String text, int start) {
    char c = text.charAt(start);
    if (c == '#') {
      int end = text.indexOf('\n', start);
      return end < 0 ? text.length() : end;
    }
    if (c != '"' && c != '\'') {
      return start + 1;
    }
    String triple = c == '"' ? "\"\"\"" : "'''";
    String quote = text.startsWith(triple, start) ? triple : triple.substring(2);
    for (int i = start + quote.length(); i < text.length(); i++) {
      if (text.startsWith(quote, i)) {
        return i + quote.length();
      }
      if (text.charAt(i) == '\n' && quote.length() == 1) {
        break;
      }
      i += c == '"' && text.charAt(i) == '\\' ? 1 : 0;
    }
    return start + 1;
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
      return new Node.Numeric(file, line, number.doubleValue());
    }
    if (value instanceof Boolean flag) {
      return new Node.Flag(file, line, flag);
    }
    return new Node.Text(file, line, value.toString());
  }

  private int lineOf(@Nullable TomlPosition position) {
    if (!numbered || position == null) {
      return 0;
    }
    // The parser places a list's item where the blanks and comments before it start.
    int line = position.line();
    int at = position.column() - 1;
    while (line < lines.size() && isBlankFrom(lines.get(line - 1), at)) {
      line++;
      at = 0;
    }
    return line;
  }

  private static boolean isBlankFrom(String line, int from) {
    int at = line.offsetByCodePoints(0, Math.min(from, line.codePointCount(0, line.length())));
    while (at < line.length() && Character.isWhitespace(line.charAt(at))) {
      at++;
    }
    return at == line.length() || line.charAt(at) == '#';
  }
}
