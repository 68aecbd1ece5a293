package org.isoblade.design;

import java.util.ArrayList;
import java.util.List;
import org.isoblade.cooling.stage.Mixing;
import org.isoblade.cooling.stage.Stage;
import org.isoblade.design.errors.SourceLocation;
import org.isoblade.design.model.StageCase;
import org.isoblade.profiles.InputException;

/** What its coolant costs a turbine stage, at a fixed speed and pressure ratio. SI. */
public final class StageStudy extends Study {
  /** The curve runs to twice the case's coolant in this many steps. */
  private static final int STEPS = 16;

  /** The stage with some coolant, by both forms of the mixing equations. */
  @Internal
  public record Trial(String name, double ratio, Stage.Running exact, Stage.Running linear) {}

  private final Stage stage;
  private final double loss;
  private final List<Trial> trials = new ArrayList<>();
  private final List<Trial> curve = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();

  StageStudy(Case source, StageCase given) {
    super(source);
    stage = given.stage();
    List<Stage.Discharge> all = given.discharges();
    SourceLocation table = given.location();
    warnings.addAll(source.warnings());
    loss = table.blame(() -> stage.lossFor(given.efficiency()));
    trials.add(table.blame(() -> trial("no coolant", List.of())));
    all.forEach(one -> trials.add(table.blame(() -> trial(one.name(), List.of(one)))));
    trials.add(table.blame(() -> trial("all together", all)));
    try {
      for (int step = 0; step <= STEPS; step++) {
        double factor = 2.0 * step / STEPS;
        curve.add(trial("", all.stream().map(one -> one.times(factor)).toList()));
      }
    } catch (InputException choked) {
      warnings.add("the curve ends where more coolant would choke the stage");
    }
  }

  private Trial trial(String name, List<Stage.Discharge> coolant) {
    return new Trial(
        name,
        coolant.stream().mapToDouble(Stage.Discharge::ratio).sum(),
        stage.run(loss, coolant, Mixing.EXACT),
        stage.run(loss, coolant, Mixing.LINEAR));
  }

  /** The isentropic efficiency, total to total, with all the coolant and exact mixing. */
  public double efficiency() {
    return cooled().efficiency();
  }

  /** The power that is left after pumping the coolant, in W. */
  public double power() {
    return cooled().power();
  }

  /** The power spent on the coolant that leaves the rotor's tips, in W. */
  public double pumpingPower() {
    return cooled().pumpingPower();
  }

  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  @Internal
  public Stage.Running cooled() {
    return trials.get(trials.size() - 1).exact();
  }

  /** The efficiency that a running point lacks against the uncooled stage. */
  @Internal
  public double efficiencyLost(Stage.Running running) {
    return trials.get(0).exact().efficiency() - running.efficiency();
  }

  /** The share by which it swallows less gas than the uncooled stage. */
  @Internal
  public double capacityLost(Stage.Running running) {
    return 1 - running.inletFlow() / trials.get(0).exact().inletFlow();
  }

  /** No coolant, each discharge alone, then all together. */
  @Internal
  public List<Trial> trials() {
    return List.copyOf(trials);
  }

  /** The stage with all discharges scaled together, from none to twice the case's. */
  @Internal
  public List<Trial> curve() {
    return List.copyOf(curve);
  }

  /** The loss coefficient of each row, as found from the uncooled efficiency. */
  @Internal
  public double lossCoefficient() {
    return loss;
  }
}
