package org.isoblade.report.study;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.isoblade.design.Case;
import org.isoblade.design.FlowStudy;
import org.isoblade.design.Result;
import org.isoblade.design.SpanStudy;
import org.isoblade.design.units.Dimension;
import org.isoblade.report.cooling.FlowReport;
import org.isoblade.report.cooling.SpanReport;
import org.isoblade.report.output.Json;
import org.isoblade.report.solve.SolveJson;

/** A command that {@code sweep} can run for each variant, and what its JSON's numbers are. */
public enum SweptCommand {
  SOLVE("Lowest hot spot", "temperature.max", "temperature.trailing_edge", "temperature.mean"),
  SPAN("Lowest peak", "max", "mass_flow", "supplies.1.pressure"),
  FLOW("Least coolant flow", "mass_flow", "highest_gas_temperature");

  /** A section's numbers that have a unit, by the start of their path; the first match counts. */
  private static final List<Map.Entry<String, Dimension>> OF_SECTION =
      List.of(
          Map.entry("temperature.", Dimension.TEMPERATURE),
          Map.entry("probes.", Dimension.TEMPERATURE),
          Map.entry("approximations.", Dimension.TEMPERATURE),
          Map.entry("heat.imbalance", Dimension.NUMBER),
          Map.entry("heat.", Dimension.HEAT_PER_SPAN),
          Map.entry("stress.peak_at", Dimension.LENGTH),
          Map.entry("stress.", Dimension.STRESS),
          Map.entry("uncertainty.band", Dimension.TEMPERATURE_DIFFERENCE),
          Map.entry("measured.", Dimension.TEMPERATURE_DIFFERENCE),
          Map.entry("area", Dimension.AREA),
          Map.entry("hot_spot", Dimension.LENGTH),
          Map.entry("grid.spacing", Dimension.LENGTH),
          Map.entry("grid.error_estimate", Dimension.TEMPERATURE_DIFFERENCE));

  private final String best;

  @SuppressWarnings("ImmutableEnumChecker") // List.of makes it immutable.
  private final List<String> usual;

  SweptCommand(String best, String... usual) {
    this.best = best;
    this.usual = List.of(usual);
  }

  /** As it is typed. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The paths that are plotted unless others are asked for. Less of the first is better. */
  List<String> usual() {
    return usual;
  }

  /** What to call the least value of the first usual path. */
  String best() {
    return best;
  }

  /** Runs the command, and gives the members of its JSON. */
  Consumer<Json> run(Case variant) {
    return switch (this) {
      case SOLVE -> {
        Result result = variant.solve();
        yield json -> SolveJson.members(json, result);
      }
      case SPAN -> {
        SpanStudy study = variant.span();
        yield json -> SpanReport.document(json, study);
      }
      case FLOW -> {
        FlowStudy study = variant.flow();
        yield json -> FlowReport.document(json, study);
      }
    };
  }

  /**
   * Whether a path is in a list with a row for each station or reading, which has thousands of
   * numbers.
   */
  boolean isDetail(String path) {
    return this == SOLVE
        ? path.startsWith("measured.points.")
        : path.contains("stations.") || path.startsWith("limits.");
  }

  /**
   * For plots. It differs from {@link #dimension} in the films of a section, whose columns of
   * sweep.csv were released in SI and without a unit.
   */
  Dimension plottedDimension(String path) {
    if (this != SOLVE || !path.startsWith("films.")) {
      return dimension(path);
    }
    return switch (path.substring(path.lastIndexOf('.') + 1)) {
      case "h" -> Dimension.FILM_COEFFICIENT;
      case "hydraulic_diameter" -> Dimension.LENGTH;
      default -> SPAN.dimension(path);
    };
  }

  Dimension dimension(String path) {
    if (path.endsWith("coating.conduction_along")) {
      return Dimension.TEMPERATURE_DIFFERENCE;
    }
    if (path.startsWith("coating.layers.") && this == SOLVE) {
      return path.endsWith(".max") ? Dimension.TEMPERATURE : Dimension.LENGTH;
    }
    if (this == SOLVE) {
      return OF_SECTION.stream()
          .filter(entry -> path.startsWith(entry.getKey()))
          .map(Map.Entry::getValue)
          .findFirst()
          .orElse(Dimension.NUMBER);
    }
    if (path.contains("spanwise_conduction")) {
      return Dimension.TEMPERATURE_DIFFERENCE;
    }
    if (path.contains("stations.") && path.contains(".coating.")) {
      return Dimension.TEMPERATURE;
    }
    if (path.contains("heat.")) {
      return path.endsWith("imbalance") ? Dimension.NUMBER : Dimension.POWER;
    }
    return switch (path.substring(path.lastIndexOf('.') + 1)) {
      case "gas", "max", "mean", "surface", "core", "coolant", "allowable" -> Dimension.TEMPERATURE;
      case "inlet_temperature", "exit_temperature" -> Dimension.TEMPERATURE;
      case "temperature", "wall_temperature", "highest_gas_temperature" -> Dimension.TEMPERATURE;
      case "error_estimate", "band", "excess" -> Dimension.TEMPERATURE_DIFFERENCE;
      case "pressure", "exit_pressure", "total_pressure", "static_pressure", "gas_pressure" ->
          Dimension.PRESSURE;
      case "mass_flow", "inflow", "outflow" -> Dimension.MASS_FLOW;
      case "heat" -> Dimension.HEAT_PER_SPAN;
      case "effective_h" -> Dimension.FILM_COEFFICIENT;
      case "stress" -> Dimension.STRESS;
      default -> Dimension.NUMBER;
    };
  }
}
