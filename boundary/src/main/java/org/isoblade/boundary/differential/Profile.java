package org.isoblade.boundary.differential;

/**
 * The layer across one station, on a grid in η = U ∫ρ dy/√(2ξ) whose steps grow from the wall. The
 * arrays are filled in by {@link LevyLees}.
 */
final class Profile {
  static final int POINTS = 100;

  /** The first step is about one viscous length at a Reynolds number of ten million. */
  static final double[] ETA = new double[POINTS];

  static {
    for (int j = 1; j < POINTS; j++) {
      ETA[j] = ETA[j - 1] + 0.008 * Math.pow(1.085, j - 1);
    }
  }

  /** It changes only while a profile is solved for its wall shear. */
  Edge edge;

  /** Velocity over the edge's. */
  final double[] f;

  /** The transformed velocity away from the wall. */
  final double[] v;

  /** Total temperature over the edge's. */
  final double[] g;

  /** The same on a wall that takes no heat, */
  final double[] adiabatic;

  /** and, without friction's heat, from 0 on a wall of uniform temperature to 1 outside. */
  final double[] uniform;

  /** Static temperature over the edge's, which is the edge's density over that here. */
  final double[] t;

  /** The last point that is solved for; beyond it lies the free stream. */
  int top;

  /** Chapman and Rubesin's ρμ over the edge's, between the wall and the first point. */
  double wallFactor = 1;

  /** Into the wall, in W/m². */
  double heatFlux;

  /** The h that the same layer would give a wall of uniform temperature. */
  double uniformH;

  /** A first guess at the similar layer with which a march starts. */
  Profile(Edge edge, double wall) {
    this.edge = edge;
    f = new double[POINTS];
    v = new double[POINTS];
    g = new double[POINTS];
    t = new double[POINTS];
    adiabatic = new double[POINTS];
    uniform = new double[POINTS];
    for (int j = 0; j < POINTS; j++) {
      f[j] = Math.tanh(0.7 * ETA[j]);
      v[j] = -ETA[j] * f[j] * 0.7;
      g[j] = wall + (1 - wall) * f[j];
      t[j] = g[j];
      adiabatic[j] = 1;
      uniform[j] = f[j];
    }
    top = 64;
  }

  /** A first guess at the next station. */
  Profile(Edge edge, Profile last) {
    this.edge = edge;
    f = last.f.clone();
    v = last.v.clone();
    g = last.g.clone();
    t = last.t.clone();
    adiabatic = last.adiabatic.clone();
    uniform = last.uniform.clone();
    wallFactor = last.wallFactor;
    int busy = last.top;
    while (busy > 0 && Math.abs(1 - f[busy]) + Math.abs(1 - uniform[busy]) < 1e-4) {
      busy--;
    }
    top = Math.min(POINTS - 1, Math.max(last.top, busy + 4));
  }

  /** The wall's shear stress over μU/scale, with the edge's viscosity. */
  double shear() {
    return wallFactor * f[1] / ETA[1] + edge.beta() * t[0] * ETA[1] / 2;
  }

  /** In metres. */
  double momentumThickness() {
    double sum = 0;
    for (int j = 1; j <= top; j++) {
      sum += (f[j] * (1 - f[j]) + f[j - 1] * (1 - f[j - 1])) * (ETA[j] - ETA[j - 1]);
    }
    return edge.scale() * sum / 2;
  }
}
