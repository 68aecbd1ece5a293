package org.isoblade.relaxation.linear;

import java.util.Arrays;
import org.isoblade.relaxation.linear.EnrichedMatrix.Element;

/**
 * One more level on top of the grid: relax the further unknowns, correct the nodes by the grid's
 * own matrix, and relax again in the opposite order. A tight element's unknowns are relaxed
 * together, which keeps the cycle quick however little metal a cut cell has.
 */
final class EnrichedCycle implements Preconditioner {
  /** Sets the nodes' part of x to about the grid's inverse times that of b. */
  interface OnNodes {
    void apply(double[] x, double[] b, double[] scratch);
  }

  private final EnrichedMatrix matrix;
  private final OnNodes onNodes;

  /** The unknowns of each tight element, and the inverse of their couplings. */
  private final int[][] blocks;

  private final double[][] inverses;

  /** The further unknowns that are in no block. */
  private final int[] singles;

  private final double[] residual;
  private final double[] correction;
  private final double[] ofBlock;

  EnrichedCycle(EnrichedMatrix matrix, OnNodes onNodes) {
    this.matrix = matrix;
    this.onNodes = onNodes;
    int[][] found = new int[matrix.elements.size()][];
    boolean[] inABlock = new boolean[matrix.size()];
    int count = 0;
    int largest = 0;
    for (Element element : matrix.elements) {
      if (element.isTight()) {
        int[] block = new int[element.unknowns().length];
        int size = 0;
        for (int unknown : element.unknowns()) {
          if (unknown >= 0) {
            block[size++] = unknown;
            inABlock[unknown] = true;
          }
        }
        found[count++] = size == block.length ? block : Arrays.copyOf(block, size);
        largest = Math.max(largest, size);
      }
    }
    blocks = Arrays.copyOf(found, count);
    int[] others = new int[matrix.size() - matrix.grid.size()];
    count = 0;
    for (int unknown = matrix.grid.size(); unknown < matrix.size(); unknown++) {
      if (!inABlock[unknown]) {
        others[count++] = unknown;
      }
    }
    singles = Arrays.copyOf(others, count);
    residual = new double[matrix.size()];
    correction = new double[matrix.grid.size()];
    ofBlock = new double[largest];
    inverses = new double[blocks.length][];
    int[] places = new int[matrix.size()];
    for (int block = 0; block < blocks.length; block++) {
      inverses[block] = couplings(blocks[block], places);
      invert(inverses[block], blocks[block].length);
    }
  }

  /** {@code places} is zero throughout, before and after. */
  private double[] couplings(int[] block, int[] places) {
    int n = block.length;
    double[] dense = new double[n * n];
    for (int i = 0; i < n; i++) {
      places[block[i]] = i + 1;
    }
    for (int i = 0; i < n; i++) {
      for (int at = matrix.rowStart[block[i]]; at < matrix.rowStart[block[i] + 1]; at++) {
        int place = places[matrix.columns[at]];
        if (place > 0) {
          dense[n * i + place - 1] = matrix.weights[at];
        }
      }
    }
    for (int unknown : block) {
      places[unknown] = 0;
    }
    return dense;
  }

  /** In place, by Gauss and Jordan; a positive definite matrix needs no pivoting. */
  private static void invert(double[] a, int n) {
    for (int k = 0; k < n; k++) {
      double pivot = 1 / a[n * k + k];
      a[n * k + k] = 1;
      for (int j = n * k; j < n * k + n; j++) {
        a[j] *= pivot;
      }
      for (int i = 0; i < n; i++) {
        if (i != k) {
          double factor = a[n * i + k];
          a[n * i + k] = 0;
          for (int j = 0; j < n; j++) {
            a[n * i + j] -= factor * a[n * k + j];
          }
        }
      }
    }
  }

  @Override
  public void apply(double[] x, double[] b, double[] scratch) {
    Arrays.fill(x, 0);
    for (int unknown : singles) {
      relax(unknown, x, b);
    }
    for (int block = 0; block < blocks.length; block++) {
      relaxBlock(block, x, b);
    }
    matrix.multiplyNodes(x, residual);
    for (int node = 0; node < correction.length; node++) {
      residual[node] = b[node] - residual[node];
    }
    onNodes.apply(correction, residual, scratch);
    for (int node = 0; node < correction.length; node++) {
      x[node] += correction[node];
    }
    for (int block = blocks.length - 1; block >= 0; block--) {
      relaxBlock(block, x, b);
    }
    for (int i = singles.length - 1; i >= 0; i--) {
      relax(singles[i], x, b);
    }
  }

  private void relax(int unknown, double[] x, double[] b) {
    x[unknown] +=
        (b[unknown] - matrix.product(unknown, x)) / matrix.weights[matrix.rowStart[unknown]];
  }

  private void relaxBlock(int number, double[] x, double[] b) {
    int[] block = blocks[number];
    double[] inverse = inverses[number];
    double[] left = ofBlock;
    for (int i = 0; i < block.length; i++) {
      left[i] = b[block[i]] - matrix.product(block[i], x);
    }
    for (int i = 0, at = 0; i < block.length; i++) {
      double change = 0;
      for (int j = 0; j < block.length; j++) {
        change += inverse[at++] * left[j];
      }
      x[block[i]] += change;
    }
  }
}
