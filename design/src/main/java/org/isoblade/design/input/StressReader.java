package org.isoblade.design.input;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.function.DoubleUnaryOperator;
import org.isoblade.design.model.Elasticity;
import org.isoblade.design.model.PiecewiseLinear;
import org.isoblade.design.toml.Value;
import org.isoblade.design.units.Dimension;
import org.isoblade.profiles.Section;
import org.isoblade.relaxation.Beam;

/** Reads {@code [stress]}. */
final class StressReader {
  private StressReader() {}

  static Elasticity read(Value table, Section section) {
    table.only(
        "youngs_modulus",
        "expansion",
        "reference_temperature",
        "poisson_ratio",
        "centrifugal_force",
        "centrifugal_stress");
    List<Elasticity.Coverage> tables = new ArrayList<>();
    DoubleUnaryOperator modulus = property(table.get("youngs_modulus"), Dimension.STRESS, tables);
    DoubleUnaryOperator expansion = property(table.get("expansion"), Dimension.EXPANSIVITY, tables);
    // With one coefficient, the reference only adds a uniform strain, which a free beam takes up.
    double reference =
        table.get("expansion").isList() || table.has("reference_temperature")
            ? table.get("reference_temperature").quantity(Dimension.TEMPERATURE)
            : 0;
    if (table.has("centrifugal_force") && table.has("centrifugal_stress")) {
      throw table.error("has both centrifugal_force and centrifugal_stress; keep one");
    }
    double load =
        table.has("centrifugal_force")
            ? table.get("centrifugal_force").quantity(Dimension.FORCE)
            : 0;
    if (table.has("centrifugal_stress")) {
      load = table.get("centrifugal_stress").quantity(Dimension.STRESS) * section.area();
    }
    Beam beam =
        new Beam(
            modulus,
            temperature -> expansion.applyAsDouble(temperature) * (temperature - reference),
            table.has("poisson_ratio") ? table.get("poisson_ratio").between(0, 0.5) : 0,
            load);
    return new Elasticity(beam, List.copyOf(tables));
  }

  /** One value, or rows against temperature, whose range is then added to {@code tables}. */
  private static DoubleUnaryOperator property(
      Value value, Dimension dimension, List<Elasticity.Coverage> tables) {
    if (!value.isList()) {
      double constant = value.positive(dimension);
      return temperature -> constant;
    }
    NavigableMap<Double, Double> rows = MaterialReader.againstTemperature(value, dimension);
    tables.add(new Elasticity.Coverage(value.key(), rows.firstKey(), rows.lastKey()));
    return new PiecewiseLinear(rows);
  }
}
