package org.isoblade.mesh;

/**
 * The walls, cut at every grid line and vertex into straight pieces. Each runs with the metal on
 * its left, so stations rise along the outline and fall along a passage. Ends are in the cell's own
 * coordinates, from 0 to 1.
 */
public final class WallPieces {
  private static final double TANGENT_OF_A_CORNER = 0.364;

  final int[] wallStart;
  final double[] ends;
  final double[] stations;
  final int[] cutCell;

  WallPieces(int[] wallStart) {
    this.wallStart = wallStart;
    int count = wallStart[wallStart.length - 1];
    ends = new double[4 * count];
    stations = new double[2 * count];
    cutCell = new int[count];
  }

  public int size() {
    return cutCell.length;
  }

  /** The first piece of a wall; that of the next wall is its end. */
  public int start(int wall) {
    return wallStart[wall];
  }

  /** The piece that holds a station of a wall. */
  public int at(int wall, double station) {
    int low = start(wall);
    for (int high = start(wall + 1) - 1; low < high; ) {
      int middle = (low + high) >>> 1;
      if (wall == 0 ? endStation(middle) < station : endStation(middle) > station) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** The next piece of a wall for a {@code way} of 1, or the one before for −1. */
  public int beside(int wall, int piece, int way) {
    return start(wall) + Math.floorMod(piece - start(wall) + way, start(wall + 1) - start(wall));
  }

  /** Whether the wall turns by over 20° from one piece to the other, or either has no length. */
  public boolean meetAtACorner(int one, int other) {
    double ax = ends[4 * one + 2] - ends[4 * one];
    double ay = ends[4 * one + 3] - ends[4 * one + 1];
    double bx = ends[4 * other + 2] - ends[4 * other];
    double by = ends[4 * other + 3] - ends[4 * other + 1];
    return !(Math.abs(ax * by - ay * bx) < TANGENT_OF_A_CORNER * (ax * bx + ay * by));
  }

  /** The change of station along it, which on a passage is negative. */
  public double span(int piece) {
    return endStation(piece) - startStation(piece);
  }

  /** The cut cell whose metal it bounds. */
  public int cutCell(int piece) {
    return cutCell[piece];
  }

  /** At {@code along} of the way through the piece, from 0 to 1. */
  public double x(int piece, double along) {
    return ends[4 * piece] + along * (ends[4 * piece + 2] - ends[4 * piece]);
  }

  public double y(int piece, double along) {
    return ends[4 * piece + 1] + along * (ends[4 * piece + 3] - ends[4 * piece + 1]);
  }

  public double startStation(int piece) {
    return stations[2 * piece];
  }

  public double endStation(int piece) {
    return stations[2 * piece + 1];
  }
}
