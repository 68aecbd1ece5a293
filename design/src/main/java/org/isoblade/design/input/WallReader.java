package org.isoblade.design.input;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import org.isoblade.boundary.CoatingLayer;
import org.isoblade.boundary.Distribution;
import org.isoblade.boundary.Wall;
import org.isoblade.boundary.WallCondition;
import org.isoblade.cooling.section.GasSide;
import org.isoblade.design.errors.ProblemLog;
import org.isoblade.design.model.Model;
import org.isoblade.design.toml.Value;
import org.isoblade.design.units.Dimension;
import org.isoblade.profiles.Point;
import org.isoblade.profiles.Section;
import org.isoblade.profiles.Shape;
import org.jspecify.annotations.Nullable;

/**
 * Reads one wall's conditions. They come in layers ({@code [coolant]}, the passage, its zones), and
 * at each place a key is taken from the last layer that has it.
 */
final class WallReader {

  static final List<String> KEYS =
      List.of(
          "h",
          "temperature",
          "emissivity",
          "coating",
          "insulated",
          "wall_temperature",
          "heat_flux");

  private final Section section;
  private final int wall;
  private final Value owner;
  private final ProblemLog log;
  private final List<Model.Zone> zones = new ArrayList<>();
  private final List<Value> zoneTables = new ArrayList<>();

  /** A missing key is blamed on {@code owner}. */
  WallReader(Section section, int wall, Value owner, ProblemLog log) {
    this.section = section;
    this.wall = wall;
    this.owner = owner;
    this.log = log;
  }

  List<Model.Zone> zones() {
    return zones;
  }

  /** Null if there are problems, which are then in the log. */
  @Nullable Wall read(List<Value> layers) {
    TreeSet<Double> starts = new TreeSet<>(List.of(0.0));
    for (Value layer : layers) {
      checkOneKind(layer);
      for (Value table : layer.items("zone")) {
        Model.Zone zone = zone(table.only(CaseKeys.ZONE));
        starts.add(zone.from());
        starts.add(zone.to());
        zones.add(zone);
        zoneTables.add(table);
      }
    }
    List<Wall.Stretch> stretches = new ArrayList<>();
    for (double start : starts) {
      List<Value> here = new ArrayList<>(layers);
      for (int z = 0; z < zones.size(); z++) {
        if (zones.get(z).covers(start)) {
          here.add(zoneTables.get(z));
        }
      }
      WallCondition condition = condition(here);
      if (condition != null) {
        stretches.add(new Wall.Stretch(start, condition));
      }
    }
    return stretches.size() == starts.size() ? new Wall(stretches) : null;
  }

  private Model.Zone zone(Value table) {
    checkOneKind(table);
    if (table.keys().stream().noneMatch(KEYS::contains)) {
      throw table.error("changes nothing; give it h, temperature or another wall key");
    }
    Shape shape = section.wall(wall);
    double from = station(table.get("from"), shape);
    double to = station(table.get("to"), shape);
    if (Math.abs(from - to) < 1e-9 * shape.perimeter()) {
      throw table.error("starts and ends at the same place on the wall; move from or to");
    }
    Model.Zone zone = new Model.Zone(table.key(), wall, from, to);
    if (zone.metalLength(section) < 1e-9 * shape.perimeter()) {
      String fault =
          " lies in the mouth of an open passage, where there is no metal, and does nothing; move it or swap from and to";
      log.warn(table.here(table.key() + fault, null).toString());
    }
    return zone;
  }

  /** The station of the wall's point nearest to a given one, which must not be far off. */
  static double station(Value point, Shape shape) {
    Point p = point.point();
    if (shape.ring().distance(p) > shape.perimeter() / 2) {
      throw point.error("is far from the wall; give a point on or near it, and check length_unit");
    }
    double station = shape.ring().wrap(shape.ring().station(p));
    return Math.min(station, shape.perimeter() - station) < 1e-12 * shape.perimeter() ? 0 : station;
  }

  private static void checkOneKind(Value layer) {
    String fixed = fixedKey(layer);
    for (String other : KEYS) {
      boolean off = other.equals("insulated") && !isInsulated(layer);
      if (fixed != null && !other.equals(fixed) && layer.has(other) && !off) {
        throw layer.error("has both " + fixed + " and " + other + "; keep one");
      }
    }
  }

  private static boolean isInsulated(Value layer) {
    return layer.has("insulated") && layer.get("insulated").flag();
  }

  static @Nullable String fixedKey(Value layer) {
    for (String key : CaseKeys.FIXED) {
      if (key.equals("insulated") ? isInsulated(layer) : layer.has(key)) {
        return key;
      }
    }
    return null;
  }

  private @Nullable WallCondition condition(List<Value> layers) {
    for (int i = layers.size() - 1; i >= 0; i--) {
      Value layer = layers.get(i);
      String fixed = fixedKey(layer);
      if (fixed != null) {
        return log.attempt(() -> fixed(fixed, layer.get(fixed)));
      }
      if (layer.has("insulated") || last(List.of(layer), CaseKeys.CONVECTIVE) != null) {
        break;
      }
    }
    return convective(layers);
  }

  private WallCondition fixed(String key, Value value) {
    return switch (key) {
      case "wall_temperature" ->
          WallCondition.Held.of(
              DistributionReader.read(value, Dimension.TEMPERATURE, section, wall, log));
      case "heat_flux" ->
          WallCondition.Flux.of(
              DistributionReader.read(value, Dimension.HEAT_FLUX, section, wall, log));
      default -> WallCondition.insulated();
    };
  }

  private @Nullable WallCondition convective(List<Value> layers) {
    Distribution h = log.attempt(() -> varying(layers, "h", Dimension.FILM_COEFFICIENT));
    Distribution temperature =
        log.attempt(() -> varying(layers, "temperature", Dimension.TEMPERATURE));
    Value emissivity = last(layers, "emissivity");
    Value coating = last(layers, "coating");
    Double grey = log.attempt(() -> emissivity == null ? 0 : emissivity.between(0, 1));
    List<CoatingLayer> coat =
        log.attempt(() -> coating == null ? List.of() : CoatingReader.read(coating));
    if (h == null || temperature == null || grey == null || coat == null) {
      return null;
    }
    return new WallCondition.Convective(h, temperature, grey, 0).withLayers(coat);
  }

  private @Nullable Distribution varying(List<Value> layers, String key, Dimension dimension) {
    Value value = last(layers, key);
    if (value == null
        && key.equals("h")
        && last(layers, wall == 0 ? CaseKeys.GAS_FLOWS : CaseKeys.FLOW) != null) {
      return GasSide.COMPUTED;
    }
    if (value == null) {
      String name =
          wall == 0 ? "[gas]" : "passage \"" + section.passages().get(wall - 1).name() + "\"";
      String remedy =
          wall == 0
              ? "add it" + (key.equals("h") ? ", or let infer find it from [measured]" : "")
              : "give it there or in [coolant]";
      String cause = (wall == 0 ? "gas." : "coolant.") + key;
      log.add(owner.here(name + " has no " + key + "; " + remedy, null), cause, wall);
      return null;
    }
    return DistributionReader.read(value, dimension, section, wall, log);
  }

  static @Nullable Value last(List<Value> layers, String key) {
    return last(layers, List.of(key));
  }

  /** The value in the last layer that has any of the keys; null if none has. */
  static @Nullable Value last(List<Value> layers, List<String> keys) {
    for (int i = layers.size() - 1; i >= 0; i--) {
      for (String key : keys) {
        if (layers.get(i).has(key)) {
          return layers.get(i).get(key);
        }
      }
    }
    return null;
  }
}
