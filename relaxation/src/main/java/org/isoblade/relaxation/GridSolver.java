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
import org.isoblade.relaxation.accuracy.Refinement;
import org.isoblade.relaxation.assembly.Equations;
import org.jspecify.annotations.Nullable;

/** Solves on one grid: a first guess, the equations, and the field that they give. */
record GridSolver(Conduction problem, Numerics numerics) implements Refinement.OnGrid {
  @Override
  public Solution solve(Grid grid, @Nullable TemperatureField near) {
    double[] potential =
        near != null ? near.potentialOn(grid, problem.conductivity()) : guess(grid);

    double guessError = problem.temperatureScale() * (near != null ? 0.01 : 0.5);
    Equations.Converged solved =
        new Equations(problem, grid, potential).solve(numerics.solver(), guessError);
    TemperatureField field = new TemperatureField(problem, potential, solved);
    Solution.Temperatures temperatures = field.findTemperatures();
    if (temperatures.min() < -0.01 * problem.temperatureScale()) {
      throw new InputException(
          "the given heat flux draws the metal below absolute zero; check its size and its sign,"
              + " which is positive into the metal");
    }
    Solution.Step step =
        new Solution.Step(grid.spacing(), potential.length, temperatures, OptionalDouble.empty());
    return new Solution(problem, field, solved.effort(), List.of(step), OptionalDouble.empty());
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
