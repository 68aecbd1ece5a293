package org.isoblade.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.isoblade.design.Case;
import org.isoblade.report.model.Report;
import org.isoblade.report.output.ReportFiles;
import org.isoblade.report.output.Summary;
import org.isoblade.report.solve.CaseAsRead;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The flags that say where a command's results go, and their delivery. */
final class Output {
  @Spec(Spec.Target.MIXEE)
  private @Nullable CommandSpec command;

  /** Given where there is no parser to ask. */
  private @Nullable PrintWriter out;

  private @Nullable PrintWriter err;

  @Option(names = "--json", description = "Print one JSON document, in SI; no files without --out.")
  private boolean json;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The folder for files (default: CASE-results).")
  private @Nullable String folder;

  @Option(names = "--quiet", description = "No summary and no progress; warnings still show.")
  private boolean quiet;

  Output() {}

  Output(boolean json, @Nullable String folder, boolean quiet, PrintWriter out, PrintWriter err) {
    this.json = json;
    this.folder = folder;
    this.quiet = quiet;
    this.out = out;
    this.err = err;
  }

  PrintWriter out() {
    return out != null ? out : Objects.requireNonNull(command).commandLine().getOut();
  }

  PrintWriter err() {
    return err != null ? err : Objects.requireNonNull(command).commandLine().getErr();
  }

  static void warn(List<String> warnings, PrintWriter err) {
    for (String warning : warnings) {
      err.println("warning: " + warning);
    }
  }

  boolean isQuiet() {
    return quiet;
  }

  boolean writesFiles() {
    return !json || folder != null;
  }

  Path folderFor(Path caseFile) {
    String name = String.valueOf(caseFile.getFileName());
    int dot = name.lastIndexOf('.');
    return Path.of(
        folder != null ? folder : (dot > 0 ? name.substring(0, dot) : name) + "-results");
  }

  /** The report is made only if it is shown or written. */
  void deliver(
      Case source, List<String> warnings, Supplier<String> document, Supplier<Report> report) {
    deliver(
        folderFor(source.file()),
        source.inputs(),
        warnings,
        document,
        () -> CaseAsRead.appendedTo(report.get(), source));
  }

  void deliver(
      Path target,
      List<Path> inputs,
      List<String> warnings,
      Supplier<String> document,
      Supplier<Report> report) {
    if (!writesFiles()) {
      warn(warnings);
      out().println(document.get().stripTrailing());
      return;
    }
    Report made = report.get();
    List<Path> written = ReportFiles.write(made, target, inputs);
    warn(warnings);
    show(
        made,
        document,
        "Wrote " + written.size() + " files; open " + target.resolve(ReportFiles.PAGE));
  }

  /** For a report whose files the caller has written. */
  void print(Report report, String document, String lastLine) {
    warn(report.warnings());
    show(report, () -> document, lastLine);
  }

  private void warn(List<String> warnings) {
    warn(warnings, err());
  }

  private void show(Report report, Supplier<String> document, String lastLine) {
    if (!json && !quiet) {
      out().println(Summary.of(report));
      out().println(lastLine);
    }
    if (json) {
      out().println(document.get().stripTrailing());
    }
  }
}
