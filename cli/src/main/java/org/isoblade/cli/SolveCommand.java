package org.isoblade.cli;

import org.isoblade.design.Result;
import org.isoblade.design.Sensitivity;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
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

  @Mixin private final NodeOptions nodes = new NodeOptions();

  SolveCommand() {}

  SolveCommand(CaseOptions input, Output output) {
    super(input, output);
  }

  @Override
  public void run() {
    nodes.check();
    if (watch) {
      new Watch(input, output, nodes.files(), this::solved).run();
      return;
    }
    Solved solved = solved(input.read().solve(ProgressBar.on(output)));
    output.deliver(
        output.folderFor(input.file()),
        solved.inputs(),
        solved.warnings(),
        solved::json,
        solved::report);
  }

  private Solved solved(Result result) {
    return new Solved(result, sensitivity(result), nodes.read(result));
  }

  private @Nullable Sensitivity sensitivity(Result result) {
    return target == null && !sensitive
        ? null
        : result.sensitivity(target == null ? "hot_spot" : target);
  }
}
