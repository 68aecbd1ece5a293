package org.isoblade.relaxation.field;

import static org.isoblade.relaxation.field.CauchyIntegral.FIELDS;
import static org.isoblade.relaxation.field.CauchyIntegral.IMAGINARY;
import static org.isoblade.relaxation.field.CauchyIntegral.IMAGINARY_GAIN;
import static org.isoblade.relaxation.field.CauchyIntegral.REAL;
import static org.isoblade.relaxation.field.CauchyIntegral.REAL_GAIN;

import org.isoblade.mesh.Grid;
import org.isoblade.mesh.WallPieces;
import org.isoblade.profiles.Point;
import org.isoblade.relaxation.field.CauchyIntegral.Sum;

/**
 * The potential's gradient at one place, for each cell's length. It is Cauchy's integral of ∂u/∂x −
 * i ∂u/∂y, the derivative of the {@link WallValues}, made continuous between the walls' corners.
 */
final class GradientIntegral {
  /** A wall's values are differenced over this many cells, or this share of a short wall. */
  private static final double WINDOW = 1;

  private static final double WINDOW_SHARE = 1.0 / 24;

  private final WallValues walls;
  private final ClusterTree tree;
  private final Grid grid;
  private final WallPieces pieces;
  private final double[] values;
  private final CauchyIntegral integral;

  GradientIntegral(WallValues walls, ClusterTree tree) {
    this.walls = walls;
    this.tree = tree;
    grid = walls.grid;
    pieces = grid.wallPieces();
    values = new double[FIELDS * pieces.size()];
    for (int wall = 0; wall < grid.section().wallCount(); wall++) {
      for (int piece = pieces.start(wall); piece < pieces.start(wall + 1); piece++) {
        Point start = new Window(wall, piece, -0.5).slope();
        Point end = new Window(wall, piece, 0.5).slope();
        values[FIELDS * piece + REAL] = (start.x() + end.x()) / 2;
        values[FIELDS * piece + REAL_GAIN] = end.x() - start.x();
        values[FIELDS * piece + IMAGINARY] = -(start.y() + end.y()) / 2;
        values[FIELDS * piece + IMAGINARY_GAIN] = start.y() - end.y();
      }
    }
    integral = new CauchyIntegral(tree, values);
  }

  /** The wall either side of a place on it, as far as any corner. */
  private final class Window {
    private double length;
    private double gain;
    private double heat;
    private Point chord = new Point(0, 0);

    Window(int wall, int piece, double along) {
      double perimeter = grid.section().wall(wall).perimeter() / grid.spacing();
      double half = Math.min(WINDOW, WINDOW_SHARE * perimeter) / 2;
      walk(wall, piece, along, half, -1);
      walk(wall, piece, along, half, 1);
    }

    private void walk(int wall, int first, double start, double reach, int way) {
      double left = reach;
      double along = start;
      for (int piece = first; left > 0; along = -0.5 * way) {
        double span = Math.abs(pieces.span(piece)) / grid.spacing();
        double whole = 0.5 - way * along;
        double share = whole * span > left ? left / span : whole;
        left = share < whole ? 0 : left - share * span;
        length += share * span;
        gain += share * walls.gain(piece);
        heat += share * walls.values[FIELDS * piece + IMAGINARY_GAIN];
        chord = chord.plus(new Point(tree.spanX[piece], tree.spanY[piece]).times(share));
        int next = pieces.beside(wall, piece, way);
        left = pieces.meetAtACorner(piece, next) ? 0 : left;
        piece = next;
      }
    }

    Point outward() {
      return chord.length() > 0 ? new Point(chord.y(), -chord.x()).unit() : chord;
    }

    Point slope() {
      Point out = outward();
      Point sum = new Point(-out.y(), out.x()).times(gain).plus(out.times(heat));
      return length > 0 ? sum.times(1 / length) : sum;
    }
  }

  /** Out of the metal, at a station of a wall. */
  double outward(int wall, double station) {
    int piece = pieces.at(wall, station);
    double span = pieces.span(piece);
    double along = span == 0 ? 0 : (station - pieces.startStation(piece)) / span - 0.5;
    return onPiece(piece, along).dot(new Window(wall, piece, tree.clear(piece, along)).outward());
  }

  /** In the metal; outside it, at the nearest wall. */
  Point at(Point place) {
    double x = (place.x() - grid.x(0)) / grid.spacing();
    double y = (place.y() - grid.y(0)) / grid.spacing();
    WallImage image = WallImage.of(walls, tree, x, y);
    if (image == null) {
      return slope(integral.at(x, y, -1));
    }
    Sum here = image.isOnTheWall() ? null : integral.at(x, y, -1);
    if (here == null || !here.inMetal()) {
      return onPiece(image.foot().piece, image.foot().along);
    }
    Sum there = integral.at(image.x(), image.y(), -1);
    return there.inMetal()
        ? slope(here)
        : slope(here).plus(image.reflected(slope(there)).times(image.weight()));
  }

  /**
   * The limit of {@link #at}: the wall's own value of one part, and the integral's of the other.
   */
  private Point onPiece(int piece, double share) {
    double along = tree.clear(piece, share);
    int p = FIELDS * piece;
    Point own =
        new Point(
            values[p + REAL] + along * values[p + REAL_GAIN],
            -values[p + IMAGINARY] - along * values[p + IMAGINARY_GAIN]);
    Point span = new Point(tree.spanX[piece], tree.spanY[piece]);
    if (span.length() == 0) {
      return own;
    }
    Point place = new Point(tree.x[piece], tree.y[piece]).plus(span.times(along));
    Point change = slope(integral.at(place.x(), place.y(), piece)).times(2).minus(own);
    Point rippling = (walls.stiff[piece] ? new Point(span.y(), -span.x()) : span).unit();
    return own.plus(rippling.times(change.dot(rippling)));
  }

  private static Point slope(Sum sum) {
    return new Point(sum.real(), -sum.imaginary());
  }
}
