package org.isoblade.cli;

import org.isoblade.design.Case;
import org.isoblade.design.SpanStudy;
import org.isoblade.report.cooling.SpanReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    description = "Metal temperature, coolant temperature and pressure from root to tip.",
    footer = {
      "",
      "Example:",
      "  isoblade span examples/cooling/finned-rotor.toml --set \"span.model=surface-and-core\""
    })
final class SpanCommand implements Runnable {
  @Mixin private final CaseOptions input = new CaseOptions();
  @Mixin private final Output output = new Output();

  @Override
  public void run() {
    Case source = input.read();
    SpanStudy study = source.span();
    output.deliver(
        source, study.warnings(), () -> SpanReport.json(study), () -> SpanReport.of(study));
  }
}
