package org.isoblade.report.solve;

import java.util.ArrayList;
import java.util.List;
import org.isoblade.design.Result;
import org.isoblade.design.Sensitivity;
import org.isoblade.relaxation.Adjoint;
import org.isoblade.relaxation.LayerPeak;
import org.isoblade.relaxation.Solution;
import org.isoblade.report.output.Json;
import org.jspecify.annotations.Nullable;

/** A solved section as JSON, always in SI. */
public final class SolveJson {
  private SolveJson() {}

  public static String of(Result result) {
    return of(result, null);
  }

  public static String of(Result result, @Nullable Sensitivity sensitivity) {
    return of(result, sensitivity, null);
  }

  public static String of(
      Result result, @Nullable Sensitivity sensitivity, @Nullable NodeReport nodes) {
    return Json.document(json -> members(json, result, sensitivity, nodes));
  }

  public static List<String> warnings(
      Result result, @Nullable Sensitivity sensitivity, @Nullable NodeReport nodes) {
    List<String> warnings = new ArrayList<>(result.warnings());
    warnings.addAll(sensitivity == null ? List.of() : sensitivity.warnings());
    warnings.addAll(nodes == null ? List.of() : nodes.nodes().warnings());
    return warnings;
  }

  /** For documents that hold a solve's result. */
  public static void members(Json json, Result result) {
    members(json, result, result.warnings());
  }

  /** The same, with what the flags of {@code solve} add. */
  public static void members(
      Json json, Result result, @Nullable Sensitivity sensitivity, @Nullable NodeReport nodes) {
    members(json, result, warnings(result, sensitivity, nodes));
    if (nodes != null) {
      json.object("nodes", nodes::members);
    }
    if (sensitivity != null) {
      json.object("sensitivity", inner -> SensitivityReport.members(inner, result, sensitivity));
    }
  }

  /** The columns of the outline's state, on the solve's own grid: nothing is solved again. */
  public static void wall(Json json, Result result) {
    new WallCurves(result, result.solution().field()::wall).members(json);
  }

  private static void members(Json json, Result result, List<String> warnings) {
    Solution.Effort effort = result.solution().effort();
    double[] passageHeat = new double[result.passageHeat().size()];
    int passage = 0;
    for (double heat : result.passageHeat()) {
      passageHeat[passage++] = heat;
    }
    json.put("format", 1)
        .put("title", result.title())
        .put("area", result.area())
        .object(
            "temperature",
            t ->
                t.put("max", result.max())
                    .put("min", result.min())
                    .put("mean", result.mean())
                    .put("leading_edge", result.leadingEdge())
                    .put("trailing_edge", result.trailingEdge()))
        .put("hot_spot", result.hotSpot());
    result
        .uncertainty()
        .ifPresent(band -> json.object("uncertainty", u -> UncertaintyReport.members(u, band)));
    List<LayerPeak> layers = result.layerPeaks();
    if (!layers.isEmpty()) {
      json.object(
          "coating",
          coating ->
              coating
                  .put(
                      "conduction_along",
                      result
                          .alongCoating()
                          .map(Adjoint.AlongCoatings::objective)
                          .orElse(Double.NaN)
                          .doubleValue())
                  .objects(
                      "layers",
                      layers,
                      (layer, peak) ->
                          layer
                              .put("name", peak.name())
                              .put("max", peak.temperature())
                              .put("at", peak.place())));
    }
    json.object("probes", p -> result.probes().forEach((name, t) -> p.put(name, t.doubleValue())))
        .object(
            "heat",
            h ->
                h.put("gas", result.gasHeat())
                    .put("passages", passageHeat)
                    .put("imbalance", result.imbalance()))
        .object(
            "grid",
            g ->
                g.put("spacing", result.spacing())
                    .put("unknowns", result.unknowns())
                    .put("error_estimate", result.errorEstimate()))
        .object(
            "solver",
            s ->
                s.put("name", effort.solver())
                    .put("iterations", effort.iterations())
                    .put("residual", effort.residual()))
        .object("approximations", a -> ApproximationReport.members(a, result.approximations()))
        .strings("warnings", warnings);
    result
        .stress()
        .ifPresent(stress -> json.object("stress", s -> StressReport.members(s, stress)));
    if (result.measured().isPresent()) {
      json.object("measured", m -> MeasuredReport.members(m, result.measured().orElseThrow()));
    }
    if (result.films().isPresent()) {
      json.object("films", f -> FilmReport.members(f, result.films().orElseThrow()));
    }
  }
}
