package org.isoblade.relaxation.assembly;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.isoblade.boundary.CoatedWall;
import org.isoblade.boundary.Exchange;
import org.isoblade.boundary.Wall;
import org.isoblade.boundary.WallCondition;
import org.isoblade.boundary.WallCondition.Convective;
import org.isoblade.mesh.Grid;
import org.isoblade.mesh.WallPieces;
import org.isoblade.profiles.Point;
import org.isoblade.relaxation.assembly.WallPoint.Regime;
import org.isoblade.relaxation.enrichment.Headings;
import org.jspecify.annotations.Nullable;

/** Places the quadrature points along one wall: one or two on each smooth part of each piece. */
final class WallPoints {
  /** A convective wall is stiff above this Biot number of a cell. */
  private static final double STIFF_BIOT = 2;

  /** It is soft below this Biot number of a piece. */
  private static final double SOFT_BIOT = 0.1;

  /** In cells. Across a quadratic cell, only a part this short can do with one point. */
  private static final double SHORT = 0.15;

  /** Two Gauss points lie this share of their interval either side of its middle. */
  static final double GAUSS = 0.5 / Math.sqrt(3);

  private final List<WallPoint> found = new ArrayList<>();
  private final WallPieces pieces;
  private final double spacing;
  private final int index;
  private final Wall wall;
  private final CoatedWall coated;
  private final double conductivity;
  private final boolean quadratic;

  private WallPoints(Grid grid, int index, Wall wall, double conductivity, boolean quadratic) {
    this.quadratic = quadratic;
    pieces = grid.wallPieces();
    spacing = grid.spacing();
    this.index = index;
    this.wall = wall;
    coated = CoatedWall.of(grid.section(), index, wall);
    this.conductivity = conductivity;
  }

  /** In {@code quadratic} cells no point is soft. */
  static List<WallPoint> on(
      Grid grid, int index, Wall wall, double conductivity, boolean quadratic) {
    WallPoints points = new WallPoints(grid, index, wall, conductivity, quadratic);
    double[] breaks = points.coated.breaks();
    for (int piece = points.pieces.start(index); piece < points.pieces.start(index + 1); piece++) {
      points.split(piece, breaks);
    }
    return points.found;
  }

  /** Cuts a piece wherever a given value jumps or has a kink, so that each part is smooth. */
  private void split(int piece, double[] breaks) {
    double start = pieces.startStation(piece);
    double end = pieces.endStation(piece);
    double from = start < end ? start : end;
    double to = start < end ? end : start;
    int next = Arrays.binarySearch(breaks, from);
    for (int b = next < 0 ? -next - 1 : next; b < breaks.length && breaks[b] < to; b++) {
      cover(piece, from, breaks[b]);
      from = breaks[b];
    }
    cover(piece, from, to);
  }

  private void cover(int piece, double from, double to) {
    double span = to - from;
    if (!(span > 0)) {
      return;
    }
    double middle = (from + to) / 2;
    WallCondition condition = wall.at(middle);
    double biotPerLength = condition instanceof WallCondition.Held ? Double.POSITIVE_INFINITY : 0;
    Exchange exchange = exchange(condition, middle);
    if (exchange != null && condition instanceof Convective film) {
      double h = exchange.h();
      biotPerLength = h / (1 + film.coatingResistance() * h) / conductivity;
    }
    boolean stiff = biotPerLength * spacing > STIFF_BIOT;
    boolean single = !stiff && biotPerLength * span < SOFT_BIOT;
    if (single && (!quadratic || (span < SHORT * spacing && !isAtACorner(piece)))) {
      add(piece, condition, exchange, middle, span, quadratic ? Regime.MODERATE : Regime.SOFT);
    } else {
      Regime regime = stiff ? Regime.STIFF : Regime.MODERATE;
      for (double station : new double[] {middle - GAUSS * span, middle + GAUSS * span}) {
        add(piece, condition, exchange(condition, station), station, span / 2, regime);
      }
    }
  }

  private boolean isAtACorner(int piece) {
    return pieces.meetAtACorner(pieces.beside(index, piece, -1), piece)
        || pieces.meetAtACorner(piece, pieces.beside(index, piece, 1));
  }

  private @Nullable Exchange exchange(WallCondition condition, double station) {
    return condition instanceof Convective film ? coated.exchange(film, station) : null;
  }

  private void add(
      int piece,
      WallCondition condition,
      @Nullable Exchange exchange,
      double station,
      double length,
      Regime regime) {
    double perStation = 1 / pieces.span(piece);
    double along = (station - pieces.startStation(piece)) * perStation;
    double share = length * Math.abs(perStation);
    Point inCell = new Point(pieces.x(piece, along), pieces.y(piece, along));
    Point span = Headings.span(pieces, piece).times(share);
    found.add(
        new WallPoint(
            piece,
            pieces.cutCell(piece),
            inCell,
            span,
            station,
            length,
            regime,
            condition,
            exchange));
  }
}
