package org.isoblade.cli;

import org.isoblade.design.Case;
import org.isoblade.design.VaneStudy;
import org.isoblade.report.cooling.VaneReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    description = "Fit cooling effectiveness to tests, and scale it to an engine.",
    footer = {
      "",
      "Example:",
      "  isoblade vane examples/cooling/three-vanes.toml --set engine.coolant_ratio=0.07"
    })
final class VaneCommand implements Runnable {
  @Mixin private final CaseOptions input = new CaseOptions();
  @Mixin private final Output output = new Output();

  @Override
  public void run() {
    Case source = input.read();
    VaneStudy study = source.vane();
    output.deliver(
        source, study.warnings(), () -> VaneReport.json(study), () -> VaneReport.of(study));
  }
}
