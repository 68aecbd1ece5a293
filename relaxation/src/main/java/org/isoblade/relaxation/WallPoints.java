package org.isoblade.relaxation;

import java.util.Arrays;
import java.util.List;
import org.isoblade.boundary.CoatedWall;
import org.isoblade.boundary.Exchange;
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

  /** Whether its shape functions are means over its span; not so for a Gauss point. */
  final boolean[] averaged;

  /** Its cut cell, and that cell's four nodes. */
  final int[] cell;

  final int[] nodes;

  /** In cells. */
  final double[] x;

  final double[] y;

  /** The part of its piece that the point stands for, as a vector in cells. */
  final double[] spanX;

  final double[] spanY;

  /** The length of wall that the point stands for, in metres. */
  final double[] length;

  final WallCondition[] condition;
  final double[] h;
  final double[] fluid;

  /** A coating's face over the metal's. */
  final double[] faceRatio;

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
    CoatedWall[] coated = new CoatedWall[walls.size()];
    int most = 0;
    for (int wall = 0; wall < breaks.length; wall++) {
      coated[wall] = CoatedWall.of(grid.section(), wall, walls.get(wall));
      breaks[wall] = coated[wall].breaks();
      most += mostPoints(wall, walls.get(wall)) + 2 * breaks[wall].length;
    }
    wallStart = new int[walls.size() + 1];
    piece = new int[most];
    along = new double[most];
    averaged = new boolean[most];
    cell = new int[most];
    nodes = new int[4 * most];
    spanX = new double[most];
    spanY = new double[most];
    x = new double[most];
    y = new double[most];
    lastInCell = new int[grid.cutCells().size()];
    earlierInCell = new int[most];
    length = new double[most];
    condition = new WallCondition[most];
    h = new double[most];
    fluid = new double[most];
    faceRatio = new double[most];
    slack = new double[most];
    shapes = new double[4 * most];
    for (int wall = 0; wall < breaks.length; wall++) {
      for (int p = pieces.start(wall); p < pieces.start(wall + 1); p++) {
        split(p, walls.get(wall), breaks[wall]);
      }
      wallStart[wall + 1] = size;
      for (int point = wallStart[wall]; point < size; point++) {
        faceRatio[point] =
            condition[point] instanceof Convective film && film.coatingThickness() > 0
                ? coated[wall].faceRatio(film, station(point))
                : 1;
      }
    }
  }

  /** Two for each piece that the wall's largest h would make other than soft. */
  private int mostPoints(int index, Wall wall) {
    double biotPerLength = 0;
    for (Wall.Stretch stretch : wall.stretches()) {
      WallCondition given = stretch.condition();
      double greatest = given instanceof Convective film ? film.h().greatest() : 0;
      // A margin, for the rounding of an interpolated h.
      biotPerLength = Math.max(biotPerLength, 1.001 * biotPerLength(given, greatest));
    }
    int count = 0;
    for (int p = pieces.start(index), end = pieces.start(index + 1); p < end; p++) {
      count += isSoft(biotPerLength, Math.abs(pieces.span(p))) ? 1 : 2;
    }
    return count;
  }

  private double biotPerLength(WallCondition given, double localH) {
    if (given instanceof Convective film) {
      return localH / (1 + film.coatingResistance() * localH) / conductivity;
    }
    return given instanceof WallCondition.Held ? Double.POSITIVE_INFINITY : 0;
  }

  private boolean isSoft(double biotPerLength, double span) {
    return biotPerLength * span < SOFT_BIOT && biotPerLength * grid.spacing() <= STIFF_BIOT;
  }

  double station(int point) {
    double start = pieces.startStation(piece[point]);
    return start + along[point] * (pieces.endStation(piece[point]) - start);
  }

  /** At a point whose condition is {@code film}. */
  Exchange exchange(int point, Convective film) {
    return film.exchange(h[point], fluid[point], faceRatio[point]);
  }

  Point place(int point) {
    return new Point(grid.x(x[point]), grid.y(y[point]));
  }

  /** Cell by cell, those in the cells whose middles lie within a circle; lengths are in cells. */
  int[] within(double centerX, double centerY, double radius) {
    Lattice cells = grid.cutCells().places();
    int[] found = new int[64];
    int count = 0;
    int top = (int) Math.min(cells.rows() - 1, centerY + radius - 0.5);
    for (int row = (int) Math.max(0, Math.ceil(centerY - radius - 0.5)); row <= top; row++) {
      double up = row + 0.5 - centerY;
      double half = Math.sqrt(Math.max(0, radius * radius - up * up));
      int end = cells.from((int) Math.floor(centerX + half - 0.5) + 1, row);
      for (int cut = cells.from((int) Math.ceil(centerX - half - 0.5), row); cut < end; cut++) {
        for (int link = lastInCell[cut]; link > 0; link = earlierInCell[link - 1]) {
          found = count == found.length ? Arrays.copyOf(found, 2 * count) : found;
          found[count++] = link - 1;
        }
      }
    }
    return Arrays.copyOf(found, count);
  }

  /** The value of a nodal field that the point sees. */
  double value(int point, double[] field) {
    int p = 4 * point;
    return shapes[p] * field[nodes[p]]
        + shapes[p + 1] * field[nodes[p + 1]]
        + shapes[p + 2] * field[nodes[p + 2]]
        + shapes[p + 3] * field[nodes[p + 3]];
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
    double localH = here instanceof Convective film ? film.h().at(middle) : 0;
    double biotPerLength = biotPerLength(here, localH);
    if (isSoft(biotPerLength, span)) {
      add(p, here, middle, span, true);
    } else {
      boolean stiff = biotPerLength * grid.spacing() > STIFF_BIOT;
      anySlack |= stiff;
      slack[size] = slack[size + 1] = stiff ? 1 : 0;
      add(p, here, middle - GAUSS * span, span / 2, false);
      add(p, here, middle + GAUSS * span, span / 2, false);
    }
  }

  private void add(int p, WallCondition here, double station, double span, boolean mean) {
    int point = size++;
    double perStation = 1 / pieces.span(p);
    piece[point] = p;
    along[point] = (station - pieces.startStation(p)) * perStation;
    length[point] = span;
    averaged[point] = mean;
    condition[point] = here;
    if (here instanceof Convective film) {
      h[point] = film.h().at(station);
      fluid[point] = film.temperature().at(station);
    }
    double share = span * Math.abs(perStation);
    spanX[point] = share * (pieces.x(p, 1) - pieces.x(p, 0));
    spanY[point] = share * (pieces.y(p, 1) - pieces.y(p, 0));
    double across = pieces.x(p, along[point]);
    double up = pieces.y(p, along[point]);
    double both = across * up + (mean ? spanX[point] * spanY[point] / 12 : 0);
    shapes[4 * point] = 1 - across - up + both;
    shapes[4 * point + 1] = across - both;
    shapes[4 * point + 2] = up - both;
    shapes[4 * point + 3] = both;
    CutCells cells = grid.cutCells();
    int cut = pieces.cutCell(p);
    cell[point] = cut;
    x[point] = cells.column(cut) + across;
    y[point] = cells.row(cut) + up;
    for (int a = 0; a < 4; a++) {
      nodes[4 * point + a] = cells.node(cut, a);
    }
    earlierInCell[point] = lastInCell[cut];
    lastInCell[cut] = size;
  }

  /** Gives each stiff point half the slack at which its cell would lose stability. */
  void slacken(Stiffness stiffness) {
    if (!anySlack) {
      return;
    }
    stiffness.matrix.stiffWalls = true;
    CutCells cells = grid.cutCells();
    double[] bound = new double[cells.size()];
    double[] normal = new double[2];
    for (int point = 0; point < size; point++) {
      if (slack[point] > 0) {
        int cut = cell[point];
        normalAt(point, normal);
        double ofTwist =
            normal[0] * (pieces.y(piece[point], along[point]) - cells.centroidY(cut))
                + normal[1] * (pieces.x(piece[point], along[point]) - cells.centroidX(cut));
        bound[cut] +=
            length[point]
                / grid.spacing()
                * (1 / Stiffness.area(cells, cut)
                    + ofTwist * ofTwist / Stiffness.twist(cells, cut));
      }
    }
    double[] slopes = new double[8];
    for (int point = 0; point < size; point++) {
      if (slack[point] > 0) {
        slack[point] = Math.min(1, 0.5 / bound[cell[point]]);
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
      stiffness.matrix.weights[stiffness.slots[16 * cell[point] + pair]] -=
          strip * slopes[pair >> 2] * slopes[pair & 3];
    }
  }

  /** The unit normal out of the metal. */
  void normalAt(int point, double[] normal) {
    double span = Math.sqrt(spanX[point] * spanX[point] + spanY[point] * spanY[point]);
    normal[0] = span > 0 ? spanY[point] / span : 0;
    normal[1] = span > 0 ? -spanX[point] / span : 0;
  }
}
