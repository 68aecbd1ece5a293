package org.isoblade.relaxation.linear;

import java.util.Arrays;
import java.util.List;

/**
 * A {@link GridMatrix} with further unknowns after its nodes, and small dense matrices added to it.
 * The rows that those touch are stored whole, as compressed sparse rows.
 */
public final class EnrichedMatrix implements SymmetricMatrix {
  /**
   * A symmetric matrix that is added to the rows and columns of some unknowns.
   *
   * @param unknowns of which any that are negative are passed over
   * @param weights row by row; they may change before {@link #gather}
   * @param isTight whether its unknowns are so closely tied that they must be relaxed together
   */
  @SuppressWarnings("ArrayRecordComponent")
  public record Element(int[] unknowns, double[] weights, boolean isTight) {}

  final GridMatrix grid;
  final List<Element> elements;

  /** Empty for a node that only the grid's matrix couples. The diagonal comes first. */
  final int[] rowStart;

  int[] columns;
  double[] weights = {};

  /** Each unknown's elements, as pairs of the element and the unknown's place in it. */
  private final int[] useStart;

  private final int[] uses;

  /** Where each column stands in the present row. */
  private final int[] slots;

  public EnrichedMatrix(GridMatrix grid, int size, List<Element> elements) {
    this.grid = grid;
    this.elements = elements;
    useStart = new int[size + 2];
    for (Element element : elements) {
      for (int unknown : element.unknowns) {
        if (unknown >= 0) {
          useStart[unknown + 2] += 2;
        }
      }
    }
    for (int i = 2; i < useStart.length; i++) {
      useStart[i] += useStart[i - 1];
    }
    uses = new int[useStart[size + 1]];
    for (int e = 0; e < elements.size(); e++) {
      int[] unknowns = elements.get(e).unknowns;
      for (int i = 0; i < unknowns.length; i++) {
        if (unknowns[i] >= 0) {
          uses[useStart[unknowns[i] + 1]++] = e;
          uses[useStart[unknowns[i] + 1]++] = i;
        }
      }
    }
    rowStart = new int[size + 1];
    slots = new int[size];
    columns = new int[7 * uses.length / 2];
    weights = new double[columns.length];
    gather();
  }

  /** Takes in the present weights of the grid's matrix and of the elements. */
  public void gather() {
    Arrays.fill(slots, -1);
    GridMatrix.Stencil stencil = new GridMatrix.Stencil();
    for (int row = 0; row < slots.length; row++) {
      rowStart[row + 1] = rowStart[row];
      if (useStart[row] < useStart[row + 1]) {
        gatherRow(row, stencil);
      }
    }
  }

  private void gatherRow(int row, GridMatrix.Stencil stencil) {
    add(row, row, 0);
    if (row < grid.size()) {
      grid.read(row, stencil);
      for (int e = 0; e < stencil.size; e++) {
        add(row, stencil.neighbours[e], stencil.weights[e]);
      }
    }
    for (int use = useStart[row]; use < useStart[row + 1]; use += 2) {
      Element element = elements.get(uses[use]);
      int[] unknowns = element.unknowns;
      double[] given = element.weights;
      for (int j = 0, at = unknowns.length * uses[use + 1]; j < unknowns.length; j++) {
        if (unknowns[j] >= 0) {
          add(row, unknowns[j], given[at + j]);
        }
      }
    }
  }

  private void add(int row, int column, double weight) {
    int slot = slots[column];
    if (slot >= rowStart[row]) {
      weights[slot] += weight;
    } else {
      append(row, column, weight);
    }
  }

  private void append(int row, int column, double weight) {
    int slot = rowStart[row + 1]++;
    if (slot == columns.length) {
      columns = Arrays.copyOf(columns, slot + slot / 4 + 1);
      weights = Arrays.copyOf(weights, columns.length);
    }
    slots[column] = slot;
    columns[slot] = column;
    weights[slot] = weight;
  }

  @Override
  public int size() {
    return slots.length;
  }

  /** A stored row times x. */
  double product(int row, double[] x) {
    int[] c = columns;
    double[] w = weights;
    double even = 0;
    double odd = 0;
    int at = rowStart[row];
    int end = rowStart[row + 1];
    for (; at + 1 < end; at += 2) {
      even += w[at] * x[c[at]];
      odd += w[at + 1] * x[c[at + 1]];
    }
    return even + odd + (at < end ? w[at] * x[c[at]] : 0);
  }

  /** Sets the nodes' rows of y = A x. */
  void multiplyNodes(double[] x, double[] y) {
    grid.multiply(x, y);
    for (int row = 0; row < grid.size(); row++) {
      if (rowStart[row] < rowStart[row + 1]) {
        y[row] = product(row, x);
      }
    }
  }

  @Override
  public double multiply(double[] x, double[] y) {
    multiplyNodes(x, y);
    double dot = 0;
    for (int row = 0; row < slots.length; row++) {
      y[row] = row < grid.size() ? y[row] : product(row, x);
      dot += x[row] * y[row];
    }
    return dot;
  }
}
