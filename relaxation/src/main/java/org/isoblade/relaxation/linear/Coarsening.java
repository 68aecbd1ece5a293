package org.isoblade.relaxation.linear;

import java.util.Arrays;
import org.isoblade.mesh.Lattice;

/**
 * The grid of twice the spacing: bilinear interpolation P, and the Galerkin matrix PᵀAP. The fine
 * nodes round a coarse place make one coarse node for each group that the matrix couples, so parts
 * that are separate stay separate on every level.
 */
final class Coarsening {
  /**
   * A parent's weight in P, by the number of directions in which the fine node is between lines.
   */
  private static final double[] SHARE = {1, 0.5, 0.25};

  /** The offsets in {@link #parents} from a node's lower left parent to its other three. */
  private static final int RIGHT = 1;

  private static final int UPPER = 2;

  final GridMatrix coarse;

  private final GridMatrix fine;

  /** Four for each fine node, a quarter each; on a coarse line, pairs of them are the same. */
  private final int[] parents;

  private final GridMatrix.Stencil row = new GridMatrix.Stencil();
  private int[] columns;
  private boolean[] laplacian;
  private int count;

  /** The fine nodes round one coarse place, and each one's direction from it. */
  private int[] members = new int[16];

  private int[] directions = new int[16];

  /** One fine node's row of AP, on the coarse places round its lower left parent. */
  private final int[] reached = new int[GridMatrix.SLOTS];

  private final double[] product = new double[GridMatrix.SLOTS];

  Coarsening(GridMatrix fine) {
    this.fine = fine;
    parents = new int[4 * fine.size()];
    columns = new int[fine.size() / 4 + fine.irregularCount / 2 + 16];
    laplacian = new boolean[columns.length];
    int[] rowStart = new int[fine.nodes.rows() / 2 + 2];
    for (int coarseRow = 0; coarseRow + 1 < rowStart.length; coarseRow++) {
      numberRow(coarseRow);
      rowStart[coarseRow + 1] = count;
    }
    coarse = new GridMatrix(new Lattice(rowStart, columns), laplacian);
    for (int fineRow = 0; fineRow < fine.nodes.rows(); fineRow++) {
      projectRow(fineRow);
    }
  }

  private void numberRow(int coarseRow) {
    Lattice nodes = fine.nodes;
    int[] next = new int[3];
    int[] end = new int[3];
    for (int k = 0; k < 3; k++) {
      next[k] = nodes.start(2 * coarseRow + k - 1);
      end[k] = nodes.start(2 * coarseRow + k);
    }
    for (int column = 0; ; column++) {
      int nearest = Integer.MAX_VALUE;
      for (int k = 0; k < 3; k++) {
        next[k] = nodes.seek(next[k], end[k], 2 * column - 1);
        nearest = next[k] < end[k] ? Math.min(nearest, nodes.column(next[k])) : nearest;
      }
      if (nearest == Integer.MAX_VALUE) {
        return;
      }
      column = Math.max(column, nearest / 2);
      numberPlace(column, gather(next, end, 2 * column));
    }
  }

  private int gather(int[] next, int[] end, int fineColumn) {
    int size = 0;
    for (int k = 0; k < 3; k++) {
      for (int node = next[k]; node < end[k] && fine.nodes.column(node) <= fineColumn + 1; node++) {
        if (size == members.length) {
          members = Arrays.copyOf(members, 2 * size);
          directions = Arrays.copyOf(directions, 2 * size);
        }
        members[size] = node;
        directions[size++] = GridMatrix.direction(fine.nodes.column(node) - fineColumn, k - 1);
      }
    }
    return size;
  }

  private void numberPlace(int column, int size) {
    if (size == GridMatrix.SLOTS
        && directions[GridMatrix.CENTRE] == GridMatrix.CENTRE
        && fine.blockOf[members[GridMatrix.CENTRE]] < 0) {
      int node = addNode(column);
      int allRegular = -1;
      for (int m = 0; m < size; m++) {
        adopt(m, node);
        allRegular &= fine.blockOf[members[m]];
      }
      laplacian[node] = allRegular < 0;
      return;
    }
    // A breadth-first search, which moves the members that it reaches to the front.
    for (int reached = 0, visited = 0; visited < size; visited++) {
      if (visited == reached) {
        addNode(column);
        reached++;
      }
      adopt(visited, count - 1);
      for (int m = reached; m < size; m++) {
        if (coupled(visited, m)) {
          swap(members, m, reached);
          swap(directions, m, reached++);
        }
      }
    }
  }

  private boolean coupled(int member, int other) {
    int right = directions[other] % 3 - directions[member] % 3;
    int up = directions[other] / 3 - directions[member] / 3;
    if (Math.abs(right) > 1 || Math.abs(up) > 1) {
      return false;
    }
    int block = fine.blockOf[members[member]];
    if (block < 0) {
      return true;
    }
    do {
      if (fine.neighbours[GridMatrix.SLOTS * block + GridMatrix.direction(right, up)]
          == members[other]) {
        return true;
      }
      block = fine.further[block];
    } while (block != 0);
    return false;
  }

  private static void swap(int[] values, int i, int j) {
    int kept = values[i];
    values[i] = values[j];
    values[j] = kept;
  }

  private int addNode(int column) {
    if (count == columns.length) {
      columns = Arrays.copyOf(columns, 2 * count);
      laplacian = Arrays.copyOf(laplacian, 2 * count);
    }
    columns[count] = column;
    return count++;
  }

  /** A member left of the coarse node has it as its right parent, and so on. */
  private void adopt(int member, int parent) {
    int across = directions[member] % 3;
    int up = directions[member] / 3;
    int left = across == 0 ? RIGHT : 0;
    int right = across == 2 ? 0 : RIGHT;
    int lower = 4 * members[member] + (up == 0 ? UPPER : 0);
    int upper = 4 * members[member] + (up == 2 ? 0 : UPPER);
    parents[lower + left] = parent;
    parents[lower + right] = parent;
    parents[upper + left] = parent;
    parents[upper + right] = parent;
  }

  /** Adds each fine row's share to the coarse rows that are not regular. */
  private void projectRow(int fineRow) {
    int[] blockOf = coarse.blockOf;
    for (int node = fine.nodes.start(fineRow); node < fine.nodes.start(fineRow + 1); node++) {
      int p = 4 * node;
      if ((blockOf[parents[p]]
              & blockOf[parents[p + RIGHT]]
              & blockOf[parents[p + UPPER]]
              & blockOf[parents[p + UPPER + RIGHT]])
          >= 0) {
        project(node, fine.nodes.column(node) & 1, fineRow & 1);
      }
    }
  }

  private void project(int node, int oddColumn, int oddRow) {
    fine.read(node, row);
    for (int place = 0; place < GridMatrix.SLOTS; place++) {
      reached[place] = -1;
    }
    for (int e = 0; e < row.size; e++) {
      // Twice the neighbour's distance, in coarse cells, from the place left of and below the first
      // parent.
      int x = oddColumn + row.directions[e] % 3 + 1;
      int y = oddRow + row.directions[e] / 3 + 1;
      double weight = row.weights[e] * SHARE[(x & 1) + (y & 1)];
      int first = (x >> 1) + 3 * (y >> 1);
      int p = 4 * row.neighbours[e];
      collect(node, oddColumn, oddRow, first, parents[p], weight);
      if ((x & 1) == 1) {
        collect(node, oddColumn, oddRow, first + 1, parents[p + RIGHT], weight);
      }
      if ((y & 1) == 1) {
        collect(node, oddColumn, oddRow, first + 3, parents[p + UPPER], weight);
        if ((x & 1) == 1) {
          collect(node, oddColumn, oddRow, first + 4, parents[p + UPPER + RIGHT], weight);
        }
      }
    }
    for (int place = 0; place < GridMatrix.SLOTS; place++) {
      if (reached[place] >= 0) {
        distribute(node, oddColumn, oddRow, place);
      }
    }
  }

  private void collect(int node, int oddColumn, int oddRow, int place, int parent, double weight) {
    if (reached[place] == parent) {
      product[place] += weight;
      return;
    }
    if (reached[place] >= 0) {
      distribute(node, oddColumn, oddRow, place);
    }
    reached[place] = parent;
    product[place] = weight;
  }

  private void distribute(int node, int oddColumn, int oddRow, int place) {
    double weight = product[place] * SHARE[oddColumn + oddRow];
    addTo(parents[4 * node], place, reached[place], weight);
    if (oddColumn == 1) {
      addTo(parents[4 * node + RIGHT], place - 1, reached[place], weight);
    }
    if (oddRow == 1) {
      addTo(parents[4 * node + UPPER], place - 3, reached[place], weight);
      if (oddColumn == 1) {
        addTo(parents[4 * node + UPPER + RIGHT], place - 4, reached[place], weight);
      }
    }
  }

  private void addTo(int parent, int direction, int neighbour, double weight) {
    if (coarse.blockOf[parent] >= 0) {
      coarse.add(parent, direction, neighbour, weight);
    }
  }

  /** Sets the coarse vector to Pᵀ (b − y). */
  void restrict(double[] b, double[] y, double[] coarseVector) {
    Arrays.fill(coarseVector, 0);
    // No two even rows share a parent, nor do two odd rows that lie four apart.
    restrictRows(0, 2, b, y, coarseVector);
    restrictRows(1, 4, b, y, coarseVector);
    restrictRows(3, 4, b, y, coarseVector);
  }

  private void restrictRows(int first, int stride, double[] b, double[] y, double[] coarseVector) {
    ParallelLoop.forEach(
        b.length,
        (fine.nodes.rows() - first + stride - 1) / stride,
        (from, to) -> {
          for (int r = first + stride * from; r < first + stride * to; r += stride) {
            restrictRow(r, 0, b, y, coarseVector);
            if (first > 0) {
              restrictRow(r, UPPER, b, y, coarseVector);
            }
          }
        });
  }

  /** To the parents below for a {@code side} of 0, and to those above for {@link #UPPER}. */
  private void restrictRow(int fineRow, int side, double[] b, double[] y, double[] coarseVector) {
    double share = (fineRow & 1) == 0 ? 0.5 : 0.25;
    for (int node = fine.nodes.start(fineRow), end = fine.nodes.start(fineRow + 1);
        node < end;
        node++) {
      double part = share * (b[node] - y[node]);
      coarseVector[parents[4 * node + side]] += part;
      coarseVector[parents[4 * node + side + RIGHT]] += part;
    }
  }

  /** Adds P times the coarse vector to x. */
  void interpolate(double[] coarseVector, double[] x) {
    ParallelLoop.forEach(
        x.length,
        x.length,
        (from, to) -> {
          for (int node = from, p = 4 * from; node < to; node++, p += 4) {
            x[node] +=
                0.25
                    * ((coarseVector[parents[p]] + coarseVector[parents[p + RIGHT]])
                        + (coarseVector[parents[p + UPPER]]
                            + coarseVector[parents[p + UPPER + RIGHT]]));
          }
        });
  }
}
