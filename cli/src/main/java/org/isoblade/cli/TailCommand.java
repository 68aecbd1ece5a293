package org.isoblade.cli;

import org.isoblade.design.Case;
import org.isoblade.design.TailStudy;
import org.isoblade.report.study.TailReport;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description =
        "Trailing-edge temperature against tail length, from the last passage to the edge.",
    footer = {
      "",
      "Example:",
      "  isoblade tail five-passage.toml --lengths 0.24:0.365:6 --limit \"1500 F\" \\",
      "    --conductivity \"15,30,60 Btu/(hr ft F)\""
    })
final class TailCommand implements Runnable {
  private enum Method {
    TRIM,
    SLIDE
  }

  @Mixin private final CaseOptions input = new CaseOptions();

  @Option(
      names = "--lengths",
      paramLabel = "VALUES",
      description = "a,b,c or from:to:count (default: eight, over all that can be built).")
  private @Nullable String lengths;

  @Option(
      names = "--conductivity",
      paramLabel = "VALUES",
      description = "A curve for each (default: the case's).")
  private @Nullable String conductivities;

  @Option(
      names = "--method",
      paramLabel = "NAME",
      description = "trim the trailing edge (default), or slide the last passage.")
  private Method method = Method.TRIM;

  @Option(
      names = "--min-wall",
      paramLabel = "LENGTH",
      description = "The least metal round the last passage (default: the thinnest wall now).")
  private @Nullable String minWall;

  @Option(
      names = "--limit",
      paramLabel = "TEMPERATURE",
      description = "Find the longest tail that stays under it.")
  private @Nullable String limit;

  @Mixin private final Output output = new Output();

  @Override
  public void run() {
    Case source = input.read();
    TailStudy study =
        TailStudy.of(source)
            .lengths(lengths)
            .conductivities(conductivities)
            .sliding(method == Method.SLIDE)
            .minWall(minWall)
            .limit(limit)
            .run(ProgressBar.on(output));
    output.deliver(
        source, study.warnings(), () -> TailReport.json(study), () -> TailReport.of(study));
  }
}
