package org.isoblade.report.cooling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.isoblade.cooling.supply.CooledRotor;
import org.isoblade.cooling.supply.FlightCondition;
import org.isoblade.cooling.supply.Fuel;
import org.isoblade.cooling.supply.Phase;
import org.isoblade.design.SupplyStudy;
import org.isoblade.design.units.Dimension;
import org.isoblade.report.model.Chart;
import org.isoblade.report.model.Report;
import org.isoblade.report.model.Table;
import org.isoblade.report.model.Text;
import org.isoblade.report.output.Json;

/** What {@code supply} shows. */
public final class SupplyReport {
  private SupplyReport() {}

  public static Report of(SupplyStudy study) {
    List<String> flights = study.given().flights().stream().map(FlightCondition::name).toList();
    List<String> systems = study.given().options().stream().map(o -> o.system().key()).toList();
    Report.Builder report = Report.of(study.title(), "Coolant supply systems", study.units());
    for (String system : systems) {
      String worst =
          Collections.max(
              flights,
              Comparator.comparingDouble(
                  f -> study.requiredRatio(f, system).orElse(Double.POSITIVE_INFINITY)));
      OptionalDouble ratio = study.requiredRatio(worst, system);
      report.fact(
          Character.toUpperCase(system.charAt(0)) + system.substring(1),
          (ratio.isEmpty()
                  ? Text.of("cannot meet the limit")
                  : Text.of("needs up to ")
                      .and(100 * ratio.getAsDouble(), Dimension.NUMBER, 3)
                      .and(" % coolant,"))
              .and(" at " + worst));
    }
    List<Phase> phases = study.given().phases();
    if (!phases.isEmpty() && !Double.isNaN(study.water())) {
      report.fact("Spray water for the flight", study.water(), Dimension.MASS);
    }
    report.warnings(study.warnings());

    record Measure(
        String name,
        String title,
        String axis,
        Dimension dimension,
        ToDoubleFunction<CooledRotor.Supplied> value) {}
    List<Measure> measures =
        List.of(
            new Measure(
                "coolant-ratio",
                "Coolant ratio required",
                "Coolant flow over engine flow",
                Dimension.NUMBER,
                row -> row.requiredRatio().orElse(Double.NaN)),
            new Measure(
                "supply-temperature",
                "Coolant temperature at the hub",
                "Temperature",
                Dimension.TEMPERATURE,
                row -> row.delivery().temperature()),
            new Measure(
                "heat-rejected",
                "Heat rejected in the aftercooler",
                "Heat flow",
                Dimension.POWER,
                row -> row.value(CooledRotor.Duty::heatRejected)),
            new Measure(
                "pressure-margin",
                "Pressure margin",
                "Pressure delivered less that needed",
                Dimension.PRESSURE,
                row -> row.value(CooledRotor.Duty::pressureMargin)));
    List<Table> tables = new ArrayList<>();
    for (Measure measure : measures) {
      Chart.Builder chart =
          Chart.of(measure.name(), measure.title())
              .x("Flight condition", Dimension.NUMBER)
              .y(measure.axis(), measure.dimension());
      Table.Builder<String> table =
          Table.of("", measure.title(), flights).words("Condition", f -> f);
      for (String system : systems) {
        ToDoubleFunction<String> value =
            flight -> measure.value().applyAsDouble(study.row(flight, system));
        double[] values = flights.stream().mapToDouble(value).toArray();
        if (measure.dimension() == Dimension.TEMPERATURE) {
          // A bar would stand on the scale's zero, which means nothing in Fahrenheit.
          double aside = 0.6 * ((systems.indexOf(system) + 0.5) / systems.size() - 0.5);
          chart.markers(
              system,
              IntStream.range(0, values.length).mapToDouble(i -> i + aside).toArray(),
              values);
        } else {
          chart.bars(system + whyNoBar(values), flights, values);
        }
        table.number(system, measure.dimension(), value);
      }
      report.add(chart.categories(flights).build());
      tables.add(table.inSummary());
    }
    tables.forEach(report::add);
    if (!phases.isEmpty()) {
      report.add(
          Table.of("water", "Spray water", phases)
              .words("Phase", Phase::name)
              .number("Duration", Dimension.TIME, Phase::duration)
              .number("Water", Dimension.MASS, study::water)
              .inSummary());
    }
    report.add(
        Table.of("supply", "Each system's duty", study.rows())
            .words("Condition", row -> row.flight().name())
            .words("System", row -> row.system().key())
            .optional("Required ratio", Dimension.NUMBER, row -> row.requiredRatio())
            .number("Ratio run", Dimension.NUMBER, row -> row.value(CooledRotor.Duty::ratio))
            .number("Hub", Dimension.TEMPERATURE, row -> row.delivery().temperature())
            .number("Blade heat", Dimension.POWER, row -> row.value(CooledRotor.Duty::spanHeat))
            .number("Rejected", Dimension.POWER, row -> row.value(CooledRotor.Duty::heatRejected))
            .number(
                "Fuel rise", Dimension.TEMPERATURE_DIFFERENCE, row -> fuel(study, row, Fuel::rise))
            .number("Water", Dimension.MASS_FLOW, row -> row.value(CooledRotor.Duty::waterFlow))
            .number(
                "Margin", Dimension.PRESSURE, row -> row.value(CooledRotor.Duty::pressureMargin))
            .onPage());
    return report.file("supply.json", json(study)).build();
  }

  /** A bar of no height and a value that does not exist look alike, so the legend tells which. */
  private static String whyNoBar(double[] values) {
    long absent = Arrays.stream(values).filter(Double::isNaN).count();
    if (absent > 0) {
      return absent == values.length ? " (no value)" : " (no value for " + absent + ")";
    }
    return Arrays.stream(values).allMatch(value -> Math.abs(value) < 1e-9) ? " (zero)" : "";
  }

  private static double fuel(
      SupplyStudy study,
      CooledRotor.Supplied row,
      BiFunction<Fuel, CooledRotor.Supplied, OptionalDouble> value) {
    Fuel fuel = study.given().fuel();
    return fuel == null ? Double.NaN : value.apply(fuel, row).orElse(Double.NaN);
  }

  public static String json(SupplyStudy study) {
    return Json.document(
        json ->
            json.put("format", 1)
                .put("title", study.title())
                .objects(
                    "rows",
                    study.rows(),
                    (o, row) ->
                        o.put("condition", row.flight().name())
                            .put("system", row.system().key())
                            .put("supply_temperature", row.delivery().temperature())
                            .put("base_temperature", row.baseTemperature())
                            .put("required_ratio", row.requiredRatio())
                            .put("ratio", row.value(CooledRotor.Duty::ratio))
                            .put("air_flow", row.value(CooledRotor.Duty::airFlow))
                            .put("metal_temperature", row.value(CooledRotor.Duty::metalTemperature))
                            .put("blade_heat", row.value(CooledRotor.Duty::spanHeat))
                            .put("blade_heat_uniform", row.value(CooledRotor.Duty::bladeHeat))
                            .put("heat_rejected", row.value(CooledRotor.Duty::heatRejected))
                            .put("fuel_rise", fuel(study, row, Fuel::rise))
                            .put("aftercooler_conductance", fuel(study, row, Fuel::conductance))
                            .put("water_air_ratio", row.delivery().water())
                            .put("water_flow", row.value(CooledRotor.Duty::waterFlow))
                            .put("pressure_margin", row.value(CooledRotor.Duty::pressureMargin)))
                .objects(
                    "phases",
                    study.given().phases(),
                    (o, phase) ->
                        o.put("name", phase.name())
                            .put("duration", phase.duration())
                            .put("water", study.water(phase)))
                .put("water", study.water())
                .strings("warnings", study.warnings()));
  }
}
