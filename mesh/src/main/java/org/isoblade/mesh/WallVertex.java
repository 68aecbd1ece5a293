package org.isoblade.mesh;

import java.util.ArrayList;
import java.util.List;
import org.isoblade.profiles.Point;
import org.isoblade.profiles.Ring;

/** A vertex of a wall, in cells from the grid's origin. */
record WallVertex(double x, double y, double station) {
  /** Vertices keep this far, in cells, from grid lines, so that each lies in one cell. */
  private static final double CLEAR = 1e-6;

  /** In cells. Beside an inner corner the field is steep, and needs these short pieces of wall. */
  private static final double[] GRADING = {0.04, 0.25};

  /** Of a turn by 30°. */
  private static final double TANGENT_OF_A_CORNER = 0.577;

  /** A closed path, whose first vertex comes again at the end. */
  static WallVertex[] path(Ring ring, boolean reversed, Point origin, double spacing) {
    int n = ring.size();
    List<WallVertex> path = new ArrayList<>(n + 1);
    for (int k = 0; k <= n; k++) {
      int vertex = reversed ? n - k : k;
      double x = clear((ring.x(vertex) - origin.x()) / spacing);
      double y = clear((ring.y(vertex) - origin.y()) / spacing);
      path.add(new WallVertex(x, y, ring.stationOfVertex(vertex)));
    }
    return graded(path).toArray(new WallVertex[0]);
  }

  /** With more vertices on the edges that meet at inner corners. */
  private static List<WallVertex> graded(List<WallVertex> path) {
    int n = path.size() - 1;
    List<WallVertex> graded = new ArrayList<>(path.size());
    boolean fromACorner = isInnerCorner(path.get(n - 1), path.get(0), path.get(1));
    for (int k = 0; k < n; k++) {
      WallVertex from = path.get(k);
      WallVertex to = path.get(k + 1);
      boolean toACorner = isInnerCorner(from, to, path.get(k + 1 < n ? k + 2 : 1));
      graded.add(from);
      for (int i = 0; fromACorner && i < GRADING.length; i++) {
        from.addToward(to, GRADING[i], graded);
      }
      for (int i = GRADING.length - 1; toACorner && i >= 0; i--) {
        to.addToward(from, GRADING[i], graded);
      }
      fromACorner = toACorner;
    }
    graded.add(path.get(n));
    return graded;
  }

  private static boolean isInnerCorner(WallVertex before, WallVertex here, WallVertex after) {
    double inX = here.x - before.x;
    double inY = here.y - before.y;
    double outX = after.x - here.x;
    double outY = after.y - here.y;
    double right = inY * outX - inX * outY;
    return right > 0 && right > TANGENT_OF_A_CORNER * (inX * outX + inY * outY);
  }

  /**
   * Not past the edge's middle, nor so near to a grid line that clearing it would bend the edge.
   */
  private void addToward(WallVertex other, double distance, List<WallVertex> path) {
    double dx = other.x - x;
    double dy = other.y - y;
    double share = distance / Math.sqrt(dx * dx + dy * dy);
    double atX = x + share * dx;
    double atY = y + share * dy;
    if (share < 0.4 && clear(atX) == atX && clear(atY) == atY) {
      path.add(new WallVertex(atX, atY, station + share * (other.station - station)));
    }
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
