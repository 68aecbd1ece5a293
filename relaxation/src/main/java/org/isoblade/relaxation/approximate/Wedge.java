package org.isoblade.relaxation.approximate;

/**
 * A straight-sided fin, heated on both faces and at its tip: the exact solution of (k t θ′)′ = 2 h
 * θ sec α, where θ is the gas temperature less the metal's. It holds while the temperature is
 * uniform through the thickness, that is for h t / 2k well below 1. All values are SI.
 */
public record Wedge(
    double length, double baseThickness, double tipThickness, double conductivity, double h) {
  /** Below this taper, relative to the thickness, the rectangular fin is right to ten figures. */
  private static final double PARALLEL = 1e-10;

  public Wedge {
    if (!(length > 0 && baseThickness > 0 && tipThickness >= 0 && conductivity > 0 && h > 0)) {
      throw new IllegalArgumentException("a wedge needs positive dimensions, k and h");
    }
  }

  /** θ and its slope toward the base, both over e to the power {@code growth}. */
  private record State(double excess, double slope, double growth) {}

  /** θ at a distance from the tip, over θ at the base. */
  public double excessAt(double fromTip) {
    State here = at(fromTip);
    State base = at(length);
    return here.excess / base.excess * Math.exp(here.growth - base.growth);
  }

  /** The heat through the base, per length of span, for each kelvin of θ there. */
  public double conductance() {
    State base = at(length);
    return conductivity * baseThickness * base.slope / base.excess;
  }

  private State at(double x) {
    double taper = (baseThickness - tipThickness) / length;
    double beta = 2 * h * Math.sqrt(1 + taper * taper / 4) / conductivity;
    // A knife edge is the limit of a very thin tip.
    double tip = Math.max(tipThickness, 1e-24 * baseThickness);
    double thickness = tip + taper * x;
    double m = Math.sqrt(beta / thickness);
    double tipBiot = h / conductivity / Math.sqrt(beta / tip);
    double growth = 2 * Math.sqrt(beta) * x / (Math.sqrt(thickness) + Math.sqrt(tip));
    double decay = Math.exp(-2 * growth);
    if (Math.abs(baseThickness - tipThickness) < PARALLEL * baseThickness) {
      double falling = (1 - tipBiot) * decay;
      return new State(1 + tipBiot + falling, m * (1 + tipBiot - falling), growth);
    }
    ScaledBessel t = ScaledBessel.at(2 * Math.sqrt(beta * tip) / Math.abs(taper));
    ScaledBessel z = ScaledBessel.at(2 * Math.sqrt(beta * thickness) / Math.abs(taper));
    double sign = Math.signum(taper);
    double ofI = (t.k1() + sign * tipBiot * t.k0()) * (taper > 0 ? 1 : decay);
    double ofK = (t.i1() - sign * tipBiot * t.i0()) * (taper > 0 ? decay : 1);
    return new State(ofI * z.i0() + ofK * z.k0(), sign * m * (ofI * z.i1() - ofK * z.k1()), growth);
  }
}
