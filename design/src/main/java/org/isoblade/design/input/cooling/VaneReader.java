package org.isoblade.design.input.cooling;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.isoblade.cooling.vane.EffectivenessLaw;
import org.isoblade.cooling.vane.Vane;
import org.isoblade.design.model.VaneCase;
import org.isoblade.design.toml.Value;
import org.isoblade.design.units.Dimension;
import org.isoblade.profiles.InputException;
import org.isoblade.profiles.files.DataTable;

/** Reads a case of tested vanes. */
public final class VaneReader {
  private VaneReader() {}

  public static List<VaneCase> read(Value root) {
    Value engine =
        root.get("engine")
            .only(
                "gas_temperature",
                "coolant_temperature",
                "coolant_ratio",
                "wall_limit",
                "pressure_ratio");
    root.only("format", "title", "units", "engine", "vane");
    List<VaneCase> vanes = new ArrayList<>();
    for (Value table : root.get("vane").items()) {
      table.only("name", "readings", "constants", "tested", "backflow", "gas_temperature");
      String name = table.get("name").text();
      if (vanes.stream().anyMatch(other -> other.vane().name().equals(name))) {
        throw table.get("name").error("is that of an earlier vane; rename it");
      }
      if (table.has("readings") == table.has("constants")
          || (table.has("readings") && table.has("tested"))) {
        throw table.error(
            "needs either readings, or constants with their tested range; give one of them");
      }
      List<EffectivenessLaw> laws =
          table.has("readings") ? fitted(table.get("readings")) : known(table);
      Vane.Backflow backflow = table.has("backflow") ? backflow(table.get("backflow")) : null;
      vanes.add(
          new VaneCase(table.blame(() -> new Vane(name, laws, backflow)), engine(engine, table)));
    }
    if (vanes.isEmpty()) {
      throw root.get("vane").error("is empty; add a [[vane]]");
    }
    return vanes;
  }

  private static Vane.Engine engine(Value table, Value vane) {
    double gas =
        (vane.has("gas_temperature") ? vane : table)
            .get("gas_temperature")
            .positive(Dimension.TEMPERATURE);
    double coolant = table.get("coolant_temperature").positive(Dimension.TEMPERATURE);
    double ratio = table.get("coolant_ratio").between(1e-4, 1);
    double limit = table.get("wall_limit").positive(Dimension.TEMPERATURE);
    OptionalDouble pressure = table.positiveIfGiven("pressure_ratio", Dimension.NUMBER);
    return table.blame(() -> new Vane.Engine(gas, coolant, ratio, limit, pressure));
  }

  private static Vane.Backflow backflow(Value table) {
    table.only("pressure_ratio", "coolant_ratio", "coolant_temperature");
    return new Vane.Backflow(
        table.get("pressure_ratio").positive(Dimension.NUMBER),
        table.get("coolant_ratio").between(0, 1),
        table.get("coolant_temperature").positive(Dimension.TEMPERATURE));
  }

  private static List<EffectivenessLaw> known(Value vane) {
    List<Value> range = vane.get("tested").pair("[least, greatest] coolant ratio");
    double lowest = range.get(0).between(0, 1);
    double highest = range.get(1).between(lowest, 1);
    DataTable table = DataTable.read(vane.get("constants").path());
    List<String> locations = table.texts(table.column("location"));
    double[] a = table.numbers(table.column("A"));
    double[] b = table.numbers(table.column("B"));
    List<EffectivenessLaw> laws = new ArrayList<>();
    for (int row = 0; row < table.size(); row++) {
      try {
        laws.add(new EffectivenessLaw(locations.get(row), a[row], b[row], lowest, highest, null));
      } catch (InputException e) {
        throw e.in(table.file(), table.line(row));
      }
    }
    return laws;
  }

  private static List<EffectivenessLaw> fitted(Value file) {
    DataTable table = DataTable.read(file.path());
    List<String> locations = table.texts(table.column("location"));
    double[] ratio = Columns.positive(table, "coolant_ratio", Dimension.NUMBER);
    double[] gas = Columns.positive(table, "gas_temperature", Dimension.TEMPERATURE);
    double[] coolant = Columns.positive(table, "coolant_temperature", Dimension.TEMPERATURE);
    double[] wall = Columns.positive(table, "wall_temperature", Dimension.TEMPERATURE);
    Map<String, List<EffectivenessLaw.Reading>> readings = new LinkedHashMap<>();
    for (int row = 0; row < table.size(); row++) {
      double effectiveness = (gas[row] - wall[row]) / (gas[row] - coolant[row]);
      if (!(effectiveness > 0 && effectiveness < 1)) {
        throw new InputException(
            table.file(),
            table.line(row),
            "the wall is not between the coolant's and the gas's temperature; correct or remove the row");
      }
      if (ratio[row] > 1) {
        throw new InputException(
            table.file(),
            table.line(row),
            "coolant_ratio is above 1; give a fraction, or head the column \"coolant_ratio [%]\"");
      }
      readings
          .computeIfAbsent(locations.get(row), key -> new ArrayList<>())
          .add(new EffectivenessLaw.Reading(ratio[row], effectiveness));
    }
    return file.blame(
        () ->
            readings.entrySet().stream()
                .map(e -> EffectivenessLaw.fit(e.getKey(), e.getValue()))
                .toList());
  }
}
