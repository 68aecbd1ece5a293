package org.isoblade.relaxation.enrichment;

import java.util.ArrayList;
import java.util.List;
import org.isoblade.mesh.CutCells;
import org.isoblade.mesh.Grid;
import org.isoblade.mesh.WallPieces;
import org.isoblade.profiles.Point;

/**
 * Finds a grid's inner corners. A fillet or a slot's round end that is small for the cells counts
 * as one, with its centre in the fluid. Lengths are in cells.
 */
final class Corners {
  /** In radians. A vertex that turns by less is where a wall only crosses a grid line. */
  private static final double STRAIGHT = 0.01;

  /** The grid's error at a corner goes as the square of the turn, and is small below this. */
  private static final double SLIGHT = Math.toRadians(10);

  /** A slighter corner counts only a cell or more from the next; closer ones make a curve. */
  private static final double MARKED = Math.toRadians(25);

  /** From here on, a vertex is a corner by itself, unless the next is very near. */
  private static final double SHARP = Math.toRadians(50);

  /** The square end of a slot this narrow is the tip of a crack. */
  private static final double NEAR = 0.2;

  /** A wall that turns by this much has gone round the end of a slot. */
  private static final double SLOT = Math.toRadians(140);

  /** The polynomials follow the second field of a wider slot. */
  private static final double NARROW = 0.7;

  /** The largest radius of a bend that is taken for a corner. */
  private static final double TIGHT = 1.5;

  /** As a share of a bend's width. */
  private static final double SET_BACK = 0.1;

  /** A vertex at which the wall turns away from the metal, and how far it is to the one before. */
  private record Turn(int cell, Point place, Point heading, double angle, double gap) {}

  private final Grid grid;
  private final WallPieces pieces;
  private final List<Corner> found = new ArrayList<>();

  private Corners(Grid grid) {
    this.grid = grid;
    pieces = grid.wallPieces();
  }

  static List<Corner> of(Grid grid) {
    Corners corners = new Corners(grid);
    for (int wall = 0; wall < grid.section().wallCount(); wall++) {
      // The way round the outline takes in the open passages.
      if (grid.section().mouth(wall).isEmpty()) {
        corners.group(corners.turnsRound(wall));
      }
    }
    return corners.found;
  }

  private List<Turn> turnsRound(int wall) {
    int first = pieces.start(wall);
    while (Headings.span(pieces, first).length() == 0) {
      first = pieces.beside(wall, first, 1);
    }
    CutCells cells = grid.cutCells();
    List<Turn> turns = new ArrayList<>();
    Point in = Headings.span(pieces, first);
    double gap = 0;
    int piece = first;
    do {
      piece = pieces.beside(wall, piece, 1);
      Point out = Headings.span(pieces, piece);
      if (out.x() != 0 || out.y() != 0) {
        gap += in.length();
        if (-in.cross(out) > STRAIGHT * Math.max(0, in.dot(out))) {
          int cell = pieces.cutCell(piece);
          Point place =
              new Point(
                  cells.column(cell) + pieces.x(piece, 0), cells.row(cell) + pieces.y(piece, 0));
          turns.add(new Turn(cell, place, in.unit(), Math.atan2(-in.cross(out), in.dot(out)), gap));
          gap = 0;
        }
        in = out;
      }
    } while (piece != first);
    if (!turns.isEmpty()) {
      Turn one = turns.get(0);
      turns.set(0, new Turn(one.cell, one.place, one.heading, one.angle, one.gap + gap));
    }
    return turns;
  }

  /** A wall that is one bend all round has no corner. */
  private void group(List<Turn> turns) {
    int n = turns.size();
    for (int first = 0; first < n; first++) {
      if (!areOneBend(turns.get((first + n - 1) % n), turns.get(first))) {
        List<Turn> bend = new ArrayList<>(List.of(turns.get(first)));
        while (areOneBend(bend.get(bend.size() - 1), turns.get((first + bend.size()) % n))) {
          bend.add(turns.get((first + bend.size()) % n));
        }
        add(bend, Math.min(bend.get(0).gap, turns.get((first + bend.size()) % n).gap));
      }
    }
  }

  private static boolean areOneBend(Turn one, Turn next) {
    return Math.max(one.angle, next.angle) < SHARP
        ? next.gap < Math.min(1, TIGHT * (one.angle + next.angle) / 2)
        : next.gap < NEAR;
  }

  private void add(List<Turn> bend, double clearance) {
    double angle = 0;
    Point center = new Point(0, 0);
    for (Turn turn : bend) {
      angle += turn.angle;
      center = center.plus(turn.place.times(turn.angle));
    }
    if (angle > (clearance < 1 ? MARKED : SLIGHT)) {
      Point axis = bend.get(0).heading.turned((Math.PI - angle) / 2);
      // A chamfer's middle is on the wall itself, so a bend's centre is set back into the fluid.
      double width = bend.get(0).place.distance(bend.get(bend.size() - 1).place);
      center =
          width == 0
              ? bend.get(0).place
              : center.times(1 / angle).minus(axis.times(SET_BACK * width));
      double exponent = Math.PI / (Math.PI + Math.min(angle, Math.PI));
      int cell = bend.get(bend.size() / 2).cell;
      Corner corner =
          new Corner(cell, center.x(), center.y(), axis.x(), axis.y(), exponent, Math.PI, false);
      found.add(corner);
      if (angle > SLOT && width < NARROW) {
        found.add(corner.sink());
      }
    }
  }
}
