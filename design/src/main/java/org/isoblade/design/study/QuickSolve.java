package org.isoblade.design.study;

import java.util.List;
import java.util.OptionalDouble;
import org.isoblade.cooling.section.CooledSection;
import org.isoblade.cooling.section.GasSide;
import org.isoblade.design.Case;
import org.isoblade.design.Result;
import org.isoblade.design.model.Model;
import org.isoblade.mesh.Grid;
import org.isoblade.relaxation.Numerics;
import org.isoblade.relaxation.Solution;
import org.jspecify.annotations.Nullable;

/** Solves designs near one that was solved in full, each on one of that solve's coarse grids. */
public final class QuickSolve {
  /** About the fewest on which isotherms look smooth. */
  private static final int NODES = 800;

  private final @Nullable Result near;
  private final Solution.@Nullable Step grid;

  /** Without a refined solve to go by, the grid follows from the section's size. */
  public QuickSolve(@Nullable Result near) {
    this.near = near;
    List<Solution.Step> steps =
        near == null || near.errorEstimate().isEmpty() ? List.of() : near.solution().steps();
    grid =
        steps.isEmpty()
            ? null
            : steps.stream()
                .filter(step -> step.unknowns() >= NODES)
                .findFirst()
                .orElse(steps.get(steps.size() - 1));
  }

  /**
   * The most by which this grid can have missed the nearby design's hottest, coldest and mean
   * temperatures. For another design it is a guide, and no bound.
   */
  public OptionalDouble likelyError() {
    if (near == null || grid == null) {
      return OptionalDouble.empty();
    }
    Solution.Temperatures coarse = grid.temperatures();
    double miss =
        Math.max(
            Math.abs(coarse.max() - near.max()),
            Math.max(Math.abs(coarse.min() - near.min()), Math.abs(coarse.mean() - near.mean())));
    return OptionalDouble.of(miss + near.errorEstimate().orElseThrow());
  }

  public Result of(Case source) {
    return solve(source, source.model());
  }

  /** Whether the nearby design's h came from a boundary layer that was marched again and again. */
  public boolean hasCostlyGas() {
    return near != null && near.films().filter(films -> films.gas().followsTheWall()).isPresent();
  }

  /**
   * With the gas's h held as it was found for the nearby design, from which this case must differ
   * only in its passages. The coolant's side is worked out afresh.
   */
  public Result holdingTheGas(Case source) {
    Model model = source.model();
    CooledSection flows = model.cooling();
    CooledSection.Solved found = near == null ? null : near.films().orElse(null);
    if (flows == null || found == null) {
      return solve(source, model);
    }
    GasSide gas = flows.gas();
    GasSide held =
        new GasSide(
            found.gas().over(found.surfaceTemperature()).apply(0),
            gas.perimeter(),
            gas.temperature(),
            new GasSide.Given(),
            null,
            gas.stated(),
            gas.rows());
    return solve(source, model.withFlows(new CooledSection(flows.template(), held, flows.feeds())));
  }

  private Result solve(Case source, Model model) {
    double spacing = grid != null ? grid.spacing() : Grid.spacingFor(model.section(), 2 * NODES);
    return Result.of(source, model.with(Numerics.DEFAULT.withSpacing(spacing)));
  }
}
