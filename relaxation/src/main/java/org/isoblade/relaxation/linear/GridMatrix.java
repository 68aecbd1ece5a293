package org.isoblade.relaxation.linear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.isoblade.mesh.Lattice;

/**
 * A symmetric matrix on a lattice, with each node coupled to its eight neighbours.
 *
 * <p>Regular nodes share the nine-point Laplacian (8/3 at the centre, −1/3 round it), which is the
 * same on every multigrid level, and are stored only as runs along rows. Each irregular node has a
 * block of nine slots, one for each direction. Where the lattice has two neighbours in one
 * direction, further blocks follow.
 */
public final class GridMatrix implements SymmetricMatrix {
  public static final int SLOTS = 9;
  public static final int CENTRE = 4;
  static final double REGULAR_CENTRE = 8.0 / 3;
  static final double REGULAR_NEIGHBOUR = -1.0 / 3;

  /**
   * Consecutive regular nodes, from {@code first} up to {@code end}. Adding {@code below} or {@code
   * above} to a node's number gives that of its neighbour in the next row.
   */
  record Run(int first, int end, int below, int above) {}

  final Lattice nodes;
  final Run[] runs;

  /** The first run of each row. */
  final int[] rowRuns;

  /** An irregular node's first block, or the complement of a regular node's run. */
  final int[] blockOf;

  /** The i-th has block i. */
  int[] irregularNodes;

  int irregularCount;

  /** An empty slot names the node itself, with no weight. */
  int[] neighbours;

  double[] weights;

  /** The next block of the same node, or 0. */
  int[] further;

  private int blocks;

  /** {@code laplacian} marks the nodes that have the regular stencil. The others start at zero. */
  public GridMatrix(Lattice nodes, boolean[] laplacian) {
    this.nodes = nodes;
    blockOf = new int[nodes.size()];
    rowRuns = new int[nodes.rows() + 1];
    irregularNodes = new int[Math.min(nodes.size(), 1024)];
    List<Run> found = new ArrayList<>();
    for (int row = 0; row < nodes.rows(); row++) {
      findRuns(row, laplacian, found);
      rowRuns[row + 1] = found.size();
    }
    runs = found.toArray(new Run[0]);
    blocks = irregularCount;
    further = new int[blocks + 4];
    neighbours = new int[SLOTS * further.length];
    weights = new double[neighbours.length];
    for (int block = 0; block < blocks; block++) {
      empty(block, irregularNodes[block]);
    }
  }

  private void findRuns(int row, boolean[] laplacian, List<Run> found) {
    int below = nodes.start(row - 1);
    int start = nodes.start(row);
    int end = nodes.start(row + 1);
    int above = end;
    int aboveEnd = nodes.start(row + 2);
    for (int node = start; node < end; node++) {
      int first = node;
      int toBelow = 0;
      int toAbove = 0;
      // A run cannot reach the row's end, since its last node has no neighbour on the right.
      for (; laplacian[node]; node++) {
        int column = nodes.column(node);
        below = nodes.seek(below, start, column - 1);
        above = nodes.seek(above, aboveEnd, column - 1);
        if (!(threeInLine(below, start, column)
            && threeInLine(above, aboveEnd, column)
            && threeInLine(node - 1, end, column)
            && (node - 1 == start || nodes.column(node - 2) != column - 1))) {
          break;
        }
        toBelow = below + 1 - node;
        toAbove = above + 1 - node;
        blockOf[node] = ~found.size();
      }
      if (node > first) {
        found.add(new Run(first, node, toBelow, toAbove));
      }
      if (irregularCount == irregularNodes.length) {
        irregularNodes = Arrays.copyOf(irregularNodes, 2 * irregularCount);
      }
      blockOf[node] = irregularCount;
      irregularNodes[irregularCount++] = node;
    }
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

  @Override
  public int size() {
    return blockOf.length;
  }

  public boolean isRegular(int node) {
    return blockOf[node] < 0;
  }

  double diagonal(int node) {
    return isRegular(node) ? REGULAR_CENTRE : weights[SLOTS * blockOf[node] + CENTRE];
  }

  public static int direction(int right, int up) {
    return CENTRE + right + 3 * up;
  }

  /** Where an irregular node's coupling to a neighbour is stored. The slot is made if it is new. */
  public int slot(int node, int direction, int neighbour) {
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

  public void add(int node, int direction, int neighbour, double weight) {
    int slot = slot(node, direction, neighbour);
    weights[slot] += weight;
  }

  public void addAt(int slot, double weight) {
    weights[slot] += weight;
  }

  /** To the four slots that are listed from {@code at} on. */
  public void addAt(int[] slots, int at, double a, double b, double c, double d) {
    double[] w = weights;
    w[slots[at]] += a;
    w[slots[at + 1]] += b;
    w[slots[at + 2]] += c;
    w[slots[at + 3]] += d;
  }

  /** A copy of the irregular nodes' weights, for {@link #restoreWeights}. */
  public double[] saveWeights() {
    return weights.clone();
  }

  public void restoreWeights(double[] saved) {
    System.arraycopy(saved, 0, weights, 0, saved.length);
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

  /** A reusable buffer for one node's row of the matrix, the diagonal included. */
  public static final class Stencil {
    public int size;
    public int[] neighbours = new int[SLOTS];
    public int[] directions = new int[SLOTS];
    public double[] weights = new double[SLOTS];
  }

  public void read(int node, Stencil row) {
    int block = blockOf[node];
    int size = 0;
    if (block < 0) {
      Run run = runs[~block];
      for (int up = 0; up < 3; up++) {
        int middle = node + (up == 0 ? run.below : up == 2 ? run.above : 0);
        for (int right = -1; right <= 1; right++, size++) {
          row.neighbours[size] = middle + right;
          row.directions[size] = size;
          row.weights[size] = size == CENTRE ? REGULAR_CENTRE : REGULAR_NEIGHBOUR;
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

  /** The product of an irregular node's row, less its diagonal, with x. */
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

  @Override
  public double multiply(double[] x, double[] y) {
    double dot =
        ParallelLoop.sum(
            size(),
            runs.length,
            (from, to) -> {
              double sum = 0;
              for (int run = from; run < to; run++) {
                sum += multiplyRun(runs[run], x, y);
              }
              return sum;
            });
    for (int block = 0; block < irregularCount; block++) {
      int node = irregularNodes[block];
      y[node] = weights[SLOTS * block + CENTRE] * x[node] + offDiagonal(block, x);
      dot += x[node] * y[node];
    }
    return dot;
  }

  private static double multiplyRun(Run run, double[] x, double[] y) {
    int first = run.first;
    int end = run.end;
    int below = run.below;
    int above = run.above;
    double left = x[first - 1 + below] + x[first - 1] + x[first - 1 + above];
    double middle = x[first + below] + x[first] + x[first + above];
    double dot = 0;
    for (int node = first; node < end; node++) {
      double right = x[node + 1 + below] + x[node + 1] + x[node + 1 + above];
      double product = 3 * x[node] + REGULAR_NEIGHBOUR * (left + middle + right);
      y[node] = product;
      dot += x[node] * product;
      left = middle;
      middle = right;
    }
    return dot;
  }
}
