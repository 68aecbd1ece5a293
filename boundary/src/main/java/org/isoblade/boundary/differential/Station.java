package org.isoblade.boundary.differential;

import org.isoblade.boundary.layer.BoundaryLayer;
import org.isoblade.boundary.layer.SurfaceFlow;

/**
 * The marched layer at one place, in SI.
 *
 * @param heatFlux into the wall
 * @param uniformH what the same layer would give a wall of uniform temperature
 * @param recovery the temperature of a wall that takes no heat
 * @param skinFriction the wall's shear stress over the edge's ρU²/2
 * @param separated whether the layer holds the gas faster than the pressure would have it
 */
public record Station(
    SurfaceFlow.Place place,
    double wall,
    double heatFlux,
    double uniformH,
    double recovery,
    double intermittency,
    double skinFriction,
    boolean separated) {

  /**
   * A film and a driving temperature that pass this flux. The wall upstream changes the flux too,
   * which goes into h as far as it can; where the wall is near the recovery temperature no positive
   * h might do, and it goes into the driving temperature.
   */
  public BoundaryLayer.Local film() {
    double drop = recovery - wall;
    double history = heatFlux / uniformH - drop;
    double h = uniformH * (1 + history * drop / (drop * drop + history * history + 1));
    return new BoundaryLayer.Local(place, h, wall + heatFlux / h, intermittency);
  }
}
