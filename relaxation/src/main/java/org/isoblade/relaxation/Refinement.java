package org.isoblade.relaxation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.isoblade.mesh.Grid;
import org.isoblade.mesh.Lattice;
import org.isoblade.profiles.Ellipse;
import org.isoblade.profiles.InputException;
import org.isoblade.profiles.Passage;
import org.isoblade.profiles.Point;
import org.isoblade.profiles.Section;
import org.isoblade.relaxation.ErrorEstimate.Reading;
import org.jspecify.annotations.Nullable;

/** Solves on finer and finer grids, each started from the last, until the error is small enough. */
final class Refinement {
  private static final double DEFAULT_TOLERANCE = 5e-4;

  /** A tiny feature must not make even the first grid large. */
  private static final int MOST_FIRST_NODES = 20_000;

  /** Grids closer than this differ by little more than the scatter of their cut cells. */
  private static final double LEAST_RATIO = 1.6;

  private static final double GREATEST_RATIO = 2.6;

  private final Conduction problem;
  private final Numerics numerics;
  private final List<Solution.Step> steps = new ArrayList<>();

  Refinement(Conduction problem, Numerics numerics) {
    this.problem = problem;
    this.numerics = numerics;
  }

  Solution run() {
    Section section = problem.section();
    if (numerics.spacing().isPresent()) {
      GridLimit.check(section, numerics.solver(), numerics.spacing().getAsDouble());
      return on(Grid.of(section, numerics.spacing().getAsDouble()), null);
    }
    double scale = problem.temperatureScale();
    double tolerance = numerics.tolerance().orElse(DEFAULT_TOLERANCE * scale);
    double finest = GridLimit.finestAutomatic(section, numerics.solver());
    double spacing = Math.max(firstSpacing(section), 4.4 * finest);
    List<Reading> readings = new ArrayList<>();
    ErrorEstimate.Orders orders = ErrorEstimate.Orders.of(problem);
    TemperatureField last = null;
    while (true) {
      Solution solved = on(Grid.of(section, rounded(spacing)), last);
      last = solved.field();
      readings.add(new Reading(last, solved.temperatures()));
      int n = readings.size();
      double ratio = LEAST_RATIO;
      OptionalDouble error = OptionalDouble.empty();
      if (n >= 3) {
        ErrorEstimate estimate = ErrorEstimate.of(readings, orders);
        error = OptionalDouble.of(estimate.kelvin() + Equations.SOLVER_TOLERANCE * scale);
        // The order that coarse grids show is often too low, so aim as if it were higher.
        ratio = Math.pow(estimate.kelvin() / (0.7 * tolerance), 2 / (estimate.order() + 2));
      }
      Solution.Step step = solved.finest();
      steps.add(new Solution.Step(step.spacing(), step.unknowns(), step.temperatures(), error));
      if (n >= 3 && (error.getAsDouble() <= tolerance || spacing < 1.4 * finest)) {
        return new Solution(problem, last, solved.effort(), steps, OptionalDouble.of(tolerance));
      }
      spacing = Math.max(finest, step.spacing() / ratio(ratio));
    }
  }

  /** The ratio of one spacing to the next that is nearest to the wanted one. */
  static double ratio(double wanted) {
    return Math.max(LEAST_RATIO, Math.min(GREATEST_RATIO, wanted));
  }

  /** Cut cells need not resolve a thin wall or a narrow slot, only see its length. */
  private static double firstSpacing(Section section) {
    double spacing = section.outline().perimeter() / 40;
    spacing = Math.min(spacing, 3 * section.area() / section.wallLength());
    for (Passage passage : section.passages()) {
      // A round passage's sink stands for it on a coarser grid.
      boolean round = passage.shape() instanceof Ellipse hole && hole.isCircle();
      spacing = Math.min(spacing, passage.shape().perimeter() / (round ? 2 : 4));
    }
    if (section.thinnestWall().isPresent()) {
      spacing = Math.min(spacing, 3 * section.thinnestWall().get().thickness());
    }
    return Math.max(spacing, Grid.spacingFor(section, MOST_FIRST_NODES));
  }

  /** To two figures, so that every solver takes the same grids and a user can type them. */
  private static double rounded(double spacing) {
    double perUnit = Math.pow(10, 1 - Math.floor(Math.log10(spacing)));
    return Math.rint(spacing * perUnit) / perUnit;
  }

  /** One grid. */
  Solution on(Grid grid, @Nullable TemperatureField near) {
    double[] potential =
        near != null ? near.potentialOn(grid, problem.conductivity()) : guess(grid);
    Equations equations = new Equations(problem, grid, potential);
    double guessError = problem.temperatureScale() * (near != null ? 0.01 : 0.5);
    Solution.Effort effort = equations.solve(numerics.solver(), guessError);
    TemperatureField field = new TemperatureField(problem, grid, potential, equations);
    Solution.Temperatures temperatures = field.temperatures();
    if (temperatures.min() < -0.01 * problem.temperatureScale()) {
      throw new InputException(
          "the given heat flux draws the metal below absolute zero; check its size and its sign,"
              + " which is positive into the metal");
    }
    Solution.Step step =
        new Solution.Step(grid.spacing(), potential.length, temperatures, OptionalDouble.empty());
    return new Solution(problem, field, effort, List.of(step), OptionalDouble.empty());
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
