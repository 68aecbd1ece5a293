package org.isoblade.report.validation;

import java.util.List;
import java.util.Locale;
import org.isoblade.design.Check;
import org.isoblade.design.Result;
import org.isoblade.design.Validation;
import org.isoblade.design.units.Dimension;
import org.isoblade.design.units.UnitSystem;
import org.isoblade.design.validation.Chapter;
import org.isoblade.design.validation.Exhibit;
import org.isoblade.profiles.Figures;
import org.isoblade.profiles.Point;
import org.isoblade.report.drawing.Drawing;
import org.isoblade.report.drawing.Png;
import org.isoblade.report.drawing.Svg;
import org.isoblade.report.model.Chart;
import org.isoblade.report.model.Figure;
import org.isoblade.report.model.Report;
import org.isoblade.report.model.SectionPicture;
import org.isoblade.report.model.Table;
import org.isoblade.report.model.Text;
import org.isoblade.report.output.Json;
import org.isoblade.report.solve.FieldPictures;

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
      report.add(table("", chapter.title(), chapter.checks()).inSummary());
      chapter.exhibits().forEach(exhibit -> addTo(report, exhibit));
      chapter.notRecomputed().forEach(reason -> report.note(Text.of("Not recomputed: " + reason)));
    }
    report.add(
        table("checks", "All checks", validation.checks())
            .words("Source", Check::source)
            .fileOnly());
    return report.file("result.json", json(validation)).build();
  }

  /** The page follows the reader's choice of units; the files keep those of the source. */
  private static void addTo(Report.Builder report, Exhibit exhibit) {
    Figure figure = figure(exhibit);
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

  private static Table.Builder<Check> table(String name, String title, List<Check> checks) {
    return Table.of(name, title, checks)
        .words("Quantity", Check::name)
        .words("Unit", Check::unit)
        .number("Published", Dimension.NUMBER, Check::published)
        .number("Computed", Dimension.NUMBER, Check::computed)
        .number("Difference", Dimension.NUMBER, Check::difference)
        .number("Tolerance", Dimension.NUMBER, Check::tolerance)
        .words("Role", check -> name(check.role()))
        .words("Agrees", check -> check.agrees() ? "yes" : "NO");
  }

  static Figure figure(Exhibit exhibit) {
    return exhibit instanceof Exhibit.Plot plot ? chart(plot) : picture((Exhibit.Blade) exhibit);
  }

  private static Chart chart(Exhibit.Plot plot) {
    Chart.Builder chart = Chart.of("", plot.title());
    Exhibit.Axis x = plot.x();
    Exhibit.Axis y = plot.y();
    chart =
        x.logarithmic() ? chart.logX(x.label(), x.dimension()) : chart.x(x.label(), x.dimension());
    chart =
        y.logarithmic() ? chart.logY(y.label(), y.dimension()) : chart.y(y.label(), y.dimension());
    for (Exhibit.Curve curve : plot.curves()) {
      chart.series(
          Text.of(curve.label()),
          switch (curve.style()) {
            case LINE -> Chart.Style.LINE;
            case DASHED, DASHED_BESIDE -> Chart.Style.DASHED;
            case MARKERS, MARKERS_BESIDE -> Chart.Style.MARKERS;
          },
          curve.points().stream().mapToDouble(Point::x).toArray(),
          curve.points().stream().mapToDouble(Point::y).toArray());
      if (curve.style() == Exhibit.Style.DASHED_BESIDE
          || curve.style() == Exhibit.Style.MARKERS_BESIDE) {
        chart.sameColor();
      }
    }
    return chart.build();
  }

  private static SectionPicture picture(Exhibit.Blade blade) {
    Result filled = blade.isotherms();
    Result dashed = blade.overlay();
    SectionPicture.Builder picture = SectionPicture.of("", blade.title(), blade.section());
    if (filled != null) {
      picture.field(FieldPictures.temperature(filled));
    }
    if (dashed != null) {
      picture.overlay(dashed.title(), FieldPictures.temperature(dashed));
    }
    for (Exhibit.Note note : blade.notes()) {
      picture.marker(SectionPicture.Sign.POINT, note.place(), Text.of(note.text()));
    }
    return picture.build();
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
