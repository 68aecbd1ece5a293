package org.isoblade.design.input.edit;

import static org.isoblade.design.units.Dimension.LENGTH;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.isoblade.design.toml.Change;
import org.isoblade.design.toml.Value;
import org.isoblade.profiles.InputException;
import org.isoblade.profiles.Point;
import org.isoblade.profiles.Shape;
import org.jspecify.annotations.Nullable;

/**
 * Moves and resizes one passage. Where the passage has a {@code center} or {@code diameter} of its
 * own, that is changed. A passage of a row, a shell or a drawing gets a table that picks it.
 */
final class Relocation {
  /** In resolutions: a hundred times the section's size. */
  private static final double FARTHEST = 1e8;

  private final PassageTables tables;
  private final int passage;
  private final double resolution;
  private final Shape old;
  private final Shape placed;
  private final List<Change> changes = new ArrayList<>();
  private final Map<String, String> forPicker = new LinkedHashMap<>();

  private Relocation(PassageTables tables, Edit.Place place) {
    this.tables = tables;
    passage = place.passage();
    resolution = resolution(tables.outline());
    old = tables.passage(passage).shape();
    if (!(place.diameter() > resolution)) {
      throw new InputException("the diameter is zero, negative or tiny; give a larger one");
    }
    if (!(place.center().distance(old.center()) + place.diameter() < FARTHEST * resolution)) {
      throw new InputException("that place or size is far beyond the section; check its unit");
    }
    placed =
        old.moved(place.center().minus(old.center()), place.diameter() / old.hydraulicDiameter());
  }

  /** Lengths are written to this, which is well inside the margin that optimize leaves. */
  static double resolution(Shape outline) {
    return 1e-6 * outline.ring().bounds().maxExtent();
  }

  static @Nullable String whyNot(PassageTables tables, int passage) {
    for (Value table : tables.of(passage)) {
      if (!table.items("zone").isEmpty()) {
        return "its zones are tied to places; move it and them in the case file";
      }
    }
    return WallKeys.inForce(tables.withCoolant(passage)).values().stream()
            .anyMatch(WallKeys::isTabulated)
        ? "a table along its wall is tied to places; move it in the case file, with its table"
        : null;
  }

  static List<Change> changes(PassageTables tables, Edit.Place place) {
    Relocation relocation = new Relocation(tables, place);
    relocation.move();
    relocation.resize();
    if (!relocation.forPicker.isEmpty()) {
      relocation.changes.add(PassageTables.picker(place.passage(), relocation.forPicker));
    }
    String why = whyNot(tables, place.passage());
    if (why != null && !relocation.changes.isEmpty()) {
      throw new InputException(
          "passage \"" + tables.passage(place.passage()).name() + "\" cannot move: " + why);
    }
    return relocation.changes;
  }

  private void move() {
    Point from = old.center();
    Point to = placed.center();
    if (!differ(from.x(), to.x()) && !differ(from.y(), to.y())) {
      return;
    }
    Value table = tableFor("center");
    if (table == null || !table.has("center")) {
      add(table, "center", Notation.usual(tables.root(), LENGTH).write(to, resolution));
      return;
    }
    Value center = table.get("center");
    for (String axis : List.of("x", "y")) {
      boolean isX = axis.equals("x");
      if (differ(isX ? from.x() : from.y(), isX ? to.x() : to.y())) {
        Value given = center.isTable() ? center.find(axis) : center.items().get(isX ? 0 : 1);
        replace(given, center.key() + "." + axis, isX ? to.x() : to.y());
      }
    }
  }

  private void resize() {
    double diameter = placed.hydraulicDiameter();
    if (!differ(old.hydraulicDiameter(), diameter)) {
      return;
    }
    Value table = tableFor("diameter");
    if (table == null) {
      add(null, "diameter", Notation.usual(tables.root(), LENGTH).write(diameter, resolution));
    } else {
      replace(table.find("diameter"), table.key() + ".diameter", diameter);
    }
  }

  private boolean differ(double one, double other) {
    return Math.abs(one - other) > resolution / 20;
  }

  private void add(@Nullable Value table, String key, String toml) {
    if (table == null) {
      forPicker.put(key, toml);
    } else {
      changes.add(new Change.Put(table.key() + "." + key, toml));
    }
  }

  /** The key is used if there is no value to replace. */
  private void replace(@Nullable Value given, String key, double length) {
    Notation notation = Notation.of(given != null ? given : tables.root(), LENGTH);
    changes.add(
        new Change.Put(given != null ? given.key() : key, notation.write(length, resolution)));
  }

  /** The table in which this key would place this passage alone; null if it needs a new one. */
  private @Nullable Value tableFor(String key) {
    Value holder = tables.holder(passage, key);
    if (holder != null
        && tables.servesOne(holder)
        && !holder.has("scale")
        && !holder.has("count")
        && !upsetsAPicker(holder)) {
      return holder;
    }
    Value last = tables.lastOwn(passage);
    return last != null && PassageTables.isPicker(last) && !upsetsAPicker(last) ? last : null;
  }

  /** A table with {@code around} finds its passage where the tables read before it have left it. */
  private boolean upsetsAPicker(Value changed) {
    boolean later = !PassageTables.isPicker(changed);
    for (Value table : tables.root().items("passage")) {
      if (later
          && table.has("around")
          && (tables.servedBy(table).contains(passage)
              || placed.ring().contains(table.get("around").point()))) {
        return true;
      }
      later |= table.key().equals(changed.key());
    }
    return false;
  }
}
