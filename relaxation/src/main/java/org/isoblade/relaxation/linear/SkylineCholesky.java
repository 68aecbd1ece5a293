package org.isoblade.relaxation.linear;

import org.isoblade.mesh.Lattice;

/**
 * The last level of the multigrid cycle: Cholesky factors within the matrix's skyline, numbered by
 * rows or by columns of the grid. On a slender lattice, a few dozen nodes across, this is several
 * times quicker than a general sparse factorization.
 */
final class SkylineCholesky implements Preconditioner {
  /**
   * A coarse matrix may be all but singular, so no pivot falls below this share of its diagonal.
   */
  private static final double LEAST_PIVOT = 1e-13;

  private final int[] order;

  /** Row i of the factor runs from column first[i], and has column j at origin[i] + j. */
  private final int[] first;

  private final int[] origin;

  /** The diagonal is held inverted. */
  private final double[] factor;

  private final double[] work;

  SkylineCholesky(GridMatrix matrix) {
    int n = matrix.size();
    int[] rank = ranks(matrix.nodes);
    order = new int[n];
    first = new int[n];
    origin = new int[n];
    work = new double[n];
    GridMatrix.Stencil row = new GridMatrix.Stencil();
    for (int node = 0; node < n; node++) {
      order[rank[node]] = node;
      matrix.read(node, row);
      first[rank[node]] = least(row, rank);
    }
    int size = 0;
    for (int i = 0; i < n; i++) {
      origin[i] = size - first[i];
      size += i + 1 - first[i];
    }
    factor = new double[size];
    for (int i = 0; i < n; i++) {
      matrix.read(order[i], row);
      load(i, row, rank);
      eliminate(i);
    }
  }

  /**
   * Whether the root-mean-square length of the rows, or of the columns, is at most so many nodes.
   */
  static boolean isWithinWidth(Lattice nodes, double width) {
    double work = Math.min(work(rowLengths(nodes)), work(columnLengths(nodes)));
    return work <= width * width * nodes.size();
  }

  private static int[] rowLengths(Lattice nodes) {
    int[] lengths = new int[nodes.rows()];
    for (int row = 0; row < lengths.length; row++) {
      lengths[row] = nodes.start(row + 1) - nodes.start(row);
    }
    return lengths;
  }

  private static int[] columnLengths(Lattice nodes) {
    int widest = 0;
    for (int row = 0; row < nodes.rows(); row++) {
      int end = nodes.start(row + 1);
      widest = end > 0 ? Math.max(widest, nodes.column(end - 1)) : widest;
    }
    int[] lengths = new int[widest + 1];
    for (int node = 0; node < nodes.size(); node++) {
      lengths[nodes.column(node)]++;
    }
    return lengths;
  }

  private static double work(int[] lengths) {
    double work = 0;
    for (int length : lengths) {
      work += (double) length * length * length;
    }
    return work;
  }

  private static int[] ranks(Lattice nodes) {
    int[] next = columnLengths(nodes);
    boolean byColumns = work(next) < work(rowLengths(nodes));
    for (int column = 0, before = 0; column < next.length; column++) {
      before += next[column];
      next[column] = before - next[column];
    }
    int[] rank = new int[nodes.size()];
    for (int node = 0; node < rank.length; node++) {
      rank[node] = byColumns ? next[nodes.column(node)]++ : node;
    }
    return rank;
  }

  private static int least(GridMatrix.Stencil row, int[] rank) {
    int least = Integer.MAX_VALUE;
    for (int e = 0; e < row.size; e++) {
      int other = rank[row.neighbours[e]];
      least = other < least ? other : least;
    }
    return least;
  }

  private void load(int i, GridMatrix.Stencil row, int[] rank) {
    for (int e = 0; e < row.size; e++) {
      int other = rank[row.neighbours[e]];
      if (other <= i) {
        factor[origin[i] + other] = row.weights[e];
      }
    }
  }

  private void eliminate(int i) {
    // Local copies spare the quick compiler's code a load of each field on every pass.
    double[] l = factor;
    int[] firsts = first;
    int[] origins = origin;
    int here = origins[i];
    int start = firsts[i];
    double diagonal = l[here + i];
    double pivot = diagonal;
    for (int j = start; j < i; j++) {
      int from = start > firsts[j] ? start : firsts[j];
      int there = origins[j];
      double entry = (l[here + j] - dot(l, here + from, there + from, j - from)) * l[there + j];
      l[here + j] = entry;
      pivot -= entry * entry;
    }
    l[here + i] = 1 / Math.sqrt(Math.max(pivot, LEAST_PIVOT * diagonal));
  }

  /**
   * Of a stretch of {@code values} with one of the factor. Two sums halve the wait on additions.
   */
  private double dot(double[] values, int from, int factorFrom, int count) {
    double[] other = factor;
    double even = 0;
    double odd = 0;
    int a = from;
    int b = factorFrom;
    for (int end = from + count - 1; a < end; a += 2, b += 2) {
      even += values[a] * other[b];
      odd += values[a + 1] * other[b + 1];
    }
    return (count & 1) == 1 ? even + odd + values[a] * other[b] : even + odd;
  }

  @Override
  public void apply(double[] x, double[] b, double[] scratch) {
    double[] y = work;
    for (int i = 0; i < y.length; i++) {
      int from = first[i];
      int here = origin[i];
      y[i] = (b[order[i]] - dot(y, from, here + from, i - from)) * factor[here + i];
    }
    for (int i = work.length - 1; i >= 0; i--) {
      x[order[i]] = substitute(i);
    }
  }

  private double substitute(int i) {
    double[] l = factor;
    double[] y = work;
    int here = origin[i];
    double value = y[i] * l[here + i];
    for (int j = first[i]; j < i; j++) {
      y[j] -= value * l[here + j];
    }
    return value;
  }
}
