package org.isoblade.report.validation;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.isoblade.design.Check;
import org.isoblade.design.Validation;
import org.isoblade.design.validation.Chapter;
import org.isoblade.design.validation.Exhibit;
import org.isoblade.profiles.Figures;
import org.isoblade.report.drawing.Drawing;
import org.isoblade.report.drawing.Svg;
import org.isoblade.report.output.OutputFolder;

/** The validation as pages of the manual: a summary, and a page for each source. */
public final class ValidationPage {
  private static final String FOLDER = "validation";

  private ValidationPage() {}

  /**
   * Writes the sources' pages and pictures into the manual's folder {@code validation}, all or
   * none, and only then the summary that links to them, validation.md.
   */
  public static void write(Validation validation, Path manual) {
    OutputFolder sources = new OutputFolder();
    for (Chapter chapter : validation.chapters()) {
      sources.addText(fileName(chapter), out -> out.write(page(chapter)));
      for (Exhibit exhibit : chapter.exhibits()) {
        Drawing drawing = Drawing.of(Exhibits.figure(exhibit), exhibit.units());
        sources.addText(exhibit.name() + ".svg", out -> out.write(Svg.document(drawing)));
      }
    }
    String summary = summary(validation);
    sources.writeTo(manual.resolve(FOLDER), List.of());
    new OutputFolder()
        .addText("validation.md", out -> out.write(summary))
        .writeTo(manual, List.of());
  }

  private static String fileName(Chapter chapter) {
    return String.join("-", chapter.title().toLowerCase(Locale.ROOT).split("\\W+")) + ".md";
  }

  private static String summary(Validation validation) {
    StringBuilder page = new StringBuilder("# Validation\n\n");
    page.append("The table counts the checks that agree, for each source and role.\n\n");
    page.append("| source | exact | predicted | fitted | what does not agree |\n");
    page.append("|---|--:|--:|--:|---|\n");
    for (Chapter chapter : validation.chapters()) {
      String link = "[" + chapter.title() + "](" + FOLDER + "/" + fileName(chapter) + ")";
      page.append(summaryRow(link, chapter.checks(), chapter.misses()));
    }
    page.append(summaryRow("**All sources**", validation.checks(), ""));
    page.append("\n" + ValidationReport.ROLES + "\n\n");
    return page + "`./isoblade validate --docs docs` writes this page and the sources' pages.\n";
  }

  private static String summaryRow(String source, List<Check> checks, String misses) {
    return row(
        source,
        ValidationReport.tally(checks, Check.Role.EXACT),
        ValidationReport.tally(checks, Check.Role.PREDICTED),
        ValidationReport.tally(checks, Check.Role.FITTED),
        misses);
  }

  private static String page(Chapter chapter) {
    StringBuilder page = new StringBuilder("# " + chapter.title() + "\n\n");
    page.append(
        "Part of the [validation](../validation.md), whose summary explains the roles.\n\n");
    chapter.paragraphs().forEach(paragraph -> page.append(paragraph).append("\n\n"));
    page.append(
        "| quantity | unit | published | computed | difference | tolerance | role | agrees |\n");
    page.append("|---|---|--:|--:|--:|--:|---|---|\n");
    for (Check check : chapter.checks()) {
      page.append(
          row(
              check.name(),
              check.unit(),
              ValidationReport.shown(check.published(), check),
              ValidationReport.shown(check.computed(), check),
              ValidationReport.shown(check.difference(), check),
              Figures.of(check.tolerance(), 3),
              ValidationReport.name(check.role()),
              check.agrees() ? "yes" : "**no**"));
    }
    for (Exhibit exhibit : chapter.exhibits()) {
      page.append("\n![" + exhibit.title() + "](" + exhibit.name() + ".svg)\n");
    }
    if (!chapter.notRecomputed().isEmpty()) {
      page.append("\n## Not recomputed\n\n");
      chapter.notRecomputed().forEach(reason -> page.append("- ").append(reason).append('\n'));
    }
    return page.toString();
  }

  private static String row(String... cells) {
    return Stream.of(cells)
        .map(cell -> cell.replace("|", "\\|"))
        .collect(Collectors.joining(" | ", "| ", " |\n"));
  }
}
