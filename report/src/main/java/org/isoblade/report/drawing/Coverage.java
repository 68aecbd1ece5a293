package org.isoblade.report.drawing;

import java.util.Arrays;
import org.isoblade.report.drawing.Canvas.Rule;

/**
 * The area that rings cover of each dot in a rectangle. An edge covers all that lies to its right,
 * with a sign for its direction. Only the changes from dot to dot along a row are kept, so the work
 * goes with the rings' length, and not with their area.
 */
final class Coverage {
  private static final int WHOLE = 1 << 16;

  /** For each cell that an edge crosses: its row's previous cell, its column and two changes. */
  private static final int CELL = 4;

  private final int left;
  private final int top;
  private final int right;
  private final int bottom;

  /** Where each row's last cell is in {@link #cells}, or zero. */
  private final int[] last;

  private int[] cells = new int[1024 * CELL];
  private int used = CELL;
  private int firstRow = Integer.MAX_VALUE;
  private int lastRow = -1;

  /** For the row that is being painted, by column; a bit marks each column that has a change. */
  private final int[] changes;

  private final long[] marks;

  Coverage(int left, int top, int right, int bottom) {
    this.left = left;
    this.top = top;
    this.right = right;
    this.bottom = bottom;
    last = new int[bottom];
    changes = new int[right + 2];
    marks = new long[changes.length / Long.SIZE + 1];
  }

  void add(double[] ring) {
    for (int to = 0, from = ring.length - 2; to < ring.length; from = to, to += 2) {
      if (ring[from + 1] < ring[to + 1]) {
        edge(ring[from], ring[from + 1], ring[to], ring[to + 1], 1);
      } else if (ring[from + 1] > ring[to + 1]) {
        edge(ring[to], ring[to + 1], ring[from], ring[from + 1], -1);
      }
    }
  }

  /** From its upper end down, a row at a time. */
  private void edge(double x0, double y0, double x1, double y1, int sign) {
    double slope = (x1 - x0) / (y1 - y0);
    double y = y0 > top ? y0 : top;
    double end = y1 < bottom ? y1 : bottom;
    double x = x0 + slope * (y - y0);
    for (int row = (int) y; y < end; row++) {
      double nextY = row + 1 < end ? row + 1 : end;
      double nextX = x0 + slope * (nextY - y0);
      // Rounded at the ends, so that a ring's heights sum to exactly zero in every row.
      int height = sign * ((int) ((nextY - row) * WHOLE) - (int) ((y - row) * WHOLE));
      if (x < nextX) {
        across(row, x, nextX, height);
      } else {
        across(row, nextX, x, height);
      }
      x = nextX;
      y = nextY;
    }
  }

  /** Shares the height of an edge in one row among the columns that it crosses. */
  private void across(int row, double from, double to, int height) {
    int given = 0;
    double x = from;
    while (x < right) {
      int column = x < left ? left : (int) x;
      double border = x < left ? left : column + 1;
      double next = to < border ? to : border;
      int share = (to <= border ? height : (int) (height * (next - from) / (to - from))) - given;
      int beyond = x < left ? 0 : (int) (share * ((x + next) / 2 - column));
      cell(row, column, share - beyond, beyond);
      if (to <= border) {
        return;
      }
      given += share;
      x = next;
    }
    cell(row, right, height - given, 0);
  }

  private void cell(int row, int column, int here, int beyond) {
    if (used == cells.length) {
      cells = Arrays.copyOf(cells, 2 * used);
    }
    cells[used] = last[row];
    cells[used + 1] = column;
    cells[used + 2] = here;
    cells[used + 3] = beyond;
    last[row] = used;
    used += CELL;
    firstRow = row < firstRow ? row : firstRow;
    lastRow = row > lastRow ? row : lastRow;
  }

  /** Paints the rings that were added, and forgets them. */
  void paint(Scanlines dots, Rule rule, int color) {
    for (int row = firstRow; row <= lastRow; row++) {
      gather(row);
      paintRow(row, dots, rule, color);
    }
    used = CELL;
    firstRow = Integer.MAX_VALUE;
    lastRow = -1;
  }

  private void gather(int row) {
    for (int cell = last[row]; cell != 0; cell = cells[cell]) {
      int column = cells[cell + 1];
      changes[column] += cells[cell + 2];
      changes[column + 1] += cells[cell + 3];
      marks[column >> 6] |= 1L << (column & 63);
      marks[(column + 1) >> 6] |= 1L << ((column + 1) & 63);
    }
    last[row] = 0;
  }

  private void paintRow(int row, Scanlines dots, Rule rule, int color) {
    int covered = 0;
    int from = left;
    for (int word = 0; word < marks.length; word++) {
      for (long bits = marks[word]; bits != 0; bits &= bits - 1) {
        int column = Long.SIZE * word + Long.numberOfTrailingZeros(bits);
        if (covered != 0 && from < right) {
          dots.paint(row, from, column, color, opacity(covered, rule));
        }
        covered += changes[column];
        changes[column] = 0;
        from = column;
      }
      marks[word] = 0;
    }
  }

  private static int opacity(int covered, Rule rule) {
    int area = covered < 0 ? -covered : covered;
    if (area > WHOLE) {
      area = rule == Rule.NON_ZERO ? WHOLE : WHOLE - Math.abs(area % (2 * WHOLE) - WHOLE);
    }
    return (area * Scanlines.OPAQUE + WHOLE / 2) / WHOLE;
  }
}
