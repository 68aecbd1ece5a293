package org.isoblade.report.validation;

import java.util.List;
import java.util.Locale;
import org.isoblade.design.Check;
import org.isoblade.design.Validation;
import org.isoblade.design.units.Dimension;
import org.isoblade.design.units.UnitSystem;
import org.isoblade.design.validation.Chapter;
import org.isoblade.design.validation.Exhibit;
import org.isoblade.profiles.Figures;
import org.isoblade.report.drawing.Drawing;
import org.isoblade.report.drawing.Png;
import org.isoblade.report.drawing.Svg;
import org.isoblade.report.model.Figure;
import org.isoblade.report.model.Report;
import org.isoblade.report.model.Table;
import org.isoblade.report.model.Text;
import org.isoblade.report.output.Json;

/** What {@code validate} shows. */
public final class ValidationReport {
  static final String ROLES =
      "A check sets a computed figure beside a published one, and agrees if they differ by no"
          + " more than its tolerance. Its role says what agreement is worth. An exact check is"
          + " against an exact solution or a benchmark. In a predicted check, the published figure"
          + " played no part in choosing the inputs. In a fitted check it was used to choose an"
          + " input, so agreement proves little.";

  private ValidationReport() {}

  public static Report of(Validation validation) {
    Report.Builder report =
        Report.of("Isoblade against published results", "Validation", UnitSystem.SI);
    Table.Builder<Chapter> summary =
        Table.of("", "Checks that agree", validation.chapters()).words("Source", Chapter::title);
    for (Check.Role role : Check.Role.values()) {
      String heading = role.name().charAt(0) + name(role).substring(1);
      report.fact(heading, Text.of(tally(validation.checks(), role) + " agree"));
      summary.words(heading, chapter -> tally(chapter.checks(), role));
    }
    report.note(Text.of(ROLES)).add(summary.words("What does not agree", Chapter::misses).onPage());
    for (Chapter chapter : validation.chapters()) {
      report.heading(chapter.title());
      chapter.paragraphs().forEach(paragraph -> report.note(Text.of(paragraph)));
      report.add(rounded(chapter));
      chapter.exhibits().forEach(exhibit -> addTo(report, exhibit));
      chapter.notRecomputed().forEach(reason -> report.note(Text.of("Not recomputed: " + reason)));
    }
    report.add(unrounded(validation.checks()));
    return report.file("result.json", json(validation)).build();
  }

  /** The page follows the reader's choice of units; the files keep those of the source. */
  private static void addTo(Report.Builder report, Exhibit exhibit) {
    Figure figure = Exhibits.figure(exhibit);
    Drawing drawing = Drawing.of(figure, exhibit.units());
    report.add(figure).file(exhibit.name() + ".svg", Svg.document(drawing));
    report.binaryFile(exhibit.name() + ".png", out -> Png.write(drawing, out));
  }

  /** How many checks of this role agree, such as "3 of 4"; empty if none has the role. */
  static String tally(List<Check> all, Check.Role role) {
    List<Check> checks = all.stream().filter(check -> check.role() == role).toList();
    return checks.isEmpty()
        ? ""
        : checks.stream().filter(Check::agrees).count() + " of " + checks.size();
  }

  static String name(Check.Role role) {
    return role.name().toLowerCase(Locale.ROOT);
  }

  /** Rounds a value to about a hundredth of the check's tolerance; finer digits say nothing. */
  static String shown(double value, Check check) {
    double step = Math.pow(10, Math.floor(Math.log10(check.tolerance() / 50)));
    return Figures.of(step > 0 ? Math.rint(value / step) * step : value, 7);
  }

  /** For reading, with each row rounded by its own tolerance. */
  static Table rounded(Chapter chapter) {
    return Table.of("", chapter.title(), chapter.checks())
        .words("Quantity", Check::name)
        .text("Unit", check -> Text.ofUnit(check.unit()))
        .rounded("Published", check -> shown(check.published(), check))
        .rounded("Computed", check -> shown(check.computed(), check))
        .rounded("Difference", check -> shown(check.difference(), check))
        .rounded("Tolerance", check -> Figures.of(check.tolerance(), 3))
        .words("Role", check -> name(check.role()))
        .words("Agrees", ValidationReport::verdict)
        .flag(check -> !check.agrees())
        .inSummary();
  }

  private static Table unrounded(List<Check> checks) {
    return Table.of("checks", "All checks", checks)
        .words("Quantity", Check::name)
        .words("Unit", Check::unit)
        .number("Published", Dimension.NUMBER, Check::published)
        .number("Computed", Dimension.NUMBER, Check::computed)
        .number("Difference", Dimension.NUMBER, Check::difference)
        .number("Tolerance", Dimension.NUMBER, Check::tolerance)
        .words("Role", check -> name(check.role()))
        .words("Agrees", ValidationReport::verdict)
        .words("Source", Check::source)
        .fileOnly();
  }

  private static String verdict(Check check) {
    return check.agrees() ? "yes" : "NO";
  }

  public static String json(Validation validation) {
    return Json.document(
        json ->
            json.put("format", 1)
                .objects(
                    "checks",
                    validation.checks(),
                    (row, check) ->
                        row.put("source", check.source())
                            .put("name", check.name())
                            .put("unit", check.unit())
                            .put("published", check.published())
                            .put("computed", check.computed())
                            .put("tolerance", check.tolerance())
                            .put("role", name(check.role()))
                            .put("agrees", check.agrees())));
  }
}
