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

  /** A vertex of a wall, in cells from the grid's origin. */
  private record Vertex(double x, double y, double station) {}

  final WallPieces pieces;
  final List<Visit> visits = new ArrayList<>();
  private int next;

  WallWalk(List<Ring> rings, double originX, double originY, double spacing) {
    Vertex[][] paths = new Vertex[rings.size()][];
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

  /** The first vertex comes again at the end. */
  private static Vertex[] inCells(
      Ring ring, boolean reversed, double originX, double originY, double spacing) {
    int n = ring.size();
    Vertex[] path = new Vertex[n + 1];
    for (int k = 0; k <= n; k++) {
      int vertex = reversed ? n - k : k;
      double x = clear((ring.x(vertex) - originX) / spacing);
      double y = clear((ring.y(vertex) - originY) / spacing);
      path[k] = new Vertex(x, y, ring.stationOfVertex(vertex));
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

  private static int pieceCount(Vertex[] path) {
    int count = 0;
    for (int k = 1; k < path.length; k++) {
      Vertex a = path[k - 1];
      Vertex b = path[k];
      count += 1 + Math.abs((int) b.x - (int) a.x) + Math.abs((int) b.y - (int) a.y);
    }
    return count;
  }

  private void walk(int wall, Vertex[] path) {
    int firstVisit = visits.size();
    Visit visit = open(wall, (int) path[0].x, (int) path[0].y);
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

  private Visit walkEdge(Visit current, Vertex a, Vertex b) {
    Visit visit = current;

    double dx = b.x - a.x;
    double dy = b.y - a.y;
    double x = a.x - visit.column;
    double y = a.y - visit.row;
    double station = a.station;
    int right = dx > 0 ? 1 : 0;
    int up = dy > 0 ? 1 : 0;
    while (visit.column != (int) b.x || visit.row != (int) b.y) {
      double tx = visit.column == (int) b.x ? 2 : (visit.column + right - a.x) / dx;
      double ty = visit.row == (int) b.y ? 2 : (visit.row + up - a.y) / dy;
      boolean sideways = tx <= ty;
      double along = sideways ? a.y - visit.row + tx * dy : a.x - visit.column + ty * dx;
      along = along < 0 ? 0 : along > 1 ? 1 : along;
      double reached = a.station + (sideways ? tx : ty) * (b.station - a.station);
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
    add(visit, x, y, b.x - visit.column, b.y - visit.row, station, b.station);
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
    pieces.x0[next] = x0;
    pieces.y0[next] = y0;
    pieces.x1[next] = x1;
    pieces.y1[next] = y1;
    pieces.startStation[next] = s0;
    pieces.endStation[next] = s1;
    next++;
    visit.pieceCount++;
  }
}
