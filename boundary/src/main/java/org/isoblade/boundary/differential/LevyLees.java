package org.isoblade.boundary.differential;

import static org.isoblade.boundary.differential.Profile.ETA;
import static org.isoblade.boundary.differential.Profile.POINTS;

import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * One step of the compressible boundary-layer equations in the variables of Levy and Lees. With F
 * the velocity, G the total temperature and t the static one, each over the edge's:
 *
 * <pre>
 * 2ξ ∂F/∂ξ + V′ + F = 0
 * 2ξ F ∂F/∂ξ + V F′ + β (F² − t) = (m F′)′
 * 2ξ F ∂G/∂ξ + V G′ = (k G′)′ + (U²/H) ((m − k) F F′)′
 * </pre>
 *
 * <p>Here m and k are the whole viscosity and conductivity, times density, over the edge's ρμ.
 * Differences are central across the layer and backward, of second order, along it. Continuity and
 * momentum are solved together, as Davis did; energy and the eddy viscosity are iterated with them.
 */
final class LevyLees {
  private static final double SETTLED = 5e-5;
  private static final double LONGEST_STEP = 0.1;
  private static final int MOST_ROUNDS = 60;

  /** Typical of air's turbulent boundary layers (Kays). */
  private static final double TURBULENT_PRANDTL = 0.9;

  private record Inverse(double shear, DoubleFunction<Edge> edgeOf) {}

  private final LayerGas gas;
  private final EddyViscosity eddies;

  /** At the midpoints of the grid: entry j lies between points j − 1 and j. */
  private final double[] chapman = new double[POINTS];

  private final double[] eddy = new double[POINTS];
  private final double[] nextEddy = new double[POINTS];
  private final double[] viscous = new double[POINTS];
  private final double[] conductive = new double[POINTS];

  /** The factors of the recurrences that solve the tridiagonal systems. */
  private final double[] byBelow = new double[POINTS];

  private final double[] byNormal = new double[POINTS];
  private final double[] byBeta = new double[POINTS];
  private final double[] rest = new double[POINTS];
  private final double[] nextF = new double[POINTS];
  private final double[] nextV = new double[POINTS];

  /** 2ξ ∂x/∂ξ = now × x + past × (x one station back) + older × (x two back). */
  private double now;

  private double past;
  private double older;

  LevyLees(LayerGas gas, EddyViscosity eddies) {
    this.gas = gas;
    this.eddies = eddies;
  }

  /**
   * Solves for a profile, from its own values as a first guess.
   *
   * @param last the profile one station back; the profile itself for a similar layer
   * @param before two back; the same as {@code last} for a step of first order
   * @param wall the wall's temperature in kelvin
   * @return false if the flow at the wall reverses, or the iteration does not settle
   */
  boolean solve(Profile p, Profile last, Profile before, double wall) {
    return iterate(p, last, before, wall, null);
  }

  /**
   * The inverse problem, which stays regular at separation: the wall's shear is given, and the
   * pressure gradient is found.
   *
   * @param edgeOf the gas outside the layer for a value of β
   */
  boolean solveForShear(
      Profile p, Profile last, double wall, double shear, DoubleFunction<Edge> edgeOf) {
    return iterate(p, last, last, wall, new Inverse(shear, edgeOf));
  }

  private boolean iterate(
      Profile p, Profile last, Profile before, double wall, @Nullable Inverse inverse) {
    p.g[0] = wall / gas.total;
    for (int round = 0; round < MOST_ROUNDS; round++) {
      weigh(p.edge.xi(), last.edge.xi(), before.edge.xi());
      // A mixing length overshoots from round to round, unless it is relaxed.
      transport(p, round == 0 ? 1 : round < MOST_ROUNDS / 3 ? 0.6 : 0.3);
      double change = momentum(p, last, before, inverse);
      if (!(p.f[1] > 0)) {
        return false;
      }
      energy(p, p.g, last.g, before.g, 1, false);
      if (change < (round < MOST_ROUNDS - 1 ? SETTLED : 100 * SETTLED) && round > 0) {
        energy(p, p.adiabatic, last.adiabatic, before.adiabatic, 1, true);
        p.uniform[0] = 0;
        energy(p, p.uniform, last.uniform, before.uniform, 0, false);
        readWall(p);
        return true;
      }
    }
    return false;
  }

  private void weigh(double xi, double last, double before) {
    double step = xi - last;
    double ratio = last > before && step < 2.4 * (last - before) ? step / (last - before) : 0;
    double scale = step > 0 ? 2 * xi / step : 0;
    now = scale * (1 + 2 * ratio) / (1 + ratio);
    past = -scale * (1 + ratio);
    older = scale * ratio * ratio / (1 + ratio);
  }

  /** U²/H, for the edge's total enthalpy H. */
  private double kinetic(Edge edge) {
    return 2 * (1 - edge.temperature() / gas.total);
  }

  private void transport(Profile p, double relaxation) {
    Edge edge = p.edge;
    double kinetic = kinetic(edge) / 2;
    for (int j = 0; j <= p.top; j++) {
      p.t[j] = Math.max(0.1, (p.g[j] - kinetic * p.f[j] * p.f[j]) / (1 - kinetic));
      if (j > 0) {
        double t = (p.t[j] + p.t[j - 1]) / 2;
        chapman[j] = gas.viscosity(t * edge.temperature()) / (t * edge.viscosity());
      }
    }
    p.wallFactor = chapman[1];
    eddies.fill(p, chapman, nextEddy);
    for (int j = 1; j <= p.top; j++) {
      eddy[j] = relaxation == 1 ? nextEddy[j] : eddy[j] + relaxation * (nextEddy[j] - eddy[j]);
      viscous[j] = chapman[j] + eddy[j];
      conductive[j] = chapman[j] / gas.prandtl + eddy[j] / TURBULENT_PRANDTL;
    }
  }

  /** Newton's step for F and V; returns the largest change in F. */
  private double momentum(Profile p, Profile last, Profile before, @Nullable Inverse inverse) {
    double[] f = p.f;
    double beta = p.edge.beta();
    // From the edge inward: F[j] = byBelow[j] F[j − 1] + byNormal[j] V[j − 1] + byBeta[j] Δβ +
    // rest[j].
    byBelow[p.top] = 0;
    byNormal[p.top] = 0;
    byBeta[p.top] = 0;
    rest[p.top] = 1;
    for (int j = p.top - 1; j > 0; j--) {
      double down = ETA[j] - ETA[j - 1];
      double up = ETA[j + 1] - ETA[j];
      double v = p.v[j];
      double below = -(2 * viscous[j] / down + v * up / down) / (up + down);
      double above = -(2 * viscous[j + 1] / up - v * down / up) / (up + down);
      double excess = Math.max(0, Math.max(below * down, above * up));
      below -= excess / down;
      above -= excess / up;
      double backward = (f[j] - f[j - 1]) / down;
      double forward = (f[j + 1] - f[j]) / up;
      double slope =
          excess == 0 ? (up * backward + down * forward) / (up + down) : v > 0 ? backward : forward;
      double history = past * last.f[j] + older * before.f[j];
      double own = -below - above + 2 * (now + beta) * f[j] + history + above * byBelow[j + 1];
      double known = (now + beta) * f[j] * f[j] + beta * p.t[j] + v * slope - above * rest[j + 1];
      double normal = slope + above * byNormal[j + 1];
      double spread = down * (1 + now) / 2;
      double pivot = 1 / (own - normal * spread);
      byBelow[j] = -(below - normal * spread) * pivot;
      byNormal[j] = -normal * pivot;
      byBeta[j] = (p.t[j] - f[j] * f[j] - above * byBeta[j + 1]) * pivot;
      rest[j] = (known + normal * inherited(last, before, j)) * pivot;
    }
    double rise = 0;
    if (inverse != null) {
      double shear = p.wallFactor * rest[1] / ETA[1] + beta * p.t[0] * ETA[1] / 2;
      rise = (inverse.shear() - shear) / (p.wallFactor * byBeta[1] / ETA[1] + p.t[0] * ETA[1] / 2);
    }
    double change = 0;
    for (int j = 1; j < POINTS; j++) {
      nextF[j] =
          j < p.top
              ? byBelow[j] * nextF[j - 1] + byNormal[j] * nextV[j - 1] + byBeta[j] * rise + rest[j]
              : 1;
      nextV[j] =
          nextV[j - 1]
              - (ETA[j] - ETA[j - 1]) * (1 + now) / 2 * (nextF[j] + nextF[j - 1])
              - inherited(last, before, j);
      change = Math.max(change, Math.abs(nextF[j] - f[j]));
    }
    // From a profile near separation, a whole step would overshoot many times.
    double share = Math.min(1, LONGEST_STEP / change);
    for (int j = 1; j < POINTS; j++) {
      f[j] += share * (nextF[j] - f[j]);
      p.v[j] += share * (nextV[j] - p.v[j]);
    }
    if (inverse != null) {
      p.edge = inverse.edgeOf().apply(beta + share * rise);
    }
    return change;
  }

  /** The earlier stations' part of continuity, between points j − 1 and j. */
  private double inherited(Profile last, Profile before, int j) {
    double sum = past * (last.f[j] + last.f[j - 1]) + older * (before.f[j] + before.f[j - 1]);
    return (ETA[j] - ETA[j - 1]) / 2 * sum;
  }

  /**
   * The energy equation, which is linear on given velocities and properties.
   *
   * @param friction 1 to count the heat of friction, or 0
   * @param adiabatic whether the wall takes no heat; otherwise it keeps {@code g[0]}
   */
  private void energy(
      Profile p, double[] g, double[] last, double[] before, double friction, boolean adiabatic) {
    double[] f = p.f;
    double kinetic = friction * kinetic(p.edge);
    byBelow[p.top] = 0;
    rest[p.top] = 1;
    double workAbove = work(f, p.top);
    for (int j = p.top - 1; j > 0; j--) {
      double down = ETA[j] - ETA[j - 1];
      double up = ETA[j + 1] - ETA[j];
      double below = -(2 * conductive[j] / down + p.v[j] * up / down) / (up + down);
      double above = -(2 * conductive[j + 1] / up - p.v[j] * down / up) / (up + down);
      // Where the grid is too coarse for central differences, just enough diffusion is added.
      double excess = Math.max(0, Math.max(below * down, above * up));
      below -= excess / down;
      above -= excess / up;
      double workBelow = work(f, j);
      double known =
          kinetic * 2 * (workAbove - workBelow) / (up + down)
              - f[j] * (past * last[j] + older * before[j]);
      double pivot = 1 / (-below - above + now * f[j] + above * byBelow[j + 1]);
      byBelow[j] = -below * pivot;
      rest[j] = (known - above * rest[j + 1]) * pivot;
      workAbove = workBelow;
    }
    if (adiabatic) {
      g[0] = (rest[1] + kinetic * workAbove * ETA[1] / conductive[1]) / (1 - byBelow[1]);
    }
    for (int j = 1; j < POINTS; j++) {
      g[j] = j < p.top ? byBelow[j] * g[j - 1] + rest[j] : 1;
    }
  }

  /** (m − k) F F′ between points j − 1 and j. */
  private double work(double[] f, int j) {
    return (viscous[j] - conductive[j])
        * (f[j] * f[j] - f[j - 1] * f[j - 1])
        / (2 * (ETA[j] - ETA[j - 1]));
  }

  private void readWall(Profile p) {
    double conductance = gas.specificHeat * p.edge.viscosity() / p.edge.scale();
    double flux = conductive[1] * (p.g[1] - p.g[0]) / ETA[1] + kinetic(p.edge) * work(p.f, 1);
    p.heatFlux = conductance * gas.total * flux;
    p.uniformH = conductance * conductive[1] * p.uniform[1] / ETA[1];
  }
}
