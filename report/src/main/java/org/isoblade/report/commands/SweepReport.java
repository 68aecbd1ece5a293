package org.isoblade.report.commands;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.isoblade.design.Case;
import org.isoblade.design.Sweep;
import org.isoblade.design.input.Model;
import org.isoblade.design.input.Spelling;
import org.isoblade.design.study.ValueList;
import org.isoblade.design.units.Dimension;
import org.isoblade.profiles.InputException;
import org.isoblade.report.model.Chart;
import org.isoblade.report.model.Report;
import org.isoblade.report.model.Table;
import org.isoblade.report.model.Text;
import org.isoblade.report.output.Json;

/** What {@code sweep} shows: any keys against any numbers of a solve's JSON. */
public final class SweepReport {
  private static final String RESULT = "result.";
  private static final int MOST_LINES = 8;
  private static final int MOST_ROWS_IN_SUMMARY = 40;
  private static final int MOST_ROWS_ON_PAGE = 2000;
  private static final List<String> USUAL =
      List.of("temperature.max", "temperature.trailing_edge", "temperature.mean");

  /** The numbers that have a unit, by the start of their path; the first match counts. */
  private static final List<Map.Entry<String, Dimension>> DIMENSIONS =
      List.of(
          Map.entry("temperature.", Dimension.TEMPERATURE),
          Map.entry("probes.", Dimension.TEMPERATURE),
          Map.entry("approximations.", Dimension.TEMPERATURE),
          Map.entry("heat.imbalance", Dimension.NUMBER),
          Map.entry("heat.", Dimension.HEAT_PER_SPAN),
          Map.entry("stress.peak_at", Dimension.LENGTH),
          Map.entry("stress.", Dimension.STRESS),
          Map.entry("uncertainty.band", Dimension.TEMPERATURE_DIFFERENCE),
          Map.entry("area", Dimension.AREA),
          Map.entry("hot_spot", Dimension.LENGTH),
          Map.entry("grid.spacing", Dimension.LENGTH),
          Map.entry("grid.error_estimate", Dimension.TEMPERATURE_DIFFERENCE));

  private final Sweep sweep;
  private final List<Map<String, String>> rows;

  /** The paths that hold a number in some variant. */
  private final Set<String> numeric = new LinkedHashSet<>();

  private SweepReport(Sweep sweep, List<SweepRow> variants) {
    this.sweep = sweep;
    rows = variants.stream().map(SweepRow::flattened).toList();
    for (Map<String, String> row : rows) {
      row.forEach(
          (path, text) -> {
            if (path.startsWith(RESULT) && isNumber(text)) {
              numeric.add(path.substring(RESULT.length()));
            }
          });
    }
    numeric.removeIf(
        path -> path.equals("format") || path.equals("title") || path.endsWith(".name"));
  }

  private static boolean isNumber(String text) {
    return Double.isFinite(ValueList.numberOf(text)) && ValueList.unitOf(text).isEmpty();
  }

  /** Refuses a result that this variant, if it was solved, does not have. */
  public static void checkResults(SweepRow row, List<String> wanted) {
    Map<String, String> values = row.flattened();
    List<String> known =
        values.keySet().stream()
            .filter(p -> p.startsWith(RESULT))
            .map(p -> p.substring(RESULT.length()))
            .toList();
    for (String path : wanted) {
      if (!known.isEmpty() && !known.contains(path)) {
        throw new InputException(
            "--result " + path, 0, "a solve gives no such number; " + Spelling.advice(path, known));
      }
    }
  }

  /** {@code wanted} are paths in a solve's JSON; none means the usual temperatures. */
  public static Report of(Case base, Sweep sweep, List<SweepRow> variants, List<String> wanted) {
    SweepReport made = new SweepReport(sweep, variants);
    List<String> shown =
        (wanted.isEmpty() ? USUAL : wanted)
            .stream().distinct().filter(made.numeric::contains).toList();
    Report.Builder report =
        Report.of(Model.titleOf(base.document()), "Sweep", Model.unitsOf(base.document()));
    long failed = made.rows.stream().filter(row -> row.containsKey("error")).count();
    report.warnings(warnings(variants));
    report.fact(
        "Variants",
        Text.of(
            (variants.size() - failed)
                + " solved"
                + (failed > 0 ? ", " + failed + " failed" : "")));
    made.coolest(report);
    for (String path : shown) {
      report.add(made.chart(path.equals(shown.get(0)) ? "sweep" : "", path));
    }
    Table.Builder<Map<String, String>> brief = made.table("", shown);
    if (variants.size() <= MOST_ROWS_ON_PAGE) {
      report.add(variants.size() <= MOST_ROWS_IN_SUMMARY ? brief.inSummary() : brief.onPage());
    }
    report.summaryNote(Text.of("sweep.csv holds every number of every variant."));
    report.add(made.table("sweep", List.copyOf(made.numeric)).fileOnly());
    return report.file("result.json", json(variants)).build();
  }

  private void coolest(Report.Builder report) {
    rows.stream()
        .filter(row -> !row.containsKey("error"))
        .min((a, b) -> Double.compare(number(a, "temperature.max"), number(b, "temperature.max")))
        .ifPresent(
            row ->
                report.fact(
                    "Lowest hot spot",
                    Text.of(number(row, "temperature.max"), Dimension.TEMPERATURE)
                        .and(" with " + settings(row, List.copyOf(sweep.axes().keySet())))));
  }

  private static String settings(Map<String, String> row, List<String> keys) {
    return keys.stream()
        .map(key -> key + " = " + row.get("values." + key))
        .collect(Collectors.joining(", "));
  }

  private static double number(Map<String, String> row, String path) {
    return ValueList.numberOf(row.getOrDefault(RESULT + path, ""));
  }

  private static Dimension dimension(String path) {
    return DIMENSIONS.stream()
        .filter(entry -> path.startsWith(entry.getKey()))
        .map(Map.Entry::getValue)
        .findFirst()
        .orElse(Dimension.NUMBER);
  }

  /** Whether all of a key's values are numbers in one unit. */
  private boolean isScale(String key) {
    List<String> values = sweep.axes().getOrDefault(key, List.of());
    return values.stream().allMatch(v -> Double.isFinite(ValueList.numberOf(v)))
        && values.stream().map(ValueList::unitOf).distinct().count() == 1;
  }

  private String label(String key) {
    String unit = ValueList.unitOf(sweep.values(0).getOrDefault(key, ""));
    return unit.isEmpty() ? key : key + ", " + unit;
  }

  private Table.Builder<Map<String, String>> table(String name, List<String> paths) {
    Table.Builder<Map<String, String>> table = Table.of(name, "Variants", rows);
    for (String key : sweep.axes().keySet()) {
      if (isScale(key)) {
        table.number(
            label(key),
            Dimension.NUMBER,
            row -> ValueList.numberOf(row.getOrDefault("values." + key, "")));
      } else {
        table.words(key, row -> row.getOrDefault("values." + key, ""));
      }
    }
    for (String path : paths) {
      table.number(path, dimension(path), row -> number(row, path));
    }
    if (!name.isEmpty() || rows.stream().anyMatch(row -> row.containsKey("error"))) {
      table.words("error", row -> row.getOrDefault("error", "").replace('\n', ' '));
    }
    return table;
  }

  /** The first key runs along x, with a curve for each combination of the others. */
  private Chart chart(String name, String path) {
    List<String> keys = List.copyOf(sweep.axes().keySet());
    String along = keys.get(0);
    Map<String, List<Map<String, String>>> curves = new LinkedHashMap<>();
    for (Map<String, String> row : rows) {
      curves
          .computeIfAbsent(settings(row, keys.subList(1, keys.size())), label -> new ArrayList<>())
          .add(row);
    }
    boolean many = curves.size() > MOST_LINES;
    boolean scale = isScale(along);
    List<String> values = sweep.axes().getOrDefault(along, List.of());
    Chart.Builder chart =
        Chart.of(name, path)
            .x(scale ? label(along) : along + ", by its place in the list", Dimension.NUMBER)
            .y(path, dimension(path));
    (many ? Map.of("", rows) : curves)
        .forEach(
            (label, curve) ->
                chart.series(
                    Text.of(label),
                    many || !scale ? Chart.Style.MARKERS : Chart.Style.LINE_AND_MARKERS,
                    curve.stream()
                        .map(row -> row.getOrDefault("values." + along, ""))
                        .mapToDouble(
                            value -> scale ? ValueList.numberOf(value) : values.indexOf(value) + 1)
                        .toArray(),
                    curve.stream().mapToDouble(row -> number(row, path)).toArray()));
    return chart.build();
  }

  /** One line for the failures and one for the warnings, however many variants have them. */
  public static List<String> warnings(List<SweepRow> variants) {
    List<String> warnings = new ArrayList<>();
    List<String> errors = variants.stream().map(SweepRow::error).filter(e -> !e.isEmpty()).toList();
    if (!errors.isEmpty()) {
      warnings.add(
          errors.size()
              + " of "
              + variants.size()
              + " variants failed, the first with: "
              + errors.get(0));
    }
    List<SweepRow> warned =
        variants.stream().filter(row -> row.json().contains("\"warnings\":[\"")).toList();
    if (!warned.isEmpty()) {
      warnings.add(
          warned.size()
              + " of "
              + variants.size()
              + " variants have warnings, the first: "
              + warned.get(0).flattened().get("result.warnings.1"));
    }
    return warnings;
  }

  public static String json(List<SweepRow> variants) {
    String list =
        variants.stream()
            .map(SweepRow::json)
            .collect(Collectors.joining(",\n    ", "[\n    ", "\n  ]"));
    return Json.document(json -> json.put("format", 1).raw("variants", list));
  }
}
