package org.isoblade.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.isoblade.profiles.Geometries;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.index.strtree.STRtree;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/**
 * Rasterizes with JTS. The grid is halved again and again, prepared geometry drops the blocks that
 * no wall meets, and overlay cuts the metal down to the blocks that are left, and at last to single
 * cells. Lengths are in cells.
 */
final class JtsOverlay {

  /** One edge of a wall as it was given. Edges are numbered along their wall. */
  private record Edge(int wall, int number, LineSegment line, double start, double end) {
    double station(Coordinate place) {
      return start + line.segmentFraction(place) * (end - start);
    }
  }

  /**
   * One connected piece of metal in a cell. Its shell is counter-clockwise, its holes clockwise.
   */
  private record Cut(int column, int row, Polygon metal) {
    /** The edges of the shell for ring 0, and then of each hole, in the grid's coordinates. */
    List<LineSegment> edges(int ring) {
      Coordinate[] at =
          (ring == 0 ? metal.getExteriorRing() : metal.getInteriorRingN(ring - 1)).getCoordinates();
      List<LineSegment> edges = new ArrayList<>();
      for (int i = 1; i < at.length; i++) {
        edges.add(new LineSegment(at[i - 1], at[i]));
      }
      return edges;
    }

    /** The side of the cell along which an edge runs, or −1 for a wall. */
    int side(LineSegment edge) {
      if (edge.isHorizontal() && (edge.p0.y == row || edge.p0.y == row + 1)) {
        return edge.p0.y == row ? 0 : 2;
      }
      if (edge.isVertical() && (edge.p0.x == column || edge.p0.x == column + 1)) {
        return edge.p0.x == column ? 3 : 1;
      }
      return -1;
    }
  }

  /** The part of an edge that lies in one cell. */
  private record Piece(Cut cut, LineSegment line, Edge edge) {}

  private final int wallCount;
  private final Polygon metal;
  private final PreparedGeometry walls;
  private final STRtree edges = new STRtree();
  private final List<Cut> cuts = new ArrayList<>();

  JtsOverlay(WallVertex[][] paths) {
    wallCount = paths.length;
    LinearRing[] rings = new LinearRing[wallCount];
    for (int wall = 0; wall < wallCount; wall++) {
      WallVertex[] path = paths[wall];
      Coordinate[] at =
          Arrays.stream(path).map(v -> new Coordinate(v.x(), v.y())).toArray(Coordinate[]::new);
      rings[wall] = Geometries.FACTORY.createLinearRing(at);
      for (int i = 1; i < at.length; i++) {
        LineSegment line = new LineSegment(at[i - 1], at[i]);
        edges.insert(
            new Envelope(line.p0, line.p1),
            new Edge(wall, i, line, path[i - 1].station(), path[i].station()));
      }
    }
    metal = Geometries.FACTORY.createPolygon(rings[0], Arrays.copyOfRange(rings, 1, wallCount));
    walls = PreparedGeometryFactory.prepare(metal.getBoundary());
  }

  Raster rasterize(int rows) throws Degenerate {
    cut(metal, 0, (int) metal.getEnvelopeInternal().getMaxX() + 1, 0, rows);
    cuts.sort(Comparator.comparingInt(Cut::row).thenComparingInt(Cut::column));
    List<Piece> pieces = pieces();
    int[] wallStart = new int[wallCount + 1];
    for (int i = 0; i < pieces.size(); i++) {
      wallStart[pieces.get(i).edge.wall + 1] = i + 1;
    }
    int vertices = cuts.stream().mapToInt(cut -> cut.metal.getNumPoints()).sum();
    Raster raster = new Raster(new WallPieces(wallStart), rows, cuts.size(), vertices);
    Map<LineSegment, Integer> numbers = new HashMap<>();
    for (Piece piece : pieces) {
      Coordinate a = piece.line.p0;
      Coordinate b = piece.line.p1;
      int x = piece.cut.column;
      int y = piece.cut.row;
      raster.pieces.set(
          numbers.size(),
          a.x - x,
          a.y - y,
          b.x - x,
          b.y - y,
          piece.edge.station(a),
          piece.edge.station(b));
      numbers.put(piece.line, numbers.size());
    }
    for (Cut cut : cuts) {
      addCell(cut, numbers, raster);
    }
    return raster;
  }

  /** Finds the cut cells in a block of the grid, given metal that includes the block's. */
  private void cut(Geometry around, int left, int right, int bottom, int top) {
    Geometry block = Geometries.FACTORY.toGeometry(new Envelope(left, right, bottom, top));
    if (!walls.intersects(block)) {
      return;
    }
    Geometry inside = OverlayNGRobust.overlay(around, block, OverlayNG.INTERSECTION);
    if (right - left > top - bottom) {
      cut(inside, left, (left + right) / 2, bottom, top);
      cut(inside, (left + right) / 2, right, bottom, top);
    } else if (top - bottom > 1) {
      cut(inside, left, right, bottom, (bottom + top) / 2);
      cut(inside, left, right, (bottom + top) / 2, top);
    } else {
      for (int i = 0; i < inside.getNumGeometries(); i++) {
        if (inside.getGeometryN(i) instanceof Polygon part && !part.isEmpty()) {
          cuts.add(new Cut(left, bottom, (Polygon) part.norm().reverse()));
        }
      }
    }
  }

  /** The cut cells' edges that are wall, in their order along the walls. */
  private List<Piece> pieces() throws Degenerate {
    List<Piece> pieces = new ArrayList<>();
    for (Cut cut : cuts) {
      for (int ring = 0; ring <= cut.metal.getNumInteriorRing(); ring++) {
        for (LineSegment line : cut.edges(ring)) {
          if (cut.side(line) < 0) {
            pieces.add(new Piece(cut, line, edgeAt(line.midPoint())));
          }
        }
      }
    }
    pieces.sort(
        Comparator.comparingInt((Piece piece) -> piece.edge.wall)
            .thenComparingInt(piece -> piece.edge.number)
            .thenComparingDouble(piece -> piece.edge.line.projectionFactor(piece.line.p0)));
    return pieces;
  }

  private Edge edgeAt(Coordinate place) throws Degenerate {
    Envelope near = new Envelope(place);
    near.expandBy(1e-9);
    List<Edge> found = new ArrayList<>();
    edges.query(near, item -> found.add((Edge) item));
    return found.stream()
        .min(Comparator.comparingDouble(edge -> edge.line.distance(place)))
        .orElseThrow(Degenerate::new);
  }

  private static void addCell(Cut cut, Map<LineSegment, Integer> pieces, Raster raster) {
    for (LineSegment edge : cut.edges(0)) {
      Integer piece = pieces.get(edge);
      if (piece != null) {
        raster.addPiece(piece);
        continue;
      }
      double x = edge.p0.x - cut.column;
      double y = edge.p0.y - cut.row;
      if (x == Math.rint(x) && y == Math.rint(y)) {
        raster.addCorner((int) (x + 2 * y));
      } else {
        raster.addVertex(x, y, false);
      }
      raster.addOpening(
          cut.side(edge), edge.isHorizontal() ? edge.minX() - cut.column : edge.minY() - cut.row);
    }
    for (int ring = 1; ring <= cut.metal.getNumInteriorRing(); ring++) {
      List<LineSegment> hole = cut.edges(ring);
      raster.addCutToHole();
      hole.forEach(edge -> raster.addPiece(Objects.requireNonNull(pieces.get(edge))));
      raster.addVertex(hole.get(0).p0.x - cut.column, hole.get(0).p0.y - cut.row, false);
    }
    raster.finishCell(cut.column, cut.row);
  }
}
