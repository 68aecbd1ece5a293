package org.isoblade.relaxation.field;

import org.isoblade.profiles.Point;
import org.isoblade.profiles.Shape;
import org.isoblade.relaxation.field.ClusterTree.Foot;
import org.jspecify.annotations.Nullable;

/**
 * A place near a wall, and its mirror image beyond it, in cells.
 *
 * <p>Along a wall the bilinear field ripples about the true one, and close to the wall Cauchy's
 * integral repeats half of that ripple. At the image, where the integral ought to vanish, it gives
 * the ripple alone: that of the potential with the opposite sign, and that of the flux with the
 * same. Adding the image's integral cancels the one, and subtracting it the other.
 *
 * @param weight of the image's integral: ±1 at the wall, fading to zero where the ripple has
 */
record WallImage(Foot foot, double x, double y, double weight) {
  /** In cells. */
  private static final double REACH = 2;

  /** Nearer than this, in cells, a place is on the wall. */
  private static final double ON_THE_WALL = 1e-7;

  /** Null for a place clear of the walls. */
  static @Nullable WallImage of(WallValues walls, ClusterTree tree, double x, double y) {
    Foot foot = tree.nearest(x, y, REACH);
    if (foot == null) {
      return null;
    }
    int wall = walls.wallOf(foot.piece);
    Shape shape = walls.grid.section().wall(wall);
    // The image must stay well within a narrow passage.
    double reach =
        wall == 0 ? REACH : Math.min(REACH, 0.4 * shape.hydraulicDiameter() / walls.grid.spacing());
    double share = Math.min(1, foot.distance / reach);
    double weight = (walls.stiff[foot.piece] ? -1 : 1) * (1 - share * share);
    return new WallImage(foot, 2 * foot.x - x, 2 * foot.y - y, weight);
  }

  boolean isOnTheWall() {
    return foot.distance < ON_THE_WALL;
  }

  /** A vector at the image, as it is at the place itself. */
  Point reflected(Point vector) {
    Point normal = new Point(x - foot.x, y - foot.y).unit();
    return vector.minus(normal.times(2 * vector.dot(normal)));
  }
}
