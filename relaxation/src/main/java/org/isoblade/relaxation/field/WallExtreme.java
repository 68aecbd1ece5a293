package org.isoblade.relaxation.field;

import org.isoblade.boundary.WallCondition;
import org.isoblade.mesh.WallPieces;
import org.isoblade.relaxation.assembly.WallFluxes;
import org.isoblade.relaxation.assembly.WallQuadrature;

/**
 * The hottest or the coldest metal. By the maximum principle both lie on a wall.
 *
 * @param height the potential times the sign of the search
 */
public record WallExtreme(double height, int wall, double station) {
  private static final int MOST_CLIMBS = 8;

  /** Other walls that are as hot as the hottest, to within the ripple, and are searched too. */
  private static final int MOST_RIVALS = 6;

  /** The hottest for a {@code sign} of 1, the coldest for −1. */
  public static WallExtreme of(FieldReader field, WallFluxes fluxes, int sign) {
    WallExtreme[] rough = new WallExtreme[field.grid.section().wallCount()];
    for (int wall = 0; wall < rough.length; wall++) {
      rough[wall] = roughly(field, fluxes, wall, sign);
    }
    WallExtreme first = takeBest(rough);
    WallExtreme best = first.climbed(field, sign);
    double ripple = 2 * Math.abs(best.height - first.height);
    for (int rivals = 0; rivals < MOST_RIVALS; rivals++) {
      WallExtreme rival = takeBest(rough);
      if (!(rival.height + ripple > best.height)) {
        break;
      }
      best = best.orHigher(rival.climbed(field, sign));
    }
    return best;
  }

  public static WallExtreme on(FieldReader field, WallFluxes fluxes, int wall, int sign) {
    return roughly(field, fluxes, wall, sign).climbed(field, sign);
  }

  private static WallExtreme takeBest(WallExtreme[] left) {
    WallExtreme best = left[0];
    for (WallExtreme other : left) {
      best = best.orHigher(other);
    }
    left[best.wall] = new WallExtreme(Double.NEGATIVE_INFINITY, best.wall, 0);
    return best;
  }

  private WallExtreme orHigher(WallExtreme other) {
    return other.height > height ? other : this;
  }

  private static WallExtreme roughly(FieldReader field, WallFluxes fluxes, int wall, int sign) {
    WallQuadrature walls = fluxes.walls;
    double best = Double.NEGATIVE_INFINITY;
    int place = walls.wallStart[wall];
    for (int point = place; point < walls.wallStart[wall + 1]; point++) {
      double height = sign * fluxes.wallPotential(point);
      if (height > best) {
        best = height;
        place = point;
      }
    }
    WallExtreme found = new WallExtreme(best, wall, walls.points[place].station());
    return walls.enrichment == null ? found : found.orOnAParabola(field, sign);
  }

  /** Quadratic cells are so large that the points may miss the tip of a fin by kelvins. */
  private WallExtreme orOnAParabola(FieldReader field, int sign) {
    WallPieces pieces = field.grid.wallPieces();
    WallExtreme best = this;
    for (int piece = pieces.start(wall); piece < pieces.start(wall + 1); piece++) {
      double gain = sign * field.walls.gain(piece);
      double bow = sign * field.walls.bow(piece);
      double along = Math.abs(gain) < -bow ? -gain / (2 * bow) : Math.copySign(0.5, gain);
      double top =
          sign * field.walls.potential(piece) + along * gain + (along * along - 1.0 / 12) * bow;
      if (bow != 0 && top > best.height) {
        best =
            new WallExtreme(
                top, wall, pieces.startStation(piece) + (along + 0.5) * pieces.span(piece));
      }
    }
    return best;
  }

  /** Steps uphill, then tries the top of a parabola, and any corner nearby. */
  private WallExtreme climbed(FieldReader field, int sign) {
    double step =
        Math.min(field.grid.spacing(), field.grid.section().wall(wall).perimeter() / 12) / 2;
    WallExtreme middle = at(field, sign, station);
    WallExtreme behind = at(field, sign, station - step);
    WallExtreme ahead = at(field, sign, station + step);
    for (int climb = 0;
        climb < MOST_CLIMBS && Math.max(behind.height, ahead.height) > middle.height;
        climb++) {
      if (ahead.height > behind.height) {
        behind = middle;
        middle = ahead;
        ahead = at(field, sign, middle.station + step);
      } else {
        ahead = middle;
        middle = behind;
        behind = at(field, sign, middle.station - step);
      }
    }
    WallExtreme best = middle.orHigher(behind).orHigher(ahead);
    double curvature = 2 * middle.height - behind.height - ahead.height;
    if (curvature > Math.abs(ahead.height - behind.height) / 2) {
      double offset = step * (ahead.height - behind.height) / (2 * curvature);
      best = best.orHigher(at(field, sign, middle.station + offset));
    }
    return best.orCorner(field, sign, step).orRow(field, sign, step);
  }

  /** A wall that is held to a table has its peaks at the table's rows. */
  private WallExtreme orRow(FieldReader field, int sign, double reach) {
    WallExtreme best = this;
    if (field.problem.walls().get(wall).at(station) instanceof WallCondition.Held held) {
      double perimeter = field.grid.section().wall(wall).perimeter();
      for (double row : held.along().knots()) {
        if (Math.abs(Math.IEEEremainder(row - station, perimeter)) < 2 * reach) {
          best = best.orHigher(at(field, sign, row));
        }
      }
    }
    return best;
  }

  private WallExtreme orCorner(FieldReader field, int sign, double reach) {
    WallPieces pieces = field.grid.wallPieces();
    WallExtreme best = this;
    for (int way = -1; way <= 1; way += 2) {
      int piece = pieces.at(wall, station);
      for (double walked = 0; walked < reach; ) {
        int next = pieces.beside(wall, piece, way);
        if (pieces.meetAtACorner(piece, next)) {
          best =
              best.orHigher(
                  at(field, sign, way > 0 ? pieces.endStation(piece) : pieces.startStation(piece)));
        }
        if (pieces.meetAtALip(piece, next)) {
          break;
        }
        walked += Math.abs(pieces.span(next));
        piece = next;
      }
    }
    return best;
  }

  private WallExtreme at(FieldReader field, int sign, double unwrapped) {
    double perimeter = field.grid.section().wall(wall).perimeter();
    double wrapped =
        Lips.ontoMetal(
            field.grid.section(), wall, unwrapped - perimeter * Math.floor(unwrapped / perimeter));
    return new WallExtreme(sign * field.potentialOnWall(wall, wrapped), wall, wrapped);
  }
}
