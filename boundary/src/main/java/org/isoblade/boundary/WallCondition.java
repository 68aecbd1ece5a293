package org.isoblade.boundary;

/** What holds on a stretch of wall. All values are SI. */
public sealed interface WallCondition {
  /** A wall that passes no heat. */
  static WallCondition insulated() {
    return new Flux(0);
  }

  /**
   * Convection to a fluid, with grey radiation to surroundings at the fluid's temperature. Both act
   * on the outer face of a thin coating, if there is one.
   *
   * @param coatingResistance thickness over conductivity, in m² K/W; zero for bare metal
   */
  record Convective(
      Distribution h, Distribution temperature, double emissivity, double coatingResistance)
      implements WallCondition {
    private static final double STEFAN_BOLTZMANN = 5.670374419e-8;

    public Convective {
      if (!(h.least() >= 0 && temperature.least() >= 0)
          || !(emissivity >= 0 && emissivity <= 1 && coatingResistance >= 0)) {
        throw new IllegalArgumentException("a convective wall's values are out of range");
      }
    }

    /** Bare metal in a uniform fluid. */
    public static Convective of(double h, double temperature) {
      return new Convective(Distribution.uniform(h), Distribution.uniform(temperature), 0, 0);
    }

    public Convective withH(Distribution other) {
      return new Convective(other, temperature, emissivity, coatingResistance);
    }

    public Convective withTemperature(Distribution other) {
      return new Convective(h, other, emissivity, coatingResistance);
    }

    /** The temperature of the face that the fluid sees, for local values of h and the fluid's. */
    public double face(double localH, double fluid, double metal) {
      if (coatingResistance == 0) {
        return metal;
      }
      // The balance is convex in the face temperature, so Newton's method descends onto the root.
      double face = Math.max(fluid, metal);
      for (int step = 0; step < 60; step++) {
        double change =
            (metal + coatingResistance * flux(localH, fluid, face) - face)
                / (1 + coatingResistance * faceSlope(localH, face));
        face += change;
        if (emissivity == 0 || Math.abs(change) < 1e-7) {
          break;
        }
      }
      return face;
    }

    /** The heat flux into the metal, given the temperature of the {@link #face}. */
    public double flux(double localH, double fluid, double face) {
      double fluid2 = fluid * fluid;
      double face2 = face > 0 ? face * face : 0;
      return localH * (fluid - face)
          + emissivity * STEFAN_BOLTZMANN * (fluid2 * fluid2 - face2 * face2);
    }

    /** By how much the flux falls for each kelvin that the metal warms. */
    public double conductance(double localH, double face) {
      double slope = faceSlope(localH, face);
      return slope / (1 + coatingResistance * slope);
    }

    /** The rise of the flux with the local h, at a fixed metal temperature. */
    public double fluxPerH(double localH, double fluid, double face) {
      return (fluid - face) / (1 + coatingResistance * faceSlope(localH, face));
    }

    /** The rise of the flux with the fluid's temperature, at a fixed metal temperature. */
    public double fluxPerKelvin(double localH, double fluid, double face) {
      return faceSlope(localH, fluid) / (1 + coatingResistance * faceSlope(localH, face));
    }

    private double faceSlope(double localH, double face) {
      return face > 0 ? localH + 4 * emissivity * STEFAN_BOLTZMANN * face * face * face : localH;
    }
  }

  /** A wall held at a temperature. */
  record Held(double temperature) implements WallCondition {
    public Held {
      if (!(temperature >= 0)) {
        throw new IllegalArgumentException("a wall is held below absolute zero");
      }
    }
  }

  /** A given heat flux into the metal. */
  record Flux(double intoMetal) implements WallCondition {}
}
