package org.isoblade.relaxation;

import org.isoblade.boundary.Wall;
import org.isoblade.boundary.WallCondition;
import org.isoblade.mesh.CutCells;
import org.isoblade.mesh.Grid;
import org.isoblade.mesh.WallPieces;
import org.isoblade.profiles.Point;

/** The hottest and coldest metal. By the maximum principle both lie on a wall. */
final class WallExtremes {
  private final Conductivity conductivity;
  private final Grid grid;
  private double highest = Double.NEGATIVE_INFINITY;
  private double lowest = Double.POSITIVE_INFINITY;
  private int hottestPiece;

  WallExtremes(Conduction problem, TemperatureField field) {
    conductivity = problem.conductivity();
    grid = field.grid();
    WallPieces pieces = grid.wallPieces();
    for (int index = 0; index < problem.walls().size(); index++) {
      Wall wall = problem.walls().get(index);
      for (int piece = pieces.start(index); piece < pieces.start(index + 1); piece++) {
        double station = pieces.startStation(piece);
        // At the end of a held stretch the held value stands, whichever way the wall runs.
        WallCondition here = wall.at(station + 1e-9 * grid.spacing());
        if (!(here instanceof WallCondition.Held)) {
          here = wall.at(station - 1e-9 * grid.spacing());
        }
        double potential =
            here instanceof WallCondition.Held held
                ? conductivity.potential(held.temperature())
                : TemperatureField.valueAt(
                    grid.in(pieces.cutCell(piece), pieces.x(piece, 0), pieces.y(piece, 0)),
                    field.potential);
        if (potential > highest) {
          highest = potential;
          hottestPiece = piece;
        }
        if (potential < lowest) {
          lowest = potential;
        }
      }
    }
  }

  double hottest() {
    return conductivity.temperature(highest);
  }

  double coldest() {
    return conductivity.temperature(lowest);
  }

  Point hotSpot() {
    WallPieces pieces = grid.wallPieces();
    CutCells cells = grid.cutCells();
    int cell = pieces.cutCell(hottestPiece);
    return new Point(
        grid.x(cells.column(cell) + pieces.x(hottestPiece, 0)),
        grid.y(cells.row(cell) + pieces.y(hottestPiece, 0)));
  }
}
