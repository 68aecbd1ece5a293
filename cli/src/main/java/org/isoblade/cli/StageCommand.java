package org.isoblade.cli;

import org.isoblade.design.Case;
import org.isoblade.design.StageStudy;
import org.isoblade.report.cooling.StageReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    description = "What coolant costs a stage: mixing, pumping power and efficiency.",
    footer = {
      "",
      "Example:",
      "  isoblade stage examples/cooling/cooled-stage.toml --set discharge.1.ratio=0.02"
    })
final class StageCommand implements Runnable {
  @Mixin private final CaseOptions input = new CaseOptions();
  @Mixin private final Output output = new Output();

  @Override
  public void run() {
    Case source = input.read();
    StageStudy study = source.stage();
    output.deliver(
        source, study.warnings(), () -> StageReport.json(study), () -> StageReport.of(study));
  }
}
