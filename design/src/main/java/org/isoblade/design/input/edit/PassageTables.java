package org.isoblade.design.input.edit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.isoblade.design.input.SectionReader;
import org.isoblade.design.toml.Change;
import org.isoblade.design.toml.Value;
import org.isoblade.profiles.InputException;
import org.isoblade.profiles.Passage;
import org.isoblade.profiles.Shape;
import org.jspecify.annotations.Nullable;

/** Which {@code [[passage]]} tables make or pick which passages. Passages count from 0. */
final class PassageTables {
  private final Value root;
  private final SectionReader.Unchecked section;
  private final Map<String, List<Integer>> served = new HashMap<>();

  PassageTables(Value root) {
    this.root = root;
    section = SectionReader.unchecked(root);
    for (int i = 0; i < count(); i++) {
      for (Value table : of(i)) {
        served.computeIfAbsent(table.key(), key -> new ArrayList<>()).add(i);
      }
    }
  }

  Value root() {
    return root;
  }

  Shape outline() {
    return section.outline();
  }

  int count() {
    return section.passages().size();
  }

  Passage passage(int index) {
    if (index < 0 || index >= count()) {
      throw new InputException("there is no passage " + (index + 1) + "; choose another");
    }
    return section.passages().get(index);
  }

  /** A passage's tables, the later winning. */
  List<Value> of(int passage) {
    return section.tables().get(passage);
  }

  /** The same, under {@code [coolant]}. */
  List<Value> withCoolant(int passage) {
    List<Value> layers = new ArrayList<>(of(passage));
    if (root.has("coolant")) {
      layers.add(0, root.get("coolant"));
    }
    return layers;
  }

  /** The table that gives a passage its shape; null for a loop of the outline's file. */
  @Nullable Value maker(int passage) {
    return of(passage).isEmpty() || isPicker(of(passage).get(0)) ? null : of(passage).get(0);
  }

  /** The passages that a table makes or picks. */
  List<Integer> servedBy(Value table) {
    return served.getOrDefault(table.key(), List.of());
  }

  boolean servesOne(Value table) {
    return servedBy(table).size() == 1;
  }

  /** The last of a passage's tables that has a key; null if none has. */
  @Nullable Value holder(int passage, String key) {
    return of(passage).stream().filter(table -> table.has(key)).reduce((a, b) -> b).orElse(null);
  }

  /** A passage's last table, if it serves no other passage. */
  @Nullable Value lastOwn(int passage) {
    List<Value> layers = of(passage);
    Value last = layers.isEmpty() ? null : layers.get(layers.size() - 1);
    return last != null && servesOne(last) ? last : null;
  }

  static boolean isPicker(Value table) {
    return table.has("number") || table.has("around");
  }

  /** A new last table, which lays keys with values in TOML over one passage. */
  static Change picker(int passage, Map<String, String> entries) {
    return table("number = " + (passage + 1), entries);
  }

  /** A new last table: its first entry as written, and then the rest. */
  static Change table(String first, Map<String, String> entries) {
    StringJoiner braces = new StringJoiner(", ", "{ ", " }").add(first);
    entries.forEach((key, toml) -> braces.add(key + " = " + toml));
    return new Change.Append("passage", braces.toString());
  }
}
