package org.isoblade.relaxation.assembly;

import org.isoblade.mesh.WallPieces;
import org.isoblade.profiles.Point;
import org.isoblade.relaxation.enrichment.EnrichedCell;
import org.isoblade.relaxation.enrichment.Headings;

/**
 * The product of two fields' slopes along a piece of wall that ends at an inner corner. It rises as
 * r^(2λ − 2), and the wall's own points would miss a third of its integral. With r = tᵖ and p = 1 /
 * (2λ − 1), the integrand is smooth in t.
 */
public final class CornerSlopes {
  private static final double[] POINTS = {0.5 - Math.sqrt(0.15), 0.5, 0.5 + Math.sqrt(0.15)};
  private static final double[] WEIGHTS = {5.0 / 18, 8.0 / 18, 5.0 / 18};

  /** A greater p would put a point within rounding of the corner. */
  private static final double GREATEST_POWER = 8;

  private CornerSlopes() {}

  /** Its mean over the piece, with lengths in cells; NaN if the piece is not at such a corner. */
  public static double meanProduct(
      WallQuadrature walls, int wall, int piece, double[] one, double[] other) {
    WallPieces pieces = walls.grid.wallPieces();
    EnrichedCell cell = walls.enrichedCell(pieces.cutCell(piece));
    if (cell == null) {
      return Double.NaN;
    }
    double[] powers = {
      power(pieces, pieces.beside(wall, piece, -1), piece),
      power(pieces, piece, pieces.beside(wall, piece, 1))
    };
    if (powers[0] == 1 && powers[1] == 1) {
      return Double.NaN;
    }
    Point heading = Headings.span(pieces, piece).unit();
    double sum = 0;
    for (int end = 0; end < 2; end++) {
      for (int g = 0; g < POINTS.length; g++) {
        double away = Math.pow(POINTS[g], powers[end]) / 2;
        double along = end == 0 ? away : 1 - away;
        double[] slopes = cell.slopes(pieces.x(piece, along), pieces.y(piece, along), heading);
        sum +=
            WEIGHTS[g]
                * powers[end]
                * away
                / POINTS[g]
                * cell.sum(slopes, one)
                * cell.sum(slopes, other);
      }
    }
    return sum;
  }

  /** One, unless the wall turns sharply away from the metal. */
  private static double power(WallPieces pieces, int from, int to) {
    double turn = Headings.turn(pieces, from, to);
    return turn > 0 && pieces.meetAtACorner(from, to)
        ? Math.min(GREATEST_POWER, (Math.PI + turn) / (Math.PI - turn))
        : 1;
  }
}
