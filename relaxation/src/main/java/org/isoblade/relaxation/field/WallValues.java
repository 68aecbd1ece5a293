package org.isoblade.relaxation.field;

import static org.isoblade.relaxation.field.CauchyIntegral.DROP;
import static org.isoblade.relaxation.field.CauchyIntegral.FIELDS;
import static org.isoblade.relaxation.field.CauchyIntegral.IMAGINARY;
import static org.isoblade.relaxation.field.CauchyIntegral.IMAGINARY_BOW;
import static org.isoblade.relaxation.field.CauchyIntegral.IMAGINARY_GAIN;
import static org.isoblade.relaxation.field.CauchyIntegral.REAL;
import static org.isoblade.relaxation.field.CauchyIntegral.REAL_BOW;
import static org.isoblade.relaxation.field.CauchyIntegral.REAL_GAIN;

import org.isoblade.boundary.WallCondition.Held;
import org.isoblade.mesh.Grid;
import org.isoblade.mesh.WallPieces;
import org.isoblade.relaxation.assembly.Bilinear;
import org.isoblade.relaxation.assembly.WallFluxes;
import org.isoblade.relaxation.assembly.WallPoint;
import org.isoblade.relaxation.enrichment.EnrichedCell;
import org.isoblade.relaxation.enrichment.Headings;

/**
 * What a solve leaves on each piece of wall: u + iQ, where u is the potential and Q is the heat,
 * over k₀, that has entered along the wall so far. They are the wall values of an analytic
 * function.
 */
public final class WallValues {
  final Grid grid;

  /** A typical potential. The series' errors then scale with differences, not with u itself. */
  final double level;

  /** With u less the level, laid out as {@link CauchyIntegral} takes them. */
  final double[] values;

  /** Where h is large for the cell, the fluid leaves no ripple in u, and the flux has the more. */
  final boolean[] stiff;

  private final WallPieces pieces;

  /** Whether a piece is held at one temperature from end to end. */
  private final boolean[] held;

  public WallValues(WallFluxes fluxes, double[] potential, double conductivity) {
    grid = fluxes.walls.grid;
    pieces = grid.wallPieces();
    level = fluxes.wallPotential(0);
    values = new double[FIELDS * pieces.size()];
    stiff = new boolean[pieces.size()];
    held = new boolean[pieces.size()];
    for (int piece = 0, point = 0; piece < pieces.size(); piece++) {
      point = gather(piece, point, fluxes, potential);
      values[FIELDS * piece + IMAGINARY_GAIN] /= conductivity;
    }
    for (int wall = 0; wall < grid.section().wallCount(); wall++) {
      // The way round the outline takes in the open passages.
      if (grid.section().mouth(wall).isEmpty()) {
        sumHeatRound(wall);
      }
      for (int piece = pieces.start(wall); piece < pieces.start(wall + 1); piece++) {
        values[FIELDS * piece + REAL_GAIN] = held[piece] ? 0 : findGain(wall, piece, potential);
      }
    }
    if (fluxes.walls.enrichment != null) {
      bend(fluxes, potential, conductivity);
    }
  }

  /**
   * In an enriched cell, u and Q are parabolas along a piece, with the field's own values at its
   * ends.
   */
  private void bend(WallFluxes fluxes, double[] potential, double conductivity) {
    WallPoint[] points = fluxes.walls.points;
    for (int point = 0; point < points.length; point++) {
      int piece = points[point].piece();
      if (fluxes.walls.enrichedCell(pieces.cutCell(piece)) != null) {
        double along = (points[point].station() - pieces.startStation(piece)) / pieces.span(piece);
        double moment = points[point].length() * fluxes.flux(point) * (along - 0.5) / conductivity;
        values[FIELDS * piece + IMAGINARY] -= moment;
        values[FIELDS * piece + IMAGINARY_BOW] += 6 * moment;
      }
    }
    for (int piece = 0; piece < pieces.size(); piece++) {
      EnrichedCell cell = fluxes.walls.enrichedCell(pieces.cutCell(piece));
      if (cell != null && pieces.span(piece) != 0) {
        double start = cell.sum(cell.values(pieces.x(piece, 0), pieces.y(piece, 0)), potential);
        double end = cell.sum(cell.values(pieces.x(piece, 1), pieces.y(piece, 1)), potential);
        values[FIELDS * piece + REAL_GAIN] = end - start;
        values[FIELDS * piece + REAL_BOW] = 6 * ((start + end) / 2 - potential(piece));
      }
    }
  }

  private void sumHeatRound(int wall) {
    double heat = 0;
    int piece = pieces.start(wall);
    do {
      int p = FIELDS * piece;
      values[p + IMAGINARY] = heat + values[p + IMAGINARY_GAIN] / 2;
      heat += values[p + IMAGINARY_GAIN];
      piece = pieces.beside(wall, piece, 1);
    } while (piece != pieces.start(wall));
    values[FIELDS * piece + DROP] = heat;
  }

  /** The mean potential on a piece. */
  double potential(int piece) {
    return level + values[FIELDS * piece + REAL];
  }

  /** The potential's rise from a piece's start to its end. */
  double gain(int piece) {
    return values[FIELDS * piece + REAL_GAIN];
  }

  /** The factor of τ² in the potential, with τ from −½ to ½; zero in a bilinear cell. */
  double bow(int piece) {
    return values[FIELDS * piece + REAL_BOW];
  }

  /** The slope of the potential out of the metal, for each cell's length. */
  double outwardSlope(int piece) {
    double length = Math.abs(pieces.span(piece)) / grid.spacing();
    return length > 0 ? values[FIELDS * piece + IMAGINARY_GAIN] / length : 0;
  }

  int wallOf(int piece) {
    int low = 0;
    for (int high = grid.section().wallCount() - 1; low < high; ) {
      int middle = (low + high + 1) >>> 1;
      if (pieces.start(middle) <= piece) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return low;
  }

  /** Gives the next piece's first point. */
  private int gather(int piece, int first, WallFluxes fluxes, double[] potential) {
    WallPoint[] points = fluxes.walls.points;
    double length = 0;
    double sum = 0;
    int point = first;
    for (; point < points.length && points[point].piece() == piece; point++) {
      length += points[point].length();
      stiff[piece] |= points[point].regime() == WallPoint.Regime.STIFF;
      held[piece] =
          (point == first || held[piece])
              && points[point].condition() instanceof Held given
              && given.table() == null;
      sum += points[point].length() * fluxes.wallPotential(point);
      values[FIELDS * piece + IMAGINARY_GAIN] += points[point].length() * fluxes.flux(point);
    }
    values[FIELDS * piece + REAL] =
        (length > 0 ? sum / length : Bilinear.valueAt(middle(piece), potential)) - level;
    return point;
  }

  /**
   * From the pieces either side, whose means hold the sinks' correction; by a corner, from the
   * cell.
   */
  private double findGain(int wall, int piece, double[] potential) {
    int before = pieces.beside(wall, piece, -1);
    int after = pieces.beside(wall, piece, 1);
    if (!pieces.meetAtACorner(before, piece) && !pieces.meetAtACorner(piece, after)) {
      double span = pieces.span(piece);
      double share = span / (span + (pieces.span(before) + pieces.span(after)) / 2);
      return share * (potential(after) - potential(before));
    }
    return Bilinear.gradientAt(middle(piece), potential).dot(Headings.span(pieces, piece));
  }

  private Grid.Location middle(int piece) {
    return grid.in(pieces.cutCell(piece), pieces.x(piece, 0.5), pieces.y(piece, 0.5));
  }
}
