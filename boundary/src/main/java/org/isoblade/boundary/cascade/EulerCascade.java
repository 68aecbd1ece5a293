package org.isoblade.boundary.cascade;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntConsumer;
import org.isoblade.boundary.fluid.PerfectGas;
import org.isoblade.boundary.layer.CascadeFlow;
import org.isoblade.boundary.layer.GasStream;
import org.isoblade.profiles.Figures;
import org.jspecify.annotations.Nullable;

/**
 * The steady inviscid flow through a blade row, with its shocks, on three meshes in turn. The
 * inlet's total state and angle and the outlet's pressure are given; the mass flow and the exit
 * angle follow, so a choked row needs no care of its own.
 *
 * <p>It may fail where the gas leaves at nearly the speed of sound along the axis, or where a
 * strong shock stands inside the passage.
 */
public final class EulerCascade {
  /** The highest exit Mach number at which the solution's convergence has been measured. */
  public static final double HIGHEST_MACH = 1.2;

  public static final int MESHES = 3;

  /** Slower gas is as good as incompressible: it is solved at this Mach number, and scaled. */
  private static final double LOWEST_MACH = 0.1;

  /** The finest mesh's edges over {@link MeshSize}'s; each coarser mesh's are twice as long. */
  private static final double FINEST = 0.9;

  /** The viscosities with which a mesh is tried, in turn: see {@link EulerFlux}. */
  private static final double[] SMEARING = {0, 0.01, 0.04, 0.2};

  /**
   * A step costs as the nodes to the power 1.5. This is about 200 steps on the usual finest mesh,
   * where most rows need ten.
   */
  private static final double MOST_WORK = 4.5e7;

  private static final String NOT_CONVERGED = "the Euler equations did not converge";

  /**
   * A row's flow.
   *
   * @param smeared whether it settled only with a viscosity, which blurs its shocks and peaks
   */
  public record Solved(CascadeFlow flow, boolean smeared) {}

  /**
   * The same for any total state. Its speeds and Mach numbers are to be multiplied by the scale.
   */
  record Solution(
      WallSpeeds speeds,
      double scale,
      double inletMach,
      double exitMach,
      double exitAngle,
      boolean smeared) {}

  private final BladeRow row;
  private final WedgedBlade blade;
  private final MeshSize sizes;
  private final double inletAngle;
  private final IntConsumer progress;

  /** With a gas constant of 1, as the states have. */
  private final PerfectGas gas;

  private final List<EulerEquations> levels = new ArrayList<>();
  private boolean smeared;
  private double work;

  private EulerCascade(BladeRow row, double inletAngle, double gamma, IntConsumer progress) {
    this.row = row;
    this.inletAngle = inletAngle;
    this.progress = progress;
    gas = new PerfectGas(1, gamma / (gamma - 1));
    blade = WedgedBlade.of(row);
    sizes = new MeshSize(blade);
    for (int level = 0; level < MESHES; level++) {
      PassageMesh mesh = PassageMesher.mesh(blade, sizes, FINEST * (1 << (MESHES - 1 - level)));
      levels.add(new EulerEquations(mesh, blade.blowing()));
    }
  }

  /**
   * With the isentropic Mach number of the outlet's pressure given.
   *
   * @param inletAngle from the axis toward y, in radians
   * @param progress hears, at every step, how many meshes are done
   * @throws CascadeException if no steady flow is found
   */
  public static Solved leaving(
      BladeRow row, double inletAngle, double mach, GasStream stream, IntConsumer progress) {
    double solved = Math.max(mach, LOWEST_MACH);
    return flow(
        row, inletAngle, mach, stream, progress, one -> one.read(one.solve(solved), mach / solved));
  }

  /**
   * With the inlet's Mach number given, by finding the outlet's pressure that draws so much gas.
   *
   * @throws CascadeException also if the row chokes with less
   */
  public static Solved entering(
      BladeRow row, double inletAngle, double mach, GasStream stream, IntConsumer progress) {
    return flow(row, inletAngle, -mach, stream, progress, one -> one.drawing(mach));
  }

  /** The key's Mach number is negative for the inlet's. */
  private static Solved flow(
      BladeRow row,
      double inletAngle,
      double keyMach,
      GasStream stream,
      IntConsumer progress,
      Function<EulerCascade, Solution> solve) {
    double gamma = stream.perfect().gamma();
    List<?> key =
        List.of(
            row.outline().points(),
            List.of(row.leadingEdge(), row.trailingEdge()),
            List.of(row.pitch(), row.axis(), inletAngle, keyMach, gamma));
    Solution found =
        CascadeCache.of(key, () -> solve.apply(new EulerCascade(row, inletAngle, gamma, progress)));
    double unit = Math.sqrt(stream.gas().gasConstant() * stream.totalTemperature());
    return new Solved(
        new CascadeFlow(
            inletAngle,
            found.exitAngle(),
            found.scale() * found.inletMach(),
            found.scale() * found.exitMach(),
            found.speeds().surface(found.scale() * unit)),
        found.smeared());
  }

  /** The mass flows at inlet and exit go together, so each try corrects the exit's by its miss. */
  private Solution drawing(double inletMach) {
    double wanted = gas.fluxRatio(inletMach);
    double narrowing = Math.cos(inletAngle) / sizes.throat();
    double exit = Math.max(LOWEST_MACH, gas.machOfFlux(Math.min(0.98, wanted * narrowing)));
    for (int round = 0; round < 8; round++) {
      PassageFlow flow = solve(exit);
      double excess = wanted / gas.fluxRatio(flow.inletMach());
      if (Math.abs(excess - 1) < 1e-3 || (exit == LOWEST_MACH && excess < 1)) {
        return read(flow, inletMach / flow.inletMach());
      }
      if (exit == 1 && excess > 1) {
        throw new CascadeException(
            "the row chokes at an inlet Mach number of " + Figures.of(flow.inletMach(), 3));
      }
      exit = Math.max(LOWEST_MACH, gas.machOfFlux(excess * gas.fluxRatio(exit)));
    }
    throw new CascadeException(
        "the row is too nearly choked for its inlet's speed to set the flow");
  }

  private PassageFlow solve(double exitMach) {
    work = 0;
    PassageFlow flow = PassageFlow.guess(levels.get(0).mesh(), blade, gas, inletAngle, exitMach);
    PassageFlow eased = relaxed(0, flow, exitMach, SMEARING[SMEARING.length - 1], 2);
    flow = eased == null ? flow : eased;
    for (int level = 0; level < MESHES; level++) {
      // The coarse meshes only lead the way, and so need not be sharp.
      int sharpest = MESHES - 1 - level;
      int bluntest = Math.min(sharpest + 2, SMEARING.length - 1);
      PassageFlow next = null;
      for (int i = sharpest; next == null && i <= bluntest; i++) {
        next = relaxed(level, flow, exitMach, SMEARING[i], i == sharpest ? 30 : 5);
        smeared = i > 0;
      }
      if (next == null && level == MESHES - 1) {
        throw new CascadeException(NOT_CONVERGED);
      }
      flow = next == null ? flow : next;
    }
    return flow;
  }

  /** Null if it does not converge. */
  private @Nullable PassageFlow relaxed(
      int level, PassageFlow start, double exitMach, double smearing, double courant) {
    EulerEquations equations = levels.get(level);
    double speed = gas.speed(exitMach, 1);
    EulerEquations.Conditions conditions =
        new EulerEquations.Conditions(
            new EulerFlux(gas.gamma(), 0.15 * speed, smearing),
            inletAngle,
            1 / gas.pressureRatio(gas.temperatureRatio(exitMach)),
            speed);
    double[] states = start.statesOn(equations.mesh());
    double tolerance = level == MESHES - 1 ? 1e-3 : 2e-2;
    return PseudoTransient.solve(
            equations, conditions, states, courant, tolerance, () -> spend(level))
        ? new PassageFlow(equations.mesh(), states, gas, speed)
        : null;
  }

  private void spend(int level) {
    progress.accept(level);
    work += Math.pow(levels.get(level).mesh().nodeCount, 1.5);
    if (work > MOST_WORK) {
      throw new CascadeException(NOT_CONVERGED);
    }
  }

  private Solution read(PassageFlow flow, double scale) {
    return new Solution(
        new WallSpeeds(row, blade, flow),
        scale,
        flow.inletMach(),
        flow.exitMach(),
        flow.exitAngle(),
        smeared);
  }
}
