package org.isoblade.relaxation.enrichment;

import static org.isoblade.relaxation.enrichment.Band.SIDES;

import java.util.Arrays;
import org.isoblade.profiles.Point;
import org.jspecify.annotations.Nullable;

/** The few cells round a {@link Corner} in which its function lives. Lengths are in cells. */
final class CornerPatch {
  /** Where the cut is tried, as shares of the way from the middle of the fluid to a face. */
  private static final double[] CUTS = {0, 0.5, -0.5, 0.85, -0.85, 0.98, -0.98};

  final Band band;
  final Corner corner;
  final int[] cells;

  private final Box box;

  /** The columns and rows from the first to the last, both included. */
  record Box(int left, int right, int bottom, int top) {
    static Box around(Corner corner) {
      int column = (int) corner.x();
      int row = (int) corner.y();
      return new Box(column - 1, column + 1, row - 1, row + 1);
    }

    boolean holds(int column, int row) {
      return column >= left && column <= right && row >= bottom && row <= top;
    }

    /** With all four cells round a node. */
    Box enclosing(int column, int row) {
      return new Box(
          Math.min(left, column - 1),
          Math.max(right, column),
          Math.min(bottom, row - 1),
          Math.max(top, row));
    }
  }

  private CornerPatch(Band band, Corner corner, int[] cells, Box box) {
    this.band = band;
    this.corner = corner;
    this.cells = cells;
    this.box = box;
  }

  /**
   * The cells in the box that metal joins to the corner. Null if one of their sides lacks its
   * bubble, or if the fluid is too short to hold the cut, as it is in a passage smaller than the
   * box.
   */
  static @Nullable CornerPatch of(Band band, Corner corner, Box box, int[] bubbles) {
    int[] cells = {corner.cell()};
    if (!box.holds(band.column(cells[0]), band.row(cells[0]))) {
      return null;
    }
    for (int i = 0; i < cells.length; i++) {
      for (int side = SIDES * cells[i]; side < SIDES * (cells[i] + 1); side++) {
        if (bubbles[side] < 0) {
          return null;
        }
        for (int other = band.nextOnEdge(side); other != side; other = band.nextOnEdge(other)) {
          int cell = other / SIDES;
          if (box.holds(band.column(cell), band.row(cell)) && indexOf(cells, cell) < 0) {
            cells = Arrays.copyOf(cells, cells.length + 1);
            cells[cells.length - 1] = cell;
          }
        }
      }
    }
    for (double share : CUTS) {
      Corner tried = corner.cutAt(Math.PI + share * Math.PI * (1 - 0.5 / corner.exponent()));
      if (cutStaysInTheFluid(band, tried, cells)) {
        return new CornerPatch(band, tried, cells, box);
      }
    }
    return null;
  }

  static int indexOf(int[] values, int value) {
    for (int i = 0; i < values.length; i++) {
      if (values[i] == value) {
        return i;
      }
    }
    return -1;
  }

  private static boolean cutStaysInTheFluid(Band band, Corner corner, int[] cells) {
    Point ray = new Point(corner.axisX(), corner.axisY()).turned(corner.cut());
    for (int cell : cells) {
      double left = band.column(cell) - corner.x();
      double bottom = band.row(cell) - corner.y();
      for (int to = 0, from = band.vertices(cell) - 1; to < band.vertices(cell); from = to++) {
        double ax = left + band.x(cell, from);
        double ay = bottom + band.y(cell, from);
        double bx = left + band.x(cell, to);
        double by = bottom + band.y(cell, to);
        double offA = ray.x() * ay - ray.y() * ax;
        double offB = ray.x() * by - ray.y() * bx;
        double outA = ray.x() * ax + ray.y() * ay;
        double outB = ray.x() * bx + ray.y() * by;
        if ((offA > 0) != (offB > 0) && (offA * outB - offB * outA) / (offA - offB) > 1e-9) {
          return false;
        }
      }
    }
    return true;
  }

  /** Whether the cell beyond a side is outside the patch. */
  boolean isRim(int cell, int side) {
    int right = side == 1 ? 1 : side == 3 ? -1 : 0;
    int up = side == 2 ? 1 : side == 0 ? -1 : 0;
    return side >= 0 && !box.holds(band.column(cell) + right, band.row(cell) + up);
  }
}
