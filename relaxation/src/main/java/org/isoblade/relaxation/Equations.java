package org.isoblade.relaxation;

import java.util.Arrays;
import org.isoblade.mesh.Grid;

/** The heat balance of every node on one grid, and its solution by Newton's method. */
final class Equations {
  /** Of the temperature range: the bound on the solver's own error. */
  static final double SOLVER_TOLERANCE = 4e-7;

  private static final int MOST_STEPS = 200;

  /** A k(T) with sharp bends can make full Newton steps go round in a circle. */
  private static final int FULL_STEPS = 12;

  /** The sinks' strengths settle within a few steps on any grid that can see their passages. */
  private static final int MOST_SINK_STEPS = 40;

  final GridMatrix matrix;
  final WallFluxes fluxes;
  final Sinks sinks;
  final double[] rightSide;

  private final Conduction problem;
  private final double[] potential;
  private final Assembly assembly;
  private double surplus;

  /** Takes over {@code potential}, the first guess, and leaves the solution in it. */
  Equations(Conduction problem, Grid grid, double[] potential) {
    this.problem = problem;
    this.potential = potential;
    assembly = new Assembly(problem, grid, potential);
    fluxes = assembly.fluxes;
    sinks = new Sinks(problem, grid, assembly.matrix, fluxes);
    matrix = assembly.withWalls();
    rightSide = new double[matrix.size()];
    setRightSide();
  }

  private void setRightSide() {
    Arrays.fill(rightSide, 0);
    sinks.addLoads(rightSide);
    fluxes.addSources(rightSide);
  }

  /** Solves to {@link #SOLVER_TOLERANCE}, from a guess that is off by about {@code guessError}. */
  Solution.Effort solve(Solver solver, double guessError) {
    double tolerance = SOLVER_TOLERANCE * problem.temperatureScale();
    LinearSolver linear = LinearSolver.of(solver, matrix);
    int iterations =
        problem.isLinear() && sinks.isEmpty()
            ? linear.solve(potential, rightSide, tolerance)
            : iterate(linear, tolerance, guessError);
    level();
    return new Solution.Effort(solver.name(), iterations, relativeResidual());
  }

  private int iterate(LinearSolver linear, double tolerance, double guessError) {
    int iterations = 0;
    int newtonSteps = 0;
    double ofTangents = problem.isLinear() ? 0 : guessError;
    double ofSinks = 0;
    double enough = Math.max(tolerance, 2 * guessError);
    double prepared = assembly.wallConductance;
    for (int step = 0; step < MOST_STEPS; step++) {
      iterations += linear.solve(potential, rightSide, enough);
      fluxes.look(potential);
      // Tangents settle much sooner than sinks, and wait for them; the last step checks both.
      boolean bend = !problem.isLinear() && (ofTangents > 0.1 * ofSinks || enough == tolerance);
      boolean full = newtonSteps < FULL_STEPS || ofTangents < 1e3 * tolerance;
      if (bend) {
        ofTangents = fluxes.follow(full ? 1 : 0.4);
        newtonSteps++;
      }
      ofSinks = step == MOST_SINK_STEPS ? sinks.drop() : sinks.follow();
      double defect = ofSinks + (bend ? ofTangents : 0);
      if (enough == tolerance && defect <= tolerance / 2 && full) {
        return iterations;
      }
      // No use solving much more closely than the equations themselves are still changing.
      enough = Math.max(tolerance, 2 * defect);
      setRightSide();
      if (bend) {
        assembly.withWalls();
        boolean much = Math.abs(Math.log(assembly.wallConductance / prepared)) > 0.25;
        prepared = much ? assembly.wallConductance : prepared;
        linear.matrixChanged(much);
      }
    }
    throw new NoConvergenceException(
        "the iteration on k(T) and radiation did not converge; smooth the conductivity table");
  }

  /**
   * Shifts the whole field, by less than the solver's tolerance, so that the heat that enters also
   * leaves: the coarsest correction of all.
   */
  private void level() {
    WallPoints points = fluxes.points;
    fluxes.look(potential);
    double conductance = 0;
    for (int point = 0; point < points.size; point++) {
      surplus += fluxes.flux(point) * points.length[point];
      conductance += fluxes.conductance[point] * points.length[point];
    }
    double shift = surplus / conductance;
    if (!(Math.abs(shift) <= 100 * SOLVER_TOLERANCE * problem.temperatureScale())) {
      throw new NoConvergenceException(
          "the solution does not conserve heat; check that h and k are of a physical size");
    }
    for (int node = 0; node < potential.length; node++) {
      potential[node] += shift;
    }
    fluxes.look(potential);
  }

  /** The heat that entered less that which left, before the field was levelled. */
  double surplus() {
    return surplus;
  }

  private double relativeResidual() {
    double[] product = new double[potential.length];
    matrix.multiply(potential, product);
    double residual = 0;
    double size = 0;
    for (int node = 0; node < product.length; node++) {
      residual += (rightSide[node] - product[node]) * (rightSide[node] - product[node]);
      size += rightSide[node] * rightSide[node];
    }
    return size > 0 ? Math.sqrt(residual / size) : 0;
  }
}
