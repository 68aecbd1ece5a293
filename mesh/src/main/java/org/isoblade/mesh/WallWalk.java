package org.isoblade.mesh;

import java.util.ArrayList;
import java.util.List;

/** Walks each wall through the grid, at a cost that follows the perimeter. */
final class WallWalk {
  /** One visit of a wall to a cell. Sides count counter-clockwise from the bottom. */
  static final class Visit {
    int column;
    int row;
    int wall;
    int firstPiece;
    int pieceCount;

    /** Negative for a wall that lies wholly inside the cell. */
    int entrySide = -1;

    int exitSide;

    /** The x or y, whichever runs along the side, where the wall crosses it. */
    double entry;

    double exit;
    boolean used;
  }

  final WallPieces pieces;
  final List<Visit> visits = new ArrayList<>();
  private int next;

  WallWalk(WallVertex[][] paths) {
    int[] wallStart = new int[paths.length + 1];
    for (int wall = 0; wall < paths.length; wall++) {

      wallStart[wall + 1] = wallStart[wall] + pieceCount(paths[wall]);
    }
    pieces = new WallPieces(wallStart);
    for (int wall = 0; wall < paths.length; wall++) {
      walk(wall, paths[wall]);
    }
  }

  private static int pieceCount(WallVertex[] path) {
    int count = 0;
    for (int k = 1; k < path.length; k++) {
      WallVertex a = path[k - 1];
      WallVertex b = path[k];
      count += 1 + Math.abs((int) b.x() - (int) a.x()) + Math.abs((int) b.y() - (int) a.y());
    }
    return count;
  }

  private void walk(int wall, WallVertex[] path) {
    int firstVisit = visits.size();
    Visit visit = open(wall, (int) path[0].x(), (int) path[0].y());
    for (int k = 1; k < path.length; k++) {
      visit = walkEdge(visit, path[k - 1], path[k]);
    }
    Visit first = visits.get(firstVisit);
    if (visit.entrySide >= 0) {
      // The walk began in mid-visit: its last stretch and its first are one.
      visits.remove(visits.size() - 1);
      first.firstPiece = visit.firstPiece;
      first.pieceCount += visit.pieceCount;
      first.entrySide = visit.entrySide;
      first.entry = visit.entry;
    }
  }

  private Visit walkEdge(Visit current, WallVertex a, WallVertex b) {
    Visit visit = current;

    double dx = b.x() - a.x();
    double dy = b.y() - a.y();
    double x = a.x() - visit.column;
    double y = a.y() - visit.row;
    double station = a.station();
    int right = dx > 0 ? 1 : 0;
    int up = dy > 0 ? 1 : 0;
    while (visit.column != (int) b.x() || visit.row != (int) b.y()) {
      double tx = visit.column == (int) b.x() ? 2 : (visit.column + right - a.x()) / dx;
      double ty = visit.row == (int) b.y() ? 2 : (visit.row + up - a.y()) / dy;
      boolean sideways = tx <= ty;
      double along = sideways ? a.y() - visit.row + tx * dy : a.x() - visit.column + ty * dx;
      along = along < 0 ? 0 : along > 1 ? 1 : along;
      double reached = a.station() + (sideways ? tx : ty) * (b.station() - a.station());
      add(visit, x, y, sideways ? right : along, sideways ? along : up, station, reached);
      int side = sideways ? 3 - 2 * right : 2 * up;
      visit.exitSide = side;
      visit.exit = along;
      visit =
          sideways
              ? open(visit.wall, visit.column + 2 * right - 1, visit.row)
              : open(visit.wall, visit.column, visit.row + 2 * up - 1);
      visit.entrySide = (side + 2) % 4;
      visit.entry = along;
      x = sideways ? 1 - right : along;
      y = sideways ? along : 1 - up;
      station = reached;
    }
    add(visit, x, y, b.x() - visit.column, b.y() - visit.row, station, b.station());
    return visit;
  }

  private Visit open(int wall, int column, int row) {
    Visit visit = new Visit();
    visit.wall = wall;
    visit.column = column;
    visit.row = row;
    visit.firstPiece = next;
    visits.add(visit);
    return visit;
  }

  private void add(Visit visit, double x0, double y0, double x1, double y1, double s0, double s1) {
    pieces.set(next++, x0, y0, x1, y1, s0, s1);
    visit.pieceCount++;
  }
}
