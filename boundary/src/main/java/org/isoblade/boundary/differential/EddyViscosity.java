package org.isoblade.boundary.differential;

import static org.isoblade.boundary.differential.Profile.ETA;
import static org.isoblade.boundary.differential.Profile.POINTS;

/**
 * The eddy viscosity across a layer. For the turbulent share of the time it is Cebeci and Smith's
 * (Analysis of Turbulent Boundary Layers, 1974), for attached flow on a smooth wall. The free
 * stream's turbulence adds Smith and Kuethe's (Physics of Fluids 9, 1966), in proportion to u′y.
 * Neither source could be opened: the constants here are as textbooks repeat them.
 */
final class EddyViscosity {
  private static final double KARMAN = 0.4;
  private static final double CLAUSER = 0.0168;
  private static final double VAN_DRIEST = 26;

  private final double[] y = new double[POINTS];

  /** The free stream's eddy viscosity over the height above the wall, in m/s. */
  private double stirring;

  private double intermittency;

  /** For the next station. */
  void set(double stirring, double intermittency) {
    this.stirring = stirring;
    this.intermittency = intermittency;
  }

  /**
   * Fills in ρ² ε over the edge's ρμ, between each point and the one below.
   *
   * @param chapman ρμ over the edge's, at the same places
   */
  void fill(Profile p, double[] chapman, double[] eddy) {
    Edge edge = p.edge;
    double displacement = 0;
    double thickness = 0;
    for (int j = 1; j <= p.top; j++) {
      double step = edge.scale() * (p.t[j] + p.t[j - 1]) / 2 * (ETA[j] - ETA[j - 1]);
      y[j] = y[j - 1] + step;
      displacement += Math.abs(1 - (p.f[j] + p.f[j - 1]) / 2) * step;
      if (thickness == 0 && p.f[j] > 0.99) {
        thickness = y[j] - step * (p.f[j] - 0.99) / (p.f[j] - p.f[j - 1]);
      }
    }
    double nu = edge.nu();
    double outer = intermittency > 0 ? clauser(p) * edge.speed() * displacement : 0;
    double damping = intermittency > 0 ? dampingSpeed(p, chapman[1]) / (VAN_DRIEST * nu) : 0;
    for (int j = 1; j <= p.top; j++) {
      double t = (p.t[j] + p.t[j - 1]) / 2;
      double height = (y[j] + y[j - 1]) / 2;
      double free = stirring * (height < thickness ? height : thickness);
      double turbulent = free;
      if (intermittency > 0) {
        // Klebanoff's intermittency fades the outer eddies at the layer's ragged edge.
        double share = height / (1.1 * thickness);
        double cube = share * share * share;
        turbulent += outer / (1 + 5.5 * cube * cube);
        if (share < 0.4) {
          double reach = height * damping * Math.sqrt(t / p.t[0]) / (chapman[j] * t * t);
          double length = KARMAN * height * (reach > 12 ? 1 : 1 - Math.exp(-reach));
          double strain = edge.speed() * Math.abs(p.f[j] - p.f[j - 1]) / (y[j] - y[j - 1]);
          turbulent = Math.min(turbulent, length * length * strain);
        }
      }
      eddy[j] = (free + intermittency * (turbulent - free)) / (nu * t * t);
    }
  }

  /** Clauser's constant rises where the Reynolds number is too low for a full wake. */
  private static double clauser(Profile p) {
    double z = Math.max(0, p.edge.speed() * p.momentumThickness() / p.edge.nu() / 425 - 1);
    return CLAUSER * 1.55 / (1 + 0.55 * (1 - Math.exp(-0.243 * Math.sqrt(z) - 0.298 * z)));
  }

  /**
   * The friction velocity of the stress at y⁺ = 11.8, so that acceleration thickens the sublayer,
   * up to a bound at which the layer would turn laminar again. Against a rising pressure y⁺ is
   * taken on that velocity itself, which then stays finite at separation.
   */
  private static double dampingSpeed(Profile p, double wallFactor) {
    Edge edge = p.edge;
    double wall = p.t[0];
    double stress = Math.max(1e-3, p.shear()) * edge.nu() * edge.speed() / edge.scale() * wall;
    double push =
        -11.8 * edge.nu() * wallFactor * wall * wall * wall * edge.speed() * edge.gradient();
    if (push <= 0) {
      return Math.sqrt(Math.max(0.05 * stress, stress + push / Math.sqrt(stress)));
    }
    double speed = Math.sqrt(stress) + Math.cbrt(push);
    for (int i = 0; i < 4; i++) {
      speed -= (speed * (speed * speed - stress) - push) / (3 * speed * speed - stress);
    }
    return speed;
  }
}
