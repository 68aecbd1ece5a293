package org.isoblade.report.solve;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.isoblade.boundary.WallCondition.Convective;
import org.isoblade.design.Result;
import org.isoblade.design.Sensitivity;
import org.isoblade.design.units.Dimension;
import org.isoblade.profiles.Point;
import org.isoblade.relaxation.Adjoint;
import org.isoblade.relaxation.ExportedField;
import org.isoblade.relaxation.LayerPeak;
import org.isoblade.relaxation.Solution;
import org.isoblade.relaxation.TemperatureField;
import org.isoblade.relaxation.WallSample;
import org.isoblade.report.model.Chart;
import org.isoblade.report.model.Report;
import org.isoblade.report.model.Table;
import org.isoblade.report.model.Text;
import org.jspecify.annotations.Nullable;

/** What {@code solve} shows. */
public final class SolveReport {
  private SolveReport() {}

  public static Report of(Result result) {
    return of(result, null);
  }

  public static Report of(Result result, @Nullable Sensitivity sensitivity) {
    return of(result, sensitivity, null);
  }

  public static Report of(
      Result result, @Nullable Sensitivity sensitivity, @Nullable NodeReport nodes) {
    Report.Builder report =
        Report.of(result.title(), "Section temperatures", result.model().units());
    report.warnings(result.warnings());
    answer(report, result);
    report.add(FieldPictures.isotherms("isotherms", result.title(), result).build());
    report.add(FieldPictures.heatFlux("", result));
    report.add(layers(result)).add(passages(result)).add(probes(result));
    result.films().ifPresent(films -> FilmReport.addTo(report, result.model().section(), films));
    if (sensitivity != null) {
      SensitivityReport.addTo(report, result, sensitivity);
    }
    result.uncertainty().ifPresent(band -> UncertaintyReport.addTo(report, band));
    result.stress().ifPresent(stress -> StressReport.addTo(report, result, stress));
    if (nodes != null) {
      nodes.addTo(report);
    }
    result.measured().ifPresent(test -> new MeasuredReport(result, test).addTo(report));
    walls(report, result);
    ApproximationReport.addTo(report, result.approximations());
    RelaxationReport.addTo(report, result);
    convergence(report, result);
    report.heading("Inputs as read");
    report.note(
        Text.of("Conductivity: ")
            .and(CaseAsRead.conductivity(result.solution().problem().conductivity()))
            .and("."));
    report.add(CaseAsRead.conditions(result.model(), result.solution().problem().walls()).onPage());
    FilesAsRead.addToPage(report, result.model());
    FieldFiles.addTo(report, result);
    return report.file("result.json", SolveJson.of(result, sensitivity, nodes)).build();
  }

  private static void answer(Report.Builder report, Result result) {
    report.fact(
        "Hottest metal",
        Text.of(result.max(), Dimension.TEMPERATURE).and(" at ").and(result.hotSpot()));
    result
        .uncertainty()
        .ifPresent(
            band -> UncertaintyReport.facts(report, band, result.model().uncertainties() != null));
    ApproximationReport.facts(report, result);
    report.fact("Mean", result.mean(), Dimension.TEMPERATURE);
    report.fact("Coldest metal", result.min(), Dimension.TEMPERATURE);
    result.measured().ifPresent(test -> new MeasuredReport(result, test).facts(report));
    report.fact(
        "Grid error",
        result.errorEstimate().isPresent()
            ? within(result.errorEstimate().getAsDouble())
            : Text.of("not estimated at a fixed spacing"));
    alongCoating(report, result.alongCoating());
    ExportedField field = result.exported();
    if (field.errorEstimate().isPresent()) {
      report.fact("Files and pictures", within(field.errorEstimate().getAsDouble()));
    } else if (result.errorEstimate().isPresent()) {
      report.fact(
          "Files and pictures", Text.of("not estimated: no grid settles where a held zone ends"));
    }
    if (field.missedTolerance()) {
      report.summaryNote(
          Text.of(
              "The estimate for the files and pictures is above twice the tolerance, at the limit on unknowns. The worst places are sharp inner corners and the ends of zones."));
    }
    if (isCoated(result)) {
      report.summaryNote(
          Text.of(
              "The coating counts as a thin shell. At a thin edge or a corner that can add a few degrees to the grid's error."));
    }
    report.fact("Heat from the gas", result.gasHeat(), Dimension.HEAT_PER_SPAN);
    report.fact("Heat balance", Text.of("closes to ").and(result.imbalance(), Dimension.NUMBER, 1));
  }

  public static void alongCoating(Report.Builder report, Optional<Adjoint.AlongCoatings> estimate) {
    estimate.ifPresent(
        change ->
            report.fact(
                "Heat along the coating",
                Text.of("left out; about " + (change.objective() > 0 ? "+" : ""))
                    .and(
                        Math.rint(10 * change.objective()) / 10,
                        Dimension.TEMPERATURE_DIFFERENCE,
                        2)
                    .and(" at the hottest metal, and up to ")
                    .and(Math.abs(change.largest()), Dimension.TEMPERATURE_DIFFERENCE, 2)
                    .and(" anywhere")));
  }

  private static Text within(double error) {
    return Text.of("within ").and(error, Dimension.TEMPERATURE_DIFFERENCE, 2).and(" (estimated)");
  }

  private static boolean isCoated(Result result) {
    return result.solution().problem().walls().stream()
        .flatMap(wall -> wall.stretches().stream())
        .anyMatch(s -> s.condition() instanceof Convective film && film.coatingThickness() > 0);
  }

  private static Table layers(Result result) {
    List<LayerPeak> peaks = result.layerPeaks();
    return Table.of("coating", "The outline's coating, from the metal outward", peaks.size())
        .number("No.", Dimension.NUMBER, i -> i + 1)
        .words("Layer", i -> peaks.get(i).name())
        .number("Hottest", Dimension.TEMPERATURE, i -> peaks.get(i).temperature())
        .text("At", i -> Text.of("").and(peaks.get(i).place()))
        .inSummary();
  }

  private static Table passages(Result result) {
    TemperatureField field = result.solution().field();
    List<Double> heat = result.passageHeat();
    double total = heat.stream().mapToDouble(Double::doubleValue).sum();

    return CaseAsRead.passages("passages", result.model().section())
        .number(
            "Coolant",
            Dimension.TEMPERATURE,
            i -> result.meanAlong(i + 1, WallSample::fluidTemperature))
        .number("h", Dimension.FILM_COEFFICIENT, i -> result.meanAlong(i + 1, WallSample::h))
        .number("Mean wall", Dimension.TEMPERATURE, i -> field.meanWallTemperature(i + 1))
        .number("Heat", Dimension.HEAT_PER_SPAN, heat::get)
        .number(
            "Share, %",
            Dimension.NUMBER,
            i -> Math.abs(total) > 1e-6 ? Math.rint(100 * heat.get(i) / total) : Double.NaN)
        .inSummary();
  }

  private static Table probes(Result result) {
    List<Point> places = result.model().conduction().probes();
    return Table.of("probes", "Probes", places.size())
        .words("Name", result.model().probeNames()::get)
        .number("x", Dimension.LENGTH, i -> places.get(i).x())
        .number("y", Dimension.LENGTH, i -> places.get(i).y())
        .number(
            "Temperature", Dimension.TEMPERATURE, result.solution().temperatures().probes()::get)
        .inSummary();
  }

  private static void walls(Report.Builder report, Result result) {
    WallCurves curves = new WallCurves(result);
    report.heading("Along the wall");
    Chart.Builder temperatures =
        curves.temperatures(result.measured().isPresent() ? "computed" : "");
    result.measured().ifPresent(test -> new MeasuredReport(result, test).overlay(temperatures));
    report.add(temperatures.build());
    if (curves.isConvective()) {
      report.add(
          curves.chart("Heat-transfer coefficient", Dimension.FILM_COEFFICIENT, WallSample::h));
    }
    report.add(curves.chart("Heat flux into the metal", Dimension.HEAT_FLUX, WallSample::heatFlux));
    report.add(curves.outlineTable()).add(curves.passageTable());
  }

  private static void convergence(Report.Builder report, Result result) {
    Solution solution = result.solution();
    List<Solution.Step> steps = solution.steps();
    report.heading("Grid convergence");
    report.note(
        Text.of(
            "The error estimate bounds what the grid adds to the hottest, coldest and mean temperatures, the edges and the probes. The files and pictures have an estimate of their own, for their worst place. Neither says anything of errors in h, the fluid temperatures or the conductivity, which are usually far larger. The "
                + solution.effort().solver()
                + " solver took "
                + solution.effort().iterations()
                + " iterations on the finest grid."));
    report.add(
        Table.of("", "Grids solved", steps)
            .number("Spacing", Dimension.LENGTH, Solution.Step::spacing)
            .number("Unknowns", Dimension.NUMBER, Solution.Step::unknowns)
            .text("Hottest", step -> precise(step.temperatures().max()))
            .text("Mean", step -> precise(step.temperatures().mean()))
            .text("Coldest", step -> precise(step.temperatures().min()))
            .optional(
                "Error estimate", Dimension.TEMPERATURE_DIFFERENCE, step -> step.errorEstimate())
            .onPage());
    if (steps.size() > 2) {

      Chart.Builder chart =
          Chart.of("", "Difference from the finest grid")
              .logX("Spacing", Dimension.LENGTH)
              .logY("Difference", Dimension.TEMPERATURE_DIFFERENCE);
      differences(chart, "hottest", solution, Solution.Temperatures::max);
      differences(chart, "mean", solution, Solution.Temperatures::mean);
      differences(chart, "coldest", solution, Solution.Temperatures::min);
      chart.markers(
          "error estimate",
          spacings(solution),
          steps.stream().mapToDouble(step -> step.errorEstimate().orElse(Double.NaN)).toArray());
      solution.tolerance().ifPresent(tolerance -> chart.limit("tolerance", tolerance));
      report.add(chart.build());
    }
  }

  private static Text precise(double temperature) {
    return Text.of("").and(temperature, Dimension.TEMPERATURE, 6);
  }

  /** Differences at the level of rounding are left out. */
  private static void differences(
      Chart.Builder chart,
      String label,
      Solution solution,
      ToDoubleFunction<Solution.Temperatures> value) {
    double finest = value.applyAsDouble(solution.temperatures());
    double[] differences =
        solution.steps().stream()
            .mapToDouble(step -> Math.abs(value.applyAsDouble(step.temperatures()) - finest))
            .map(difference -> difference > 1e-7 ? difference : Double.NaN)
            .toArray();
    chart.series(Text.of(label), Chart.Style.LINE_AND_MARKERS, spacings(solution), differences);
  }

  private static double[] spacings(Solution solution) {
    return solution.steps().stream().mapToDouble(Solution.Step::spacing).toArray();
  }
}
