package org.isoblade.boundary.differential;

/**
 * The boundary layer's fitted constants, the same for every blade. {@code bench/run gas-fit} fits
 * them again to the measured vanes and flat plates among the examples.
 *
 * @param stirring the free stream's eddy viscosity over u′y, at a stagnation point
 * @param onset multiplies Langtry and Menter's Re_θ at which transition starts
 * @param spotRate multiplies Mayle's rate of transition, at 1 % turbulence
 * @param spotExponent the power of the local turbulence in that rate
 * @param spotDamping the rate falls by e to this power for each unit of Thwaites's λ
 * @param bubble multiplies the lengths of Roberts and Mayle for transition in a separation bubble
 * @param shockReach the Reynolds number of the length ahead of a shock in which a laminar layer
 *     already feels it
 */
public record Calibration(
    double stirring,
    double onset,
    double spotRate,
    double spotExponent,
    double spotDamping,
    double bubble,
    double shockReach) {

  public static final Calibration FITTED =
      new Calibration(0.0510, 1.20, 0.186, 1.75, 16.5, 4.13, 5.42e5);
}
