package org.isoblade.report;

import java.nio.file.Path;
import java.util.List;
import org.isoblade.design.Result;
import org.isoblade.design.input.Document;
import org.isoblade.profiles.InputException;
import org.isoblade.report.commands.CaseAsRead;
import org.isoblade.report.commands.SolveJson;
import org.isoblade.report.commands.SolveReport;
import org.isoblade.report.output.ReportFiles;
import org.isoblade.report.output.Summary;

/** A result in the forms that the {@code solve} command gives. */
public final class Reports {
  private Reports() {}

  /**
   * Writes report.html, the pictures, the tables, result.json, VTK and DXF: all or none of them.
   *
   * @return the files, report.html first
   * @throws InputException if the folder cannot be written, or a file would replace an input
   */
  public static List<Path> write(Result result, Path folder) {
    Document document = result.model().document();
    return ReportFiles.write(
        CaseAsRead.appendedTo(SolveReport.of(result), document), folder, document.inputs());
  }

  /** The terminal summary, in the case's units, without the warnings. */
  public static String summary(Result result) {
    return Summary.of(SolveReport.of(result));
  }

  /** As {@code solve --json} prints it, in SI. */
  public static String json(Result result) {
    return SolveJson.of(result);
  }
}
