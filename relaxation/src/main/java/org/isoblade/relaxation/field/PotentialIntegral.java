package org.isoblade.relaxation.field;

import org.isoblade.mesh.Grid;
import org.isoblade.mesh.WallPieces;
import org.isoblade.profiles.Ellipse;
import org.isoblade.profiles.Point;
import org.isoblade.profiles.Shape;
import org.isoblade.relaxation.field.CauchyIntegral.Sum;
import org.isoblade.relaxation.field.ClusterTree.Foot;

/**
 * The potential at one place, from the potential and the heat flux on all the walls.
 *
 * <p>Along a wall the bilinear field ripples about the true one from cell to cell, and its means
 * are much better than its point values. Cauchy's integral of the {@link WallValues} keeps the
 * means and drops the ripple.
 */
final class PotentialIntegral {
  private final ClusterTree tree;
  private final WallValues walls;
  private final Grid grid;
  private final WallPieces pieces;
  private final CauchyIntegral integral;

  PotentialIntegral(WallValues walls, ClusterTree tree) {
    this.walls = walls;
    this.tree = tree;
    grid = walls.grid;
    pieces = grid.wallPieces();
    integral = new CauchyIntegral(tree, walls.values);
  }

  double onWall(int wall, double station) {
    int piece = pieces.at(wall, station);
    double span = pieces.span(piece);
    if (span == 0 || (tree.spanX[piece] == 0 && tree.spanY[piece] == 0)) {
      return walls.potential(piece);
    }
    double along = (station - pieces.startStation(piece)) / span - 0.5;
    if (walls.stiff[piece]) {
      return onPiece(piece, along);
    }
    Point heading = new Point(tree.spanX[piece], tree.spanY[piece]).unit();
    double outward = toTrueWall(piece, along).cross(heading);
    return onPiece(piece, along) + outward * walls.outwardSlope(piece);
  }

  /**
   * With {@code along} from −½ to ½. The two sides of a corner each have a limit there, and the
   * corner takes a stiff side's, or else their mean.
   */
  private double onPiece(int piece, double along) {
    int way = along < 0 ? -1 : 1;
    if (way * along >= way * tree.clear(piece, way)) {
      int other = pieces.beside(walls.wallOf(piece), piece, way);
      if (pieces.meetAtACorner(piece, other) && pieces.span(other) != 0) {
        double share = walls.stiff[piece] == walls.stiff[other] ? 0.5 : walls.stiff[other] ? 1 : 0;
        return (1 - share) * onOneSide(piece, along) + share * onOneSide(other, -0.5 * way);
      }
    }
    return onOneSide(piece, along);
  }

  private double onOneSide(int piece, double along) {
    if (walls.stiff[piece]) {
      int other = pieces.beside(walls.wallOf(piece), piece, along < 0 ? -1 : 1);
      if (!walls.stiff[other] || pieces.meetAtACorner(piece, other)) {
        return walls.potential(piece) + along * walls.gain(piece);
      }
      double span = pieces.span(piece);
      double share = 2 * Math.abs(along) * span / (span + pieces.span(other));
      return (1 - share) * walls.potential(piece) + share * walls.potential(other);
    }
    double clear = tree.clear(piece, along);
    double x = tree.x[piece] + clear * tree.spanX[piece];
    double y = tree.y[piece] + clear * tree.spanY[piece];
    return walls.level + 2 * integral.at(x, y, piece).real() + (along - clear) * walls.gain(piece);
  }

  /** In cells. A circle's pieces stand a little off the true wall. */
  private Point toTrueWall(int piece, double along) {
    Shape shape = grid.section().wall(walls.wallOf(piece));
    if (!(shape instanceof Ellipse)) {
      return new Point(0, 0);
    }
    Point here =
        new Point(
            grid.x(tree.x[piece] + along * tree.spanX[piece]),
            grid.y(tree.y[piece] + along * tree.spanY[piece]));
    return shape.nearest(here).minus(here).times(1 / grid.spacing());
  }

  /** At the place on the true walls nearest to one that is on a grid's. */
  double onWallNear(Point place) {
    Foot foot = tree.nearest(column(place), row(place), Double.MAX_VALUE);
    if (foot == null) {
      return Double.NaN;
    }
    double station = pieces.startStation(foot.piece) + (foot.along + 0.5) * pieces.span(foot.piece);
    return onWall(walls.wallOf(foot.piece), station);
  }

  /** In the metal, or carried a short way beyond it. */
  double at(Point place) {
    double x = column(place);
    double y = row(place);
    WallImage image = WallImage.of(walls, tree, x, y);
    if (image != null && walls.stiff[image.foot().piece]) {
      // A stiff wall's temperature was imposed on the pieces, and belongs on the true wall.
      Point shift = toTrueWall(image.foot().piece, image.foot().along).times(image.weight());
      x += shift.x();
      y += shift.y();
      image = shift.length() > 0 ? WallImage.of(walls, tree, x, y) : image;
    }
    return image == null ? walls.level + integral.at(x, y, -1).real() : nearAWall(x, y, image);
  }

  private double nearAWall(double x, double y, WallImage image) {
    int piece = image.foot().piece;
    double along = image.foot().along;
    if (image.isOnTheWall()) {
      return onPiece(piece, along);
    }
    Sum here = integral.at(x, y, -1);
    Sum there = integral.at(image.x(), image.y(), -1);
    if (here.inMetal()) {
      return walls.level + here.real() + (there.inMetal() ? 0 : image.weight() * there.real());
    }
    double wall = onPiece(piece, along);
    return there.inMetal()
        ? 2 * wall - (walls.level + there.real() + image.weight() * here.real())
        : wall;
  }

  private double column(Point place) {
    return (place.x() - grid.x(0)) / grid.spacing();
  }

  private double row(Point place) {
    return (place.y() - grid.y(0)) / grid.spacing();
  }
}
