package org.isoblade.design.input.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.isoblade.design.input.CaseKeys;
import org.isoblade.design.input.table.InlineTable;
import org.isoblade.design.toml.Change;
import org.isoblade.design.toml.Value;
import org.isoblade.design.units.Dimension;

/** The controls for what the gas and the coolant do to a wall. */
final class WallControls {
  private record Key(String name, String label, Dimension dimension) {}

  private static final List<Key> KEYS =
      List.of(
          new Key("temperature", "Temperature", Dimension.TEMPERATURE),
          new Key("h", "h", Dimension.FILM_COEFFICIENT),
          new Key("emissivity", "Emissivity", Dimension.NUMBER),
          new Key("wall_temperature", "Wall temperature", Dimension.TEMPERATURE),
          new Key("heat_flux", "Heat flux", Dimension.HEAT_FLUX),
          new Key("mass_flow", "Mass flow", Dimension.MASS_FLOW),
          new Key("pressure", "Pressure", Dimension.PRESSURE),
          new Key("exit_pressure", "Exit pressure", Dimension.PRESSURE),
          new Key("enhancement", "Factor on h", Dimension.NUMBER),
          new Key("velocity", "Velocity", Dimension.VELOCITY),
          new Key("exit_mach", "Exit Mach number", Dimension.NUMBER),
          new Key("turbulence", "Turbulence", Dimension.NUMBER));

  private WallControls() {}

  /** For the values that one table gives, changed in that table. */
  static List<Control> of(Value table, String group) {
    List<Control> controls = new ArrayList<>();
    for (Key key : KEYS) {
      if (table.has(key.name())) {
        controls.add(control(table.get(key.name()), key, group));
      }
    }
    return controls;
  }

  /** For each zone of a wall's table, under the heading with its number. */
  static List<Control> ofZones(Value table, String heading) {
    List<Control> controls = new ArrayList<>();
    List<Value> zones = table.items("zone");
    for (int i = 0; i < zones.size(); i++) {
      String group = heading + " " + (i + 1);
      controls.addAll(of(zones.get(i), group));
      controls.addAll(MaterialControls.ofCoating(zones.get(i), group));
    }
    return controls;
  }

  static List<Control> ofGas(Value gas) {
    List<Control> controls = of(gas, "Gas");
    for (String flow : CaseKeys.GAS_FLOWS) {
      if (gas.has(flow)) {
        controls.addAll(of(gas.get(flow), "Gas"));
        if (!gas.has("h")) {
          controls.add(Control.fixed("gas.h", "Gas", "h", "Predicted from the gas's flow."));
        }
      }
    }
    return controls;
  }

  private static Control control(Value given, Key key, String group) {
    if (!given.isTable()) {
      return Control.inPlace(given, group, key.label(), key.dimension());
    }
    String source =
        "table in " + (InlineTable.isGiven(given) ? "the case file" : given.get("file").text());
    if (key.dimension() != Dimension.FILM_COEFFICIENT && key.dimension() != Dimension.HEAT_FLUX) {
      return Control.fixed(given.key(), group, key.label(), "A " + source + "; change it there.");
    }
    String scale = given.key() + ".scale";
    return new Control(
        new Setting(
            scale,
            group,
            "Factor on " + (key.name().equals("h") ? "h" : "the heat flux"),
            Dimension.NUMBER,
            given.has("scale") ? given.get("scale").number() : 1,
            "Multiplies the " + source + "."),
        si -> List.of(new Change.Put(scale, Notation.usual(given, Dimension.NUMBER).write(si))));
  }

  /** For the values that hold in one passage, changed for that passage alone. */
  static List<Control> ofPassage(PassageTables tables, int passage) {
    Map<String, Value> inForce = WallKeys.inForce(tables.withCoolant(passage));
    boolean flows = inForce.containsKey("fluid");
    List<Control> controls = new ArrayList<>();
    for (Key key : KEYS) {
      Value given = inForce.get(key.name());
      Value holder = tables.holder(passage, key.name());
      if (given == null) {
        continue;
      }
      if (holder != null && tables.servesOne(holder)) {
        controls.add(control(given, key, "").withKey(keyOf(passage, key.name())));
      } else if (!given.isTable() && (holder != null || !flows)) {
        controls.add(apart(tables, passage, given, key));
      }
    }
    if (flows && !inForce.containsKey("h")) {
      String why = "Computed from the coolant's flow.";
      controls.add(Control.fixed(keyOf(passage, "h"), "", "h", why));
    }
    for (Value table : tables.of(passage)) {
      if (tables.servesOne(table)) {
        controls.addAll(MaterialControls.ofCoating(table, "Coating"));
        controls.addAll(ofZones(table, "Zone"));
      }
    }
    return controls;
  }

  /** It stays the same when the value moves into a table of the passage's own. */
  private static String keyOf(int passage, String name) {
    return "passage.#" + (passage + 1) + "." + name;
  }

  /** For a value that the passage shares with others, and is to have for itself. */
  private static Control apart(PassageTables tables, int passage, Value shared, Key key) {
    Value own = tables.lastOwn(passage);
    return new Control(
        new Setting(
            keyOf(passage, key.name()),
            "",
            key.label(),
            key.dimension(),
            shared.quantity(key.dimension()),
            "Shared; a change here is for this passage alone."),
        si -> {
          String toml = Notation.of(shared, key.dimension()).write(si);
          return List.of(
              own != null
                  ? new Change.Put(own.key() + "." + key.name(), toml)
                  : PassageTables.picker(passage, Map.of(key.name(), toml)));
        });
  }
}
