package org.isoblade.cli;

import org.isoblade.design.Case;
import org.isoblade.design.Result;
import org.isoblade.report.commands.SolveJson;
import org.isoblade.report.commands.SolveReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description = "Solve a section: temperatures with an error estimate, heat flows, isotherms.",
    footer = {"", "Example:", "  isoblade solve blade.toml --set \"gas.temperature=1500 K\""})
final class SolveCommand implements Runnable {
  @Mixin private final CaseOptions input = new CaseOptions();
  @Mixin private final Output output = new Output();

  @Option(names = "--watch", description = "Solve again on each save, and refresh the open report.")
  private boolean watch;

  @Override
  public void run() {
    if (watch) {
      new Watch(input, output).run();
      return;
    }
    Case source = input.read();
    Result result = source.solve();
    output.deliver(
        source, result.warnings(), () -> SolveJson.of(result), () -> SolveReport.of(result));
  }
}
