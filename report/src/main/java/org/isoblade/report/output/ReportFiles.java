package org.isoblade.report.output;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import org.isoblade.design.units.UnitSystem;
import org.isoblade.report.drawing.Png;
import org.isoblade.report.drawing.Svg;
import org.isoblade.report.model.Block;
import org.isoblade.report.model.Figure;
import org.isoblade.report.model.Report;
import org.isoblade.report.model.Table;

/** A report as files: report.html, SVG and PNG for each figure, CSV for each table. */
public final class ReportFiles {
  public static final String PAGE = "report.html";

  private ReportFiles() {}

  /**
   * Writes them all or none, and gives their paths, the page first. What an earlier report of the
   * same kind wrote there goes, unless it has been changed since.
   *
   * @param inputs the case file and its data files, which are never replaced or removed
   */
  public static List<Path> write(Report report, Path folder, Collection<Path> inputs) {
    return of(report, "").writeTo(folder, inputs);
  }

  /** Writes one figure, to stand until the next report. Gives the paths of its SVG and its PNG. */
  public static List<Path> write(
      Figure figure, UnitSystem units, Path folder, Collection<Path> inputs) {
    return add(new OutputFolder(Manifest.ANY_REPORT), figure, units, new Drawings())
        .writeTo(folder, inputs);
  }

  private static OutputFolder add(
      OutputFolder files, Figure figure, UnitSystem units, Drawings drawings) {
    return files
        .addText(
            figure.name() + ".svg",
            out -> out.write(Svg.document(drawings.of(figure, units).wide())))
        .add(figure.name() + ".png", out -> Png.write(drawings.of(figure, units).wide(), out));
  }

  /** The page runs the given script after its own. */
  static OutputFolder of(Report report, String script) {
    Drawings drawings = new Drawings();
    OutputFolder files = new OutputFolder(report.kind());
    files.addText(PAGE, out -> Page.write(report, drawings, script, out));
    for (Block block : report.blocks()) {
      if (block instanceof Figure figure && !figure.name().isEmpty()) {
        add(files, figure, report.units(), drawings);
      } else if (block instanceof Table table && !table.name().isEmpty() && table.size() > 0) {
        files.addText(table.name() + ".csv", out -> Csv.write(table, report.units(), out));
      }
    }
    for (Report.Attachment attachment : report.attachments()) {
      files.add(attachment.fileName(), attachment.content());
    }
    return files;
  }
}
