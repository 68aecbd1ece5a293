package org.isoblade.relaxation.field;

import org.isoblade.mesh.WallPieces;

/**
 * The error of an extreme at the tip of a fin or tail that is narrower than its quadratic cells.
 *
 * <p>With a flux q through both faces, the temperature across a width w is a parabola of height q w
 * / 4k. It holds so little energy that the cells give it up, on one coarse grid much as on the
 * next, so comparing grids does not reveal the loss.
 */
public final class NarrowTip {
  /** A wall that turns by this much toward the metal has gone round a tip. */
  private static final double TURN = Math.toRadians(120);

  /** The loss is below q h² / (k w) times this. It was fitted to random finned blades. */
  private static final double LOST = 0.02;

  private NarrowTip() {}

  /** In potential; zero unless there is a tip within a cell of the extreme. */
  public static double error(FieldReader field, WallExtreme extreme) {
    WallPieces pieces = field.grid.wallPieces();
    int wall = extreme.wall();
    int own = pieces.at(wall, extreme.station());
    double width = Double.POSITIVE_INFINITY;
    double behind = 0;
    for (int first = own; behind < field.grid.spacing(); ) {
      width = Math.min(width, widthAfter(field, wall, first));
      behind += first == own ? 0 : Math.abs(pieces.span(first));
      first = pieces.beside(wall, first, -1);
    }
    double cells = width / field.grid.spacing();
    return Math.abs(field.walls.outwardSlope(own)) * Math.min(cells / 4, LOST / cells);
  }

  /** The length of wall, from a piece's end, that goes round a tip; infinite if over two cells. */
  private static double widthAfter(FieldReader field, int wall, int first) {
    WallPieces pieces = field.grid.wallPieces();
    double turn = 0;
    double length = 0;
    for (int piece = first; length < 2 * field.grid.spacing(); ) {
      int next = pieces.beside(wall, piece, 1);
      double ax = pieces.x(piece, 1) - pieces.x(piece, 0);
      double ay = pieces.y(piece, 1) - pieces.y(piece, 0);
      double bx = pieces.x(next, 1) - pieces.x(next, 0);
      double by = pieces.y(next, 1) - pieces.y(next, 0);
      turn += Math.atan2(ax * by - ay * bx, ax * bx + ay * by);
      if (turn > TURN) {
        return length;
      }
      length += Math.abs(pieces.span(next));
      piece = next;
    }
    return Double.POSITIVE_INFINITY;
  }
}
