package org.isoblade.report.solve;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.isoblade.boundary.Distribution;
import org.isoblade.design.Inference;
import org.isoblade.design.Inference.Fitted;
import org.isoblade.design.Measured.Reading;
import org.isoblade.design.Result;
import org.isoblade.design.inverse.Estimate;
import org.isoblade.design.units.Dimension;
import org.isoblade.profiles.Figures;
import org.isoblade.profiles.Ring;
import org.isoblade.report.model.Chart;
import org.isoblade.report.model.Report;
import org.isoblade.report.model.SectionPicture;
import org.isoblade.report.model.Table;
import org.isoblade.report.model.Text;
import org.isoblade.report.output.Json;

/** What {@code infer} shows. */
public final class InferReport {
  private static final int MOST_DRIVERS = 6;

  private final Inference inference;
  private final Result result;
  private final Estimate estimate;
  private final MeasuredReport measured;
  private final WallAxis axis;
  private final Ring ring;

  /** The stations at which h was fitted, by rising s. */
  private final List<Double> stations;

  private final List<Reading> contradicted;

  private InferReport(Inference inference) {
    this.inference = inference;
    result = inference.result();
    estimate = inference.estimate();
    measured = new MeasuredReport(result, result.measured().orElseThrow());
    axis = new WallAxis(result.model().section());
    ring = axis.section().outline().ring();
    stations =
        Arrays.stream(estimate.h().knots())
            .boxed()
            .sorted(Comparator.comparingDouble(axis::at))
            .toList();
    contradicted =
        inference.readings().stream().filter(Fitted::contradicted).map(Fitted::reading).toList();
  }

  /** {@code folder} is where h.csv and inferred.toml will lie. */
  public static Report of(Inference inference, Path folder) {
    return new InferReport(inference).report(folder);
  }

  public static String json(Inference inference) {
    return Json.document(
        json ->
            json.put("format", 1)
                .put("title", inference.result().title())
                .put("mean_miss", inference.meanMiss())
                .objects("points", inference.readings(), InferReport::members)
                .strings("warnings", inference.warnings()));
  }

  private static void members(Json json, Fitted fitted) {
    MeasuredReport.members(json, fitted.reading());
    json.put("h", fitted.local().h())
        .put("band", fitted.local().band())
        .put("low", fitted.local().low())
        .put("high", fitted.local().high())
        .put("predicted", fitted.local().predicted())
        .put("contradicted", fitted.contradicted());
  }

  private Report report(Path folder) {
    Report.Builder report =
        Report.of(result.title(), "The gas's h from measured temperatures", result.model().units())
            .warnings(inference.warnings());
    facts(report);
    report.summaryNote(
        Text.of(
            "h.csv holds h, on the case's gas temperature, and inferred.toml is the case with it."
                + (estimate.sources().size() > 1
                    ? ""
                    : " The band takes the coolant side, k and the gas's temperature as exact; give their spreads in [uncertainty].")));
    report.add(h()).add(drivers());
    report.heading("The fit");
    report.add(temperatures()).add(picture()).add(readings());
    report.note(MeasuredReport.described(Objects.requireNonNull(result.model().readings())));
    return report
        .add(knots())
        .file("inferred.toml", inference.toToml(folder.resolve("h.csv")))
        .file("result.json", json(inference))
        .build();
  }

  private void facts(Report.Builder report) {
    List<Double> wetted =
        stations.stream().filter(s -> !Double.isNaN(inference.atStation(s).h())).toList();
    Comparator<Double> byH = Comparator.comparingDouble(estimate.h()::at);
    report.fact(
        "Mean h", Text.of(result.meanAlong(0, sample -> sample.h()), Dimension.FILM_COEFFICIENT));
    report.fact("Highest h", withBand(wetted.stream().max(byH).orElseThrow()));
    report.fact("Lowest h", withBand(wetted.stream().min(byH).orElseThrow()));
    double widest =
        wetted.stream().max(Comparator.comparingDouble(estimate.spread()::at)).orElseThrow();
    report.fact(
        "Band, 95 %",
        Text.of(
                "±"
                    + Math.round(percentAtTheReadings(estimate.spread()))
                    + " % at the readings, and up to ±"
                    + Math.round(percent(estimate.spread().at(widest)))
                    + " % at ")
            .and(ring.pointAt(widest)));
    report.fact(
        "Readings",
        Text.of(inference.readings().size() - contradicted.size() + " fitted, with a mean miss of ")
            .and(MeasuredReport.difference(inference.meanMiss()))
            .and(contradicted.isEmpty() ? "" : "; " + contradicted.size() + " left out"));
  }

  private Text withBand(double station) {
    Inference.Local local = inference.atStation(station);
    return Text.of(local.h(), Dimension.FILM_COEFFICIENT)
        .and(" ±" + Math.round(100 * local.band() / local.h()) + " % at ")
        .and(local.at());
  }

  /** Half the band's width over h, for a standard deviation of ln h. */
  private static double percent(double spread) {
    return 100 * Math.sinh(2 * spread);
  }

  private double percentAtTheReadings(Distribution spread) {
    return inference.readings().stream()
        .filter(one -> !one.contradicted())
        .mapToDouble(one -> percent(spread.at(ring.station(one.reading().at()))))
        .average()
        .orElseThrow();
  }

  private Chart h() {
    List<Inference.Local> locals = stations.stream().map(inference::atStation).toList();
    double[] s = stations.stream().mapToDouble(axis::at).toArray();
    Chart.Builder chart =
        axis.addTo(Chart.of("h", "The gas's h along the outline"))
            .y("Heat-transfer coefficient", Dimension.FILM_COEFFICIENT)
            .line("inferred", s, locals.stream().mapToDouble(Inference.Local::h).toArray());
    List<Fitted> kept = inference.readings().stream().filter(one -> !one.contradicted()).toList();
    chart
        .markers(
            "at a reading",
            kept.stream().mapToDouble(one -> measured.s(one.reading())).toArray(),
            kept.stream().mapToDouble(one -> one.local().h()).toArray())
        .sameColor();
    if (locals.stream().anyMatch(local -> local.predicted().isPresent())) {
      chart.dashed(
          "predicted from the flow",
          s,
          locals.stream().mapToDouble(local -> local.predicted().orElse(Double.NaN)).toArray());
    }
    return chart
        .band(
            "95 % band",
            s,
            locals.stream().mapToDouble(Inference.Local::low).toArray(),
            locals.stream().mapToDouble(Inference.Local::high).toArray())
        .build();
  }

  private Table drivers() {
    List<Map.Entry<String, Double>> drivers =
        estimate.sources().entrySet().stream()
            .map(source -> Map.entry(source.getKey(), percentAtTheReadings(source.getValue())))
            .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
            .limit(estimate.sources().size() > 1 ? MOST_DRIVERS : 0)
            .toList();
    return Table.of("", "What sets the band at the readings", drivers)
        .words("Source", Map.Entry::getKey)
        .rounded("Alone, ±%", driver -> Figures.of(driver.getValue(), 2))
        .inSummary();
  }

  private Chart temperatures() {
    Chart.Builder chart = new WallCurves(result).temperatures("with the inferred h");
    List<Reading> shown =
        inference.readings().stream().map(Fitted::reading).filter(measured::isOnTheWall).toList();
    measured.markers(
        chart,
        "measured",
        shown.stream().filter(one -> !contradicted.contains(one)).toList(),
        Reading::measured);
    measured.markers(
        chart,
        "left out",
        shown.stream().filter(contradicted::contains).toList(),
        Reading::measured);
    return chart.build();
  }

  private SectionPicture picture() {
    SectionPicture.Builder picture =
        measured.picture("isotherms", "The readings on the isotherms of the inferred h");
    measured.mark(picture, one -> Text.of(""));
    for (Reading one : contradicted) {
      String name = one.name().isEmpty() ? "line " + one.line() : one.name();
      picture.marker(SectionPicture.Sign.FAULT, one.at(), Text.of(name + ", left out"));
    }
    return picture.build();
  }

  private Table readings() {
    return measured
        .columns(Table.of("readings", "The readings", inference.readings()), Fitted::reading)
        .number("h", Dimension.FILM_COEFFICIENT, one -> one.local().h())
        .number("band", Dimension.FILM_COEFFICIENT, one -> one.local().band())
        .words("used", one -> one.contradicted() ? "no" : "yes")
        .flag(Fitted::contradicted)
        .onPage();
  }

  /** With an h in every row, where the gas has none too, so that a case can read it. */
  private Table knots() {
    return Table.of("h", "h round the outline", stations)
        .number("s", Dimension.LENGTH, axis::at)
        .number("x", Dimension.LENGTH, station -> ring.pointAt(station).x())
        .number("y", Dimension.LENGTH, station -> ring.pointAt(station).y())
        .number("h", Dimension.FILM_COEFFICIENT, estimate.h()::at)
        .number("low", Dimension.FILM_COEFFICIENT, station -> inference.atStation(station).low())
        .number("high", Dimension.FILM_COEFFICIENT, station -> inference.atStation(station).high())
        .optional(
            "predicted",
            Dimension.FILM_COEFFICIENT,
            station -> inference.atStation(station).predicted())
        .fileOnly();
  }
}
