package org.isoblade.design.input.cooling;

import java.util.ArrayList;
import java.util.List;
import org.isoblade.cooling.stage.Stage;
import org.isoblade.design.input.CaseReader;
import org.isoblade.design.input.GasReader;
import org.isoblade.design.model.StageCase;
import org.isoblade.design.toml.Value;
import org.isoblade.design.units.Dimension;

/** Reads {@code [stage]} and its {@code [[discharge]]} tables. */
public final class StageReader {
  private StageReader() {}

  public static StageCase read(Value root) {
    Value table = root.get("stage");
    return new StageCase(
        stage(root),
        discharges(root),
        table.get("efficiency").between(0.5, 0.99),
        table.location());
  }

  private static Stage stage(Value root) {
    Value table =
        root.get("stage")
            .only(
                "inlet_temperature",
                "inlet_pressure",
                "fuel_air_ratio",
                "pressure_ratio",
                "mean_diameter",
                "height",
                "speed",
                "nozzle_angle",
                "rotor_angle",
                "efficiency");
    CaseReader.only(root, "stage", "discharge");
    double temperature = GasReader.fluidTemperature(table.get("inlet_temperature"));
    double diameter = table.get("mean_diameter").positive(Dimension.LENGTH);
    double height = table.get("height").positive(Dimension.LENGTH);
    if (height >= diameter) {
      throw table.get("height").error("leaves no hub; give less than mean_diameter");
    }
    return new Stage(
        GasReader.burnt(table).perfectAt(temperature),
        temperature,
        table.get("inlet_pressure").positive(Dimension.PRESSURE),
        table.get("pressure_ratio").between(1.01, 10),
        diameter / 2,
        height,
        table.get("speed").positive(Dimension.ROTATIONAL_SPEED),
        Math.toRadians(table.get("nozzle_angle").between(10, 85)),
        Math.toRadians(table.get("rotor_angle").between(10, 85)));
  }

  private static List<Stage.Discharge> discharges(Value root) {
    List<Stage.Discharge> discharges = new ArrayList<>();
    for (Value table : root.get("discharge").items()) {
      table.only("name", "place", "ratio", "temperature");
      discharges.add(
          new Stage.Discharge(
              table.get("name").text(),
              GasReader.named(table.get("place"), List.of(Stage.Place.values()), Stage.Place::key),
              table.get("ratio").between(0, 0.3),
              GasReader.fluidTemperature(table.get("temperature"))));
    }
    if (discharges.stream().allMatch(discharge -> discharge.ratio() == 0)) {
      throw root.get("discharge")
          .error("holds no coolant; add a [[discharge]] with a ratio above zero");
    }
    return List.copyOf(discharges);
  }
}
