package org.isoblade.report.validation;

import java.nio.file.Path;
import java.util.List;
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

/** The validation as a page of the manual, with its pictures in the folder {@code validation}. */
public final class ValidationPage {
  private ValidationPage() {}

  /** Writes validation.md into the manual's folder. */
  public static void write(Validation validation, Path manual) {
    OutputFolder pictures = new OutputFolder();
    for (Chapter chapter : validation.chapters()) {
      for (Exhibit exhibit : chapter.exhibits()) {
        pictures.addText(
            exhibit.name() + ".svg",
            out ->
                out.write(
                    Svg.document(Drawing.of(ValidationReport.figure(exhibit), exhibit.units()))));
      }
    }
    pictures.writeTo(manual.resolve("validation"), List.of());
    new OutputFolder()
        .addText("validation.md", out -> out.write(markdown(validation)))
        .writeTo(manual, List.of());
  }

  private static String markdown(Validation validation) {
    StringBuilder page = new StringBuilder("# Validation\n\n");
    page.append("`./isoblade validate --docs docs` writes this page and its pictures.\n\n");
    page.append(ValidationReport.ROLES).append("\n\n| role | checks that agree |\n|---|---|\n");
    for (Check.Role role : Check.Role.values()) {
      page.append(row(ValidationReport.name(role), ValidationReport.tally(validation, role)));
    }
    for (Chapter chapter : validation.chapters()) {
      page.append("\n## ").append(chapter.title()).append("\n\n");
      chapter.paragraphs().forEach(paragraph -> page.append(paragraph).append("\n\n"));
      page.append(
          row(
              "quantity",
              "unit",
              "published",
              "computed",
              "difference",
              "tolerance",
              "role",
              "agrees"));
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
        page.append("\n![" + exhibit.title() + "](validation/" + exhibit.name() + ".svg)\n");
      }
      if (!chapter.notRecomputed().isEmpty()) {
        page.append("\nNot recomputed:\n\n");
        chapter.notRecomputed().forEach(reason -> page.append("- ").append(reason).append('\n'));
      }
    }
    return page.toString();
  }

  private static String row(String... cells) {
    return Stream.of(cells)
        .map(cell -> cell.replace("|", "\\|"))
        .collect(Collectors.joining(" | ", "| ", " |\n"));
  }
}
