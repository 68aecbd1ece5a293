package org.isoblade.relaxation.enrichment;

import static org.isoblade.relaxation.enrichment.Serendipity.FIRST_BUBBLE;
import static org.isoblade.relaxation.enrichment.Serendipity.SIZE;

/**
 * The integrals of one cell's corner functions e = ψ − p. Each ψ is harmonic, so ∫ ∇ψ·∇v = ∮ v
 * ∂ψ/∂n, and nothing singular is integrated over an area. The sides within a patch would cancel
 * between its cells, and are left out. Lengths are in cells.
 */
final class CornerIntegrals {
  /** Four Gauss points, from the middle of a unit interval, and their weights. */
  private static final double[] POINTS = {
    -0.430568155797026, -0.169990521792428, 0.169990521792428, 0.430568155797026
  };

  private static final double[] WEIGHTS = {
    0.173927422568727, 0.326072577431273, 0.326072577431273, 0.173927422568727
  };

  /** A stretch is halved until it is this short, or shorter than its distance from each corner. */
  private static final double SHORTEST = 1e-5;

  /** The same on a corner's own faces, through which its ψ passes no heat. */
  private static final double SHORTEST_ON_A_FACE = 0.03;

  private final EnrichedCell cell;
  private final CornerFunction[] corners;
  private final int size;
  private final double[] integrals;

  /** Whether the present stretch bounds each patch. */
  private final boolean[] bounds;

  private final double[] shortest;
  private final double[] polynomial = new double[SIZE];
  private final double[] value;
  private final double[] taken;
  private final double[] outward;
  private final Corner.Field field = new Corner.Field();

  private CornerIntegrals(EnrichedCell cell) {
    this.cell = cell;
    corners = cell.corners;
    size = cell.size();
    integrals = new double[size * size + size];
    bounds = new boolean[corners.length];
    shortest = new double[corners.length];
    value = new double[corners.length];
    taken = new double[corners.length];
    outward = new double[corners.length];
  }

  /** Widens the cell's integrals, which must be those of its polynomials, to all its functions. */
  static double[] of(Band band, int number, EnrichedCell cell) {
    CornerIntegrals sums = new CornerIntegrals(cell);
    sums.addPolynomials(cell.integrals);
    for (int to = 0, from = band.vertices(number) - 1; to < band.vertices(number); from = to++) {
      sums.addEdge(band, number, from, to);
    }
    for (int i = SIZE; i < sums.size; i++) {
      for (int j = 0; j < i; j++) {
        sums.integrals[sums.size * j + i] = sums.integrals[sums.size * i + j];
      }
    }
    return sums.integrals;
  }

  /**
   * Gathers two sums over a patch in its fullest cell. One is the function's integral. The other is
   * the heat that it exchanges with a uniform field, which ought to be none: the quadrature leaves
   * a little, and the whole absolute temperature would multiply that, so it is taken off.
   */
  static void close(CornerFunction function, EnrichedCell[] cells) {
    double surplus = 0;
    double integral = 0;
    EnrichedCell fullest = cells[function.patch.cells[0]];
    for (int number : function.patch.cells) {
      EnrichedCell cell = cells[number];
      for (int a = 0, row = cell.size() * cell.functionOf(function); a < FIRST_BUBBLE; a++) {
        surplus += cell.integrals[row + a];
      }
      int at = cell.size() * cell.size() + cell.functionOf(function);
      integral += cell.integrals[at];
      cell.integrals[at] = 0;
      fullest = cell.area() > fullest.area() ? cell : fullest;
    }
    int n = fullest.size();
    int own = fullest.functionOf(function);
    fullest.integrals[n * n + own] = integral;
    for (int a = 0; a < FIRST_BUBBLE; a++) {
      fullest.integrals[n * own + a] -= surplus * fullest.integrals[n * n + a] / fullest.area();
      fullest.integrals[n * a + own] = fullest.integrals[n * own + a];
    }
  }

  private void addPolynomials(double[] given) {
    for (int i = 0; i <= SIZE; i++) {
      System.arraycopy(given, SIZE * i, integrals, size * (i < SIZE ? i : size), SIZE);
    }
    for (int i = 0; i < corners.length; i++) {
      double[] p = cell.polynomials[i];
      for (int a = 0; a < SIZE; a++) {
        polynomial[a] = 0;
        for (int b = 0; b < SIZE; b++) {
          polynomial[a] += given[SIZE * a + b] * p[b];
        }
        integrals[size * (SIZE + i) + a] = -polynomial[a];
        integrals[size * size + SIZE + i] -= given[SIZE * SIZE + a] * p[a];
      }
      for (int j = 0; j <= i; j++) {
        integrals[size * (SIZE + i) + SIZE + j] = EnrichedCell.dot(polynomial, cell.polynomials[j]);
      }
    }
  }

  private void addEdge(Band band, int number, int from, int to) {
    boolean wall = band.wallFollows(number, from);
    int side = band.sideAfter(number, from);
    double x = band.x(number, from);
    double y = band.y(number, from);
    double dx = band.x(number, to) - x;
    double dy = band.y(number, to) - y;
    boolean any = false;
    for (int i = 0; i < corners.length; i++) {
      Corner corner = corners[i].corner;
      bounds[i] = wall || corners[i].patch.isRim(number, side);
      any |= bounds[i];
      double off = (cell.column + x - corner.x()) * dy - (cell.row + y - corner.y()) * dx;
      shortest[i] = wall && off * off < 1e-10 * (dx * dx + dy * dy) ? SHORTEST_ON_A_FACE : SHORTEST;
    }
    if (any) {
      addStretch(x + dx / 2, y + dy / 2, dx, dy);
    }
  }

  private void addStretch(double x, double y, double dx, double dy) {
    double squared = dx * dx + dy * dy;
    for (int i = 0; i < corners.length; i++) {
      double toX = corners[i].corner.x() - cell.column - x;
      double toY = corners[i].corner.y() - cell.row - y;
      if (squared > shortest[i] * shortest[i] && toX * toX + toY * toY < squared) {
        addStretch(x - dx / 4, y - dy / 4, dx / 2, dy / 2);
        addStretch(x + dx / 4, y + dy / 4, dx / 2, dy / 2);
        return;
      }
    }
    for (int g = 0; g < POINTS.length; g++) {
      addPoint(x + POINTS[g] * dx, y + POINTS[g] * dy, WEIGHTS[g] * dy, -WEIGHTS[g] * dx);
    }
  }

  /** (nx, ny) is the outward normal times the point's length. */
  private void addPoint(double x, double y, double nx, double ny) {
    Serendipity.values(x, y, polynomial);
    for (int i = 0; i < corners.length; i++) {
      Corner corner = corners[i].corner;
      corner.at(cell.column + x, cell.row + y, field);
      taken[i] = EnrichedCell.dot(cell.polynomials[i], polynomial);
      value[i] = field.value - taken[i];
      outward[i] = field.slopeX * nx + field.slopeY * ny;
      int row = size * (SIZE + i);
      if (bounds[i]) {
        for (int a = 0; a < SIZE; a++) {
          integrals[row + a] += polynomial[a] * outward[i];
        }
        // By Green's second identity with r² / 4, whose Laplacian is one.
        double rx = cell.column + x - corner.x();
        double ry = cell.row + y - corner.y();
        integrals[size * size + SIZE + i] +=
            field.value * (rx * nx + ry * ny) / 2 - outward[i] * (rx * rx + ry * ry) / 4;
      }
      for (int j = 0; j <= i; j++) {
        if (bounds[i] || bounds[j]) {
          integrals[row + SIZE + j] += value[j] * outward[i] - taken[i] * outward[j];
        }
      }
    }
  }
}
