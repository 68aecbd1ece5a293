package org.isoblade.design.toml;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.isoblade.design.errors.SourceLocation;
import org.isoblade.design.errors.Spelling;
import org.isoblade.design.units.Dimension;
import org.isoblade.design.units.Unit;
import org.isoblade.design.units.UnitSystem;
import org.isoblade.profiles.Figures;
import org.isoblade.profiles.InputException;
import org.isoblade.profiles.InputException.Problem;
import org.isoblade.profiles.Point;
import org.jspecify.annotations.Nullable;

/**
 * A value in a case file, read as the type that its key needs. Quantities come out in SI. Every
 * fault is an {@link InputException} that names the file, the line and the dotted key.
 */
public final class Value {
  private final Document document;
  private final Node node;
  private final String key;

  Value(Document document, Node node, String key) {
    this.document = document;
    this.node = node;
    this.key = key;
  }

  public SourceLocation location() {
    return new SourceLocation(node.file, node.line, key);
  }

  /** The dotted key, as an override would name it. */
  public String key() {
    return key;
  }

  /** An error whose message follows the key: "is negative; …". */
  public InputException error(String message) {
    return location().error(message);
  }

  /** Runs work whose errors may name no file, and places those here. */
  public <T> T blame(Supplier<T> work) {
    return location().blame(work);
  }

  /** The problem, placed at this value's line. */
  public Problem here(String message, @Nullable Point place) {
    return new Problem(node.file, node.line, message, place);
  }

  /** Work on this value alone, kept for the variants that share it and the given context. */
  public <T> T remember(Class<T> type, List<?> context, Supplier<T> work) {
    return node.remember(type, context, work);
  }

  public boolean isTable() {
    return node instanceof Node.Table;
  }

  public boolean isList() {
    return node instanceof Node.Sequence;
  }

  public boolean isText() {
    return node instanceof Node.Text;
  }

  /** The text, or null for any other type. Unlike {@link #text}, it does not count as a reading. */
  public @Nullable String peekText() {
    return node instanceof Node.Text text ? text.value : null;
  }

  /** The bare number, or NaN for any other type. It does not count as a reading either. */
  public double peekNumber() {
    return node instanceof Node.Numeric bare ? bare.value : Double.NaN;
  }

  private Map<String, Node> entries() {
    if (node instanceof Node.Table table) {
      return table.entries;
    }
    throw error("must be a table; write it under a [heading] of its own, or in { braces }");
  }

  public List<String> keys() {
    return List.copyOf(entries().keySet());
  }

  public boolean has(String name) {
    return entries().containsKey(name);
  }

  public @Nullable Value find(String name) {
    Node found = entries().get(name);
    return found == null
        ? null
        : new Value(document, found, key.isEmpty() ? name : key + "." + name);
  }

  public Value get(String name) {
    Value found = find(name);
    if (found == null) {
      throw error(key.isEmpty() ? "has no [" + name + "]; add it" : "has no " + name + "; add it");
    }
    return found;
  }

  /** Checks that this table has no other keys, and gives it back. */
  public Value only(Collection<String> known) {
    List<String> unknown = new ArrayList<>(entries().keySet());
    unknown.removeAll(known);
    if (unknown.isEmpty()) {
      return this;
    }
    String where = key.isEmpty() ? "" : " in " + key;
    if (unknown.stream().filter(name -> Spelling.nearest(name, known) == null).count() > 1) {
      String message =
          "unknown keys \""
              + String.join("\", \"", unknown)
              + "\""
              + where
              + "; if they belong to another table, add its [heading] above them, or else use "
              + String.join(", ", known);
      throw new InputException(List.of(get(unknown.get(0)).here(message, null)));
    }
    List<Problem> problems = new ArrayList<>();
    for (String name : unknown) {
      String message = "unknown key \"" + name + "\"" + where + "; " + Spelling.advice(name, known);
      problems.add(get(name).here(message, null));
    }
    throw new InputException(problems);
  }

  public Value only(String... known) {
    return only(List.of(known));
  }

  /** This table with only one of its keys, or with none if it lacks that one. */
  public Value keeping(String name) {
    Map<String, Node> kept = has(name) ? Map.of(name, get(name).node) : Map.of();
    return new Value(document, new Node.Table(node.file, node.line, kept), key);
  }

  public List<Value> items() {
    if (!(node instanceof Node.Sequence sequence)) {
      throw error(
          isTable()
              ? "must be a list of tables; head each with double brackets, [[" + key + "]]"
              : "must be a list; write it in [brackets]");
    }
    List<Value> items = new ArrayList<>();
    for (Node item : sequence.items) {
      items.add(new Value(document, item, key + "." + (items.size() + 1)));
    }
    return items;
  }

  /** The items under a key of this table; none if it is absent. */
  public List<Value> items(String name) {
    Value list = find(name);
    return list == null ? List.of() : list.items();
  }

  /** The items of a list that is not empty, or else this one value. */
  public List<Value> oneOrMore() {
    if (isList() && items().isEmpty()) {
      throw error("is empty; give at least one value");
    }
    return isList() ? items() : List.of(this);
  }

  /** A list of exactly two, such as {@code example}. */
  public List<Value> pair(String example) {
    if (!isList() || items().size() != 2) {
      throw error("must be a pair; write it as " + example);
    }
    return items();
  }

  public String text() {
    node.taken = true;
    if (node instanceof Node.Text text) {
      return text.value;
    }
    throw error("must be text; put it in \"quotes\"");
  }

  /** One of the given lower-case words, in any case. */
  public String choice(String... words) {
    String word = text().strip().toLowerCase(Locale.ROOT);
    if (!List.of(words).contains(word)) {
      throw error("cannot be \"" + text() + "\"; use one of " + String.join(", ", words));
    }
    return word;
  }

  public boolean flag() {
    node.taken = true;
    if (node instanceof Node.Flag flag) {
      return flag.value;
    }
    throw error("must be true or false; write it without quotes");
  }

  /** A pure number, or a percentage in quotes. */
  public double number() {
    return quantity(Dimension.NUMBER);
  }

  public double between(double least, double greatest) {
    double number = number();
    if (number < least || number > greatest) {
      throw error("is out of range; give a number from " + plain(least) + " to " + plain(greatest));
    }
    return number;
  }

  public int count(int least, int greatest) {
    double number = between(least, greatest);
    if (number != Math.rint(number)) {
      throw error("must be a whole number; round it");
    }
    return (int) number;
  }

  /** Degrees in the file, radians here. */
  public double angle() {
    return Math.toRadians(number());
  }

  /** A bare number will do for a length, in the case's length_unit, or for a pure number. */
  public double quantity(Dimension dimension) {
    node.taken = true;
    node.takenAs = dimension;
    double si;
    if (node instanceof Node.Text text) {
      si = blame(() -> Unit.quantity(text.value, dimension));
    } else if (!(node instanceof Node.Numeric bare)) {
      throw error("must be " + dimension.description() + "; write it as " + example(1, dimension));
    } else if (!(Math.abs(bare.value) < 1e30)) {
      throw error("is not a usable number; correct it");
    } else if (dimension == Dimension.LENGTH) {
      si = lengthUnit().toSi(bare.value);
    } else if (dimension == Dimension.NUMBER) {
      si = bare.value;
    } else {
      throw error(
          "has no unit; write it in quotes with one, such as " + example(bare.value, dimension));
    }
    if (dimension == Dimension.TEMPERATURE && si < 0) {
      throw error("is below absolute zero; check its sign and its unit");
    }
    return si;
  }

  public double positive(Dimension dimension) {
    double si = quantity(dimension);
    if (si <= 0) {
      throw error("is zero or negative; give a value above zero");
    }
    return si;
  }

  /** The quantity under a key of this table, which must be above zero if it is there. */
  public OptionalDouble positiveIfGiven(String name, Dimension dimension) {
    return has(name) ? OptionalDouble.of(get(name).positive(dimension)) : OptionalDouble.empty();
  }

  public double notNegative(Dimension dimension) {
    double si = quantity(dimension);
    if (si < 0) {
      throw error("is negative; give zero or more");
    }
    return si;
  }

  public Point point() {
    List<Value> xy = pair("[x, y]");
    return new Point(xy.get(0).quantity(Dimension.LENGTH), xy.get(1).quantity(Dimension.LENGTH));
  }

  /** A data file, relative to the case file. Results are never written over it. */
  public Path path() {
    return blame(() -> document.dataFile(text()));
  }

  /** The whole case that this value is part of. */
  public Value root() {
    return document.root();
  }

  /** The unit of the case's bare lengths. */
  public Unit lengthUnit() {
    Value given = document.root().find("length_unit");
    if (given == null) {
      return new Unit("m", 1, 0);
    }
    return given.remember(
        Unit.class, List.of(), () -> given.blame(() -> Unit.parse(given.text(), Dimension.LENGTH)));
  }

  /** The value as it would stand in the file. */
  public String toToml() {
    return TomlWriter.inline(node);
  }

  private static String example(double number, Dimension dimension) {
    String symbol = UnitSystem.SI.unit(dimension).symbol();
    return symbol.isEmpty() ? plain(number) : "\"" + plain(number) + " " + symbol + "\"";
  }

  private static String plain(double number) {
    return Figures.of(number, 8);
  }
}
