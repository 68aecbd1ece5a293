package org.isoblade.design.validation;

import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import org.isoblade.boundary.fluid.PerfectGas;
import org.isoblade.cooling.stage.GasFlow;
import org.isoblade.cooling.stage.Mixing;
import org.isoblade.cooling.stage.Stage;
import org.isoblade.design.Case;
import org.isoblade.design.StageStudy;
import org.isoblade.design.validation.SourceRows.Scale;
import org.isoblade.profiles.Figures;

/** ARC R&amp;M 3405 part II: what cooling air costs turbine No. 126. */
final class StageChapter {
  private static final Scale POINTS = Scale.PERCENT;

  private StageChapter() {}

  static Chapter chapter() {
    SourceRows rows = new SourceRows("ARC R&M 3405");
    GasFlow main = GasFlow.at(new PerfectGas(287, 1004.5), 1, 1400, 1e6, 0.7, 1);
    GasFlow linear = Mixing.LINEAR.mix(main, 1e-5, 700).orElseThrow();
    GasFlow exact = Mixing.EXACT.mix(main, 1e-5, 700).orElseThrow();
    List<String> names = List.of("angle, (19)", "Mach number, (20)", "total pressure, (21)");
    List<ToDoubleFunction<GasFlow>> values =
        List.of(GasFlow::angle, GasFlow::mach, GasFlow::pressure);
    for (int i = 0; i < names.size(); i++) {
      ToDoubleFunction<GasFlow> value = values.get(i);
      double before = value.applyAsDouble(main);
      double ratio = (value.applyAsDouble(linear) - before) / (value.applyAsDouble(exact) - before);
      rows.exact.within(
          "Linear over exact mixing, coolant ratio 1e-5: " + names.get(i),
          Scale.PLAIN,
          1,
          ratio,
          1e-4);
    }

    Case together = Chapters.example("cooling/cooled-stage");
    StageStudy all = together.stage();
    // Table 1's flows were tested one at a time; half the nozzle shroud's enters on each side of
    // the row.
    StageStudy alone =
        together
            .with("discharge.1.ratio", "0.0185")
            .with("discharge.3.ratio", "0.0033")
            .with("discharge.6.ratio", "0.012")
            .with("discharge.7.ratio", "0.003")
            .stage();
    IntFunction<Stage.Running> trial = discharge -> alone.trials().get(discharge).exact();
    IntToDoubleFunction lost = discharge -> alone.efficiencyLost(trial.apply(discharge));
    rows.predicted.within(
        "Efficiency lost: nozzle shroud",
        POINTS,
        0.9,
        lost.applyAsDouble(4) + lost.applyAsDouble(5),
        0.5);
    double[][] measured = {{3, 0.4}, {1, 1.8}, {6, 1.1}, {7, 0.3}, {2, 0.6}};
    for (double[] row : measured) {
      int discharge = (int) row[0];
      rows.predicted.within(
          "Efficiency lost: " + alone.trials().get(discharge).name(),
          POINTS,
          row[1],
          lost.applyAsDouble(discharge),
          0.5);
    }
    rows.predicted.within(
        "Efficiency lost: all together", POINTS, 4.5, all.efficiencyLost(all.cooled()), 0.5);
    Stage.Running pumped = trial.apply(2);
    rows.predicted.within(
        "Pumping's share of the gross power", Scale.PERCENT, 2, pumped.pumpingShare(), 0.3);
    rows.predicted.within(
        "Efficiency lost to pumping alone",
        POINTS,
        1.6,
        pumped.efficiency() * pumped.pumpingPower() / pumped.power(),
        0.3);
    rows.predicted.within(
        "Flow capacity lost: nozzle blades",
        Scale.PERCENT,
        3.2,
        alone.capacityLost(trial.apply(1)),
        1);
    rows.predicted.within(
        "Flow capacity lost: rotor blades", Scale.PERCENT, 2, alone.capacityLost(pumped), 1);
    rows.predicted.within(
        "Flow capacity lost: all together", Scale.PERCENT, 4.6, all.capacityLost(all.cooled()), 1);
    StageStudy slower = together.with("stage.speed", "6000 rpm").stage();
    return new Chapter(
        "The cost of cooling air (Barnes and Fray)",
        "the efficiency lost to rotor-blade coolant and in total, the losses of flow capacity",
        List.of(
            "The source is ARC R&M 3405 part II. The first three checks hold its linear"
                + " mixing equations (19) to (21) to the exact conservation laws, at a tiny"
                + " coolant flow. The two for pumping are against the report's own estimates. The"
                + " other published values are the measurements of its tables 3 and 4, with"
                + " efficiencies in percentage points.",
            "The report gives no running point. We assume 8500 rpm and a pressure ratio of"
                + " 1.6, in the middle of the tests' range of the work parameter 2 cp ΔT/U², and"
                + " take the gas's angles from each row's throat and pitch. Nozzle and rotor"
                + " share the one loss coefficient that makes the uncooled efficiency 86 %, which"
                + " is the measured 81.5 % with all the coolant plus the 4.5 points that it cost."
                + " Half of the nozzle shroud's air is taken to enter on each side of the row."
                + " The gas and the coolant are at 400 K, but the rotor blades' air is at 310 K,"
                + " as the text says.",
            "Air from the rotor's tips seals the tip clearance. The report finds that worth"
                + " more than a point of efficiency, and a mean-line model cannot predict it, so"
                + " the rotor blades' loss and the total are overstated. The report's own method"
                + " matches them only with a rotor loss deduced from the same test. Air that"
                + " enters ahead of the nozzle costs almost nothing in the model, because the gas"
                + " is slow there. The measured cost is about a point for each per cent, as"
                + " elsewhere, so the inlet liner agrees only because its flow is small.",
            "The losses of flow capacity are too small. The report's own method also fell"
                + " short of the measurements, with 2.4, 0 and 4.0 %. A sealed tip clearance"
                + " would narrow the rotor's throat, which may account for the rotor blades'"
                + " share. Ours also depend on the assumed speed, which the measured ones did"
                + " not: at 6000 rpm the total is "
                + Figures.of(100 * slower.capacityLost(slower.cooled()), 2)
                + " %."),
        rows.checks(),
        List.of(),
        List.of(
            "The tip clearance's apparent reduction, and efficiency against work parameter: they"
                + " need the blade loss correlations of another report.",
            "Efficiency against Reynolds number: it is a fit to measurements that are only in a"
                + " figure."));
  }
}
