package org.isoblade.boundary.cascade;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * A sparse matrix of 3 × 3 blocks on a mesh's nodes, and its LU factors, in place. Nodes are
 * eliminated by minimum degree, without pivoting between blocks.
 */
final class BlockLu {
  private static final int BLOCK = 9;

  /** Each node's place in the order of elimination. The arrays below go by that place. */
  private final int[] rank;

  /** The later places that each one touches, ascending. */
  private final int[][] later;

  /** Where each place's blocks start: its diagonal, then its row and its column in turns. */
  private final int[] start;

  private final double[] values;

  BlockLu(PassageMesh mesh) {
    int n = mesh.nodeCount;
    List<BitSet> graph = new ArrayList<>();
    for (int i = 0; i < n; i++) {
      graph.add(new BitSet(n));
    }
    for (int i = 0; i < mesh.triangles.length; i++) {
      int a = mesh.node[mesh.triangles[i]];
      int b = mesh.node[mesh.triangles[i % 3 == 2 ? i - 2 : i + 1]];
      graph.get(a).set(b);
      graph.get(b).set(a);
    }
    for (int i = 1; i <= mesh.wedgeEdges; i++) {
      graph.get(mesh.overWedge(i)).set(mesh.underWedge(i));
      graph.get(mesh.underWedge(i)).set(mesh.overWedge(i));
    }
    int[] degree = graph.stream().mapToInt(BitSet::cardinality).toArray();
    rank = new int[n];
    later = new int[n][];
    for (int place = 0; place < n; place++) {
      int next = leastOf(degree);
      rank[next] = place;
      degree[next] = Integer.MAX_VALUE;
      later[place] = graph.get(next).stream().toArray();
      for (int other : later[place]) {
        BitSet touched = graph.get(other);
        touched.or(graph.get(next));
        touched.clear(other);
        touched.clear(next);
        degree[other] = touched.cardinality();
      }
    }
    start = new int[n + 1];
    for (int place = 0; place < n; place++) {
      later[place] = Arrays.stream(later[place]).map(node -> rank[node]).sorted().toArray();
      start[place + 1] = start[place] + BLOCK * (1 + 2 * later[place].length);
    }
    values = new double[start[n]];
  }

  private static int leastOf(int[] degree) {
    int least = 0;
    for (int i = 1; i < degree.length; i++) {
      if (degree[i] < degree[least]) {
        least = i;
      }
    }
    return least;
  }

  /** Where the block of two neighbouring nodes starts in {@link #entries}; it is stored by rows. */
  int block(int row, int column) {
    int i = rank[row];
    int j = rank[column];
    if (i == j) {
      return start[i];
    }
    return i < j
        ? start[i] + BLOCK * (1 + 2 * Arrays.binarySearch(later[i], j))
        : start[j] + BLOCK * (2 + 2 * Arrays.binarySearch(later[j], i));
  }

  /** The matrix's own storage, to be filled before {@link #factor}. */
  double[] entries() {
    return values;
  }

  /** Leaves the inverse of each pivot on the diagonal, and U scaled to a unit diagonal. */
  void factor() {
    double[] row = new double[BLOCK];
    for (int k = 0; k < later.length; k++) {
      invert(start[k]);
      int[] others = later[k];
      for (int a = 0; a < others.length; a++) {
        int upper = start[k] + BLOCK * (1 + 2 * a);
        for (int i = 0; i < BLOCK; i++) {
          int left = start[k] + i / 3 * 3;
          int top = upper + i % 3;
          row[i] =
              values[left] * values[top]
                  + values[left + 1] * values[top + 3]
                  + values[left + 2] * values[top + 6];
        }
        System.arraycopy(row, 0, values, upper, BLOCK);
      }
      for (int a = 0; a < others.length; a++) {
        update(k, a);
      }
    }
  }

  /** Takes a pivot's share from the row and the column of its a-th later place. */
  private void update(int pivot, int a) {
    int[] others = later[pivot];
    int[] theirs = later[others[a]];
    int target = start[others[a]];
    int upper = start[pivot] + BLOCK * (1 + 2 * a);
    subtractProduct(values, target, upper + BLOCK, upper);
    for (int b = a + 1, at = 0; b < others.length; b++) {
      while (theirs[at] != others[b]) {
        at++;
      }
      int into = target + BLOCK * (1 + 2 * at);
      int from = start[pivot] + BLOCK * (1 + 2 * b);
      subtractProduct(values, into, upper + BLOCK, from);
      subtractProduct(values, into + BLOCK, from + BLOCK, upper);
    }
  }

  private static void subtractProduct(double[] v, int into, int left, int right) {
    double b0 = v[right];
    double b1 = v[right + 1];
    double b2 = v[right + 2];
    double b3 = v[right + 3];
    double b4 = v[right + 4];
    double b5 = v[right + 5];
    double b6 = v[right + 6];
    double b7 = v[right + 7];
    double b8 = v[right + 8];
    for (int i = 0; i < BLOCK; i += 3) {
      double a0 = v[left + i];
      double a1 = v[left + i + 1];
      double a2 = v[left + i + 2];
      v[into + i] -= a0 * b0 + a1 * b3 + a2 * b6;
      v[into + i + 1] -= a0 * b1 + a1 * b4 + a2 * b7;
      v[into + i + 2] -= a0 * b2 + a1 * b5 + a2 * b8;
    }
  }

  private void invert(int at) {
    double[] m = Arrays.copyOfRange(values, at, at + BLOCK);
    double[] adjugate = {
      m[4] * m[8] - m[5] * m[7], m[2] * m[7] - m[1] * m[8], m[1] * m[5] - m[2] * m[4],
      m[5] * m[6] - m[3] * m[8], m[0] * m[8] - m[2] * m[6], m[2] * m[3] - m[0] * m[5],
      m[3] * m[7] - m[4] * m[6], m[1] * m[6] - m[0] * m[7], m[0] * m[4] - m[1] * m[3]
    };
    double determinant = m[0] * adjugate[0] + m[1] * adjugate[3] + m[2] * adjugate[6];
    for (int i = 0; i < BLOCK; i++) {
      values[at + i] = adjugate[i] / determinant;
    }
  }

  /** The solution for a right side, both with three values to a node, after {@link #factor}. */
  double[] solve(double[] right) {
    int n = rank.length;
    double[] z = new double[3 * n];
    for (int node = 0; node < n; node++) {
      System.arraycopy(right, 3 * node, z, 3 * rank[node], 3);
    }
    for (int k = 0; k < n; k++) {
      double[] own = {-z[3 * k], -z[3 * k + 1], -z[3 * k + 2]};
      Arrays.fill(z, 3 * k, 3 * k + 3, 0);
      subtractImage(z, 3 * k, start[k], own, 0);
      for (int a = 0; a < later[k].length; a++) {
        subtractImage(z, 3 * later[k][a], start[k] + BLOCK * (2 + 2 * a), z, 3 * k);
      }
    }
    for (int k = n - 1; k >= 0; k--) {
      for (int a = 0; a < later[k].length; a++) {
        subtractImage(z, 3 * k, start[k] + BLOCK * (1 + 2 * a), z, 3 * later[k][a]);
      }
    }
    double[] solution = new double[3 * n];
    for (int node = 0; node < n; node++) {
      System.arraycopy(z, 3 * rank[node], solution, 3 * node, 3);
    }
    return solution;
  }

  private void subtractImage(double[] into, int at, int block, double[] of, int from) {
    for (int i = 0; i < 3; i++) {
      int row = block + 3 * i;
      into[at + i] -=
          values[row] * of[from] + values[row + 1] * of[from + 1] + values[row + 2] * of[from + 2];
    }
  }
}
