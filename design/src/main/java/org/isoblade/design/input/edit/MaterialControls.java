package org.isoblade.design.input.edit;

import static org.isoblade.design.units.Dimension.CONDUCTIVITY;
import static org.isoblade.design.units.Dimension.LENGTH;
import static org.isoblade.design.units.Dimension.TEMPERATURE;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import org.isoblade.design.input.CaseReader;
import org.isoblade.design.input.MaterialReader;
import org.isoblade.design.model.CoatingMaterials;
import org.isoblade.design.model.Materials;
import org.isoblade.design.toml.Change;
import org.isoblade.design.toml.TomlWriter;
import org.isoblade.design.toml.Value;
import org.isoblade.relaxation.Conductivity;

/** The controls for the metal's conductivity, and for the layers of a coating. */
final class MaterialControls {
  private static final String KEY = "material.conductivity";
  private static final String USUAL_COATING = "APS YSZ";

  private MaterialControls() {}

  /** A table of k is offered by its value midway, and scaled as a whole. */
  static Control ofMetal(Value root) {
    Value material = root.get("material");
    Value given = material.find("conductivity");
    if (given != null && !given.isList()) {
      return Control.inPlace(given, "Metal", "k", CONDUCTIVITY);
    }
    Conductivity k = MaterialReader.conductivity(material);
    double midway = (k.coldest() + k.hottest()) / 2;
    String note =
        "At "
            + CaseReader.units(root).temperature(midway)
            + (given != null
                ? "; the whole table is scaled with it."
                : "; a change writes the table of " + material.get("name").text() + ", scaled.");
    return new Control(
        new Setting(KEY, "Metal", "k", CONDUCTIVITY, k.at(midway), note),
        si ->
            given != null ? scaled(given, si / k.at(midway)) : writtenOut(root, si / k.at(midway)));
  }

  private static List<Change> scaled(Value table, double factor) {
    List<Change> changes = new ArrayList<>();
    for (Value row : table.items()) {
      Value k = row.items().get(1);
      String toml = Notation.of(k, CONDUCTIVITY).write(factor * k.quantity(CONDUCTIVITY));
      changes.add(new Change.Put(k.key(), toml));
    }
    return changes;
  }

  /** The alloy's name stays, for its melting point. */
  private static List<Change> writtenOut(Value root, double factor) {
    Materials.Material alloy =
        Objects.requireNonNull(Materials.find(root.get("material").get("name").text()));
    StringJoiner rows = new StringJoiner(", ", "[", "]");
    for (double temperature : alloy.rows()) {
      rows.add(
          "["
              + Notation.usual(root, TEMPERATURE).write(temperature)
              + ", "
              + Notation.usual(root, CONDUCTIVITY)
                  .write(factor * alloy.conductivity().at(temperature))
              + "]");
    }
    return List.of(new Change.Put(KEY, rows.toString()));
  }

  /** For each layer that a wall's table gives: its thickness and its k. */
  static List<Control> ofCoating(Value wall, String group) {
    List<Control> controls = new ArrayList<>();
    List<Value> layers = layers(wall);
    for (int i = 0; i < layers.size(); i++) {
      Value layer = layers.get(i);
      Value named = layer.has("name") ? layer.get("name") : layer.find("material");
      String heading = group + ": " + (named != null ? named.text() : "layer " + (i + 1));
      controls.add(Control.inPlace(layer.get("thickness"), heading, "Thickness", LENGTH));
      controls.add(
          layer.has("conductivity")
              ? Control.inPlace(layer.get("conductivity"), heading, "k", CONDUCTIVITY)
              : inPlaceOfMaterial(layer, heading));
    }
    return controls;
  }

  private static List<Value> layers(Value wall) {
    Value coating = wall.find("coating");
    return coating == null ? List.of() : coating.isList() ? coating.items() : List.of(coating);
  }

  /** A layer cannot have both a material and a k, so the material lives on as its name. */
  private static Control inPlaceOfMaterial(Value layer, String heading) {
    String material = Objects.requireNonNull(CoatingMaterials.find(layer.get("material").text()));
    String key = layer.key() + ".conductivity";
    return new Control(
        new Setting(
            key,
            heading,
            "k",
            CONDUCTIVITY,
            CoatingMaterials.conductivity(material),
            "That of " + material + ", which a change replaces."),
        si -> {
          List<Change> changes = new ArrayList<>();
          if (!layer.has("name")) {
            changes.add(new Change.Put(layer.key() + ".name", TomlWriter.quoted(material)));
          }
          changes.add(new Change.Put(key, Notation.usual(layer, CONDUCTIVITY).write(si)));
          changes.add(new Change.Drop(layer.get("material").key()));
          return changes;
        });
  }

  /** A bare outline in a gas is offered a ceramic layer of no thickness. */
  static List<Control> firstCoating(Value root) {
    Value gas = root.get("gas");
    if (!layers(gas).isEmpty() || !gas.has("temperature")) {
      return List.of();
    }
    String note = "None yet; a thickness adds a layer of " + USUAL_COATING + ".";
    return List.of(
        new Control(
            new Setting("gas.coating.thickness", "Coating", "Thickness", LENGTH, 0.0, note),
            si ->
                List.of(
                    new Change.Put(
                        "gas.coating",
                        "{ material = "
                            + TomlWriter.quoted(USUAL_COATING)
                            + ", thickness = "
                            + Notation.usual(root, LENGTH).write(si)
                            + " }"))));
  }
}
