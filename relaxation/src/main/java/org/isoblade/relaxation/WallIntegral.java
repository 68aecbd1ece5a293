package org.isoblade.relaxation;

import org.isoblade.mesh.CutCells;
import org.isoblade.mesh.Grid;
import org.isoblade.mesh.WallPieces;
import org.isoblade.profiles.Point;

/**
 * The potential at one place, from the potential and the heat flux on all the walls.
 *
 * <p>Along a wall the bilinear field ripples about the true one from cell to cell, and its means
 * are much better than its point values. This integral keeps the means and drops the ripple. It is
 * Cauchy's formula for u + iQ, where Q is the heat, over k₀, that has entered along the wall so
 * far; each wall's whole heat adds a line source where Q starts again.
 */
final class WallIntegral {
  /** Beyond four of its own lengths, a piece is integrated by a series. */
  private static final double FAR = 1.0 / 16;

  /** A place keeps this share of its piece from the ends, where the integrand is singular. */
  private static final double CLEAR = 1e-6;

  /** For each piece: its middle and its span in cells; u there and its gain; Q and its gain. */
  private static final int FIELDS = 8;

  private final Grid grid;
  private final WallPieces walls;
  private final double[] pieces;
  private final double[] heat;

  /** Where h is large for the cell, the fluid leaves no ripple, and the flux has the more. */
  private final boolean[] stiff;

  WallIntegral(Grid grid, WallFluxes fluxes, double[] potential, double conductivity) {
    this.grid = grid;
    walls = grid.wallPieces();
    pieces = new double[FIELDS * walls.size()];
    stiff = new boolean[walls.size()];
    heat = new double[grid.section().wallCount()];
    for (int wall = 0, point = 0; wall < heat.length; wall++) {
      for (int piece = walls.start(wall); piece < walls.start(wall + 1); piece++) {
        point = gather(piece, point, fluxes, potential);
        int p = FIELDS * piece;
        pieces[p + 7] /= conductivity;
        pieces[p + 6] = heat[wall] + pieces[p + 7] / 2;
        heat[wall] += pieces[p + 7];
      }
      for (int piece = walls.start(wall); piece < walls.start(wall + 1); piece++) {
        pieces[FIELDS * piece + 5] = gain(wall, piece, potential);
      }
    }
  }

  /** Gives the next piece's first point. */
  private int gather(int piece, int first, WallFluxes fluxes, double[] potential) {
    CutCells cells = grid.cutCells();
    WallPoints points = fluxes.points;
    int cell = walls.cutCell(piece);
    int p = FIELDS * piece;
    double x = walls.x(piece, 0.5);
    double y = walls.y(piece, 0.5);
    pieces[p] = cells.column(cell) + x;
    pieces[p + 1] = cells.row(cell) + y;
    pieces[p + 2] = walls.x(piece, 1) - walls.x(piece, 0);
    pieces[p + 3] = walls.y(piece, 1) - walls.y(piece, 0);
    double length = 0;
    int point = first;
    for (; point < points.size && points.piece[point] == piece; point++) {
      length += points.length[point];
      stiff[piece] |= points.slack[point] > 0;
      pieces[p + 4] += points.length[point] * fluxes.wallPotential(point);
      pieces[p + 7] += points.length[point] * fluxes.flux(point);
    }
    pieces[p + 4] =
        length > 0
            ? pieces[p + 4] / length
            : TemperatureField.valueAt(grid.in(cell, x, y), potential);
    return point;
  }

  /**
   * From the pieces either side, whose means hold the sinks' detail; by a corner, from the cell.
   */
  private double gain(int wall, int piece, double[] potential) {
    int before = walls.beside(wall, piece, -1);
    int after = walls.beside(wall, piece, 1);
    int p = FIELDS * piece;
    if (!walls.meetAtACorner(before, piece) && !walls.meetAtACorner(piece, after)) {
      double share =
          walls.span(piece) / (walls.span(piece) + (walls.span(before) + walls.span(after)) / 2);
      return share * (pieces[FIELDS * after + 4] - pieces[FIELDS * before + 4]);
    }
    Grid.Location middle = grid.in(walls.cutCell(piece), walls.x(piece, 0.5), walls.y(piece, 0.5));
    Point slope = TemperatureField.slopeAt(middle, potential);
    return slope.x() * pieces[p + 2] + slope.y() * pieces[p + 3];
  }

  double onWall(int wall, double station) {
    int piece = walls.at(wall, station);
    int p = FIELDS * piece;
    double span = walls.span(piece);
    if (span == 0 || (pieces[p + 2] == 0 && pieces[p + 3] == 0)) {
      return pieces[p + 4];
    }
    double along = (station - walls.startStation(piece)) / span;
    along = Math.max(CLEAR, Math.min(1 - CLEAR, along)) - 0.5;
    if (stiff[piece]) {
      int other = walls.beside(wall, piece, along < 0 ? -1 : 1);
      double share = 2 * Math.abs(along) * span / (span + walls.span(other));
      return pieces[p + 4] + share * (pieces[FIELDS * other + 4] - pieces[p + 4]);
    }
    double x = pieces[p] + along * pieces[p + 2];
    double y = pieces[p + 1] + along * pieces[p + 3];
    // A circle's pieces stand a little off the true wall.
    Point here = new Point(grid.x(x), grid.y(y));
    Point off = grid.section().wall(wall).nearest(here).minus(here);
    double outward = off.cross(new Point(pieces[p + 2], pieces[p + 3]).unit());
    return at(x, y, p) + outward * pieces[p + 7] / Math.abs(span);
  }

  /** At a place clear of the walls. */
  double inside(Point place) {
    return at(
        (place.x() - grid.x(0)) / grid.spacing(), (place.y() - grid.y(0)) / grid.spacing(), -1);
  }

  private double at(double x, double y, int own) {
    double sum = 0;
    double turn = 0;
    for (int p = 0; p < pieces.length; p += FIELDS) {
      double mx = pieces[p] - x;
      double my = pieces[p + 1] - y;
      double dx = pieces[p + 2];
      double dy = pieces[p + 3];
      double squared = mx * mx + my * my;
      double length = dx * dx + dy * dy;
      // The integrals over the piece of dz / z, and of the same times the share along it.
      double log;
      double angle;
      double logMoment;
      double angleMoment;
      if (length < FAR * squared) {
        double inverse = 1 / squared;
        double re = (dx * mx + dy * my) * inverse;
        double im = (dy * mx - dx * my) * inverse;
        double re2 = re * re - im * im;
        double im2 = 2 * re * im;
        logMoment = -(re2 * (1.0 / 12) + (re2 * re2 - im2 * im2) * (1.0 / 80));
        angleMoment = -im2 * (1.0 / 12 + re2 * (1.0 / 40));
        log = re - re * logMoment + im * angleMoment;
        angle = im - im * logMoment - re * angleMoment;
      } else if (length > 0) {
        double t = (dx * mx + dy * my) / length;
        double n = p == own ? 0 : (dy * mx - dx * my) / length;
        log = Math.log(((t + 0.5) * (t + 0.5) + n * n) / ((t - 0.5) * (t - 0.5) + n * n)) / 2;
        angle = p == own ? 0 : Math.atan2(n, t * t - 0.25 + n * n);
        logMoment = 1 - t * log - n * angle;
        angleMoment = n * log - t * angle;
      } else {
        continue;
      }
      turn += angle;
      sum +=
          pieces[p + 4] * angle
              + pieces[p + 5] * angleMoment
              + (pieces[p + 6] * log + pieces[p + 7] * logMoment);
    }
    for (int wall = 0; wall < heat.length; wall++) {
      int p = FIELDS * walls.start(wall);
      double dx = pieces[p] - pieces[p + 2] / 2 - x;
      double dy = pieces[p + 1] - pieces[p + 3] / 2 - y;
      sum -= heat[wall] * Math.log(dx * dx + dy * dy) / 2;
    }
    return sum / turn;
  }
}
