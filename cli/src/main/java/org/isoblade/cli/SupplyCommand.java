package org.isoblade.cli;

import org.isoblade.design.Case;
import org.isoblade.design.SupplyStudy;
import org.isoblade.report.cooling.SupplyReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    description = "Compare coolant supply systems over flight conditions.",
    footer = {
      "",
      "Example:",
      "  isoblade supply examples/cooling/interceptor-supply.toml --set \"rotor.allowable_temperature=1150 F\""
    })
final class SupplyCommand implements Runnable {
  @Mixin private final CaseOptions input = new CaseOptions();
  @Mixin private final Output output = new Output();

  @Override
  public void run() {
    Case source = input.read();
    SupplyStudy study = source.supply();
    output.deliver(
        source, study.warnings(), () -> SupplyReport.json(study), () -> SupplyReport.of(study));
  }
}
