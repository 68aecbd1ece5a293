package org.isoblade.mesh;

import java.util.ArrayList;
import java.util.List;
import org.isoblade.profiles.Ring;

/** Walks each wall through the grid, at a cost that follows the perimeter. */
final class WallWalk {
  /** Vertices keep this far, in cells, from grid lines, so that each lies in one cell. */
  private static final double CLEAR = 1e-6;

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

  WallWalk(List<Ring> rings, double originX, double originY, double spacing) {
    double[][] paths = new double[rings.size()][];
    int[] wallStart = new int[rings.size() + 1];
    for (int wall = 0; wall < paths.length; wall++) {
      paths[wall] = inCells(rings.get(wall), wall > 0, originX, originY, spacing);
      wallStart[wall + 1] = wallStart[wall] + pieceCount(paths[wall]);
    }
    pieces = new WallPieces(wallStart);
    for (int wall = 0; wall < paths.length; wall++) {
      walk(wall, paths[wall]);
    }
  }

  /** The x, y and station of each vertex in turn. */
  private static double[] inCells(
      Ring ring, boolean reversed, double originX, double originY, double spacing) {
    int n = ring.size();
    double[] path = new double[3 * n + 3];
    for (int k = 0; k <= n; k++) {
      int vertex = reversed ? n - k : k;
      path[3 * k] = clear((ring.x(vertex) - originX) / spacing);
      path[3 * k + 1] = clear((ring.y(vertex) - originY) / spacing);
      path[3 * k + 2] = ring.stationOfVertex(vertex);
    }
    return path;
  }

  /** Strictly increasing, so walls that were apart stay apart. */
  private static double clear(double coordinate) {
    double line = Math.rint(coordinate);
    double off = coordinate - line;
    if (Math.abs(off) >= 2 * CLEAR) {
      return coordinate;
    }
    return line + off / 2 + (off < 0 ? -CLEAR : CLEAR);
  }

  private static int pieceCount(double[] path) {
    int count = 0;
    for (int k = 3; k < path.length; k += 3) {
      count +=
          1
              + Math.abs((int) path[k] - (int) path[k - 3])
              + Math.abs((int) path[k + 1] - (int) path[k - 2]);
    }
    return count;
  }

  private void walk(int wall, double[] path) {
    int firstVisit = visits.size();
    Visit visit = open(wall, (int) path[0], (int) path[1]);
    for (int k = 3; k < path.length; k += 3) {
      visit = walkEdge(visit, path, k);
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

  private Visit walkEdge(Visit current, double[] path, int k) {
    Visit visit = current;
    double ax = path[k - 3];
    double ay = path[k - 2];
    double dx = path[k] - ax;
    double dy = path[k + 1] - ay;
    double x = ax - visit.column;
    double y = ay - visit.row;
    double station = path[k - 1];
    int right = dx > 0 ? 1 : 0;
    int up = dy > 0 ? 1 : 0;
    while (visit.column != (int) path[k] || visit.row != (int) path[k + 1]) {
      double tx = visit.column == (int) path[k] ? 2 : (visit.column + right - ax) / dx;
      double ty = visit.row == (int) path[k + 1] ? 2 : (visit.row + up - ay) / dy;
      boolean sideways = tx <= ty;
      double along = sideways ? ay - visit.row + tx * dy : ax - visit.column + ty * dx;
      along = along < 0 ? 0 : along > 1 ? 1 : along;
      double reached = path[k - 1] + (sideways ? tx : ty) * (path[k + 2] - path[k - 1]);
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
    add(visit, x, y, path[k] - visit.column, path[k + 1] - visit.row, station, path[k + 2]);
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
    pieces.ends[4 * next] = x0;
    pieces.ends[4 * next + 1] = y0;
    pieces.ends[4 * next + 2] = x1;
    pieces.ends[4 * next + 3] = y1;
    pieces.stations[2 * next] = s0;
    pieces.stations[2 * next + 1] = s1;
    next++;
    visit.pieceCount++;
  }
}
