package org.isoblade.relaxation;

import java.util.Objects;
import org.isoblade.boundary.Wall;
import org.isoblade.boundary.WallCondition;
import org.isoblade.mesh.Grid;
import org.isoblade.mesh.WallPieces;
import org.isoblade.profiles.Point;
import org.isoblade.profiles.Shape;

/** The hottest or the coldest metal. By the maximum principle both lie on a wall. */
record WallExtreme(double potential, int wall, double station) {
  private static final int CLIMBS = 3;

  /** The hottest for a {@code sign} of 1, the coldest for −1. */
  static WallExtreme of(Conduction problem, TemperatureField field, int sign) {
    WallExtreme[] rough = new WallExtreme[problem.walls().size()];
    WallExtreme best = null;
    for (int wall = 0; wall < rough.length; wall++) {
      rough[wall] = onWall(problem, field, wall, sign);
      best = best == null || rough[wall].beats(best, sign) ? rough[wall] : best;
    }
    best = Objects.requireNonNull(best).fitted(problem, field, sign);
    for (WallExtreme other : rough) {
      // Another wall may have lost by no more than the ripple.
      if (other.wall != best.wall && other.beats(best, sign)) {
        WallExtreme fitted = other.fitted(problem, field, sign);
        best = fitted.beats(best, sign) ? fitted : best;
      }
    }
    return best;
  }

  private boolean beats(WallExtreme other, int sign) {
    return sign * potential > sign * other.potential;
  }

  private static WallExtreme onWall(
      Conduction problem, TemperatureField field, int wall, int sign) {
    Grid grid = field.grid();
    WallPieces pieces = grid.wallPieces();
    Wall conditions = problem.walls().get(wall);
    double best = Double.NEGATIVE_INFINITY;
    double place = 0;
    for (int piece = pieces.start(wall); piece < pieces.start(wall + 1); piece++) {
      double station = pieces.startStation(piece);
      double potential =
          conditions.at(station) instanceof WallCondition.Held held
              ? problem.conductivity().potential(held.temperature())
              : TemperatureField.valueAt(
                  grid.in(pieces.cutCell(piece), pieces.x(piece, 0), pieces.y(piece, 0)),
                  field.potential);
      if (sign * potential > best) {
        best = sign * potential;
        place = station;
      }
    }
    return new WallExtreme(sign * best, wall, place);
  }

  private WallExtreme fitted(Conduction problem, TemperatureField field, int sign) {
    double perimeter = problem.section().wall(wall).perimeter();
    WallExtreme found = this;
    for (int climb = 0; climb < CLIMBS; climb++) {
      WallFit fit = WallFit.at(problem, field, wall, found.station);
      double offset = fit.peak(sign);
      if (fit.reach() == 0) {
        break;
      }
      found =
          new WallExtreme(
              fit.valueAt(offset), wall, (found.station + offset + perimeter) % perimeter);
      if (Math.abs(offset) < fit.reach() / 4) {
        break;
      }
    }
    return found;
  }

  Point place(TemperatureField field) {
    Shape shape = field.grid().section().wall(wall);
    return shape.ring().pointAt(station);
  }
}
