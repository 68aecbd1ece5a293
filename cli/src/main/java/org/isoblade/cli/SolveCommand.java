package org.isoblade.cli;

import org.isoblade.design.Case;
import org.isoblade.design.Result;
import org.isoblade.design.Sensitivity;
import org.isoblade.report.solve.SolveJson;
import org.isoblade.report.solve.SolveReport;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    description = "Solve a section: temperatures with an error estimate, heat flows, isotherms.",
    footer = {"", "Example:", "  isoblade solve blade.toml --set \"gas.temperature=1500 K\""})
final class SolveCommand extends CaseCommand {

  @Option(names = "--watch", description = "Solve again on each save, and refresh the open report.")
  private boolean watch;

  @Option(names = "--sensitivity", description = "Also rank what each input does to the hot spot.")
  private boolean sensitive;

  @Option(
      names = "--target",
      paramLabel = "NAME",
      description = "The same for trailing_edge, leading_edge or a probe.")
  private @Nullable String target;

  SolveCommand() {}

  SolveCommand(CaseOptions input, Output output) {
    super(input, output);
  }

  @Override
  public void run() {
    if (watch) {
      new Watch(input, output, result -> SolveReport.of(result, sensitivity(result))).run();
      return;
    }
    Case source = input.read();
    Result result = source.solve(ProgressBar.on(output));
    Sensitivity sensitivity = sensitivity(result);

    output.deliver(
        source,
        SolveJson.warnings(result, sensitivity),
        () -> SolveJson.of(result, sensitivity),
        () -> SolveReport.of(result, sensitivity));
  }

  private @Nullable Sensitivity sensitivity(Result result) {
    return target == null && !sensitive
        ? null
        : result.sensitivity(target == null ? "hot_spot" : target);
  }
}
