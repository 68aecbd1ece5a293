package org.isoblade.design.input;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.isoblade.design.model.Materials;
import org.isoblade.design.model.Materials.Material;
import org.isoblade.design.toml.Value;
import org.isoblade.design.units.Dimension;
import org.isoblade.relaxation.Conductivity;
import org.jspecify.annotations.Nullable;

/** Reads {@code [material]}. */
public final class MaterialReader {
  static final List<String> KEYS = List.of("conductivity", "name");

  private MaterialReader() {}

  public static Conductivity conductivity(Value material) {
    // A conductivity beside a name is the user's own data for that alloy.
    if (material.only(KEYS).has("name") && !material.has("conductivity")) {
      return named(material.get("name"));
    }
    Value given = material.get("conductivity");
    if (!given.isList()) {
      return Conductivity.constant(given.positive(Dimension.CONDUCTIVITY));
    }
    Map<Double, Double> rows = againstTemperature(given, Dimension.CONDUCTIVITY);
    double[] temperatures = new double[rows.size()];
    double[] values = new double[rows.size()];
    int i = 0;
    for (Map.Entry<Double, Double> row : rows.entrySet()) {
      temperatures[i] = row.getKey();
      values[i++] = row.getValue();
    }
    return Conductivity.table(temperatures, values);
  }

  /** The built-in alloy that the table names, whether or not its conductivity is used. */
  static @Nullable Material alloy(Value material) {
    // A name that only serves a warning must not count as one that was read.
    String name = material.has("name") ? material.get("name").peekText() : null;
    return name == null ? null : Materials.find(name);
  }

  private static Conductivity named(Value name) {
    Material material = Materials.find(name.text());
    if (material != null) {
      return material.conductivity();
    }
    // No guess is offered: Inconel 738 is one letter from 718, and another alloy.
    throw name.error(
        "\""
            + name.text()
            + "\" is not built in; give its conductivity instead, or use one of "
            + String.join(", ", Materials.ALL.stream().map(Material::name).toList()));
  }

  /** Rows of [temperature, positive value], sorted. */
  static NavigableMap<Double, Double> againstTemperature(Value table, Dimension dimension) {
    NavigableMap<Double, Double> rows = new TreeMap<>();
    for (Value row : table.items()) {
      List<Value> pair = row.pair("[temperature, value], each with its unit");
      double temperature = pair.get(0).quantity(Dimension.TEMPERATURE);
      if (rows.put(temperature, pair.get(1).positive(dimension)) != null) {
        throw row.error("repeats an earlier row's temperature; keep one of them");
      }
    }
    if (rows.isEmpty()) {
      throw table.error("has no rows; give one value, or rows of [temperature, value]");
    }
    return rows;
  }
}
