package org.isoblade.boundary.differential;

/**
 * The gas just outside the layer at one station, in SI.
 *
 * @param xi Levy and Lees's distance, ∫ ρ μ U ds
 * @param beta the pressure gradient, 2 d(ln U)/d(ln ξ)
 * @param gradient dU/ds
 * @param scale √(2ξ)/(ρU): the height of a unit of η, for gas as dense as that outside
 */
record Edge(
    double speed,
    double temperature,
    double density,
    double viscosity,
    double xi,
    double beta,
    double gradient,
    double scale) {

  /** Kinematic. */
  double nu() {
    return viscosity / density;
  }
}
