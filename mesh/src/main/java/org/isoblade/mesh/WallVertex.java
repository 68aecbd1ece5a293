package org.isoblade.mesh;

import org.isoblade.profiles.Point;
import org.isoblade.profiles.Ring;

/** A vertex of a wall, in cells from the grid's origin. */
record WallVertex(double x, double y, double station) {
  /** Vertices keep this far, in cells, from grid lines, so that each lies in one cell. */
  private static final double CLEAR = 1e-6;

  /** A closed path, whose first vertex comes again at the end. */
  static WallVertex[] path(Ring ring, boolean reversed, Point origin, double spacing) {
    int n = ring.size();
    WallVertex[] path = new WallVertex[n + 1];
    for (int k = 0; k <= n; k++) {
      int vertex = reversed ? n - k : k;
      double x = clear((ring.x(vertex) - origin.x()) / spacing);
      double y = clear((ring.y(vertex) - origin.y()) / spacing);
      path[k] = new WallVertex(x, y, ring.stationOfVertex(vertex));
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
}
