package org.isoblade.relaxation;

import java.util.Arrays;
import java.util.List;
import org.isoblade.boundary.Wall;
import org.isoblade.boundary.WallCondition;
import org.isoblade.boundary.WallCondition.Convective;
import org.isoblade.mesh.CutCells;
import org.isoblade.mesh.Grid;
import org.isoblade.mesh.Lattice;
import org.isoblade.mesh.WallPieces;
import org.isoblade.profiles.Point;

/**
 * The quadrature points along the true walls, each with its condition and shape functions.
 *
 * <p>A held wall, or one whose h is large for the cell, cannot be met exactly by bilinear
 * functions. There the condition acts a short distance, the slack, outside a surface just inside
 * the metal: shape functions become φ − slack·∂φ/∂n, and the slack is a series resistance. That is
 * Nitsche's method, in the form that Juntunen and Stenberg gave it for any h.
 */
final class WallPoints {
  /** Above this Biot number of a cell, a convective wall gets slack. */
  private static final double STIFF_BIOT = 2;

  /** Below this Biot number of a piece, one point with the piece's mean shape functions will do. */
  private static final double SOFT_BIOT = 0.1;

  static final double GAUSS = 0.5 / Math.sqrt(3);

  final int[] wallStart;
  final int[] piece;

  /** How far along its piece the point lies, from 0 to 1. */
  final double[] along;

  /** The share of its piece over which its shape functions are means; zero for a Gauss point. */
  final double[] averaged;

  /** In cells. */
  final double[] x;

  final double[] y;

  /** The length of wall that the point stands for, in metres. */
  final double[] length;

  final WallCondition[] condition;
  final double[] h;
  final double[] fluid;
  final double[] shapes;

  /** In cells; zero on an ordinary wall. */
  final double[] slack;

  int size;

  /** Each cut cell's points, as a chain that ends at 0; points count from 1 here. */
  private final int[] lastInCell;

  private final int[] earlierInCell;

  private final Grid grid;
  private final WallPieces pieces;
  private final double conductivity;
  private boolean anySlack;

  WallPoints(Grid grid, List<Wall> walls, double conductivity) {
    this.grid = grid;
    pieces = grid.wallPieces();
    this.conductivity = conductivity;
    double[][] breaks = new double[walls.size()][];
    int most = 2 * pieces.size();
    for (int wall = 0; wall < breaks.length; wall++) {
      breaks[wall] = walls.get(wall).breaks();
      most += 2 * breaks[wall].length;
    }
    wallStart = new int[walls.size() + 1];
    piece = new int[most];
    along = new double[most];
    averaged = new double[most];
    x = new double[most];
    y = new double[most];
    lastInCell = new int[grid.cutCells().size()];
    earlierInCell = new int[most];
    length = new double[most];
    condition = new WallCondition[most];
    h = new double[most];
    fluid = new double[most];
    slack = new double[most];
    shapes = new double[4 * most];
    for (int wall = 0; wall < breaks.length; wall++) {
      for (int p = pieces.start(wall); p < pieces.start(wall + 1); p++) {
        split(p, walls.get(wall), breaks[wall]);
      }
      wallStart[wall + 1] = size;
    }
  }

  int cell(int point) {
    return pieces.cutCell(piece[point]);
  }

  double station(int point) {
    double start = pieces.startStation(piece[point]);
    return start + along[point] * (pieces.endStation(piece[point]) - start);
  }

  Point place(int point) {
    return new Point(grid.x(x[point]), grid.y(y[point]));
  }

  /** In cells, along the piece itself, which on a circle is a little shorter than the true wall. */
  double polygonLength(int point) {
    int p = piece[point];
    double dx = pieces.x(p, 1) - pieces.x(p, 0);
    double dy = pieces.y(p, 1) - pieces.y(p, 0);
    double span = Math.abs(pieces.span(p));
    return Math.sqrt(dx * dx + dy * dy) * length[point] / span;
  }

  /** Those in the cells whose middles lie within a circle; all in cells. */
  int[] within(double centerX, double centerY, double radius) {
    Lattice cells = grid.cutCells().places();
    int[] found = new int[64];
    int count = 0;
    int top = (int) Math.min(cells.rows() - 1, centerY + radius - 0.5);
    for (int row = (int) Math.max(0, Math.ceil(centerY - radius - 0.5)); row <= top; row++) {
      double up = row + 0.5 - centerY;
      double half = Math.sqrt(Math.max(0, radius * radius - up * up));
      int end = cells.from((int) Math.floor(centerX + half - 0.5) + 1, row);
      for (int cell = cells.from((int) Math.ceil(centerX - half - 0.5), row); cell < end; cell++) {
        for (int link = lastInCell[cell]; link > 0; link = earlierInCell[link - 1]) {
          found = count == found.length ? Arrays.copyOf(found, 2 * count) : found;
          found[count++] = link - 1;
        }
      }
    }
    return Arrays.copyOf(found, count);
  }

  /** The value of a nodal field that the point sees. */
  double value(int point, double[] field) {
    CutCells cells = grid.cutCells();
    int cell = cell(point);
    return shapes[4 * point] * field[cells.node(cell, 0)]
        + shapes[4 * point + 1] * field[cells.node(cell, 1)]
        + shapes[4 * point + 2] * field[cells.node(cell, 2)]
        + shapes[4 * point + 3] * field[cells.node(cell, 3)];
  }

  /** Adds a point's heat to its cell's nodes. */
  void spread(int point, double heat, double[] balance) {
    CutCells cells = grid.cutCells();
    int cell = cell(point);
    for (int a = 0; a < 4; a++) {
      balance[cells.node(cell, a)] += heat * shapes[4 * point + a];
    }
  }

  private void split(int p, Wall wall, double[] breaks) {
    double start = pieces.startStation(p);
    double end = pieces.endStation(p);
    double from = start < end ? start : end;
    double to = start < end ? end : start;
    int found = Arrays.binarySearch(breaks, from);
    for (int b = found < 0 ? -found - 1 : found; b < breaks.length && breaks[b] < to; b++) {
      integrate(p, wall, from, breaks[b]);
      from = breaks[b];
    }
    integrate(p, wall, from, to);
  }

  private void integrate(int p, Wall wall, double from, double to) {
    double span = to - from;
    if (!(span > 0)) {
      return;
    }
    double middle = (from + to) / 2;
    WallCondition here = wall.at(middle);
    double biotPerLength = here instanceof WallCondition.Held ? Double.POSITIVE_INFINITY : 0;
    if (here instanceof Convective film) {
      biotPerLength = film.conductance(film.h().at(middle), 0) / conductivity;
    }
    boolean stiff = biotPerLength * grid.spacing() > STIFF_BIOT;
    anySlack |= stiff;
    if (biotPerLength * span < SOFT_BIOT && !stiff) {
      add(p, here, middle, span, span);
    } else {
      slack[size] = slack[size + 1] = stiff ? 1 : 0;
      add(p, here, middle - GAUSS * span, span / 2, 0);
      add(p, here, middle + GAUSS * span, span / 2, 0);
    }
  }

  /** A point whose shape functions are their means over a length {@code over} about it. */
  private void add(int p, WallCondition here, double station, double span, double over) {
    double perStation = 1 / pieces.span(p);
    piece[size] = p;
    along[size] = (station - pieces.startStation(p)) * perStation;
    length[size] = span;
    condition[size] = here;
    if (here instanceof Convective film) {
      h[size] = film.h().at(station);
      fluid[size] = film.temperature().at(station);
    }
    int cell = pieces.cutCell(p);
    double across = pieces.x(p, along[size]);
    double up = pieces.y(p, along[size]);
    x[size] = grid.cutCells().column(cell) + across;
    y[size] = grid.cutCells().row(cell) + up;
    averaged[size] = Math.abs(over * perStation);
    double rectangle = (pieces.x(p, 1) - pieces.x(p, 0)) * (pieces.y(p, 1) - pieces.y(p, 0));
    double both = across * up + rectangle * averaged[size] * averaged[size] / 12;
    shapes[4 * size] = 1 - across - up + both;
    shapes[4 * size + 1] = across - both;
    shapes[4 * size + 2] = up - both;
    shapes[4 * size + 3] = both;
    earlierInCell[size] = lastInCell[cell];
    lastInCell[cell] = size + 1;
    size++;
  }

  /** Gives each stiff point half the slack at which its cell would lose stability. */
  void slacken(Stiffness stiffness) {
    if (!anySlack) {
      return;
    }
    CutCells cells = grid.cutCells();
    double[] bound = new double[cells.size()];
    double[] normal = new double[2];
    for (int point = 0; point < size; point++) {
      if (slack[point] > 0) {
        int cell = cell(point);
        normalAt(point, normal);
        double ofTwist =
            normal[0] * (pieces.y(piece[point], along[point]) - cells.centroidY(cell))
                + normal[1] * (pieces.x(piece[point], along[point]) - cells.centroidX(cell));
        bound[cell] +=
            length[point]
                / grid.spacing()
                * (1 / Stiffness.area(cells, cell)
                    + ofTwist * ofTwist / Stiffness.twist(cells, cell));
      }
    }
    double[] slopes = new double[8];
    for (int point = 0; point < size; point++) {
      if (slack[point] > 0) {
        slack[point] = Math.min(1, 0.5 / bound[cell(point)]);
        normalAt(point, normal);
        shift(point, normal, slopes, stiffness);
      }
    }
  }

  private void shift(int point, double[] normal, double[] slopes, Stiffness stiffness) {
    Stiffness.slopesAt(
        pieces.x(piece[point], along[point]), pieces.y(piece[point], along[point]), slopes);
    for (int a = 0; a < 4; a++) {
      slopes[a] = normal[0] * slopes[a] + normal[1] * slopes[4 + a];
      shapes[4 * point + a] -= slack[point] * slopes[a];
    }
    double strip = slack[point] * length[point] / grid.spacing();
    for (int pair = 0; pair < 16; pair++) {
      stiffness.matrix.weights[stiffness.slots[16 * cell(point) + pair]] -=
          strip * slopes[pair >> 2] * slopes[pair & 3];
    }
  }

  /** The unit normal out of the metal. */
  void normalAt(int point, double[] normal) {
    double dx = pieces.x(piece[point], 1) - pieces.x(piece[point], 0);
    double dy = pieces.y(piece[point], 1) - pieces.y(piece[point], 0);
    double size = Math.sqrt(dx * dx + dy * dy);
    normal[0] = size > 0 ? dy / size : 0;
    normal[1] = size > 0 ? -dx / size : 0;
  }
}
