package org.isoblade.report.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.isoblade.design.Case;
import org.isoblade.design.Sweep;
import org.isoblade.design.errors.Spelling;
import org.isoblade.design.units.Dimension;
import org.isoblade.design.units.ValueList;
import org.isoblade.profiles.InputException;
import org.isoblade.report.model.Chart;
import org.isoblade.report.model.Report;
import org.isoblade.report.model.Table;
import org.isoblade.report.model.Text;
import org.isoblade.report.output.Json;

/** What {@code sweep} shows: any keys against any numbers of a command's JSON. */
public final class SweepReport {
  private static final String RESULT = "result.";
  private static final int MOST_LINES = 8;
  private static final int MOST_ROWS_IN_SUMMARY = 40;
  private static final int MOST_ROWS_ON_PAGE = 2000;

  private final Sweep sweep;
  private final SweptCommand command;
  private final List<Map<String, String>> rows = new ArrayList<>();

  /** The paths that hold a number in some variant. */
  private final Set<String> numeric = new LinkedHashSet<>();

  private SweepReport(
      Sweep sweep, SweptCommand command, List<SweepRow> variants, List<String> wanted) {
    this.sweep = sweep;
    this.command = command;
    for (SweepRow variant : variants) {
      Map<String, String> row = variant.flattened();
      row.keySet().removeIf(path -> isLeftOut(path, wanted));
      rows.add(row);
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

  private boolean isLeftOut(String member, List<String> wanted) {
    String path = member.startsWith(RESULT) ? member.substring(RESULT.length()) : "";
    return command.isDetail(path) && !wanted.contains(path);
  }

  private static boolean isNumber(String text) {
    return Double.isFinite(ValueList.numberOf(text)) && ValueList.unitOf(text).isEmpty();
  }

  /** Refuses a result that this variant, if it was solved, does not have. */
  public static void checkResults(SweptCommand command, SweepRow row, List<String> wanted) {
    Map<String, String> values = row.flattened();
    List<String> known =
        values.keySet().stream()
            .filter(p -> p.startsWith(RESULT))
            .map(p -> p.substring(RESULT.length()))
            .toList();
    for (String path : wanted) {
      if (!known.isEmpty() && !known.contains(path)) {
        throw new InputException(
            "--result " + path,
            0,
            command
                + " gives no such number; "
                + Spelling.advice(path, known.stream().filter(p -> !command.isDetail(p)).toList()));
      }
    }
  }

  /** {@code wanted} are paths in the command's JSON; none means its usual ones. */
  public static Report of(
      Case base, Sweep sweep, SweptCommand command, List<SweepRow> variants, List<String> wanted) {
    SweepReport made = new SweepReport(sweep, command, variants, wanted);
    List<String> shown =
        (wanted.isEmpty() ? command.usual() : wanted)
            .stream().distinct().filter(made.numeric::contains).toList();
    Report.Builder report =
        Report.of(
            base.title(),
            command == SweptCommand.SOLVE ? "Sweep" : "Sweep of " + command,
            base.units());
    long failed = made.rows.stream().filter(row -> row.containsKey("error")).count();
    report.warnings(warnings(sweep, variants));
    report.fact(
        "Variants",
        Text.of(
            (variants.size() - failed)
                + " solved"
                + (failed > 0 ? ", " + failed + " failed" : "")));
    made.best(report);
    for (String path : shown) {
      report.add(made.chart(path.equals(shown.get(0)) ? "sweep" : "", path));
    }
    Table.Builder<Map<String, String>> brief = made.table("", shown);
    if (variants.size() <= MOST_ROWS_ON_PAGE) {
      report.add(variants.size() <= MOST_ROWS_IN_SUMMARY ? brief.inSummary() : brief.onPage());
    }
    report.summaryNote(
        Text.of(
            "sweep.csv holds every number of every variant"
                + (command == SweptCommand.SOLVE
                    ? "."
                    : ", but the stations' are in result.json.")));
    report.add(made.table("sweep", List.copyOf(made.numeric)).fileOnly());
    return report.file("result.json", json(variants)).build();
  }

  private void best(Report.Builder report) {
    String path = command.usual().get(0);
    rows.stream()
        .filter(row -> Double.isFinite(number(row, path)))
        .min(Comparator.comparingDouble(row -> number(row, path)))
        .ifPresent(
            row ->
                report.fact(
                    command.best(),
                    Text.of(number(row, path), command.dimension(path))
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
      table.number(path, command.dimension(path), row -> number(row, path));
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
            .y(path, command.dimension(path));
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

  /**
   * A warning that every solved variant has is given once. The failures take one line and the other
   * warnings another, however many variants have them.
   */
  public static List<String> warnings(Sweep sweep, List<SweepRow> variants) {
    List<String> errors = new ArrayList<>();
    List<List<String>> ofSolved = new ArrayList<>();
    for (SweepRow row : variants) {
      if (row.error().isEmpty()) {
        ofSolved.add(row.warnings());
      } else {
        errors.add(row.error());
      }
    }
    List<String> shared = new ArrayList<>(ofSolved.isEmpty() ? List.of() : ofSolved.get(0));
    for (List<String> own : ofSolved) {
      shared.retainAll(own);
    }
    List<String> warnings = new ArrayList<>(shared);
    for (String key : sweep.axes().keySet()) {
      String idle = key + " changes no result";
      if (changesNothing(sweep, key, variants)
          && shared.stream().noneMatch(w -> w.startsWith(idle))) {
        warnings.add(idle + " over these values; see whether another key takes its place");
      }
    }
    String share = " of " + variants.size() + " variants ";
    if (!errors.isEmpty()) {
      warnings.add(errors.size() + share + "failed, the first with: " + errors.get(0));
    }
    List<String> firsts = new ArrayList<>();
    for (List<String> own : ofSolved) {
      if (!shared.containsAll(own)) {
        firsts.add(own.stream().filter(w -> !shared.contains(w)).findFirst().orElseThrow());
      }
    }
    if (!firsts.isEmpty()) {
      warnings.add(firsts.size() + share + "have warnings, the first: " + firsts.get(0));
    }
    return warnings;
  }

  /** Whether variants that differ in this key alone have been solved, and all came out alike. */
  private static boolean changesNothing(Sweep sweep, String key, List<SweepRow> variants) {
    Map<Map<String, String>, SweepRow> byOtherKeys = new HashMap<>();
    boolean compared = false;
    for (SweepRow row : variants) {
      Map<String, String> others = new HashMap<>(sweep.values(row.index()));
      others.remove(key);
      SweepRow peer = byOtherKeys.putIfAbsent(others, row);
      if (peer != null && !peer.result().equals(row.result())) {
        return false;
      }
      compared |= peer != null && !row.result().isEmpty();
    }
    return compared;
  }

  public static String json(List<SweepRow> variants) {
    String list =
        variants.stream()
            .map(SweepRow::json)
            .collect(Collectors.joining(",\n    ", "[\n    ", "\n  ]"));
    return Json.document(json -> json.put("format", 1).raw("variants", list));
  }
}
