package org.isoblade.report.cooling;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.isoblade.cooling.stage.GasFlow;
import org.isoblade.cooling.stage.Stage;
import org.isoblade.design.StageStudy;
import org.isoblade.design.units.Dimension;
import org.isoblade.report.model.Chart;
import org.isoblade.report.model.Report;
import org.isoblade.report.model.Table;
import org.isoblade.report.model.Text;
import org.isoblade.report.output.Json;

/** What {@code stage} shows. */
public final class StageReport {
  private StageReport() {}

  public static Report of(StageStudy study) {
    Stage.Running cooled = study.cooled();
    List<StageStudy.Trial> curve = study.curve();
    double[] ratio = percent(curve, StageStudy.Trial::ratio);
    String along = "Total coolant flow (% of the gas flow)";
    double given = 100 * study.trials().get(study.trials().size() - 1).ratio();
    return Report.of(study.title(), "What cooling costs the stage", study.units())
        .fact(
            "Efficiency",
            Text.of(100 * study.efficiency(), Dimension.NUMBER)
                .and(" %, ")
                .and(100 * study.efficiencyLost(cooled), Dimension.NUMBER, 3)
                .and(" points below the uncooled stage's"))
        .fact("Net power", study.power(), Dimension.POWER)
        .fact("Pumping power", study.pumpingPower(), Dimension.POWER)
        .fact(
            "Gas flow",
            Text.of(cooled.inletFlow(), Dimension.MASS_FLOW)
                .and(", at a nozzle exit Mach number of ")
                .and(cooled.nozzleExit().mach(), Dimension.NUMBER, 3))
        .warnings(study.warnings())
        .add(
            table(
                    study,
                    "stage",
                    "Each discharge alone, then all; losses in points or per cent",
                    study.trials())
                .inSummary())
        .add(
            Chart.of("efficiency", "Stage efficiency, with all discharges scaled together")
                .x(along, Dimension.NUMBER)
                .y("Total-to-total efficiency (%)", Dimension.NUMBER)
                .line("Exact mixing", ratio, percent(curve, t -> t.exact().efficiency()))
                .dashed("Linear mixing", ratio, percent(curve, t -> t.linear().efficiency()))
                .mark("this case", given)
                .build())
        .add(
            Chart.of("costs", "Other costs, with all discharges scaled together")
                .x(along, Dimension.NUMBER)
                .y("Loss (%)", Dimension.NUMBER)
                .line("Gas flow lost", ratio, percent(curve, t -> study.capacityLost(t.exact())))
                .line(
                    "Total pressure lost after the nozzle",
                    ratio,
                    percent(curve, t -> t.exact().mixingLoss()))
                .line(
                    "Gross power spent on pumping",
                    ratio,
                    percent(curve, t -> t.exact().pumpingShare()))
                .mark("this case", given)
                .build())
        .add(table(study, "curve", "All discharges scaled together", curve).fileOnly())
        .file("stage.json", json(study))
        .build();
  }

  private static double[] percent(
      List<StageStudy.Trial> trials, ToDoubleFunction<StageStudy.Trial> share) {
    return trials.stream().mapToDouble(share).map(value -> 100 * value).toArray();
  }

  private static Table.Builder<StageStudy.Trial> table(
      StageStudy study, String name, String title, List<StageStudy.Trial> trials) {
    return Table.of(name, title, trials)
        .words("Coolant", StageStudy.Trial::name)
        .number("Ratio", Dimension.NUMBER, StageStudy.Trial::ratio)
        .number("Efficiency lost", Dimension.NUMBER, t -> 100 * study.efficiencyLost(t.exact()))
        .number("By linear mixing", Dimension.NUMBER, t -> 100 * study.efficiencyLost(t.linear()))
        .number("Gas flow lost", Dimension.NUMBER, t -> 100 * study.capacityLost(t.exact()))
        .number("Pumping", Dimension.POWER, t -> t.exact().pumpingPower())
        .number("Net power", Dimension.POWER, t -> t.exact().power());
  }

  public static String json(StageStudy study) {
    return Json.document(
        json ->
            json.put("format", 1)
                .put("title", study.title())
                .put("efficiency", study.efficiency())
                .put("power", study.power())
                .put("pumping_power", study.pumpingPower())
                .put("loss_coefficient", study.lossCoefficient())
                .objects(
                    "trials",
                    study.trials(),
                    (o, trial) -> trial(o.put("name", trial.name()), trial))
                .objects("curve", study.curve(), StageReport::trial)
                .strings("warnings", study.warnings()));
  }

  private static void trial(Json json, StageStudy.Trial trial) {
    json.put("ratio", trial.ratio())
        .object("exact", o -> running(o, trial.exact()))
        .object("linear", o -> running(o, trial.linear()));
  }

  private static void running(Json json, Stage.Running running) {
    json.put("efficiency", running.efficiency())
        .put("power", running.power())
        .put("pumping_power", running.pumpingPower())
        .put("gas_flow", running.inletFlow())
        .put("work_parameter", running.workParameter())
        .object("nozzle_exit", o -> flow(o, running.nozzleExit()))
        .object("after_mixing", o -> flow(o, running.rotorInlet()));
  }

  private static void flow(Json json, GasFlow flow) {
    json.put("temperature", flow.temperature())
        .put("pressure", flow.pressure())
        .put("mach", flow.mach())
        .put("angle", Math.toDegrees(flow.angle()));
  }
}
