package org.isoblade.design.input.cooling;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.isoblade.cooling.supply.CooledRotor;
import org.isoblade.cooling.supply.FlightCondition;
import org.isoblade.cooling.supply.Fuel;
import org.isoblade.cooling.supply.Phase;
import org.isoblade.cooling.supply.SupplySystem;
import org.isoblade.design.input.CaseReader;
import org.isoblade.design.input.GasReader;
import org.isoblade.design.model.SupplyCase;
import org.isoblade.design.model.SupplyCase.Option;
import org.isoblade.design.toml.Value;
import org.isoblade.design.units.Dimension;

/** Reads a case of coolant supply systems. A system is compared if its table is there. */
public final class SupplyReader {

  private SupplyReader() {}

  public static SupplyCase read(Value root) {
    root.get("rotor");
    CaseReader.only(
        root, "rotor", "blade", "spray", "aftercooler", "expansion", "condition", "phase");
    Value table =
        root.get("rotor")
            .only(
                "blades",
                "span",
                "hub_to_base",
                "critical_station",
                "allowable_temperature",
                "gas_temperature");
    double perimeter = root.get("blade").get("outer_perimeter").positive(Dimension.LENGTH);
    CooledRotor rotor =
        new CooledRotor(
            table.get("blades").count(1, 1000),
            BladeReader.length(table.get("span"), perimeter),
            perimeter,
            BladeReader.channel(root.get("blade"), List.of(), root),
            table.get("hub_to_base").notNegative(Dimension.TEMPERATURE_DIFFERENCE),
            table.get("critical_station").between(0, 1),
            table.get("allowable_temperature").positive(Dimension.TEMPERATURE));
    Map<String, FlightCondition> flights = new LinkedHashMap<>();
    for (Value condition : root.get("condition").items()) {
      FlightCondition flight = flight(condition, table);
      if (flights.put(flight.name(), flight) != null) {
        throw condition.get("name").error("is that of an earlier condition; rename it");
      }
    }
    if (flights.isEmpty()) {
      throw root.get("condition").error("is empty; add a [[condition]]");
    }
    List<Phase> phases = new ArrayList<>();
    for (Value phase : root.items("phase")) {
      if (!root.has("spray")) {
        throw phase.error(
            "counts the spray's water, and there is no [spray]; add it, or remove the phases");
      }
      phase.only("name", "from", "to", "duration");
      FlightCondition from = named(phase.get("from"), flights);
      FlightCondition to = phase.has("to") ? named(phase.get("to"), flights) : from;
      phases.add(
          new Phase(
              phase.get("name").text(), from, to, phase.get("duration").positive(Dimension.TIME)));
    }
    Value cooler = root.find("aftercooler");
    Fuel fuel =
        cooler == null
            ? null
            : new Fuel(
                cooler.get("fuel_temperature").positive(Dimension.TEMPERATURE),
                cooler.get("fuel_specific_heat").positive(Dimension.SPECIFIC_HEAT));
    return new SupplyCase(
        rotor,
        List.copyOf(flights.values()),
        options(root),
        fuel,
        List.copyOf(phases),
        root.location());
  }

  private static FlightCondition named(Value name, Map<String, FlightCondition> flights) {
    FlightCondition flight = flights.get(name.text());
    if (flight == null) {
      throw name.error(
          "names no condition; use one of \"" + String.join("\", \"", flights.keySet()) + "\"");
    }
    return flight;
  }

  private static FlightCondition flight(Value table, Value rotor) {
    table.only(
        "name",
        "engine_flow",
        "bleed_temperature",
        "bleed_pressure",
        "exit_pressure",
        "gas_temperature",
        "gas_h",
        "fuel_flow");
    Value gas = (table.has("gas_temperature") ? table : rotor).get("gas_temperature");
    double bleed = table.get("bleed_pressure").positive(Dimension.PRESSURE);
    double exit = table.get("exit_pressure").positive(Dimension.PRESSURE);
    if (exit >= bleed || exit < 100 || bleed > 2e7) {
      throw table
          .get("exit_pressure")
          .error(
              "must be below bleed_pressure, and both those of an engine; check them and their units");
    }
    return new FlightCondition(
        table.get("name").text(),
        table.get("engine_flow").positive(Dimension.MASS_FLOW),
        GasReader.fluidTemperature(table.get("bleed_temperature")),
        bleed,
        exit,
        GasReader.fluidTemperature(gas),
        table.get("gas_h").positive(Dimension.FILM_COEFFICIENT),
        table.has("fuel_flow") ? table.get("fuel_flow").notNegative(Dimension.MASS_FLOW) : 0);
  }

  private static List<Option> options(Value root) {
    OptionalDouble none = OptionalDouble.empty();
    List<Option> options = new ArrayList<>(List.of(new Option(new SupplySystem.Direct(), none)));
    ToDoubleFunction<FlightCondition> outlet = flight -> Double.POSITIVE_INFINITY;
    if (root.has("spray")) {
      Value table = root.get("spray").only("water_temperature", "coolant_ratio");
      double water = table.get("water_temperature").quantity(Dimension.TEMPERATURE);
      if (water < 273.15 || water > 373.15) {
        throw table
            .get("water_temperature")
            .error("is not that of water in a tank; give 273.15 to 373.15 K");
      }
      SupplySystem spray = new SupplySystem.Spray(water);
      options.add(new Option(spray, ratio(table)));
      outlet = flight -> spray.deliver(flight).temperature();
    }
    if (root.has("aftercooler")) {
      Value table =
          root.get("aftercooler")
              .only(
                  "outlet_temperature",
                  "fuel_temperature",
                  "fuel_specific_heat",
                  "pressure_loss",
                  "coolant_ratio");
      if (table.has("outlet_temperature") || !root.has("spray")) {
        double given = GasReader.fluidTemperature(table.get("outlet_temperature"));
        outlet = flight -> given;
      }
      double loss =
          table.has("pressure_loss")
              ? table.get("pressure_loss").notNegative(Dimension.PRESSURE)
              : 0;
      options.add(new Option(new SupplySystem.Aftercooler(outlet, loss), ratio(table)));
    } else {
      outlet = flight -> Double.POSITIVE_INFINITY;
    }
    if (root.has("expansion")) {
      Value table =
          root.get("expansion")
              .only(
                  "compressor_efficiency",
                  "turbine_efficiency",
                  "aftercooler_temperature",
                  "approach",
                  "delivery_ratio",
                  "coolant_ratio");
      if (table.has("aftercooler_temperature")) {
        double given = GasReader.fluidTemperature(table.get("aftercooler_temperature"));
        outlet = flight -> given;
      }
      double compressor = table.get("compressor_efficiency").between(0.3, 1);
      double turbine = table.get("turbine_efficiency").between(0.3, 1);
      double delivery =
          table.has("delivery_ratio") ? table.get("delivery_ratio").between(1, 10) : 1;
      double approach = table.get("approach").notNegative(Dimension.TEMPERATURE_DIFFERENCE);
      for (SupplySystem.Cycle cycle : SupplySystem.Cycle.values()) {
        ToDoubleFunction<FlightCondition> cooled =
            cycle == SupplySystem.Cycle.REGENERATIVE
                ? flight -> flight.bleedTemperature() + approach
                : outlet;
        options.add(
            new Option(
                new SupplySystem.Expansion(cycle, cooled, compressor, turbine, delivery),
                ratio(table)));
      }
    }
    return List.copyOf(options);
  }

  private static OptionalDouble ratio(Value table) {
    return table.has("coolant_ratio")
        ? OptionalDouble.of(table.get("coolant_ratio").between(1e-4, 0.5))
        : OptionalDouble.empty();
  }
}
