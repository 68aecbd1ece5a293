package org.isoblade.design.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import org.isoblade.design.units.Dimension;
import org.isoblade.profiles.Section;
import org.isoblade.relaxation.Beam;

/** Reads {@code [stress]}. */
public final class StressReader {
  private StressReader() {}

  public static Beam read(Value table, Section section) {
    table.only(
        "youngs_modulus",
        "expansion",
        "reference_temperature",
        "poisson_ratio",
        "centrifugal_force",
        "centrifugal_stress");
    DoubleUnaryOperator modulus = property(table.get("youngs_modulus"), Dimension.STRESS);
    DoubleUnaryOperator expansion = property(table.get("expansion"), Dimension.EXPANSIVITY);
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
    return new Beam(
        modulus,
        temperature -> expansion.applyAsDouble(temperature) * (temperature - reference),
        table.has("poisson_ratio") ? table.get("poisson_ratio").between(0, 0.5) : 0,
        load);
  }

  /** The keys of {@code [stress]} whose tables stop short of the given temperatures. */
  public static List<String> tooShort(Value table, double coldest, double hottest) {
    List<String> keys = new ArrayList<>();
    for (String key : List.of("youngs_modulus", "expansion")) {
      if (table.get(key).isList()) {
        NavigableMap<Double, Double> rows =
            rows(
                table.get(key), key.equals("expansion") ? Dimension.EXPANSIVITY : Dimension.STRESS);
        if (coldest < rows.firstKey() || hottest > rows.lastKey()) {
          keys.add(table.get(key).key());
        }
      }
    }
    return keys;
  }

  private static NavigableMap<Double, Double> rows(Value table, Dimension dimension) {
    return new TreeMap<>(MaterialReader.againstTemperature(table, dimension));
  }

  /** One value, or rows: linear between them, constant beyond. */
  private static DoubleUnaryOperator property(Value value, Dimension dimension) {
    if (!value.isList()) {
      double constant = value.positive(dimension);
      return temperature -> constant;
    }
    NavigableMap<Double, Double> rows = rows(value, dimension);
    return temperature -> {
      Map.Entry<Double, Double> below = rows.floorEntry(temperature);
      Map.Entry<Double, Double> above = rows.higherEntry(temperature);
      if (below == null || above == null) {
        return (below == null ? rows.firstEntry() : below).getValue();
      }
      double share = (temperature - below.getKey()) / (above.getKey() - below.getKey());
      return below.getValue() + share * (above.getValue() - below.getValue());
    };
  }
}
