package org.isoblade.relaxation.enrichment;

import static org.isoblade.relaxation.enrichment.Serendipity.SIZE;

import java.util.Arrays;
import org.isoblade.profiles.Point;

/**
 * The functions that live in one cell: the {@link Serendipity} polynomials, and then one for each
 * {@link CornerFunction} that reaches it. Places run from 0 to 1 in the cell.
 */
public final class EnrichedCell {
  /** The number of functions before those of the corners. */
  public static final int POLYNOMIALS = SIZE;

  private static final CornerFunction[] NO_CORNERS = {};
  private static final double[][] NO_POLYNOMIALS = {};

  final int column;
  final int row;

  /** The unknown that multiplies each function, or −1 for a side without a bubble. */
  int[] unknowns;

  CornerFunction[] corners = NO_CORNERS;

  /** What each patch takes off its corner's field here. */
  double[][] polynomials = NO_POLYNOMIALS;

  /** ∫ ∇φ·∇φ for each pair of functions, row by row, and then ∫ φ for each function. */
  double[] integrals;

  EnrichedCell(int column, int row, int[] unknowns, double[] integrals) {
    this.column = column;
    this.row = row;
    this.unknowns = unknowns;
    this.integrals = integrals;
  }

  void add(CornerFunction function, double[] polynomial, int unknown) {
    int n = corners.length;
    corners = Arrays.copyOf(corners, n + 1);
    polynomials = Arrays.copyOf(polynomials, n + 1);
    unknowns = Arrays.copyOf(unknowns, SIZE + n + 1);
    corners[n] = function;
    polynomials[n] = polynomial;
    unknowns[SIZE + n] = unknown;
  }

  int functionOf(CornerFunction function) {
    return SIZE + Arrays.asList(corners).indexOf(function);
  }

  /** Of the metal, in cells. */
  public double area() {
    int at = size() * size();
    return integrals[at] + integrals[at + 1] + integrals[at + 2] + integrals[at + 3];
  }

  /** The number of its functions. */
  public int size() {
    return unknowns.length;
  }

  /** Not to be changed. */
  public int[] unknowns() {
    return unknowns;
  }

  /**
   * ∫ ∇φ·∇φ for each pair of functions, row by row; not to be changed. Those of a corner's function
   * are right only as sums over its cells.
   */
  public double[] conduction() {
    return integrals;
  }

  /** Each function's value at a place in the metal. */
  public double[] values(double x, double y) {
    double[] values = new double[size()];
    Serendipity.values(x, y, values);
    Corner.Field field = new Corner.Field();
    for (int i = 0; i < corners.length; i++) {
      corners[i].corner.at(column + x, row + y, field);
      values[SIZE + i] = field.value - dot(polynomials[i], values);
    }
    return values;
  }

  /** Each function's rise along a vector. */
  public double[] slopes(double x, double y, Point along) {
    double[] slopes = new double[size()];
    Serendipity.slopes(x, y, along.x(), along.y(), slopes);
    Corner.Field field = new Corner.Field();
    for (int i = 0; i < corners.length; i++) {
      corners[i].corner.at(column + x, row + y, field);
      slopes[SIZE + i] =
          field.slopeX * along.x() + field.slopeY * along.y() - dot(polynomials[i], slopes);
    }
    return slopes;
  }

  /** The sum of one number for each function, each times its unknown. */
  public double sum(double[] ofFunctions, double[] field) {
    return sum(ofFunctions, 0, field);
  }

  private double sum(double[] ofFunctions, int first, double[] field) {
    double sum = 0;
    for (int i = 0; i < unknowns.length; i++) {
      sum += unknowns[i] < 0 ? 0 : ofFunctions[first + i] * field[unknowns[i]];
    }
    return sum;
  }

  /** Adds one number for each function, times a weight, to its unknown's load. */
  public void spread(double[] ofFunctions, double weight, double[] loads) {
    for (int i = 0; i < unknowns.length; i++) {
      if (unknowns[i] >= 0) {
        loads[unknowns[i]] += weight * ofFunctions[i];
      }
    }
  }

  /** The integral of a field over the cell's metal. A corner's part counts in one cell alone. */
  public double integral(double[] field) {
    return sum(integrals, size() * size(), field);
  }

  /** The variance of a field over the cell's metal, from the polynomials' slope at the centroid. */
  public double variance(double[] field) {
    int at = size() * size();
    double area = area();
    double x = (integrals[at + 1] + integrals[at + 3]) / area;
    double y = (integrals[at + 2] + integrals[at + 3]) / area;
    // Two opposite bubbles add up to 4 x (1 − x).
    double xx = x - x * x - (integrals[at + 4] + integrals[at + 6]) / (4 * area);
    double yy = y - y * y - (integrals[at + 5] + integrals[at + 7]) / (4 * area);
    double xy = integrals[at + 3] / area - x * y;
    double[] slopes = new double[size()];
    Serendipity.slopes(x, y, 1, 0, slopes);
    double alongX = sum(slopes, field);
    Serendipity.slopes(x, y, 0, 1, slopes);
    double alongY = sum(slopes, field);
    return alongX * alongX * xx + 2 * alongX * alongY * xy + alongY * alongY * yy;
  }

  /** Over the polynomials alone. */
  static double dot(double[] a, double[] b) {
    return (a[0] * b[0] + a[1] * b[1] + a[2] * b[2] + a[3] * b[3])
        + (a[4] * b[4] + a[5] * b[5] + a[6] * b[6] + a[7] * b[7]);
  }
}
