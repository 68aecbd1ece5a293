package org.isoblade.relaxation.assembly;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.isoblade.boundary.Wall;
import org.isoblade.boundary.WallCondition.Convective;
import org.isoblade.mesh.Grid;
import org.isoblade.relaxation.Conduction;
import org.isoblade.relaxation.NoConvergenceException;
import org.isoblade.relaxation.Solution;
import org.isoblade.relaxation.Solver;
import org.isoblade.relaxation.linear.EnrichedMatrix;
import org.isoblade.relaxation.linear.EnrichedSolver;
import org.isoblade.relaxation.linear.GridMatrix;
import org.isoblade.relaxation.linear.LinearSolver;
import org.isoblade.relaxation.linear.MultigridCg;
import org.isoblade.relaxation.linear.MultigridCycle;
import org.isoblade.relaxation.linear.NodeSolver;
import org.isoblade.relaxation.linear.OverRelaxation;
import org.isoblade.relaxation.linear.SparseCholesky;
import org.isoblade.relaxation.linear.SymmetricMatrix;
import org.jspecify.annotations.Nullable;

/**
 * The heat balance of every node on one grid, and its solution by Newton's method:
 *
 * <p>({@link Stiffness} + {@link NitscheTerm} + {@link RobinTerm}) u = the loads of the {@link
 * RobinTerm} and of the {@link Sinks}. With an {@link EnrichedTerm} there are further unknowns, and
 * no sinks.
 */
public final class Equations {
  /** The bound on the solver's own error, as a share of the temperature range. */
  public static final double SOLVER_TOLERANCE = 4e-7;

  private static final int MOST_STEPS = 200;

  /** A k(T) with sharp kinks can make undamped Newton steps go round in a circle. */
  private static final int UNDAMPED_STEPS = 12;

  private static final double DAMPING = 0.4;

  /** The sinks' strengths settle within a few steps on any grid that resolves their passages. */
  private static final int MOST_SINK_STEPS = 40;

  /** The preconditioner is rebuilt when the walls' conductance has changed by this logarithm. */
  private static final double STALE = 0.25;

  /**
   * What a solve leaves behind, beside the potential.
   *
   * @param matrix Newton's last, with which the adjoint solves again
   * @param whole that matrix, with the enriched term if there is one
   * @param surplus the heat that entered less that which left, before the balance was closed
   */
  public record Converged(
      WallFluxes fluxes,
      GridMatrix matrix,
      SymmetricMatrix whole,
      MultigridCycle.Settings cycle,
      Solution.Effort effort,
      List<Solution.Residual> residuals,
      double surplus,
      boolean sinksDropped) {
    public LinearSolver multigrid() {
      return solverOf(whole, new MultigridCg(matrix, cycle));
    }
  }

  public final GridMatrix matrix;
  public final MultigridCycle.Settings cycle;
  public final double[] rightSide;

  /** The first guess, and then the solution: the nodes' values, and any further unknowns. */
  public final double[] potential;

  private final Conduction problem;
  private final boolean nonlinear;
  private final WallFluxes fluxes;
  private final RobinTerm robin;
  private final Sinks sinks;
  private final @Nullable EnrichedTerm enriched;

  /** The grid's matrix, with the enriched term if there is one. */
  private final SymmetricMatrix whole;

  private final List<Solution.Residual> residuals = new ArrayList<>();

  /** The matrix without the Robin term, kept only if that will change. */
  private final double[] fixedWeights;

  /** Takes over {@code guess}, which has a value for each node at least. */
  public Equations(Conduction problem, Grid grid, double[] guess, boolean enrich) {
    this.problem = problem;
    nonlinear = !problem.conductivity().isConstant() || radiates(problem);
    double conductivity = problem.conductivity().reference();
    Stiffness stiffness = new Stiffness(grid);
    matrix = stiffness.matrix;
    WallQuadrature walls = new WallQuadrature(grid, problem.walls(), conductivity, enrich);
    potential =
        guess.length == walls.unknowns()
            ? guess
            : Arrays.copyOf(Arrays.copyOf(guess, matrix.size()), walls.unknowns());
    NitscheTerm nitsche = new NitscheTerm(walls, stiffness);
    cycle = nitsche.isActive ? MultigridCycle.Settings.PENALIZED : MultigridCycle.Settings.STANDARD;
    fluxes = new WallFluxes(walls, nitsche.gamma, problem.conductivity(), potential);
    sinks = new Sinks(matrix, fluxes);
    fixedWeights = nonlinear ? matrix.saveWeights() : new double[0];
    robin = new RobinTerm(fluxes, stiffness, conductivity);
    robin.addToMatrix();
    enriched =
        walls.enrichment == null ? null : new EnrichedTerm(fluxes, walls.enrichment, conductivity);
    whole = enriched == null ? matrix : enriched.addedTo(matrix);
    rightSide = new double[potential.length];
    setRightSide();
  }

  private static boolean radiates(Conduction problem) {
    for (Wall wall : problem.walls()) {
      for (Wall.Stretch stretch : wall.stretches()) {
        if (stretch.condition() instanceof Convective film && film.emissivity() > 0) {
          return true;
        }
      }
    }
    return false;
  }

  private void setRightSide() {
    Arrays.fill(rightSide, 0);
    sinks.addToRightSide(rightSide);
    robin.addToRightSide(rightSide);
  }

  /** Solves to {@link #SOLVER_TOLERANCE}, from a guess that is off by about {@code guessError}. */
  public Converged solve(Solver solver, double guessError) {
    double tolerance = SOLVER_TOLERANCE * problem.temperatureScale();
    LinearSolver linear = linearSolver(solver);
    int iterations =
        nonlinear || !sinks.isEmpty()
            ? iterate(linear, tolerance, guessError)
            : linear.solve(potential, rightSide, tolerance);
    double surplus = closeHeatBalance();
    Solution.Effort effort = new Solution.Effort(solver.name(), iterations, relativeResidual());
    return new Converged(
        fluxes, matrix, whole, cycle, effort, List.copyOf(residuals), surplus, sinks.wereDropped());
  }

  public LinearSolver linearSolver(Solver solver) {
    return solverOf(whole, nodeSolver(solver));
  }

  private static LinearSolver solverOf(SymmetricMatrix whole, NodeSolver onNodes) {
    return whole instanceof EnrichedMatrix more ? new EnrichedSolver(more, onNodes) : onNodes;
  }

  private NodeSolver nodeSolver(Solver solver) {
    if (solver instanceof Solver.Sor sor) {
      return new OverRelaxation(
          matrix,
          sor.omega(),
          (sweeps, kelvin) -> residuals.add(new Solution.Residual(sweeps, kelvin)));
    }
    return solver instanceof Solver.Direct
        ? new SparseCholesky(matrix, "the walls barely fix the temperature; raise h somewhere")
        : new MultigridCg(matrix, cycle);
  }

  /** Inexact Newton steps on the walls, and fixed-point steps on the sinks, in one loop. */
  private int iterate(LinearSolver linear, double tolerance, double guessError) {
    int iterations = 0;
    int newtonSteps = 0;
    double newtonDefect = nonlinear ? guessError : 0;
    double sinkDefect = 0;
    double innerTolerance = Math.max(tolerance, 2 * guessError);
    double preconditionedAt = robin.totalConductance;
    for (int step = 0; step < MOST_STEPS; step++) {
      iterations += linear.solve(potential, rightSide, innerTolerance);
      fluxes.interpolate(potential);
      // Tangents settle much sooner than sinks, and wait for them; the last step checks both.
      boolean exact = innerTolerance == tolerance;
      boolean relinearize = nonlinear && (newtonDefect > 0.1 * sinkDefect || exact);
      boolean undamped = newtonSteps < UNDAMPED_STEPS || newtonDefect < 1e3 * tolerance;
      if (relinearize) {
        newtonDefect = fluxes.relinearize(undamped ? 1 : DAMPING);
        newtonSteps++;
      }
      sinkDefect = step == MOST_SINK_STEPS ? sinks.drop() : sinks.updateStrengths();
      double defect = sinkDefect + (relinearize ? newtonDefect : 0);
      if (exact && defect <= tolerance / 2 && undamped) {
        return iterations;
      }
      // No use solving much more closely than the equations themselves are still changing.
      innerTolerance = Math.max(tolerance, 2 * defect);
      setRightSide();
      if (relinearize) {
        preconditionedAt = renewMatrix(linear, preconditionedAt);
      }
    }
    throw new NoConvergenceException(
        "the iteration on k(T) and radiation did not converge; smooth the conductivity table");
  }

  /** For the walls' new tangents. Gives their conductance when the preconditioner was last made. */
  private double renewMatrix(LinearSolver linear, double preconditionedAt) {
    matrix.restoreWeights(fixedWeights);
    robin.addToMatrix();
    if (enriched != null) {
      enriched.renew();
    }
    linear.refactorize();
    boolean stale = Math.abs(Math.log(robin.totalConductance / preconditionedAt)) > STALE;
    if (!stale && (enriched == null || !enriched.outgrown())) {
      return preconditionedAt;
    }
    linear.rebuildPreconditioner();
    if (enriched != null) {
      enriched.markRebuilt();
    }
    return robin.totalConductance;
  }

  /**
   * Shifts the whole field, by less than the solver's tolerance, so that the heat that enters also
   * leaves: the coarsest correction of all. Gives the surplus of heat that there was.
   */
  private double closeHeatBalance() {
    double[] length = fluxes.walls.length;
    fluxes.interpolate(potential);
    double surplus = 0;
    double conductance = 0;
    for (int point = 0; point < fluxes.walls.size(); point++) {
      surplus += fluxes.flux(point) * length[point];
      conductance += fluxes.conductance[point] * length[point];
    }
    double shift = surplus / conductance;
    if (!(Math.abs(shift) <= 100 * SOLVER_TOLERANCE * problem.temperatureScale())) {
      throw new NoConvergenceException(
          "the solution does not conserve heat; check that h and k are of a physical size");
    }
    for (int node = 0; node < matrix.size(); node++) {
      potential[node] += shift;
    }
    fluxes.interpolate(potential);
    return surplus;
  }

  private double relativeResidual() {
    double[] product = new double[potential.length];
    whole.multiply(potential, product);
    double residual = 0;
    double size = 0;
    for (int node = 0; node < product.length; node++) {
      residual += (rightSide[node] - product[node]) * (rightSide[node] - product[node]);
      size += rightSide[node] * rightSide[node];
    }
    return size > 0 ? Math.sqrt(residual / size) : 0;
  }
}
