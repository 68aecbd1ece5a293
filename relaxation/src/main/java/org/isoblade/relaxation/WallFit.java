package org.isoblade.relaxation;

import org.isoblade.boundary.Wall;
import org.isoblade.boundary.WallCondition;
import org.isoblade.mesh.WallPieces;
import org.isoblade.profiles.Point;

/**
 * The potential near one place on a wall, as a parabola in the station.
 *
 * <p>Along a wall the bilinear field ripples about the true one from cell to cell, and its means
 * are much better than its point values. A least-squares parabola over a few cells keeps the means
 * and drops the ripple. Where the wall turns sharply or its condition changes, the true field is no
 * parabola, and the point value stands.
 *
 * @param reach how far either side it holds; zero for a point value
 */
record WallFit(double value, double slope, double bend, double reach) {
  /** In cells, the widest first. */
  private static final double[] REACHES = {1.8, 1.2, 0.8};

  private static final double GREATEST_TURN = Math.toRadians(60);
  private static final double GREATEST_KINK = Math.toRadians(20);

  static WallFit at(Conduction problem, TemperatureField field, int wall, double station) {
    Wall conditions = problem.walls().get(wall);
    if (conditions.at(station) instanceof WallCondition.Held held) {
      return new WallFit(problem.conductivity().potential(held.temperature()), 0, 0, 0);
    }
    int piece = field.pieceAt(wall, station);
    for (double cells : REACHES) {
      Sums sums = new Sums(field, wall, station, cells * field.grid().spacing());
      if (!changesWithin(conditions, sums) && sums.walk(piece, 1) && sums.walk(piece, -1)) {
        return sums.parabola();
      }
    }
    return new WallFit(
        TemperatureField.valueAt(field.locateOnWall(wall, station), field.potential), 0, 0, 0);
  }

  private static boolean changesWithin(Wall conditions, Sums sums) {
    for (int i = 0; conditions.stretches().size() > 1 && i < conditions.stretches().size(); i++) {
      if (Math.abs(sums.offset(conditions.stretches().get(i).start())) < 1) {
        return true;
      }
    }
    return false;
  }

  /** The offset, within half the reach, at which {@code sign} times the parabola is greatest. */
  double peak(int sign) {
    double offset = sign * bend < 0 ? -slope / (2 * bend) : Math.copySign(reach, sign * slope);
    return Math.max(-reach / 2, Math.min(reach / 2, offset));
  }

  double valueAt(double offset) {
    return value + offset * (slope + offset * bend);
  }

  /** Moments of the potential under the weight 1 − t², with t from −1 to 1 over the window. */
  private static final class Sums {
    private static final double GAUSS = Math.sqrt(0.15);

    private final TemperatureField field;
    private final WallPieces pieces;
    private final int wall;
    private final double station;
    private final double reach;
    private final double perimeter;
    private final double[] moments = new double[3];
    private final double level;

    Sums(TemperatureField field, int wall, double station, double reach) {
      this.field = field;
      this.wall = wall;
      this.station = station;
      this.reach = reach;
      pieces = field.grid().wallPieces();
      perimeter = field.grid().section().wall(wall).perimeter();
      level = TemperatureField.valueAt(field.locateOnWall(wall, station), field.potential);
    }

    double offset(double other) {
      double apart = other - station;
      return (apart - perimeter * Math.rint(apart / perimeter)) / reach;
    }

    /** Adds the pieces on one side. False if the wall turns too much there. */
    boolean walk(int start, int step) {
      int first = pieces.start(wall);
      int count = pieces.start(wall + 1) - first;
      Point middle = direction(start);
      Point before = middle;
      for (int k = step > 0 ? 0 : 1; k < count; k++) {
        int piece = first + Math.floorMod(start - first + k * step, count);
        double from = offset(pieces.startStation(piece));
        double span = (pieces.endStation(piece) - pieces.startStation(piece)) / reach;
        if (Math.min(Math.abs(from), Math.abs(from + span)) >= 1 && k > 0) {
          return true;
        }
        if (Math.abs(span) > 1e-6) {
          Point along = direction(piece);
          if (!(along.dot(middle) > Math.cos(GREATEST_TURN)
              && along.dot(before) > Math.cos(GREATEST_KINK))) {
            return false;
          }
          before = along;
          add(piece, from, span);
        }
      }
      return false;
    }

    private Point direction(int piece) {
      return new Point(
              pieces.x(piece, 1) - pieces.x(piece, 0), pieces.y(piece, 1) - pieces.y(piece, 0))
          .unit();
    }

    private void add(int piece, double from, double span) {
      double low = Math.max(-1, Math.min(from, from + span));
      double high = Math.min(1, Math.max(from, from + span));
      for (int point = -1; point <= 1; point++) {
        double t = (low + high) / 2 + point * GAUSS * (high - low);
        double along = (t - from) / span;
        double potential =
            TemperatureField.valueAt(
                field
                    .grid()
                    .in(pieces.cutCell(piece), pieces.x(piece, along), pieces.y(piece, along)),
                field.potential);
        double part = (potential - level) * (1 - t * t) * (high - low) * (point == 0 ? 8 : 5) / 18;
        moments[0] += part;
        moments[1] += part * t;
        moments[2] += part * (t * t - 0.2);
      }
    }

    /** 1, t and t² − 1/5 are orthogonal under the weight. */
    WallFit parabola() {
      double bend = moments[2] * 525 / 32;
      return new WallFit(
          level + 0.75 * moments[0] - 0.2 * bend,
          3.75 * moments[1] / reach,
          bend / (reach * reach),
          reach);
    }
  }
}
