package org.isoblade.relaxation;

import java.util.Arrays;
import org.isoblade.mesh.Lattice;

/**
 * A symmetric matrix on a lattice, each node coupled to its eight neighbours.
 *
 * <p>Plain nodes, away from every wall, share one stencil on every level (8/3 at the centre, −1/3
 * round it) and are stored only as runs along rows. Each other node has a block of nine slots, one
 * for each direction; where a slot in the metal puts two neighbours in one direction, further
 * blocks follow.
 */
final class GridMatrix {
  static final int SLOTS = 9;
  static final int CENTRE = 4;
  static final double PLAIN_CENTRE = 8.0 / 3;
  static final double PLAIN_NEIGHBOUR = -1.0 / 3;

  final Lattice nodes;

  /** A node's first block, or the complement of its run. */
  final int[] blockOf;

  /** For each run: first node, count, the node below the first, and the node above it. */
  int[] runs;

  final int[] rowRuns;

  /** The nodes that are not plain; the i-th has block i. */
  int[] wallNodes;

  int wallNodeCount;

  /** An empty slot names the node itself, with no weight. */
  int[] neighbours;

  double[] weights;

  /** The next block of the same node, or 0. */
  int[] further;

  /** Whether any wall is held, or has an h that is large for the cell. Set on the finest grid. */
  boolean stiffWalls;

  private int blocks;

  /** {@code clear} marks the nodes that have the plain stencil. The others start at zero. */
  GridMatrix(Lattice nodes, boolean[] clear) {
    this.nodes = nodes;
    blockOf = new int[nodes.size()];
    rowRuns = new int[nodes.rows() + 1];
    runs = new int[8 * nodes.rows()];
    wallNodes = new int[Math.min(nodes.size(), 1024)];
    for (int row = 0; row < nodes.rows(); row++) {
      rowRuns[row + 1] = findRuns(row, clear, rowRuns[row]);
    }
    blocks = wallNodeCount;
    further = new int[blocks + 4];
    neighbours = new int[SLOTS * further.length];
    weights = new double[neighbours.length];
    for (int block = 0; block < blocks; block++) {
      empty(block, wallNodes[block]);
    }
  }

  private int findRuns(int row, boolean[] clear, int runsBefore) {
    int count = runsBefore;
    int below = nodes.start(row - 1);
    int start = nodes.start(row);
    int end = nodes.start(row + 1);
    int above = end;
    int aboveEnd = nodes.start(row + 2);
    boolean running = false;
    for (int node = start; node < end; node++) {
      boolean plain = clear[node];
      if (plain) {
        int column = nodes.column(node);
        below = nodes.seek(below, start, column - 1);
        above = nodes.seek(above, aboveEnd, column - 1);
        plain =
            threeInLine(below, start, column)
                && threeInLine(above, aboveEnd, column)
                && threeInLine(node - 1, end, column)
                && (node - 1 == start || nodes.column(node - 2) != column - 1);
      }
      if (plain && !running) {
        runs = 4 * count == runs.length ? Arrays.copyOf(runs, 8 * count) : runs;
        runs[4 * count] = node;
        runs[4 * count + 2] = below + 1;
        runs[4 * count + 3] = above + 1;
        count++;
      }
      if (plain) {
        runs[4 * count - 3]++;
        blockOf[node] = -count;
      } else {
        if (wallNodeCount == wallNodes.length) {
          wallNodes = Arrays.copyOf(wallNodes, 2 * wallNodeCount);
        }
        blockOf[node] = wallNodeCount;
        wallNodes[wallNodeCount++] = node;
      }
      running = plain;
    }
    return count;
  }

  /** Whether the places left of, at and right of the column hold one node each. */
  private boolean threeInLine(int first, int end, int column) {
    return first + 2 < end
        && nodes.column(first) == column - 1
        && nodes.column(first + 1) == column
        && nodes.column(first + 2) == column + 1
        && (first + 3 == end || nodes.column(first + 3) != column + 1);
  }

  private void empty(int block, int node) {
    for (int slot = 0; slot < SLOTS; slot++) {
      neighbours[SLOTS * block + slot] = node;
    }
  }

  int size() {
    return blockOf.length;
  }

  static int direction(int right, int up) {
    return CENTRE + right + 3 * up;
  }

  /** The index in {@link #weights} of a wall node's coupling to a neighbour; made if new. */
  int slot(int node, int direction, int neighbour) {
    int block = blockOf[node];
    while (true) {
      int slot = SLOTS * block + direction;
      if (neighbours[slot] == neighbour || neighbours[slot] == node) {
        neighbours[slot] = neighbour;
        return slot;
      }
      if (further[block] == 0) {
        int added = addBlock(node);
        further[block] = added;
      }
      block = further[block];
    }
  }

  void add(int node, int direction, int neighbour, double weight) {
    int slot = slot(node, direction, neighbour);
    weights[slot] += weight;
  }

  private int addBlock(int node) {
    if (blocks == further.length) {
      further = Arrays.copyOf(further, blocks + blocks / 4 + 4);
      neighbours = Arrays.copyOf(neighbours, SLOTS * further.length);
      weights = Arrays.copyOf(weights, SLOTS * further.length);
    }
    empty(blocks, node);
    return blocks++;
  }

  /** One node's row, whichever way it is stored. The diagonal is one of its entries. */
  static final class Row {
    int size;
    int[] neighbours = new int[SLOTS];
    int[] directions = new int[SLOTS];
    double[] weights = new double[SLOTS];
  }

  void read(int node, Row row) {
    int block = blockOf[node];
    int size = 0;
    if (block < 0) {
      int run = 4 * ~block;
      for (int up = 0; up < 3; up++) {
        int middle = up == 1 ? node : node - runs[run] + runs[run + 2 + up / 2];
        for (int right = -1; right <= 1; right++, size++) {
          row.neighbours[size] = middle + right;
          row.directions[size] = size;
          row.weights[size] = size == CENTRE ? PLAIN_CENTRE : PLAIN_NEIGHBOUR;
        }
      }
    } else {
      do {
        if (size + SLOTS > row.weights.length) {
          row.neighbours = Arrays.copyOf(row.neighbours, size + SLOTS);
          row.directions = Arrays.copyOf(row.directions, size + SLOTS);
          row.weights = Arrays.copyOf(row.weights, size + SLOTS);
        }
        for (int direction = 0; direction < SLOTS; direction++) {
          int slot = SLOTS * block + direction;
          if (neighbours[slot] != node || slot == SLOTS * blockOf[node] + CENTRE) {
            row.neighbours[size] = neighbours[slot];
            row.directions[size] = direction;
            row.weights[size++] = weights[slot];
          }
        }
        block = further[block];
      } while (block != 0);
    }
    row.size = size;
  }

  /** The product of a wall node's row, less its diagonal, with x. */
  double offDiagonal(int firstBlock, double[] x) {
    double[] w = weights;
    int[] n = neighbours;
    double sum = 0;
    int block = firstBlock;
    do {
      int s = SLOTS * block;
      sum +=
          (w[s] * x[n[s]] + w[s + 1] * x[n[s + 1]] + w[s + 2] * x[n[s + 2]])
              + (w[s + 6] * x[n[s + 6]] + w[s + 7] * x[n[s + 7]] + w[s + 8] * x[n[s + 8]])
              + (w[s + 5] * x[n[s + 5]] + w[s + 3] * x[n[s + 3]]);
      block = further[block];
    } while (block != 0);
    return sum;
  }

  /** Sets y = A x, and gives x · y. */
  double multiply(double[] x, double[] y) {
    double dot =
        Bands.sum(
            size(),
            rowRuns[nodes.rows()],
            (from, to) -> {
              double sum = 0;
              for (int run = 4 * from; run < 4 * to; run += 4) {
                sum += multiplyRun(run, x, y);
              }
              return sum;
            });
    for (int block = 0; block < wallNodeCount; block++) {
      int node = wallNodes[block];
      y[node] = weights[SLOTS * block + CENTRE] * x[node] + offDiagonal(block, x);
      dot += x[node] * y[node];
    }
    return dot;
  }

  private double multiplyRun(int run, double[] x, double[] y) {
    int first = runs[run];
    int end = first + runs[run + 1];
    int below = runs[run + 2] - first;
    int above = runs[run + 3] - first;
    double left = x[first - 1 + below] + x[first - 1] + x[first - 1 + above];
    double middle = x[first + below] + x[first] + x[first + above];
    double dot = 0;
    for (int node = first; node < end; node++) {
      double right = x[node + 1 + below] + x[node + 1] + x[node + 1 + above];
      double product = 3 * x[node] + PLAIN_NEIGHBOUR * (left + middle + right);
      y[node] = product;
      dot += x[node] * product;
      left = middle;
      middle = right;
    }
    return dot;
  }

  /** Sets r = b − A x. */
  void residual(double[] x, double[] b, double[] r) {
    multiply(x, r);
    Bands.sum(
        size(),
        size(),
        (from, to) -> {
          for (int node = from; node < to; node++) {
            r[node] = b[node] - r[node];
          }
          return 0;
        });
  }
}
