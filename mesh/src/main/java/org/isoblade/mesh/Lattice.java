package org.isoblade.mesh;

/**
 * Items on a square grid, numbered row by row and then by column. Several may share a place, and
 * empty places cost nothing.
 */
public final class Lattice {
  private final int[] rowStart;
  private final int[] columns;

  /** Takes over the arrays. Row j holds the items from rowStart[j] up to rowStart[j + 1]. */
  public Lattice(int[] rowStart, int[] columns) {
    this.rowStart = rowStart;
    this.columns = columns;
  }

  public int size() {
    return rowStart[rowStart.length - 1];
  }

  public int rows() {
    return rowStart.length - 1;
  }

  /** The row's first item. Rows beyond the lattice are empty. */
  public int start(int row) {
    return row < 0 ? 0 : rowStart[Math.min(row, rowStart.length - 1)];
  }

  public int column(int item) {
    return columns[item];
  }

  /** The first item at a place, or -1. */
  public int find(int column, int row) {
    int item = from(column, row);
    return item < start(row + 1) && columns[item] == column ? item : -1;
  }

  /** The row's first item whose column is not less than given, or the next row's start. */
  public int from(int column, int row) {
    int low = start(row);
    for (int high = start(row + 1); low < high; ) {
      int middle = (low + high) >>> 1;
      if (columns[middle] < column) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** The first item from {@code from} on whose column is not less than given, or {@code end}. */
  public int seek(int from, int end, int column) {
    int item = from;
    while (item < end && columns[item] < column) {
      item++;
    }
    return item;
  }
}
