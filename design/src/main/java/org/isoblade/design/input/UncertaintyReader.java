package org.isoblade.design.input;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.isoblade.design.Input;
import org.isoblade.design.Input.Kind;
import org.isoblade.design.model.InputUncertainties;
import org.isoblade.design.model.InputUncertainties.ErrorSource;
import org.isoblade.design.toml.Value;
import org.isoblade.design.units.Dimension;
import org.isoblade.profiles.Section;
import org.jspecify.annotations.Nullable;

/** Reads {@code [uncertainty]}. */
final class UncertaintyReader {
  private static final int MOST_SAMPLES = 100_000;

  /** A draw of three times this would still leave h and k positive. */
  private static final double WIDEST_SHARE = 0.6;

  private final List<ErrorSource> sources = new ArrayList<>();
  private final Section section;

  UncertaintyReader(Section section) {
    this.section = section;
  }

  InputUncertainties read(Value table) {
    table.only(
        "gas_h",
        "gas_temperature",
        "conductivity",
        "coolant_h",
        "coolant_temperature",
        "passage_h",
        "passage_temperature",
        "position",
        "diameter",
        "passage",
        "samples",
        "seed");
    int passages = section.passages().size();
    add("gas-side h", table.find("gas_h"), Kind.H, 0, 0);
    add("gas temperature", table.find("gas_temperature"), Kind.TEMPERATURE, 0, 0);
    add("conductivity", table.find("conductivity"), Kind.CONDUCTIVITY, 0, 0);
    add("coolant h, all passages", table.find("coolant_h"), Kind.H, 1, passages);
    Value coolant = table.find("coolant_temperature");
    add("coolant temperature, all passages", coolant, Kind.TEMPERATURE, 1, passages);
    Map<Integer, Value> own = new HashMap<>();
    for (Value one : table.items("passage")) {
      one.only("number", "passage_h", "passage_temperature", "position", "diameter");
      for (Value number : one.get("number").oneOrMore()) {
        if (own.put(number.count(1, passages), one) != null) {
          throw number.error("names a passage for the second time; join the two tables");
        }
      }
    }
    for (int wall = 1; wall <= passages; wall++) {
      List<Value> layers = List.of(table, own.getOrDefault(wall, table));
      addOwn(wall, "x", WallReader.last(layers, "position"), Kind.X);
      addOwn(wall, "y", WallReader.last(layers, "position"), Kind.Y);
      addOwn(wall, "diameter", WallReader.last(layers, "diameter"), Kind.SIZE);
      addOwn(wall, "h", WallReader.last(layers, "passage_h"), Kind.H);
      Value temperature = WallReader.last(layers, "passage_temperature");
      addOwn(wall, "coolant temperature", temperature, Kind.TEMPERATURE);
    }
    if (sources.isEmpty()) {
      throw table.error("gives no spread; add one, such as gas_h = \"15 %\"");
    }
    return new InputUncertainties(
        List.copyOf(sources),
        table.has("samples") ? table.get("samples").count(20, MOST_SAMPLES) : 0,
        table.has("seed") ? table.get("seed").count(0, Integer.MAX_VALUE) : 1);
  }

  private void addOwn(int wall, String what, @Nullable Value given, Kind kind) {
    add(section.passages().get(wall - 1).name() + ", " + what, given, kind, wall, wall);
  }

  /** One error that moves an input on all the walls from the first to the last, if it is given. */
  private void add(String name, @Nullable Value given, Kind kind, int first, int last) {
    if (given == null) {
      return;
    }
    double spread =
        switch (kind) {
          case X, Y -> given.notNegative(Dimension.LENGTH);
          case SIZE ->
              given.notNegative(Dimension.LENGTH) * (1 / section.wall(first).hydraulicDiameter());
          case TEMPERATURE -> given.notNegative(Dimension.TEMPERATURE_DIFFERENCE);
          case H, CONDUCTIVITY -> given.notNegative(Dimension.NUMBER);
        };
    if (spread > WIDEST_SHARE
        && (kind == Kind.H || kind == Kind.CONDUCTIVITY || kind == Kind.SIZE)) {
      throw given.error("is a spread of over 60 %; give less, and write a percentage as \"15 %\"");
    }
    Map<Input, Double> changes = new LinkedHashMap<>();
    for (int wall = first; wall <= last; wall++) {
      changes.put(new Input(kind, wall), spread);
    }
    sources.add(new ErrorSource(name, changes));
  }
}
