package org.isoblade.mesh;

import java.util.Arrays;

/**
 * Numbers the unknowns. Corners of neighbouring cut cells are one unknown only where metal joins
 * the cells, so heat never crosses a slot, however narrow. Where a place has several unknowns, the
 * one whose metal covers it comes first.
 */
final class NodeNumbering {
  private static final int ALL_FULL = 15;

  final Lattice nodes;

  /** For each node, a bit for each corner that it is of a full cell. */
  final byte[] fullCorners;

  private final CutCells cells;
  private final Raster raster;

  /** A union–find forest over the cut cells' corners, four to a cell. */
  private final int[] joined;

  private final int[] columns;
  private int count;

  NodeNumbering(CutCells cells, Raster raster) throws Degenerate {
    this.cells = cells;
    this.raster = raster;
    joined = new int[4 * cells.size()];
    for (int corner = 0; corner < joined.length; corner++) {
      joined[corner] = corner;
    }
    int rows = cells.places.rows();
    int most = joined.length;
    for (int row = 0; row < rows; row++) {
      most += joinRow(row);
    }
    columns = new int[most];
    fullCorners = new byte[most];
    Arrays.fill(cells.nodes, -1);
    int[] rowStart = new int[rows + 2];
    for (int row = 0; row <= rows; row++) {
      numberRow(row);
      rowStart[row + 1] = count;
    }
    nodes = new Lattice(rowStart, columns);
  }

  /** Joins each cut cell to those right of it and above it. Gives the row's count of full cells. */
  private int joinRow(int row) throws Degenerate {
    Lattice places = cells.places;
    int end = places.start(row + 1);
    int aboveEnd = places.start(row + 2);
    int above = end;
    int full = 0;
    for (int cell = places.start(row); cell < end; cell++) {
      int column = places.column(cell);
      int right = places.seek(cell, end, column + 1);
      above = places.seek(above, aboveEnd, column);
      for (int o = raster.openingStart[cell]; o < raster.openingStart[cell + 1]; o++) {
        if (raster.openingSide[o] == 1 && right < end && places.column(right) == column + 1) {
          int other = facing(right, end, 3, raster.openingFrom[o]);
          join(4 * cell + 1, 4 * other);
          join(4 * cell + 3, 4 * other + 2);
        } else if (raster.openingSide[o] == 1) {
          if (right == end) {
            throw new Degenerate();
          }
          full += places.column(right) - column - 1;
        } else if (raster.openingSide[o] == 2
            && above < aboveEnd
            && places.column(above) == column) {
          int other = facing(above, aboveEnd, 0, raster.openingFrom[o]);
          join(4 * cell + 2, 4 * other);
          join(4 * cell + 3, 4 * other + 1);
        }
      }
    }
    return full;
  }

  /** Of the cut cells at one place, that with the given opening. */
  private int facing(int first, int end, int side, double from) throws Degenerate {
    for (int cell = first; cell < end && cells.column(cell) == cells.column(first); cell++) {
      for (int o = raster.openingStart[cell]; o < raster.openingStart[cell + 1]; o++) {
        if (raster.openingSide[o] == side && raster.openingFrom[o] == from) {
          return cell;
        }
      }
    }
    throw new Degenerate();
  }

  private void join(int a, int b) {
    joined[root(b)] = root(a);
  }

  private int root(int corner) {
    int root = corner;
    while (joined[root] != root) {
      root = joined[root];
    }
    return root;
  }

  private void numberRow(int row) {
    Lattice places = cells.places;
    int below = places.start(row - 1);
    int belowEnd = places.start(row);
    int above = belowEnd;
    int aboveEnd = places.start(row + 1);
    boolean inMetal = false;
    for (int column = 0; ; column++) {
      below = places.seek(below, belowEnd, column - 1);
      above = places.seek(above, aboveEnd, column - 1);
      if (below == belowEnd && above == aboveEnd) {
        return;
      }
      int nextCut =
          Math.min(
              below < belowEnd ? places.column(below) : Integer.MAX_VALUE,
              above < aboveEnd ? places.column(above) : Integer.MAX_VALUE);
      for (; inMetal && column < nextCut; column++) {
        fullCorners[count] = ALL_FULL;
        columns[count++] = column;
      }
      column = Math.max(column, nextCut);
      int first = count;
      int cut =
          numberCorners(below, belowEnd, column, 2, true, first)
              | numberCorners(above, aboveEnd, column, 0, true, first);
      inMetal = count > first;
      if (inMetal) {
        fullCorners[first] = (byte) (ALL_FULL & ~cut);
      }
      numberCorners(below, belowEnd, column, 2, false, first);
      numberCorners(above, aboveEnd, column, 0, false, first);
    }
  }

  /**
   * Numbers the corners that one row of cut cells has at a place: those that lie in the metal, or
   * the others. Gives a bit for each corner found.
   */
  private int numberCorners(int from, int end, int column, int upper, boolean held, int first) {
    int found = 0;
    for (int cell = from; cell < end && cells.column(cell) <= column; cell++) {
      int corner = upper + column - cells.column(cell);
      found |= 1 << corner;
      if (((raster.cornersHeld[cell] >> corner & 1) == 1) == held) {
        int root = root(4 * cell + corner);
        if (cells.nodes[root] < 0) {
          // Corners in the metal are one unknown even where only a full cell joins them.
          cells.nodes[root] = held && count > first ? first : count++;
          columns[cells.nodes[root]] = column;
        }
        cells.nodes[4 * cell + corner] = cells.nodes[root];
      }
    }
    return found;
  }
}
