package org.isoblade.design.input.edit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import org.isoblade.design.toml.Change;
import org.isoblade.design.toml.Document;
import org.isoblade.design.toml.TomlWriter;
import org.isoblade.design.toml.Value;

/**
 * When a passage comes or goes, keeps each number and name in the case pointing at the passage that
 * it meant, and drops what spoke only of a passage that is gone.
 */
final class Renumbering {
  static final int GONE = -1;

  private final PassageTables tables;
  private final IntUnaryOperator newIndex;
  private final List<Change> changes = new ArrayList<>();

  /** The operator gives each passage's new place, counted from 0, or {@link #GONE}. */
  Renumbering(PassageTables tables, IntUnaryOperator newIndex) {
    this.tables = tables;
    this.newIndex = newIndex;
  }

  /** All the changes, with those that add the new passages among them. */
  List<Change> after(Document document, List<Change> additions) {
    Value root = tables.root();
    if (root.has("passage")) {
      inTables(
          root.get("passage"),
          table -> tables.servedBy(table).stream().allMatch(i -> newIndex.applyAsInt(i) == GONE));
    }
    if (root.has("uncertainty") && root.get("uncertainty").has("passage")) {
      inTables(root.get("uncertainty").get("passage"), table -> allGone(table.get("number")));
    }
    if (root.has("optimize") && root.get("optimize").has("fixed")) {
      inNumbers(root.get("optimize").get("fixed"));
    }
    changes.addAll(additions);
    inNames(document.with(changes).root());
    return changes;
  }

  private void inTables(Value list, Predicate<Value> isGone) {
    for (Value table : list.items()) {
      if (table.has("number") && !isGone.test(table)) {
        inNumbers(table.get("number"));
      }
    }
    changes.addAll(drop(list, isGone));
  }

  private void inNumbers(Value numbers) {
    if (allGone(numbers)) {
      changes.add(new Change.Drop(numbers.key()));
      return;
    }
    for (Value number : numbers.oneOrMore()) {
      int index = renumbered(number);
      if (index != GONE && index + 1 != number.number()) {
        changes.add(new Change.Put(number.key(), Integer.toString(index + 1)));
      }
    }
    if (numbers.isList()) {
      changes.addAll(drop(numbers, number -> renumbered(number) == GONE));
    }
  }

  private boolean allGone(Value numbers) {
    return numbers.oneOrMore().stream().allMatch(number -> renumbered(number) == GONE);
  }

  private int renumbered(Value number) {
    return newIndex.applyAsInt(number.count(1, tables.count()) - 1);
  }

  /** A name that ends in a number, such as "passage 3", changes with that number. */
  private void inNames(Value changed) {
    PassageTables now = new PassageTables(changed);
    Map<String, String> newNames = new HashMap<>();
    for (int i = 0; i < tables.count(); i++) {
      if (newIndex.applyAsInt(i) != GONE) {
        newNames.put(tables.passage(i).name(), now.passage(newIndex.applyAsInt(i)).name());
      }
    }
    for (Value name : namesOfPassages(changed)) {
      String renamed = newNames.getOrDefault(name.text(), name.text());
      if (!renamed.equals(name.text())) {
        changes.add(new Change.Put(name.key(), TomlWriter.quoted(renamed)));
      }
    }
  }

  /** Each value by which a later leg or a film row names the passage that feeds it. */
  static List<Value> namesOfPassages(Value root) {
    List<Value> names = new ArrayList<>();
    for (Value table : root.items("passage")) {
      if (table.has("fed_by")) {
        names.add(table.get("fed_by"));
      }
    }
    root.get("gas").items("film_row").forEach(row -> names.add(row.get("passage")));
    return names;
  }

  /** Drops some items of a list, the last first; or the list itself, if none would be left. */
  static List<Change> drop(Value list, Predicate<Value> isGone) {
    List<Change> drops = new ArrayList<>();
    list.items().stream().filter(isGone).forEach(item -> drops.add(0, new Change.Drop(item.key())));
    return !drops.isEmpty() && drops.size() == list.items().size()
        ? List.of(new Change.Drop(list.key()))
        : drops;
  }
}
