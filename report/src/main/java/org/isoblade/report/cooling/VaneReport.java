package org.isoblade.report.cooling;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.isoblade.cooling.vane.EffectivenessLaw;
import org.isoblade.cooling.vane.EffectivenessLaw.Interval;
import org.isoblade.cooling.vane.EffectivenessLaw.Reading;
import org.isoblade.cooling.vane.Vane;
import org.isoblade.design.VaneStudy;
import org.isoblade.design.study.Thermocouple;
import org.isoblade.design.units.Dimension;
import org.isoblade.report.model.Chart;
import org.isoblade.report.model.Report;
import org.isoblade.report.model.Table;
import org.isoblade.report.model.Text;
import org.isoblade.report.output.Json;

/** What {@code vane} shows. */
public final class VaneReport {
  private static final int CURVE_POINTS = 41;

  private static final String RATIO = "Coolant flow over gas flow";

  private VaneReport() {}

  public static Report of(VaneStudy study) {
    List<Vane.Rating> ratings = study.ratings();
    Report.Builder report = Report.of(study.title(), "Vane cooling effectiveness", study.units());
    for (Vane.Rating rating : ratings) {
      Text hot =
          Text.of("hot spot ")
              .and(rating.max(), Dimension.TEMPERATURE)
              .and(" at location " + rating.hotSpot().location());
      report.fact(
          rating.vane().name(),
          new Thermocouple(rating, rating.hotSpot())
              .wallInterval()
              .map(
                  i ->
                      hot.and(" (95 %: ")
                          .and(i.low(), Dimension.TEMPERATURE)
                          .and(" to ")
                          .and(i.high(), Dimension.TEMPERATURE)
                          .and(")"))
              .orElse(hot));
    }
    report
        .warnings(study.warnings())
        .add(
            Table.of("vanes", "In the engine", ratings)
                .words("Vane", r -> r.vane().name())
                .number("Gas", Dimension.TEMPERATURE, r -> r.engine().gasTemperature())
                .number("Hot spot", Dimension.TEMPERATURE, Vane.Rating::max)
                .number("Spread", Dimension.TEMPERATURE_DIFFERENCE, Vane.Rating::spread)
                .number("Ratio needed", Dimension.NUMBER, Vane.Rating::ratioNeeded)
                .optional("Backflow below", Dimension.NUMBER, r -> r.backflowRatio())
                .number("Highest gas", Dimension.TEMPERATURE, Vane.Rating::highestGasTemperature)
                .inSummary())
        .add(effectiveness(ratings))
        .add(potential(ratings))
        .add(walls(ratings));
    List<Thermocouple> thermocouples =
        ratings.stream().flatMap(rating -> Thermocouple.all(rating).stream()).toList();
    Table.Builder<Thermocouple> table =
        Table.of("locations", "Locations", thermocouples)
            .words("Vane", p -> p.rating().vane().name())
            .words("Location", p -> p.law().location())
            .number("A", Dimension.NUMBER, p -> p.law().a())
            .number("B", Dimension.NUMBER, p -> p.law().b())
            .number("Effectiveness", Dimension.NUMBER, Thermocouple::effectiveness)
            .number("Wall", Dimension.TEMPERATURE, Thermocouple::wall);
    if (thermocouples.stream().anyMatch(p -> p.law().scatter() != null)) {
      bounds(table, "A", Dimension.NUMBER, p -> p.law().intervalOfA());
      bounds(table, "B", Dimension.NUMBER, p -> p.law().intervalOfB());
      bounds(table, "Wall", Dimension.TEMPERATURE, Thermocouple::wallInterval);
      report.note(Text.of("Low and high are 95 % confidence bounds of the fitted curve."));
    }
    return report.add(table.onPage()).file("vane.json", json(study)).build();
  }

  private static void bounds(
      Table.Builder<Thermocouple> table,
      String name,
      Dimension dimension,
      Function<Thermocouple, Optional<Interval>> interval) {
    table
        .number(
            name + " low", dimension, p -> interval.apply(p).map(Interval::low).orElse(Double.NaN))
        .number(
            name + " high",
            dimension,
            p -> interval.apply(p).map(Interval::high).orElse(Double.NaN));
  }

  /** Over the tests' range and the engine's ratio, where no gas flows back. */
  private static double[] ratios(Vane.Rating rating) {
    EffectivenessLaw law = rating.hotSpot();
    double engine = rating.engine().ratio();
    double from =
        Math.min(
            engine, Math.max(law.lowestRatio(), Math.max(1e-4, rating.backflowRatio().orElse(0))));
    double to = Math.max(engine, law.highestRatio());
    return IntStream.range(0, CURVE_POINTS)
        .mapToDouble(i -> from + (to - from) * i / (CURVE_POINTS - 1))
        .toArray();
  }

  private static Chart effectiveness(List<Vane.Rating> ratings) {
    Chart.Builder chart =
        Chart.of("effectiveness", "Fitted effectiveness at the engine's hot spot")
            .x(RATIO, Dimension.NUMBER)
            .y("Effectiveness, (gas − wall)/(gas − coolant)", Dimension.NUMBER);
    for (Vane.Rating rating : ratings) {
      EffectivenessLaw law = rating.hotSpot();
      double[] x = ratios(rating);
      chart.line(
          rating.vane().name() + ", at " + law.location(),
          x,
          Arrays.stream(x).map(law::effectiveness).toArray());
      EffectivenessLaw.Scatter scatter = law.scatter();
      if (scatter != null) {
        List<Interval> band =
            Arrays.stream(x).mapToObj(r -> law.intervalOfEffectiveness(r).orElseThrow()).toList();
        chart
            .dashed("95 % confidence", x, band.stream().mapToDouble(Interval::low).toArray())
            .sameColor()
            .dashed("", x, band.stream().mapToDouble(Interval::high).toArray())
            .sameColor()
            .series(
                Text.of("Readings used in the fit"),
                Chart.Style.RINGS,
                scatter.readings().stream().mapToDouble(Reading::ratio).toArray(),
                scatter.readings().stream().mapToDouble(Reading::effectiveness).toArray())
            .sameColor();
      }
    }
    return chart.mark("engine", ratings.get(0).engine().ratio()).build();
  }

  private static Text limit(List<Vane.Rating> ratings) {
    return Text.of("The limit is ")
        .and(ratings.get(0).engine().wallLimit(), Dimension.TEMPERATURE, 4);
  }

  private static Chart potential(List<Vane.Rating> ratings) {
    Chart.Builder chart =
        Chart.of("gas-limit", "Highest gas temperature for the wall's limit")
            .subtitle(limit(ratings))
            .x(RATIO, Dimension.NUMBER)
            .y("Gas temperature", Dimension.TEMPERATURE);
    for (Vane.Rating rating : ratings) {
      double[] x = ratios(rating);
      chart.line(
          rating.vane().name(),
          x,
          Arrays.stream(x)
              .map(r -> rating.vane().highestGasTemperature(rating.engine(), r))
              .toArray());
    }
    return chart.mark("engine", ratings.get(0).engine().ratio()).build();
  }

  private static Chart walls(List<Vane.Rating> ratings) {
    List<String> locations =
        ratings.stream()
            .flatMap(r -> r.vane().laws().stream())
            .map(EffectivenessLaw::location)
            .distinct()
            .toList();
    // Vanes may be rated in different gas, and their bars are then no fair comparison.
    Text conditions = limit(ratings);
    for (Vane.Rating rating : ratings) {
      conditions =
          conditions
              .and("; " + rating.vane().name() + " in gas at ")
              .and(rating.engine().gasTemperature(), Dimension.TEMPERATURE, 4);
    }
    Chart.Builder chart =
        Chart.of("walls", "Wall temperature less its limit, in the engine")
            .subtitle(conditions)
            .x("Location", Dimension.NUMBER)
            .y("Above (+) or below (−) the limit", Dimension.TEMPERATURE_DIFFERENCE);
    for (Vane.Rating rating : ratings) {
      double[] excess = new double[locations.size()];
      Arrays.fill(excess, Double.NaN);
      Thermocouple.all(rating)
          .forEach(
              p ->
                  excess[locations.indexOf(p.law().location())] =
                      p.wall() - rating.engine().wallLimit());
      chart.bars(rating.vane().name(), locations, excess);
    }
    return chart.build();
  }

  public static String json(VaneStudy study) {
    return Json.document(
        json ->
            json.put("format", 1)
                .put("title", study.title())
                .objects(
                    "vanes",
                    study.ratings(),
                    (o, rating) ->
                        o.put("name", rating.vane().name())
                            .put("gas_temperature", rating.engine().gasTemperature())
                            .put("max", rating.max())
                            .put("hot_spot", rating.hotSpot().location())
                            .put("mean", rating.mean())
                            .put("spread", rating.spread())
                            .put("ratio_needed", rating.ratioNeeded())
                            .put("backflow_ratio", rating.backflowRatio())
                            .put("highest_gas_temperature", rating.highestGasTemperature())
                            .objects(
                                "locations", Thermocouple.all(rating), VaneReport::thermocouple))
                .strings("warnings", study.warnings()));
  }

  private static void thermocouple(Json json, Thermocouple thermocouple) {
    json.put("location", thermocouple.law().location())
        .put("a", thermocouple.law().a())
        .put("b", thermocouple.law().b())
        .put("effectiveness", thermocouple.effectiveness())
        .put("wall", thermocouple.wall());
    interval(json, "a_interval", thermocouple.law().intervalOfA());
    interval(json, "b_interval", thermocouple.law().intervalOfB());
    interval(json, "wall_interval", thermocouple.wallInterval());
  }

  private static void interval(Json json, String name, Optional<Interval> interval) {
    interval.ifPresentOrElse(
        i -> json.put(name, new double[] {i.low(), i.high()}), () -> json.putNull(name));
  }
}
