package org.isoblade.design.toml;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.isoblade.design.units.Dimension;
import org.isoblade.design.units.Unit;
import org.isoblade.profiles.InputException;
import org.jspecify.annotations.Nullable;

/** One override, such as {@code passage.2.h=900 W/(m2 K)}, applied to a case file's nodes. */
public final class KeyOverride {
  private static final int LONGEST_SHOWN = 200;

  private final String[] path;
  private final String origin;
  private final @Nullable Node value;

  /** A null value removes the key. */
  KeyOverride(String key, @Nullable String value) {
    String typed = key + "=" + Objects.requireNonNullElse(value, "");
    origin = typed.length() > LONGEST_SHOWN ? typed.substring(0, LONGEST_SHOWN) + "…" : typed;
    path = key.strip().split("\\.", -1);
    this.value = value == null ? null : parse(value.strip());
  }

  public String key() {
    return String.join(".", path);
  }

  /** Whether a reader has taken the value that this override sets, or any part of it. */
  public boolean wasRead() {
    return value != null && value.isTaken();
  }

  /** The kind of quantity as which a reader has taken the value; null if none has. */
  public @Nullable Dimension dimension() {
    return value == null ? null : value.takenAs;
  }

  boolean isIn(Node tree) {
    return value != null && tree.holds(value);
  }

  private Node parse(String text) {
    if (text.isEmpty()) {
      throw error("there is no value; write it after the = sign");
    }
    if ("[{\"'".indexOf(text.charAt(0)) >= 0) {
      return Objects.requireNonNull(TomlReader.read("v = " + text, origin, false).entries.get("v"));
    }
    if (text.equals("true") || text.equals("false")) {
      return new Node.Flag(origin, 0, text.equals("true"));
    }
    // A NACA code or a name may be all digits, and its leading zeros count.
    if (Unit.endOfNumber(text) == text.length()
        && !List.of("naca", "name", "title").contains(path[path.length - 1])) {
      try {
        return new Node.Numeric(origin, 0, Double.parseDouble(text));
      } catch (NumberFormatException e) {
        return new Node.Text(origin, 0, text);
      }
    }
    return new Node.Text(origin, 0, text);
  }

  Node.Table applyTo(Node.Table root) {
    if (value != null && namesNumberedPassage(root)) {
      return withPicker(root, Integer.parseInt(path[1].substring(1)), false);
    }
    return value != null && namesDrawnPassage(root)
        ? withPicker(root, Integer.parseInt(path[1]), true)
        : inTable(root, 0);
  }

  /** Unlike an override, a change always means a table by passage.2, and never a drawing's loop. */
  static Node.Table apply(Change change, Node.Table root) {
    if (!(change instanceof Change.Append append)) {
      String toml = change instanceof Change.Put put ? put.toml() : null;
      return new KeyOverride(change.key(), toml).inTable(root, 0);
    }
    KeyOverride table = new KeyOverride(append.key(), append.toml());
    Map<String, Node> entries = new LinkedHashMap<>(root.entries);
    List<Node> items = new ArrayList<>();
    if (entries.get(append.key()) instanceof Node.Sequence earlier) {
      items.addAll(earlier.items);
    }
    items.add(Objects.requireNonNull(table.value));
    entries.put(append.key(), new Node.Sequence(table.origin, 0, items));
    return new Node.Table(root.file, root.line, entries);
  }

  /** The passage that check numbers 7 is passage.#7, unless a table has that for its name. */
  private boolean namesNumberedPassage(Node.Table root) {
    if (path.length < 3 || !path[0].equals("passage") || !path[1].startsWith("#")) {
      return false;
    }
    for (Node item : passages(root)) {
      if (isNamed(item, path[1])) {
        return false;
      }
    }
    return isCount(path[1].substring(1));
  }

  /** A sweep asks this for every variant, so it is not left to a regular expression. */
  private static boolean isCount(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) < '0' || text.charAt(i) > '9') {
        return false;
      }
    }
    return !text.isEmpty() && text.length() <= 6;
  }

  private static boolean isNamed(Node item, String name) {
    return item instanceof Node.Table table
        && table.entries.get("name") instanceof Node.Text own
        && own.value.equals(name);
  }

  /** Where all passages come from the outline's file, passage.2 is the drawing's second. */
  private boolean namesDrawnPassage(Node.Table root) {
    if (path.length < 3
        || !path[0].equals("passage")
        || !(root.entries.get("outline") instanceof Node.Table outline
            && outline.entries.containsKey("file"))) {
      return false;
    }
    for (Node item : passages(root)) {
      if (!(item instanceof Node.Table table
          && (table.entries.containsKey("number") || table.entries.containsKey("around")))) {
        return false;
      }
    }
    return isCount(path[1]) && !path[1].startsWith("0");
  }

  private static List<Node> passages(Node.Table root) {
    Node given = root.entries.get("passage");
    return given instanceof Node.Sequence list
        ? list.items
        : given == null ? List.of() : List.of(given);
  }

  /**
   * Changes the last table that picks this passage alone, or adds one. The change must come last to
   * win, so a table further up is moved there only if the tables' order names none of them.
   */
  private Node.Table withPicker(Node.Table root, int number, boolean mayReorder) {
    List<Node> items = new ArrayList<>(passages(root));
    Node.Table picker =
        new Node.Table(origin, 0, Map.of("number", new Node.Numeric(origin, 0, number)));
    for (int i = items.size() - 1; i >= 0 && (mayReorder || i == items.size() - 1); i--) {
      if (items.get(i) instanceof Node.Table table
          && table.entries.get("number") instanceof Node.Numeric own
          && own.value == number) {
        picker = (Node.Table) items.remove(i);
        break;
      }
    }
    items.add(inTable(picker, 2));
    Map<String, Node> entries = new LinkedHashMap<>(root.entries);
    entries.put("passage", new Node.Sequence(origin, 0, items));
    return new Node.Table(root.file, root.line, entries);
  }

  private Node.Table inTable(Node.Table table, int depth) {
    Map<String, Node> entries = new LinkedHashMap<>(table.entries);
    String key = path[depth];
    Node changed = replacement(entries.get(key), depth + 1);
    if (changed == null) {
      entries.remove(key);
    } else {
      entries.put(key, changed);
    }
    if (depth == 1 && value != null && path[0].equals("grid")) {
      // Spacing and tolerance exclude each other, and an override is the later word.
      entries.remove(key.equals("spacing") ? "tolerance" : "spacing");
    }
    return new Node.Table(table.file, table.line, entries);
  }

  private @Nullable Node replacement(@Nullable Node old, int depth) {
    if (depth == path.length) {
      return value;
    }
    if (old == null) {
      return value == null ? null : inTable(new Node.Table(origin, 0, Map.of()), depth);
    }
    if (old instanceof Node.Table table) {
      return inTable(table, depth);
    }
    if (!(old instanceof Node.Sequence sequence)) {
      throw error(path[depth - 1] + " is a single value, with no parts; set it whole");
    }
    List<Node> items = new ArrayList<>(sequence.items);
    int index = indexIn(items, depth);
    Node changed = replacement(items.get(index), depth + 1);
    if (changed == null) {
      items.remove(index);
    } else {
      items.set(index, changed);
    }
    return new Node.Sequence(sequence.file, sequence.line, items);
  }

  /** The item that a part of the path names: by number from 1, by name, or as x or y of a point. */
  private int indexIn(List<Node> items, int depth) {
    String part = path[depth];
    for (int i = 0; i < items.size(); i++) {
      if (part.equals(Integer.toString(i + 1))) {
        return i;
      }
    }
    for (int i = 0; i < items.size(); i++) {
      if (items.get(i) instanceof Node.Table
          ? isNamed(items.get(i), part)
          : items.size() == 2 && part.equals(i == 0 ? "x" : "y")) {
        return i;
      }
    }
    boolean isPassage = depth == 1 && path[0].equals("passage");
    throw error(
        "there is no "
            + (isPassage ? "[[passage]] table" : path[depth - 1])
            + " \""
            + part
            + "\"; count from 1 to "
            + items.size()
            + (isPassage ? ", or write passage.#N for the passage that check numbers N" : ""));
  }

  private InputException error(String message) {
    return new InputException(origin, 0, message);
  }
}
