package org.isoblade.boundary.cascade;

/**
 * What one triangle, or one end of a boundary's edge, adds to the steady Euler equations for mass
 * and momentum. Total enthalpy is uniform, which stands for the energy equation. A state is (p, u,
 * v), in units of the inlet's total pressure and of √(R T_total), so that ρ = p/T.
 *
 * <p>The scheme is Galerkin's on linear triangles, with streamline-upwind Petrov–Galerkin terms
 * (Brooks and Hughes) whose time scales suit low Mach numbers too, and a viscosity that acts in
 * fast compressions alone (von Neumann and Richtmyer). It conserves mass and momentum, so shocks
 * have their true strength.
 */
final class EulerFlux {
  /** The values of a triangle in {@code shapes}: ∂N/∂x and ∂N/∂y at each corner, area and size. */
  static final int SHAPE = 8;

  /** The upwind terms' time, over that in which the gas crosses a triangle. */
  private static final double UPWIND = 0.35;

  /** Spreads a shock over about three triangles. */
  private static final double SHOCK = 1;

  /**
   * A viscosity, in units of speed × size, that acts on vorticity alone and so leaves potential
   * flow as it is. Without it, gas that has lost total pressure along a wall comes to a stop there.
   */
  private static final double MIXING = 0.2;

  /** The flux across the wedge for a unit of load, over the pace; large, to leave little load. */
  private static final double POROSITY = 10;

  private final double gamma;

  /** T = 1 − cooling × q². */
  private final double cooling;

  /** Below this speed the time scales stop growing, or they would be infinite where gas stops. */
  private final double slow;

  /** A viscosity everywhere, in units of speed × size, which eases the way to a solution. */
  private final double smearing;

  EulerFlux(double gamma, double slow, double smearing) {
    this.gamma = gamma;
    this.slow = slow;
    this.smearing = smearing;
    cooling = (gamma - 1) / (2 * gamma);
  }

  double temperature(double u, double v) {
    return 1 - cooling * (u * u + v * v);
  }

  /** The speed that sets the time scales. */
  double pace(double u, double v) {
    return Math.sqrt(u * u + v * v + slow * slow);
  }

  /** From the three corners' states to their three residuals each. */
  void triangle(double[] shapes, int at, double[] state, double[] residual) {
    double p = 0;
    double u = 0;
    double v = 0;
    double mass = 0;
    double forceX = 0;
    double forceY = 0;
    double px = 0;
    double py = 0;
    double ux = 0;
    double uy = 0;
    double vx = 0;
    double vy = 0;
    double fluxX = 0;
    double fluxY = 0;
    double fluxXx = 0;
    double fluxXy = 0;
    double fluxYy = 0;
    for (int k = 0; k < 3; k++) {
      double nx = shapes[at + 2 * k];
      double ny = shapes[at + 2 * k + 1];
      double pk = state[3 * k];
      double uk = state[3 * k + 1];
      double vk = state[3 * k + 2];
      double density = pk / temperature(uk, vk);
      double through = density * (uk * nx + vk * ny);
      mass += through;
      forceX += through * uk + pk * nx;
      forceY += through * vk + pk * ny;
      fluxX += density * uk;
      fluxY += density * vk;
      fluxXx += density * uk * uk + pk;
      fluxXy += density * uk * vk;
      fluxYy += density * vk * vk + pk;
      p += pk;
      u += uk;
      v += vk;
      px += pk * nx;
      py += pk * ny;
      ux += uk * nx;
      uy += uk * ny;
      vx += vk * nx;
      vy += vk * ny;
    }
    double third = 1.0 / 3;
    p *= third;
    u *= third;
    v *= third;
    double t = temperature(u, v);
    double density = p / t;
    double size = shapes[at + 7];
    double pace = pace(u, v);
    forceX -= u * mass;
    forceY -= v * mass;

    // The flux gains its change over a short time, in which the residuals move the state.
    double lag = UPWIND * size / pace;
    double pushX = -lag * forceX;
    double pushY = -lag * forceY;
    double rise = -UPWIND * size * pace / t * (t * mass - 2 * cooling * (u * forceX + v * forceY));
    double denser = (rise + 2 * cooling * (u * pushX + v * pushY)) / t;
    double extraX = denser * u + pushX;
    double extraY = denser * v + pushY;

    double machSquared = (u * u + v * v) / (gamma * t);
    double fast = machSquared * machSquared * machSquared;
    double squeeze = -(ux + vy) * size;
    double compression = (squeeze + Math.sqrt(squeeze * squeeze + 1e-4 * pace * pace)) / 2;
    double bulk = SHOCK * density * compression * squeeze * fast / (fast + 0.3);
    double viscosity = smearing * size * pace;

    fluxX = third * fluxX + extraX - viscosity * px;
    fluxY = third * fluxY + extraY - viscosity * py;
    double massX = extraX - viscosity * px;
    double massY = extraY - viscosity * py;
    viscosity *= density;
    double mixing = MIXING * density * size * (pace + 5 * slow) * (vx - uy);
    double xx = third * fluxXx + u * massX + u * pushX + rise + bulk - viscosity * ux;
    double xy = third * fluxXy + u * massY + v * pushX - viscosity * uy + mixing;
    double yx = third * fluxXy + v * massX + u * pushY - viscosity * vx - mixing;
    double yy = third * fluxYy + v * massY + v * pushY + rise + bulk - viscosity * vy;
    double area = shapes[at + 6];
    for (int k = 0; k < 3; k++) {
      double nx = -area * shapes[at + 2 * k];
      double ny = -area * shapes[at + 2 * k + 1];
      residual[3 * k] = fluxX * nx + fluxY * ny;
      residual[3 * k + 1] = xx * nx + xy * ny;
      residual[3 * k + 2] = yx * nx + yy * ny;
    }
  }

  /** The flux out through a wall with this outward normal: pressure alone. */
  static void wall(double[] state, double nx, double ny, double[] flux) {
    flux[0] = 0;
    flux[1] = state[0] * nx;
    flux[2] = state[0] * ny;
  }

  /**
   * Dead air carries no load, so gas crosses the wedge until its two sides have one pressure. Gives
   * the flux into the wedge, for a unit length, at each of two facing states.
   *
   * @param blowing the angle at which gas leaves both sides, to fill the wake
   */
  void intoWedge(double[] pair, double blowing, double[] flux) {
    double u = (pair[1] + pair[4]) / 2;
    double v = (pair[2] + pair[5]) / 2;
    double pace = pace(u, v);
    flux[0] = POROSITY * (pair[0] - pair[3]) / pace;
    double upwind = Math.sqrt(flux[0] * flux[0] + 1e-5 * pace * pace) / 2;
    flux[1] = flux[0] * u + upwind * (pair[1] - pair[4]);
    flux[2] = flux[0] * v + upwind * (pair[2] - pair[5]);
    double blown = blowing * (pair[0] + pair[3]) / 2 / temperature(u, v) * Math.sqrt(u * u + v * v);
    for (int i = 0; i < 3; i++) {
      flux[3 + i] = -flux[i] - blown * (i == 0 ? 1 : pair[3 + i]);
      flux[i] -= blown * (i == 0 ? 1 : pair[i]);
    }
  }

  /** The total state and the direction are given; the sound that runs upstream sets the speed. */
  void inlet(double[] state, double cosine, double sine, double nx, double[] flux) {
    double impedance = impedance(state);
    double leaving = state[0] - impedance * state[1];
    double speed = Math.max(0, state[1] / cosine);
    double p = 1;
    for (int i = 0; i < 6; i++) {
      double t = temperature(speed, 0);
      p = Math.pow(t, gamma / (gamma - 1));
      if (i < 5) {
        speed += (p - impedance * speed * cosine - leaving) / (p / t * speed + impedance * cosine);
      }
    }
    axial(p, speed * cosine, speed * sine, nx, flux);
  }

  /** The pressure is given, unless the gas leaves faster than sound along the axis. */
  void outlet(double[] state, double pressure, double nx, double[] flux) {
    double impedance = impedance(state);
    double sound = Math.sqrt(gamma * temperature(state[1], state[2]));
    double drop = Math.min(state[0] - pressure, Math.max(0, sound - state[1]) * impedance);
    axial(state[0] - drop, state[1] + drop / impedance, state[2], nx, flux);
  }

  private double impedance(double[] state) {
    return state[0] * Math.sqrt(gamma / temperature(state[1], state[2]));
  }

  private void axial(double p, double u, double v, double nx, double[] flux) {
    flux[0] = p / temperature(u, v) * u * nx;
    flux[1] = flux[0] * u + p * nx;
    flux[2] = flux[0] * v;
  }

  /**
   * Adds ∂(ρ, ρu, ρv)/∂(p, u, v) over a time step to a block. The step is the local one, and sound
   * is slowed to the gas's pace, so that all waves cross a triangle in about one step.
   *
   * @param weight the node's area over its size and the Courant number
   */
  void addInertia(double[] states, int at, double weight, double[] blocks, int block) {
    double u = states[at + 1];
    double v = states[at + 2];
    double t = temperature(u, v);
    double density = states[at] / t;
    double pace = pace(u, v);
    double byP = weight / pace;
    double byU = weight * pace * density * 2 * cooling * u / t;
    double byV = weight * pace * density * 2 * cooling * v / t;
    for (int row = 0; row < 3; row++) {
      double carried = row == 0 ? 1 : states[at + row];
      blocks[block + 3 * row] += carried * byP;
      blocks[block + 3 * row + 1] += carried * byU + (row == 1 ? weight * pace * density : 0);
      blocks[block + 3 * row + 2] += carried * byV + (row == 2 ? weight * pace * density : 0);
    }
  }
}
