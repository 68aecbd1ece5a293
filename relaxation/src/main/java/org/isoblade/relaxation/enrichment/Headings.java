package org.isoblade.relaxation.enrichment;

import org.isoblade.mesh.WallPieces;
import org.isoblade.profiles.Point;

/** Which way the pieces of a wall run. */
public final class Headings {
  private Headings() {}

  /** From a piece's start to its end, in cells. */
  public static Point span(WallPieces pieces, int piece) {
    return new Point(
        pieces.x(piece, 1) - pieces.x(piece, 0), pieces.y(piece, 1) - pieces.y(piece, 0));
  }

  /** In radians: positive away from the metal, as at an inner corner. */
  public static double turn(WallPieces pieces, int from, int to) {
    Point in = span(pieces, from);
    Point out = span(pieces, to);
    return in.length() * out.length() == 0 ? 0 : Math.atan2(-in.cross(out), in.dot(out));
  }
}
