package org.isoblade.relaxation;

import java.util.Arrays;
import java.util.List;
import org.isoblade.boundary.Wall;
import org.isoblade.boundary.WallCondition;
import org.isoblade.boundary.WallCondition.Convective;
import org.isoblade.mesh.CutCells;
import org.isoblade.mesh.Grid;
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

  private static final double GAUSS = 0.5 / Math.sqrt(3);

  final int[] wallStart;
  final int[] piece;

  /** How far along its piece the point lies, from 0 to 1. */
  final double[] along;

  /** The length of wall that the point stands for, in metres. */
  final double[] length;

  final WallCondition[] condition;
  final double[] h;
  final double[] fluid;
  final double[] shapes;

  /** In cells; zero on an ordinary wall. */
  final double[] slack;

  int size;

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
    CutCells cells = grid.cutCells();
    return new Point(
        grid.x(cells.column(cell(point)) + pieces.x(piece[point], along[point])),
        grid.y(cells.row(cell(point)) + pieces.y(piece[point], along[point])));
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

  /** A point whose shape functions are their means over a length {@code averaged} about it. */
  private void add(int p, WallCondition here, double station, double span, double averaged) {
    double perStation = 1 / (pieces.endStation(p) - pieces.startStation(p));
    piece[size] = p;
    along[size] = (station - pieces.startStation(p)) * perStation;
    length[size] = span;
    condition[size] = here;
    if (here instanceof Convective film) {
      h[size] = film.h().at(station);
      fluid[size] = film.temperature().at(station);
    }
    double x = pieces.x(p, along[size]);
    double y = pieces.y(p, along[size]);
    double share = averaged * perStation;
    double rectangle = (pieces.x(p, 1) - pieces.x(p, 0)) * (pieces.y(p, 1) - pieces.y(p, 0));
    double xy = x * y + rectangle * share * share / 12;
    shapes[4 * size] = 1 - x - y + xy;
    shapes[4 * size + 1] = x - xy;
    shapes[4 * size + 2] = y - xy;
    shapes[4 * size + 3] = xy;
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
