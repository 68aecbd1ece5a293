package org.isoblade.relaxation;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.isoblade.mesh.Grid;
import org.isoblade.mesh.Lattice;
import org.isoblade.profiles.InputException;
import org.isoblade.profiles.Point;
import org.isoblade.relaxation.accuracy.GridLimit;
import org.isoblade.relaxation.accuracy.Refinement;
import org.isoblade.relaxation.assembly.Equations;
import org.isoblade.relaxation.enrichment.Enrichment;
import org.isoblade.relaxation.field.WallExtreme;
import org.jspecify.annotations.Nullable;

/** Solves on one grid: a first guess, the equations, and the field that they give. */
record GridSolver(Conduction problem, Numerics numerics) implements Refinement.OnGrid {
  @Override
  public Refinement.Solved solve(Grid grid, @Nullable TemperatureField near) {
    double[] start = near != null ? near.potentialOn(grid, problem.conductivity()) : guess(grid);

    double guessError = problem.temperatureScale() * (near != null ? 0.01 : 0.5);
    boolean enrich = GridLimit.allowsEnrichment(problem, numerics.solver(), grid.spacing());
    Equations equations = new Equations(problem, grid, start, enrich);
    Equations.Converged solved = equations.solve(numerics.solver(), guessError);
    TemperatureField field = new TemperatureField(problem, equations.potential, solved);
    WallExtreme hottest = field.extreme(1);
    WallExtreme coldest = field.extreme(-1);
    Solution.Temperatures temperatures = field.findTemperatures(hottest, coldest);
    if (temperatures.min() < -0.01 * problem.temperatureScale()) {
      throw new InputException(
          "the given heat flux draws the metal below absolute zero; check its size and its sign,"
              + " which is positive into the metal");
    }
    Solution.Step step =
        new Solution.Step(
            grid.spacing(), equations.potential.length, temperatures, OptionalDouble.empty());
    Solution solution =
        new Solution(problem, field, solved.effort(), List.of(step), OptionalDouble.empty());
    Enrichment enrichment = solved.fluxes().walls.enrichment;
    if (enrichment == null) {
      return new Refinement.Solved(solution, false, false, 0);
    }
    double atTips =
        Math.max(
            field.errorAtATip(hottest, temperatures.max()),
            field.errorAtATip(coldest, temperatures.min()));
    return new Refinement.Solved(
        solution,
        enrichment.hasEveryCorner(),
        enrichment.isQuadraticThroughout(),
        Math.max(atTips, errorAtTinyPassages(field)));
  }

  /**
   * Round a passage smaller than a cell the grid misses part of a line sink's logarithm. That falls
   * too slowly from grid to grid for their differences to show it.
   */
  private double errorAtTinyPassages(TemperatureField field) {
    double largest = 0;
    for (int wall = 1; wall < problem.walls().size(); wall++) {
      double missed =
          Math.log(4 * field.grid().spacing() / problem.section().wall(wall).perimeter());
      largest = Math.max(largest, Math.abs(field.heatInto(wall)) * missed);
    }
    return largest / (Math.PI * problem.conductivity().reference());
  }

  private double[] guess(Grid grid) {
    Lattice nodes = grid.nodes();
    double[] potential = new double[nodes.size()];
    Function<Conduction, ToDoubleFunction<Point>> guesser = numerics.firstGuess();
    if (guesser == null) {
      Arrays.fill(potential, problem.conductivity().potential(problem.lumpedTemperature()));
      return potential;
    }
    ToDoubleFunction<Point> given = guesser.apply(problem);
    for (int row = 0; row < nodes.rows(); row++) {
      for (int node = nodes.start(row); node < nodes.start(row + 1); node++) {
        Point place = new Point(grid.x(nodes.column(node)), grid.y(row));
        potential[node] = problem.conductivity().potential(given.applyAsDouble(place));
      }
    }
    return potential;
  }
}
