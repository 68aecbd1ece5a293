package org.isoblade.mesh;

/**
 * The walls, cut at every grid line and vertex into straight pieces. Each runs with the metal on
 * its left, so stations rise along the outline and fall along a passage. Ends are in the cell's own
 * coordinates, from 0 to 1.
 */
public final class WallPieces {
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
