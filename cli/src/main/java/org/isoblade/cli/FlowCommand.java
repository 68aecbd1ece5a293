package org.isoblade.cli;

import org.isoblade.design.Case;
import org.isoblade.design.FlowStudy;
import org.isoblade.report.cooling.FlowReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    description = "The least coolant flow for a metal limit, and the hottest gas for a flow.",
    footer = {
      "",
      "Example:",
      "  isoblade flow examples/cooling/finned-rotor.toml --set \"limit.life=300 h\""
    })
final class FlowCommand implements Runnable {
  @Mixin private final CaseOptions input = new CaseOptions();
  @Mixin private final Output output = new Output();

  @Override
  public void run() {
    Case source = input.read();
    FlowStudy study = source.flow();
    output.deliver(
        source, study.warnings(), () -> FlowReport.json(study), () -> FlowReport.of(study));
  }
}
