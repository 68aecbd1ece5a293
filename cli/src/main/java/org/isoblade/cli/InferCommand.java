package org.isoblade.cli;

import org.isoblade.design.Case;
import org.isoblade.design.Inference;
import org.isoblade.report.solve.InferReport;
import picocli.CommandLine.Command;

@Command(
    description = "Find the gas's h round the outline, with a band, from measured temperatures.",
    footer = {"", "Example:", "  isoblade infer blade.toml --set \"measured.uncertainty=2 K\""})
final class InferCommand extends CaseCommand {
  @Override
  public void run() {
    Case source = input.read();
    Inference inference = source.infer(ProgressBar.on(output));
    output.deliver(
        source,
        inference.warnings(),
        () -> InferReport.json(inference),
        () -> InferReport.of(inference, output.folderFor(input.file())));
  }
}
