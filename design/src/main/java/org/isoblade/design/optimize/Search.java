package org.isoblade.design.optimize;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.isoblade.design.Result;
import org.isoblade.design.model.Model;
import org.isoblade.design.optimize.LinearSubproblem.Proposal;
import org.isoblade.mesh.Grid;
import org.isoblade.profiles.InputException;
import org.isoblade.profiles.Section;
import org.isoblade.relaxation.Conduction;
import org.jspecify.annotations.Nullable;

/**
 * Sequential linear programming on one grid. A step is kept only if a solve confirms it, so the
 * design in hand is always the best so far. It finds a local optimum.
 */
public final class Search {
  public static final int MOST_STEPS = 400;

  private static final int FEWEST_NODES = 4000;
  private static final int MOST_NODES = 25_000;

  private final Rules rules;
  private final Model model;
  private final double accuracy;
  private Result best;
  private double violation;
  private int steps;

  public Search(Rules rules, Result start) {
    this.rules = rules;
    Section section = start.model().section();
    double spacing = Math.min(start.spacing() * 1.3, rules.limits().minDiameter() / 3);
    spacing =
        Math.max(
            Grid.spacingFor(section, MOST_NODES),
            Math.min(Grid.spacingFor(section, FEWEST_NODES), spacing));
    model = start.model().with(start.model().numerics().withSpacing(spacing));
    Conduction problem = model.conduction();
    accuracy = 2e-5 * problem.temperatureScale();
    // Probes could end up outside the metal.
    best =
        Result.of(
            start.source(),
            model.with(new Conduction(section, problem.conductivity(), problem.walls())));
    violation = rules.violation(section);
  }

  /** Tells the best design so far after each step, until done or told to stop. */
  public void run(Consumer<Result> progress, BooleanSupplier stop) {
    double size = Math.sqrt(model.section().area());
    double trustRadius = size / 30;
    double actualFall = 0.1 * (best.max() - best.min());
    List<Peak> peaks = null;
    while (steps < MOST_STEPS && trustRadius > 1e-4 * size && !stop.getAsBoolean()) {
      steps++;
      peaks =
          peaks != null ? peaks : Peak.of(best, 0.05 * (best.max() - best.min()) + 3 * actualFall);
      Proposal step =
          new LinearSubproblem(rules, best.model().section(), peaks, trustRadius).plan();
      if (step != null && step.predictedFall() < accuracy && violation == 0) {
        return;
      }
      Result tried = step == null ? null : solve(step);
      if (step == null || tried == null || !improves(tried)) {
        trustRadius /= 2;
      } else {
        actualFall = Math.abs(best.max() - tried.max());
        double gainRatio = violation > 0 ? 1 : actualFall / step.predictedFall();
        double growth = gainRatio > 0.6 ? 1.6 : gainRatio > 0.2 ? 1 : 0.6;
        trustRadius = Math.min(size / 8, trustRadius * growth);
        best = tried;
        violation = rules.violation(tried.model().section());
        peaks = null;
      }
      progress.accept(best);
    }
  }

  private @Nullable Result solve(Proposal step) {
    try {
      return Result.of(best.source(), model.with(best.model().conduction().moved(step.moves())));
    } catch (InputException impossible) {
      return null;
    }
  }

  private boolean improves(Result tried) {
    double broken = rules.violation(tried.model().section());
    return violation > 0 ? broken < 0.99 * violation : broken == 0 && tried.max() < best.max();
  }

  public Section best() {
    return best.model().section();
  }

  public int steps() {
    return steps;
  }
}
