package org.isoblade.cli;

import java.util.List;
import java.util.function.Function;
import org.isoblade.design.Case;
import org.isoblade.design.FlowStudy;
import org.isoblade.design.SpanStudy;
import org.isoblade.design.StageStudy;
import org.isoblade.design.SupplyStudy;
import org.isoblade.design.VaneStudy;
import org.isoblade.report.cooling.FlowReport;
import org.isoblade.report.cooling.SpanReport;
import org.isoblade.report.cooling.StageReport;
import org.isoblade.report.cooling.SupplyReport;
import org.isoblade.report.cooling.VaneReport;
import org.isoblade.report.model.Report;
import picocli.CommandLine.Command;

/** The commands that have no flags of their own, and differ only in their study and its report. */
abstract class CoolingCommand<S> extends CaseCommand {
  private final Function<Case, S> study;
  private final Function<S, List<String>> warnings;
  private final Function<S, String> json;
  private final Function<S, Report> report;

  private CoolingCommand(
      Function<Case, S> study,
      Function<S, List<String>> warnings,
      Function<S, String> json,
      Function<S, Report> report) {
    this.study = study;
    this.warnings = warnings;
    this.json = json;
    this.report = report;
  }

  @Override
  public void run() {
    Case source = input.read();
    S done = study.apply(source);
    output.deliver(source, warnings.apply(done), () -> json.apply(done), () -> report.apply(done));
  }

  @Command(
      description = "Metal temperature, coolant temperature and pressure from root to tip.",
      footer = {
        "",
        "Example:",
        "  isoblade span examples/cooling/finned-rotor.toml --set \"span.model=surface-and-core\""
      })
  static final class SpanCommand extends CoolingCommand<SpanStudy> {
    SpanCommand() {
      super(Case::span, SpanStudy::warnings, SpanReport::json, SpanReport::of);
    }
  }

  @Command(
      description = "The least coolant flow for a metal limit, and the hottest gas for a flow.",
      footer = {
        "",
        "Example:",
        "  isoblade flow examples/cooling/finned-rotor.toml --set \"limit.life=300 h\""
      })
  static final class FlowCommand extends CoolingCommand<FlowStudy> {
    FlowCommand() {
      super(Case::flow, FlowStudy::warnings, FlowReport::json, FlowReport::of);
    }
  }

  @Command(
      description = "Compare coolant supply systems over flight conditions.",
      footer = {
        "",
        "Example:",
        "  isoblade supply examples/cooling/interceptor-supply.toml --set \"rotor.allowable_temperature=1150 F\""
      })
  static final class SupplyCommand extends CoolingCommand<SupplyStudy> {
    SupplyCommand() {
      super(Case::supply, SupplyStudy::warnings, SupplyReport::json, SupplyReport::of);
    }
  }

  @Command(
      description = "Fit cooling effectiveness to tests, and scale it to an engine.",
      footer = {
        "",
        "Example:",
        "  isoblade vane examples/cooling/three-vanes.toml --set engine.coolant_ratio=0.07"
      })
  static final class VaneCommand extends CoolingCommand<VaneStudy> {
    VaneCommand() {
      super(Case::vane, VaneStudy::warnings, VaneReport::json, VaneReport::of);
    }
  }

  @Command(
      description = "What coolant costs a stage: mixing, pumping power and efficiency.",
      footer = {
        "",
        "Example:",
        "  isoblade stage examples/cooling/cooled-stage.toml --set discharge.1.ratio=0.02"
      })
  static final class StageCommand extends CoolingCommand<StageStudy> {
    StageCommand() {
      super(Case::stage, StageStudy::warnings, StageReport::json, StageReport::of);
    }
  }
}
