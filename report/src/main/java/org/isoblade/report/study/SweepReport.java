package org.isoblade.report.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.isoblade.design.Case;
import org.isoblade.design.Sweep;
import org.isoblade.design.errors.Spelling;
import org.isoblade.design.model.SweptKey;
import org.isoblade.design.units.Dimension;
import org.isoblade.design.units.UnitSystem;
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
  private static final int MOST_ROWS_IN_SUMMARY = 40;
  private static final int MOST_ROWS_ON_PAGE = 2000;

  private final Sweep sweep;
  private final SweptCommand command;
  private final List<Map<String, String>> rows = new ArrayList<>();

  /** The index of each row's variant. A shard has only some of the sweep's. */
  private final List<Integer> indices;

  private final List<SweepAxis> axes = new ArrayList<>();

  /** The paths that hold a number in some variant. */
  private final Set<String> numeric = new LinkedHashSet<>();

  private SweepReport(
      Sweep sweep, SweptCommand command, List<SweepRow> variants, List<String> wanted) {
    this.sweep = sweep;
    this.command = command;
    indices = variants.stream().map(SweepRow::index).toList();
    int solved =
        variants.stream()
            .filter(row -> row.error().isEmpty())
            .mapToInt(SweepRow::index)
            .findFirst()
            .orElse(0);
    int stride = sweep.size();
    for (SweptKey key : sweep.keys(solved)) {
      stride /= key.typed().size();
      axes.add(new SweepAxis(key, stride));
    }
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
    List<SweptResult> results = shown.stream().map(made::result).toList();
    for (int i = 0; i < results.size(); i++) {
      report.add(made.chart(i == 0 ? "sweep" : "", results.get(i), base.units()));
    }
    if (variants.size() <= MOST_ROWS_ON_PAGE) {
      Table.Builder<Integer> brief = made.brief(results);
      report.add(variants.size() <= MOST_ROWS_IN_SUMMARY ? brief.inSummary() : brief.onPage());
    }
    report.summaryNote(
        Text.of(
            "sweep.csv holds every number of every variant"
                + (command == SweptCommand.SOLVE
                    ? "."
                    : ", but the stations' are in result.json.")));
    report.add(made.csv());
    return report.file("result.json", json(variants)).build();
  }

  private void best(Report.Builder report) {
    SweptResult result = result(command.usual().get(0));
    indices.stream()
        .filter(variant -> Double.isFinite(result.at(variant)))
        .min(Comparator.comparingDouble(result::at))
        .ifPresent(
            variant ->
                report.fact(
                    command.best(),
                    Text.of(result.at(variant), result.dimension()).and(settings(variant))));
  }

  private Text settings(int variant) {
    Text text = Text.of("");
    for (int i = 0; i < axes.size(); i++) {
      SweepAxis axis = axes.get(i);
      text =
          text.and((i == 0 ? " with " : ", ") + axis.name() + " = ")
              .and(axis.label(axis.placeIn(variant)));
    }
    return text;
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

  /** For programs: keys and paths are its headings, and the keys' values are as typed. */
  private Table csv() {
    Table.Builder<Map<String, String>> table = Table.of("sweep", "Variants", rows);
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
    for (String path : numeric) {
      table.number(path, command.dimension(path), row -> number(row, path));
    }
    return table.words("error", SweepReport::error).fileOnly();
  }

  private static String error(Map<String, String> row) {
    return row.getOrDefault("error", "").replace('\n', ' ');
  }

  /** For people: the plotted results, under the plots' names and in their units. */
  private Table.Builder<Integer> brief(List<SweptResult> results) {
    Table.Builder<Integer> table = Table.of("", "Variants", rows.size());
    for (SweepAxis axis : axes) {
      if (axis.isNumeric()) {
        table.number(
            axis.title(), axis.dimension(), row -> axis.number(axis.placeIn(indices.get(row))));
      } else {
        table.words(axis.title(), row -> axis.typed(axis.placeIn(indices.get(row))));
      }
    }
    for (SweptResult result : results) {
      table.number(result.title(), result.dimension(), row -> result.at(indices.get(row)));
    }
    if (rows.stream().anyMatch(row -> row.containsKey("error"))) {
      table.words("Error", row -> error(rows.get(row)));
    }
    return table;
  }

  private SweptResult result(String path) {
    Map<Integer, Double> values = new HashMap<>();
    for (int row = 0; row < rows.size(); row++) {
      values.put(indices.get(row), number(rows.get(row), path));
    }
    return new SweptResult(ResultNames.of(command, path), command.plottedDimension(path), values);
  }

  private Chart chart(String name, SweptResult result, UnitSystem units) {
    List<SweepAxis> varying = axes.stream().filter(axis -> axis.size() > 1).toList();
    boolean mapped =
        varying.size() == 2
            && rows.size() == sweep.size()
            && varying.stream().allMatch(a -> a.isNumeric() && a.size() > SweepCurves.MOST_CURVES);
    Optional<Chart> map =
        mapped
            ? new SweepMap(varying.get(0), varying.get(1), result).chart(name, units)
            : Optional.empty();
    return map.orElseGet(
        () ->
            new SweepCurves(varying.isEmpty() ? axes.subList(0, 1) : varying).chart(name, result));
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
