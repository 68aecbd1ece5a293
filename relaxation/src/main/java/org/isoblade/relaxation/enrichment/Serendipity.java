package org.isoblade.relaxation.enrichment;

/**
 * The eight polynomials of a quadratic cell: the four bilinear ones of its corners, and a bubble
 * for each side, which is a parabola along that side and zero on the others. Lengths are in cells.
 */
final class Serendipity {
  static final int SIZE = 8;
  static final int FIRST_BUBBLE = 4;

  /** The integrals of xᵃ yᵇ over a cell's metal, up to the fourth degree. */
  private static final int MOMENTS = 15;

  private static final int DEGREE = 4;

  /** 1 − t, t and 4 t (1 − t), by powers of t. */
  private static final double[][] FACTORS = {{1, -1, 0}, {0, 1, 0}, {0, 4, -4}};

  /** Each polynomial is a factor in x times a factor in y. */
  private static final int[] IN_X = {0, 1, 0, 1, 2, 1, 2, 0};

  private static final int[] IN_Y = {0, 0, 1, 1, 0, 2, 1, 2};

  /** The weights of the moments in ∫ ∇φ·∇φ, for each pair in a lower triangle, and then in ∫ φ. */
  private static final double[] WEIGHTS = weights();

  private static final double GAUSS = Math.sqrt(0.15);

  private Serendipity() {}

  static void values(double x, double y, double[] values) {
    double alongX = 4 * x * (1 - x);
    double alongY = 4 * y * (1 - y);
    values[0] = (1 - x) * (1 - y);
    values[1] = x * (1 - y);
    values[2] = (1 - x) * y;
    values[3] = x * y;
    values[4] = alongX * (1 - y);
    values[5] = alongY * x;
    values[6] = alongX * y;
    values[7] = alongY * (1 - x);
  }

  /** The slopes along the vector (dx, dy). */
  static void slopes(double x, double y, double dx, double dy, double[] slopes) {
    double alongX = 4 * x * (1 - x);
    double alongY = 4 * y * (1 - y);
    double riseX = (4 - 8 * x) * dx;
    double riseY = (4 - 8 * y) * dy;
    slopes[0] = -dx * (1 - y) - dy * (1 - x);
    slopes[1] = dx * (1 - y) - dy * x;
    slopes[2] = dy * (1 - x) - dx * y;
    slopes[3] = dx * y + dy * x;
    slopes[4] = riseX * (1 - y) - alongX * dy;
    slopes[5] = riseY * x + alongY * dx;
    slopes[6] = riseX * y + alongX * dy;
    slopes[7] = riseY * (1 - x) - alongY * dx;
  }

  /** Over a cell's metal: ∫ ∇φ·∇φ for each pair, row by row, and then ∫ φ for each. */
  static double[] integrals(Band band, int cell) {
    double[] moments = new double[MOMENTS];
    for (int to = 0, from = band.vertices(cell) - 1; to < band.vertices(cell); from = to++) {
      double dx = band.x(cell, to) - band.x(cell, from);
      double dy = band.y(cell, to) - band.y(cell, from);
      double x = band.x(cell, from) + dx / 2;
      double y = band.y(cell, from) + dy / 2;
      if (dy != 0 && x != 0) {
        addMoments(x - GAUSS * dx, y - GAUSS * dy, dy * (5.0 / 18), moments);
        addMoments(x, y, dy * (8.0 / 18), moments);
        addMoments(x + GAUSS * dx, y + GAUSS * dy, dy * (5.0 / 18), moments);
      }
    }
    double[] integrals = new double[SIZE * SIZE + SIZE];
    int at = 0;
    for (int i = 0; i < SIZE; i++) {
      for (int j = 0; j <= i; j++, at += MOMENTS) {
        integrals[SIZE * i + j] = weigh(at, moments);
        integrals[SIZE * j + i] = integrals[SIZE * i + j];
      }
    }
    for (int i = 0; i < SIZE; i++, at += MOMENTS) {
      integrals[SIZE * SIZE + i] = weigh(at, moments);
    }
    return integrals;
  }

  /** By Green's theorem, ∫ xᵃ yᵇ is ∮ xᵃ⁺¹ yᵇ dy over a + 1. The weights do the dividing. */
  private static void addMoments(double x, double y, double dy, double[] moments) {
    double ofX = dy;
    for (int a = 0, at = 0; a <= DEGREE; a++) {
      ofX *= x;
      double term = ofX;
      for (int b = a; b <= DEGREE; b++, term *= y) {
        moments[at++] += term;
      }
    }
  }

  private static double weigh(int at, double[] moments) {
    double[] w = WEIGHTS;
    double sum = 0;
    for (int m = 0; m < MOMENTS; m += 3) {
      sum +=
          w[at + m] * moments[m] + w[at + m + 1] * moments[m + 1] + w[at + m + 2] * moments[m + 2];
    }
    return sum;
  }

  private static double[] weights() {
    double[] weights = new double[MOMENTS * (SIZE * (SIZE + 1) / 2 + SIZE)];
    int at = 0;
    for (int i = 0; i < SIZE; i++) {
      for (int j = 0; j <= i; j++, at += MOMENTS) {
        double[] xi = FACTORS[IN_X[i]];
        double[] xj = FACTORS[IN_X[j]];
        double[] yi = FACTORS[IN_Y[i]];
        double[] yj = FACTORS[IN_Y[j]];
        addTerms(times(slope(xi), slope(xj)), times(yi, yj), weights, at);
        addTerms(times(xi, xj), times(slope(yi), slope(yj)), weights, at);
      }
    }
    double[] one = {1};
    for (int i = 0; i < SIZE; i++, at += MOMENTS) {
      addTerms(times(FACTORS[IN_X[i]], one), times(FACTORS[IN_Y[i]], one), weights, at);
    }
    return weights;
  }

  private static void addTerms(double[] inX, double[] inY, double[] weights, int first) {
    for (int a = 0, at = first; a <= DEGREE; a++) {
      for (int b = 0; a + b <= DEGREE; b++) {
        weights[at++] += inX[a] * inY[b] / (a + 1);
      }
    }
  }

  private static double[] slope(double[] factor) {
    return new double[] {factor[1], 2 * factor[2]};
  }

  private static double[] times(double[] one, double[] other) {
    double[] product = new double[DEGREE + 1];
    for (int i = 0; i < one.length; i++) {
      for (int j = 0; j < other.length; j++) {
        product[i + j] += one[i] * other[j];
      }
    }
    return product;
  }
}
