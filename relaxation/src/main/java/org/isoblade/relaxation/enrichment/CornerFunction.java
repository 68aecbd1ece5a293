package org.isoblade.relaxation.enrichment;

import static org.isoblade.relaxation.enrichment.Band.SIDES;
import static org.isoblade.relaxation.enrichment.Serendipity.FIRST_BUBBLE;
import static org.isoblade.relaxation.enrichment.Serendipity.SIZE;

import org.isoblade.relaxation.enrichment.CornerPatch.Box;
import org.jspecify.annotations.Nullable;

/**
 * What the polynomials miss of one {@link Corner}'s field ψ, in a patch round it: ψ less a
 * polynomial that has ψ's values at the nodes, and its means along the sides on the patch's rim. So
 * the difference all but vanishes at the rim, and is taken as zero beyond. Lengths are in cells.
 */
final class CornerFunction {
  /** A patch may be widened so often. */
  private static final int MOST_WIDENINGS = 2;

  final CornerPatch patch;
  final Corner corner;

  /** For each of the patch's cells, the coefficients of the polynomial that is taken off ψ. */
  final double[][] polynomials;

  private final Band band;

  /** For each corner of each cell, the first of them that has the same node. */
  private final int[] firstUse;

  /** By first use: the sum of the values that a node is offered, and their number. */
  private final double[] offered;

  private final int[] offers;

  private CornerFunction(CornerPatch patch) {
    this.patch = patch;
    corner = patch.corner;
    band = patch.band;
    polynomials = new double[patch.cells.length][SIZE];
    int[] nodes = new int[FIRST_BUBBLE * patch.cells.length];
    firstUse = new int[nodes.length];
    for (int use = 0; use < nodes.length; use++) {
      nodes[use] = band.node(patch.cells[use / FIRST_BUBBLE], use % FIRST_BUBBLE);
      firstUse[use] = CornerPatch.indexOf(nodes, nodes[use]);
    }
    offered = new double[nodes.length];
    offers = new int[nodes.length];
  }

  /** Null if the corner can have no patch on this grid. */
  static @Nullable CornerFunction of(Band band, Corner corner, int[] bubbles) {
    Box box = Box.around(corner);
    for (int widenings = 0; widenings <= MOST_WIDENINGS; widenings++) {
      CornerPatch patch = CornerPatch.of(band, corner, box, bubbles);
      if (patch == null) {
        return null;
      }
      CornerFunction function = new CornerFunction(patch);
      Box wider = function.offerFromTheRim(box);
      if (wider == null) {
        function.match();
        return function;
      }
      box = wider;
    }
    return null;
  }

  /**
   * A node in the fluid takes ψ from the metal that it serves. Near the end of a narrow slot one
   * node may serve both faces, and cannot match them both. Gives a box with no such node on its
   * rim, or null if there is none on this one's.
   */
  private @Nullable Box offerFromTheRim(Box box) {
    Box wider = null;
    for (int i = 0; i < patch.cells.length; i++) {
      int cell = patch.cells[i];
      for (int vertex = 0; vertex < band.vertices(cell); vertex++) {
        int side = band.sideAfter(cell, vertex);
        for (int end = 0; end < 2 && patch.isRim(cell, side); end++) {
          int at = end == 0 ? Band.FROM[side] : Band.TO[side];
          int node = firstUse[FIRST_BUBBLE * i + at];
          double value = carried(cell, vertex, at);
          if (offers[node] > 0 && Math.abs(value - offered[node]) > 1e-9) {
            wider =
                (wider == null ? box : wider)
                    .enclosing(band.column(cell) + (at & 1), band.row(cell) + (at >> 1));
          }
          offered[node] = value;
          offers[node] = 1;
        }
      }
    }
    return wider;
  }

  /** Within the patch any values would do, but those near to ψ keep the equations well posed. */
  private void match() {
    int[] fromTheRim = offers.clone();
    for (int use = 0; use < firstUse.length; use++) {
      if (fromTheRim[firstUse[use]] == 0) {
        int cell = patch.cells[use / FIRST_BUBBLE];
        int at = use % FIRST_BUBBLE;
        offered[firstUse[use]] += carried(cell, nearestVertex(cell, at), at);
        offers[firstUse[use]]++;
      }
    }
    for (int use = 0; use < firstUse.length; use++) {
      polynomials[use / FIRST_BUBBLE][use % FIRST_BUBBLE] =
          offered[firstUse[use]] / offers[firstUse[use]];
    }
    for (int i = 0; i < polynomials.length; i++) {
      matchRim(patch.cells[i], polynomials[i]);
    }
  }

  private double carried(int cell, int vertex, int at) {
    int column = band.column(cell);
    int row = band.row(cell);
    return corner.carried(
        column + band.x(cell, vertex),
        row + band.y(cell, vertex),
        column + (at & 1),
        row + (at >> 1));
  }

  private int nearestVertex(int cell, int at) {
    int nearest = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int vertex = 0; vertex < band.vertices(cell); vertex++) {
      double dx = band.x(cell, vertex) - (at & 1);
      double dy = band.y(cell, vertex) - (at >> 1);
      nearest = dx * dx + dy * dy < least ? vertex : nearest;
      least = Math.min(least, dx * dx + dy * dy);
    }
    return nearest;
  }

  /** By two Gauss points on each stretch of a side that has metal. */
  private void matchRim(int cell, double[] polynomial) {
    double[] missed = new double[SIDES];
    double[] bubble = new double[SIDES];
    Corner.Field field = new Corner.Field();
    for (int to = 0, from = band.vertices(cell) - 1; to < band.vertices(cell); from = to++) {
      int side = band.sideAfter(cell, from);
      for (int way = -1; way <= 1 && patch.isRim(cell, side); way += 2) {
        double dx = band.x(cell, to) - band.x(cell, from);
        double dy = band.y(cell, to) - band.y(cell, from);
        double share = 0.5 + way * 0.5 / Math.sqrt(3);
        double x = band.x(cell, from) + share * dx;
        double y = band.y(cell, from) + share * dy;
        double along = side % 2 == 0 ? x : y;
        corner.at(band.column(cell) + x, band.row(cell) + y, field);
        double straight =
            (1 - along) * polynomial[Band.FROM[side]] + along * polynomial[Band.TO[side]];
        missed[side] += Math.abs(dx + dy) * (field.value - straight);
        bubble[side] += Math.abs(dx + dy) * 4 * along * (1 - along);
      }
    }
    for (int side = 0; side < SIDES; side++) {
      polynomial[FIRST_BUBBLE + side] = bubble[side] > 1e-9 ? missed[side] / bubble[side] : 0;
    }
  }
}
