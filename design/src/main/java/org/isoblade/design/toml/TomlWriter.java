package org.isoblade.design.toml;

import java.util.Map;
import java.util.StringJoiner;
import org.isoblade.profiles.Figures;
import org.tomlj.Toml;

/** Turns nodes into TOML text, which tomlj's own writer cannot do for a changed document. */
public final class TomlWriter {
  private TomlWriter() {}

  static String write(Node.Table root) {
    StringBuilder out = new StringBuilder();
    table(root, "", out);
    return out.toString().stripLeading();
  }

  private static void table(Node.Table table, String path, StringBuilder out) {
    for (Map.Entry<String, Node> entry : table.entries.entrySet()) {
      if (!hasHeading(entry.getValue(), path)) {
        out.append(key(entry.getKey())).append(" = ").append(inline(entry.getValue())).append('\n');
      }
    }
    for (Map.Entry<String, Node> entry : table.entries.entrySet()) {
      String name = path + key(entry.getKey());
      if (!hasHeading(entry.getValue(), path)) {
        continue;
      }
      if (entry.getValue() instanceof Node.Sequence sequence) {
        for (Node item : sequence.items) {
          table((Node.Table) item, name + ".", out.append("\n[[").append(name).append("]]\n"));
        }
      } else {
        table(
            (Node.Table) entry.getValue(),
            name + ".",
            out.append("\n[").append(name).append("]\n"));
      }
    }
  }

  private static boolean hasHeading(Node node, String path) {
    if (node instanceof Node.Sequence sequence) {
      return !sequence.items.isEmpty()
          && sequence.items.stream().allMatch(item -> item instanceof Node.Table);
    }
    return node instanceof Node.Table && path.isEmpty();
  }

  static String inline(Node node) {
    if (node instanceof Node.Text text) {
      return quoted(text.value);
    }
    if (node instanceof Node.Numeric numeral) {
      return Figures.of(numeral.value, 15);
    }
    if (node instanceof Node.Flag flag) {
      return Boolean.toString(flag.value);
    }
    if (node instanceof Node.Sequence sequence) {
      StringJoiner items = new StringJoiner(", ", "[", "]");
      sequence.items.forEach(item -> items.add(inline(item)));
      return items.toString();
    }
    StringJoiner entries = new StringJoiner(", ", "{ ", " }");
    ((Node.Table) node).entries.forEach((k, v) -> entries.add(key(k) + " = " + inline(v)));
    return entries.toString();
  }

  private static String key(String name) {
    return name.matches("[A-Za-z0-9_-]+") ? name : quoted(name);
  }

  public static String quoted(String text) {
    return "\"" + Toml.tomlEscape(text) + "\"";
  }
}
