package org.isoblade.relaxation.accuracy;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.isoblade.mesh.Grid;
import org.isoblade.profiles.Ellipse;
import org.isoblade.profiles.Section;
import org.isoblade.profiles.Shape;
import org.isoblade.relaxation.Conduction;
import org.isoblade.relaxation.Numerics;
import org.isoblade.relaxation.Solution;
import org.isoblade.relaxation.TemperatureField;
import org.isoblade.relaxation.assembly.Equations;
import org.isoblade.relaxation.enrichment.Enrichment;
import org.jspecify.annotations.Nullable;

/** Solves on finer and finer grids, each started from the last, until the error is small enough. */
public final class Refinement {
  /** As a share of the temperature range. */
  private static final double DEFAULT_TOLERANCE = 5e-4;

  /** A tiny feature must not make even the first grid large. */
  private static final int MOST_FIRST_NODES = 20_000;

  /** Quadratic cells converge so fast that a coarser first grid would only swell the estimate. */
  private static final double FINER_IF_ENRICHED = 0.75;

  /** Grids closer than this differ by little more than the scatter of their cut cells. */
  private static final double LEAST_RATIO = 1.6;

  private static final double GREATEST_RATIO = 2.6;

  /** Solves on one grid, starting from a field on another if there is one. */
  public interface OnGrid {
    Solved solve(Grid grid, @Nullable TemperatureField near);
  }

  /**
   * One grid's solution, and what that grid tells of its own error.
   *
   * @param hasEveryCorner whether each inner corner has its singular function
   * @param isQuadratic whether all its cells are
   * @param leastError in kelvin, that an estimate may claim
   */
  public record Solved(
      Solution solution, boolean hasEveryCorner, boolean isQuadratic, double leastError) {}

  private Refinement() {}

  public static Solution run(Conduction problem, Numerics numerics, OnGrid onGrid) {
    Section section = problem.section();
    if (numerics.spacing().isPresent()) {
      GridLimit.check(section, numerics.solver(), numerics.spacing().getAsDouble());
      return onGrid
          .solve(Grid.of(section, numerics.spacing().getAsDouble(), numerics.rasterizer()), null)
          .solution();
    }
    double scale = problem.temperatureScale();
    double tolerance = numerics.tolerance().orElse(DEFAULT_TOLERANCE * scale);
    double finest = GridLimit.finestAutomatic(section, numerics.solver());
    double spacing = Math.max(firstSpacing(problem), 4.4 * finest);
    List<GridValues> grids = new ArrayList<>();
    List<Solution.Step> steps = new ArrayList<>();
    TemperatureField last = null;
    while (true) {
      Solved onThis = onGrid.solve(Grid.of(section, rounded(spacing), numerics.rasterizer()), last);
      Solution solved = onThis.solution();
      last = solved.field();
      grids.add(new GridValues(solved));
      int n = grids.size();
      double ratio = LEAST_RATIO;
      OptionalDouble error = OptionalDouble.empty();
      if (n >= 3) {
        ErrorEstimate estimate = ErrorEstimate.of(grids, problem, onThis);
        error = OptionalDouble.of(estimate.kelvin() + Equations.SOLVER_TOLERANCE * scale);
        // The order that coarse grids show is often too low, so aim as if it were higher.
        ratio = Math.pow(estimate.kelvin() / (0.7 * tolerance), 2 / (estimate.order() + 2));
      }
      Solution.Step step = solved.finest();
      steps.add(new Solution.Step(step.spacing(), step.unknowns(), step.temperatures(), error));
      if (n >= 3 && (error.getAsDouble() <= tolerance || spacing < 1.4 * finest)) {
        return new Solution(problem, last, solved.effort(), steps, OptionalDouble.of(tolerance));
      }
      spacing = Math.max(finest, step.spacing() / nearestRatio(ratio));
    }
  }

  /** The ratio of one spacing to the next that is nearest to the wanted one. */
  public static double nearestRatio(double wanted) {
    return Math.max(LEAST_RATIO, Math.min(GREATEST_RATIO, wanted));
  }

  /** Cut cells need not resolve a thin wall or a narrow slot, only its length. */
  private static double firstSpacing(Conduction problem) {
    Section section = problem.section();
    double spacing = section.outline().perimeter() / 40;
    spacing = Math.min(spacing, 3 * section.area() / section.wallLength());
    for (int wall = 1; wall < section.wallCount(); wall++) {
      Shape passage = section.wall(wall);
      // A round passage's sink stands for it on a coarser grid.
      boolean round = passage instanceof Ellipse hole && hole.isCircle();
      spacing = Math.min(spacing, passage.perimeter() / (round ? 2 : 4));
    }
    if (section.thinnestWall().isPresent()) {
      spacing = Math.min(spacing, 3 * section.thinnestWall().get().thickness());
    }
    spacing *= Enrichment.suits(problem) ? FINER_IF_ENRICHED : 1;
    return Math.max(spacing, Grid.spacingFor(section, MOST_FIRST_NODES));
  }

  /** To two figures, so that every solver takes the same grids and a user can type them. */
  private static double rounded(double spacing) {
    double perUnit = Math.pow(10, 1 - Math.floor(Math.log10(spacing)));
    return Math.rint(spacing * perUnit) / perUnit;
  }
}
