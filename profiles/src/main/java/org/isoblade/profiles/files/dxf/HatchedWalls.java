package org.isoblade.profiles.files.dxf;

import java.util.ArrayList;
import java.util.List;
import org.isoblade.profiles.Geometries;
import org.isoblade.profiles.Point;
import org.isoblade.profiles.recognition.Outlines;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.operation.distance.IndexedFacetDistance;

/** Decides whether hatches stand for the walls, or only fill what other lines draw. */
final class HatchedWalls {
  /** Lines within this share of the hatches' extent of each other are the same wall. */
  private static final double SAME = 1e-3;

  private HatchedWalls() {}

  /** The hatches' edges that no other piece draws; none unless those outline a blade. */
  static List<Piece> missingFrom(List<Piece> others, List<Piece> edges) {
    List<LineString> lines =
        others.stream()
            .map(Piece::drawn)
            .filter(line -> line.size() > 1)
            .map(Geometries::line)
            .toList();
    if (lines.isEmpty()) {
      return edges;
    }
    Envelope box = new Envelope();
    edges.forEach(edge -> box.expandToInclude(Geometries.bounds(edge.points())));
    IndexedFacetDistance drawn = new IndexedFacetDistance(Geometries.FACTORY.buildGeometry(lines));
    List<Piece> missing = new ArrayList<>();
    for (Piece edge : edges) {
      List<Point> points = edge.drawn();
      if (points.size() > 1) {
        Point middle = Strand.samples(points, 1).get(0);
        Coordinate at = new Coordinate(middle.x(), middle.y());
        if (drawn.distance(Geometries.FACTORY.createPoint(at)) > SAME * box.getDiameter()) {
          missing.add(edge);
        }
      }
    }
    boolean blade =
        Chains.of(missing.stream().filter(edge -> !edge.oval()).toList(), box.getDiameter())
            .stream()
            .filter(strand -> strand.isClosed() && strand.extent() > box.maxExtent() / 2)
            .limit(4)
            .anyMatch(loop -> Outlines.asBlade(loop.loop()).isPresent());
    return blade ? missing : List.of();
  }
}
