package org.isoblade.design.input;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.isoblade.design.Input;
import org.isoblade.design.Input.Kind;
import org.isoblade.design.units.Dimension;
import org.isoblade.profiles.Section;
import org.jspecify.annotations.Nullable;

/**
 * The table {@code [uncertainty]}: independent normal errors, each of which moves one input or
 * several together.
 *
 * @param samples of a Monte Carlo run; zero for none
 */
public record Spreads(List<Source> sources, int samples, long seed) {
  private static final int MOST_SAMPLES = 100_000;

  /** A draw of three times this would still leave h and k positive. */
  private static final double WIDEST_SHARE = 0.6;

  /** One error, and what it does to the inputs at two standard deviations. */
  public record Source(String name, Map<Input, Double> changes) {}

  public static Spreads read(Value table, Section section) {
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
    List<Source> sources = new ArrayList<>();
    add(sources, "gas-side h", table.find("gas_h"), Kind.H, 0, 0, 1);
    add(sources, "gas temperature", table.find("gas_temperature"), Kind.TEMPERATURE, 0, 0, 1);
    add(sources, "conductivity", table.find("conductivity"), Kind.CONDUCTIVITY, 0, 0, 1);
    add(sources, "coolant h, all passages", table.find("coolant_h"), Kind.H, 1, passages, 1);
    add(
        sources,
        "coolant temperature, all passages",
        table.find("coolant_temperature"),
        Kind.TEMPERATURE,
        1,
        passages,
        1);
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
      String name = section.passages().get(wall - 1).name() + ", ";
      Value position = WallReader.last(layers, List.of("position"));
      add(sources, name + "x", position, Kind.X, wall, wall, 1);
      add(sources, name + "y", position, Kind.Y, wall, wall, 1);
      double perDiameter = 1 / section.wall(wall).hydraulicDiameter();
      add(
          sources,
          name + "diameter",
          WallReader.last(layers, List.of("diameter")),
          Kind.SIZE,
          wall,
          wall,
          perDiameter);
      add(
          sources,
          name + "h",
          WallReader.last(layers, List.of("passage_h")),
          Kind.H,
          wall,
          wall,
          1);
      add(
          sources,
          name + "coolant temperature",
          WallReader.last(layers, List.of("passage_temperature")),
          Kind.TEMPERATURE,
          wall,
          wall,
          1);
    }
    if (sources.isEmpty()) {
      throw table.error("gives no spread; add one, such as gas_h = \"15 %\"");
    }
    return new Spreads(
        sources,
        table.has("samples") ? table.get("samples").count(20, MOST_SAMPLES) : 0,
        table.has("seed") ? table.get("seed").count(0, Integer.MAX_VALUE) : 1);
  }

  private static void add(
      List<Source> sources,
      String name,
      @Nullable Value given,
      Kind kind,
      int first,
      int last,
      double factor) {
    if (given == null) {
      return;
    }
    double spread =
        switch (kind) {
          case X, Y, SIZE -> given.notNegative(Dimension.LENGTH) * factor;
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
    sources.add(new Source(name, changes));
  }
}
