package org.isoblade.relaxation.field;

import org.isoblade.boundary.WallCondition;
import org.isoblade.mesh.Grid;
import org.isoblade.profiles.Point;
import org.isoblade.relaxation.Conduction;
import org.isoblade.relaxation.Conductivity;
import org.jspecify.annotations.Nullable;

/**
 * Reads the solution on one grid at any place, in SI, by Cauchy's integral over the walls. It may
 * be shared between threads.
 */
public final class FieldReader {
  final Conduction problem;
  final Grid grid;
  final WallValues walls;

  private final Conductivity conductivity;
  private final ClusterTree tree;
  private final PotentialIntegral potential;

  /** Made on demand. Two threads may each make one, and the two are the same. */
  private volatile @Nullable GradientIntegral gradient;

  /** A {@code multipole} reader takes longer to make, and much less time for each place. */
  public FieldReader(Conduction problem, WallValues walls, boolean multipole) {
    this.problem = problem;
    this.walls = walls;
    grid = walls.grid;
    conductivity = problem.conductivity();
    tree = new ClusterTree(grid, multipole);
    potential = new PotentialIntegral(walls, tree);
  }

  /** The temperature in the metal, or carried a short way beyond it. */
  public double at(Point place) {
    return conductivity.temperature(potential.at(place));
  }

  /** Across a mouth it runs straight from one lip's temperature to the other's. */
  public double onWall(int wall, double station) {
    Lips lips = Lips.around(grid.section(), wall, station);
    if (lips == null) {
      return conductivity.temperature(potentialOnWall(wall, station));
    }
    double share = lips.shareAt(station, grid.section().wall(wall).ring());
    return (1 - share) * conductivity.temperature(potentialOnWall(wall, lips.before()))
        + share * conductivity.temperature(potentialOnWall(wall, lips.after()));
  }

  /** On the true wall, next to a place that is on some grid's straight pieces. */
  public double onWallNear(Point place) {
    return conductivity.temperature(potential.onWallNear(place));
  }

  double potentialOnWall(int wall, double station) {
    return problem.walls().get(wall).at(station) instanceof WallCondition.Held held
        ? conductivity.potential(held.at(station))
        : potential.onWall(wall, station);
  }

  /** The vector −k∇T. */
  public Point heatFluxAt(Point place) {
    return gradient().at(place).times(-conductivity.reference() / grid.spacing());
  }

  /** The flux into the metal at a station, from the field's gradient and not from the fluid. */
  double conductedInto(int wall, double station) {
    return gradient().outward(wall, station) * conductivity.reference() / grid.spacing();
  }

  boolean isStiff(int wall, double station) {
    return walls.stiff[grid.wallPieces().at(wall, station)];
  }

  private GradientIntegral gradient() {
    GradientIntegral made = gradient;
    if (made == null) {
      made = new GradientIntegral(walls, tree);
      gradient = made;
    }
    return made;
  }
}
