package org.isoblade.cli;

import java.nio.file.Path;
import java.util.List;
import org.isoblade.design.Validation;
import org.isoblade.report.validation.ValidationPage;
import org.isoblade.report.validation.ValidationReport;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description = "Recompute exact solutions and published results, and show the differences.",
    footer = {"", "Example:", "  isoblade validate --out validation"})
final class ValidateCommand implements Runnable {
  @Option(
      names = "--docs",
      paramLabel = "DIR",
      description = "Also write the manual's validation.md there, with its pages in validation/.")
  private @Nullable String manual;

  @Mixin private final Output output = new Output();

  @Override
  public void run() {
    Validation validation = Validation.run(ProgressBar.on(output));
    if (manual != null) {
      ValidationPage.write(validation, Path.of(manual));
    }
    output.deliver(
        output.folderFor(Path.of("validate")),
        List.of(),
        List.of(),
        () -> ValidationReport.json(validation),
        () -> ValidationReport.of(validation));
  }
}
