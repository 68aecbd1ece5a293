package org.isoblade.relaxation;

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
  private final int[] slots;
  private final double[] conduction;

  /** The sum of conductance times length over the walls. */
  private double wallConductance;

  /** Takes over {@code potential}, the first guess, and leaves the solution in it. */
  Equations(Conduction problem, Grid grid, double[] potential) {
    this.problem = problem;
    this.potential = potential;
    Stiffness stiffness = new Stiffness(grid);
    WallPoints points = new WallPoints(grid, problem.walls(), problem.conductivity().reference());
    points.slacken(stiffness);
    matrix = stiffness.matrix;
    slots = stiffness.slots;
    conduction = problem.isLinear() ? new double[0] : matrix.weights.clone();
    fluxes = new WallFluxes(points, problem.conductivity(), grid.spacing(), potential);
    sinks = new Sinks(problem, grid, matrix, fluxes);
    rightSide = new double[matrix.size()];
    addConductances();
    setRightSide();
  }

  private void addConductances() {
    WallPoints points = fluxes.points;
    double[] weights = matrix.weights;
    double[] shapes = points.shapes;
    double perConductivity = 1 / problem.conductivity().reference();
    wallConductance = 0;
    for (int point = 0; point < points.size; point++) {
      double conductance = fluxes.conductance[point] * points.length[point] * perConductivity;
      wallConductance += conductance;
      for (int a = 0, p = 4 * point, s = 16 * points.cell(point); a < 4; a++, s += 4) {
        double coupling = conductance * shapes[p + a];
        weights[slots[s]] += coupling * shapes[p];
        weights[slots[s + 1]] += coupling * shapes[p + 1];
        weights[slots[s + 2]] += coupling * shapes[p + 2];
        weights[slots[s + 3]] += coupling * shapes[p + 3];
      }
    }
  }

  private void setRightSide() {
    System.arraycopy(sinks.load, 0, rightSide, 0, rightSide.length);
    WallPoints points = fluxes.points;
    double perConductivity = 1 / problem.conductivity().reference();
    for (int point = 0; point < points.size; point++) {
      double source = fluxes.source[point] - fluxes.conductance[point] * fluxes.detail[point];
      points.spread(point, source * points.length[point] * perConductivity, rightSide);
    }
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
    boolean bent = !problem.isLinear();
    int iterations = 0;
    double defect = guessError;
    double prepared = wallConductance;
    for (int step = 0; step < MOST_STEPS; step++) {
      // No use solving much more closely than the equations themselves are still changing.
      double enough = Math.max(tolerance, 2 * defect);
      iterations += linear.solve(potential, rightSide, enough);
      boolean full = step < FULL_STEPS || defect < 1e3 * tolerance;
      defect = bent ? fluxes.follow(potential, full ? 1 : 0.4) : 0;
      defect += step == MOST_SINK_STEPS ? sinks.drop() : sinks.follow(potential);
      if (enough == tolerance && defect <= tolerance / 2 && full) {
        return iterations;
      }
      setRightSide();
      if (bent) {
        System.arraycopy(conduction, 0, matrix.weights, 0, conduction.length);
        addConductances();
        boolean much = Math.abs(Math.log(wallConductance / prepared)) > 0.25;
        prepared = much ? wallConductance : prepared;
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
    double surplus = 0;
    double conductance = 0;
    for (int point = 0; point < points.size; point++) {
      surplus += fluxes.flux(point, potential) * points.length[point];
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
