package org.isoblade.relaxation.linear;

import org.isoblade.mesh.Lattice;

/** An order of elimination that keeps the factor sparse: each half first, the line between last. */
final class NestedDissection {
  private static final int SMALLEST = 12;

  private final int[] order;
  private final int[] columns;
  private final int[] rows;

  private NestedDissection(Lattice nodes) {
    order = new int[nodes.size()];
    columns = new int[order.length];
    rows = new int[order.length];
    for (int row = 0; row < nodes.rows(); row++) {
      for (int node = nodes.start(row); node < nodes.start(row + 1); node++) {
        order[node] = node;
        columns[node] = nodes.column(node);
        rows[node] = row;
      }
    }
  }

  /** The nodes, in the order in which to eliminate them. */
  static int[] order(Lattice nodes) {
    NestedDissection dissection = new NestedDissection(nodes);
    dissection.dissect(0, nodes.size());
    return dissection.order;
  }

  private void dissect(int from, int to) {
    if (to - from <= SMALLEST) {
      return;
    }
    int column = middle(columns, from, to);
    int row = middle(rows, from, to);
    boolean upright = countOn(columns, column, from, to) <= countOn(rows, row, from, to);
    int[] coordinate = upright ? columns : rows;
    int line = upright ? column : row;
    int firstHalf = moveToFront(coordinate, Integer.MIN_VALUE, line - 1, from, to);
    int secondHalf = moveToFront(coordinate, line + 1, Integer.MAX_VALUE, firstHalf, to);
    dissect(from, firstHalf);
    dissect(firstHalf, secondHalf);
  }

  private int middle(int[] coordinate, int from, int to) {
    long sum = 0;
    for (int i = from; i < to; i++) {
      sum += coordinate[order[i]];
    }
    return (int) (sum / (to - from));
  }

  private int countOn(int[] coordinate, int line, int from, int to) {
    int count = 0;
    for (int i = from; i < to; i++) {
      count += coordinate[order[i]] == line ? 1 : 0;
    }
    return count;
  }

  private int moveToFront(int[] coordinate, int least, int greatest, int from, int to) {
    int front = from;
    for (int i = from; i < to; i++) {
      int node = order[i];
      if (coordinate[node] >= least && coordinate[node] <= greatest) {
        order[i] = order[front];
        order[front++] = node;
      }
    }
    return front;
  }
}
