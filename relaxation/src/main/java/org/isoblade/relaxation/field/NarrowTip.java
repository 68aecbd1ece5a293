package org.isoblade.relaxation.field;

import java.util.ArrayDeque;
import org.isoblade.mesh.Grid;
import org.isoblade.mesh.WallPieces;
import org.isoblade.relaxation.enrichment.Headings;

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

  private record Vertex(double distance, double turnBefore) {}

  private NarrowTip() {}

  /** In potential; zero unless there is a tip within a cell of the extreme. */
  public static double error(FieldReader field, WallExtreme extreme) {
    int own = field.grid.wallPieces().at(extreme.wall(), extreme.station());
    double cells = width(field.grid, extreme.wall(), own) / field.grid.spacing();
    return Math.abs(field.walls.outwardSlope(own)) * Math.min(cells / 4, LOST / cells);
  }

  /** The shortest length of wall near a piece that goes round a tip; infinite if none does. */
  private static double width(Grid grid, int wall, int own) {
    WallPieces pieces = grid.wallPieces();
    int piece = farEnd(grid, wall, own, -1);
    int last = farEnd(grid, wall, own, 1);
    // The vertices that may yet begin the shortest.
    ArrayDeque<Vertex> starts = new ArrayDeque<>();
    double width = Double.POSITIVE_INFINITY;
    double length = 0;
    double turn = 0;
    while (piece != last) {
      int next = pieces.beside(wall, piece, 1);
      while (!starts.isEmpty() && starts.getLast().turnBefore >= turn) {
        starts.removeLast();
      }
      starts.add(new Vertex(length, turn));
      turn -= Headings.turn(pieces, piece, next);
      while (!starts.isEmpty() && turn - starts.getFirst().turnBefore > TURN) {
        width = Math.min(width, length - starts.removeFirst().distance);
      }
      length += Math.abs(pieces.span(next));
      piece = next;
    }
    return width;
  }

  /** The piece a cell beyond another, or on a short wall at most a third of the way round. */
  private static int farEnd(Grid grid, int wall, int own, int way) {
    WallPieces pieces = grid.wallPieces();
    double reach = Math.min(grid.spacing(), grid.section().wall(wall).perimeter() / 3);
    int piece = own;
    for (double walked = 0; walked < reach; walked += Math.abs(pieces.span(piece))) {
      piece = pieces.beside(wall, piece, way);
    }
    return piece;
  }
}
