package org.isoblade.design.input;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.isoblade.design.units.Dimension;
import org.isoblade.design.units.UnitSystem;
import org.isoblade.relaxation.Conductivity;

/** Reads {@code [material]}. */
final class MaterialReader {
  static final List<String> KEYS = List.of("conductivity", "name");

  /** 1400 °C: the highest solidus of the built-in materials. */
  static final double HIGHEST_SOLIDUS = 1673.15;

  private MaterialReader() {}

  static Conductivity conductivity(Value material) {
    // A conductivity beside a name is the user's own data for that alloy.
    if (material.only(KEYS).has("name") && !material.has("conductivity")) {
      return Materials.named(material.get("name"));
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

  /** The metal's own temperature is left out, so that the variants of a study warn alike. */
  static Optional<String> melting(Value material, double hottest, UnitSystem units) {
    Value name = material.find("name");
    // From the node, because a name that only warns must not count as one that was used.
    Materials.Material known =
        name != null && name.node() instanceof Node.Text text ? Materials.find(text.value) : null;
    double solidus = known == null ? HIGHEST_SOLIDUS : known.solidus();
    if (!(hottest > solidus)) {
      return Optional.empty();
    }
    return Optional.of(
        "the hottest metal is above "
            + units.temperature(solidus)
            + (known == null
                ? ", where even the most refractory built-in alloy starts to melt; check the inputs, and your material's melting range"
                : ", where "
                    + known.name()
                    + " starts to melt; check the inputs, or cool it more"));
  }

  /** Rows of [temperature, positive value], sorted. */
  static Map<Double, Double> againstTemperature(Value table, Dimension dimension) {
    Map<Double, Double> rows = new TreeMap<>();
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
