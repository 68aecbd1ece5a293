package org.isoblade.bench.peer;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.isoblade.profiles.Point;
import org.isoblade.profiles.Section;
import org.isoblade.profiles.Shape;
import org.locationtech.jts.geom.Envelope;

/**
 * Nodes that let FreeFEM's elements grow away from the walls. Left alone, its mesher fills the
 * metal with elements as small as the walls' edges.
 */
final class InnerNodes {
  /** A mesh node, and the length of the edges that meet there. */
  record MeshNode(Point at, double size) {}

  private static final int LATTICE_POINTS = 10_000;
  private static final int SPOKES = 12;

  private InnerNodes() {}

  /**
   * The largest first, and each as far from the rest, and from the walls, as its size asks. They
   * keep clear of the varied passage throughout the sweep.
   */
  static List<MeshNode> of(Subject subject, List<WallNodes> walls, double growth) {
    Section section = subject.section();
    Shape varied = section.wall(subject.passage);
    List<MeshNode> onWalls = onWalls(walls);
    List<MeshNode> candidates = new ArrayList<>();
    for (Point p : places(section, walls)) {
      if (!section.outline().ring().contains(p)) {
        continue;
      }
      double size = Double.POSITIVE_INFINITY;
      double clearance = Double.POSITIVE_INFINITY;
      for (MeshNode wall : onWalls) {
        double distance = wall.at.distance(p);
        size = Math.min(size, wall.size + growth * distance);
        clearance = Math.min(clearance, distance - wall.size);
        if (clearance < 0) {
          break;
        }
      }
      if (clearance > 0.5 * size
          && section.holds(p, 0)
          && varied.distance(p) - (subject.scale(1) - 1) * varied.center().distance(p)
              > 0.5 * size) {
        candidates.add(new MeshNode(p, size));
      }
    }
    candidates.sort(Comparator.comparingDouble(MeshNode::size).reversed());
    List<MeshNode> chosen = new ArrayList<>();
    for (MeshNode node : candidates) {
      if (chosen.stream()
          .allMatch(other -> other.at.distance(node.at) > 0.5 * (node.size + other.size))) {
        chosen.add(node);
      }
    }
    return chosen;
  }

  private static List<MeshNode> onWalls(List<WallNodes> walls) {
    List<MeshNode> nodes = new ArrayList<>();
    for (WallNodes wall : walls) {
      List<Point> points = wall.points();
      for (int i = 1; i < points.size(); i++) {
        nodes.add(new MeshNode(points.get(i), points.get(i).distance(points.get(i - 1))));
      }
    }
    return nodes;
  }

  /** A lattice, and ever smaller circles round each corner, where the lattice is too coarse. */
  private static List<Point> places(Section section, List<WallNodes> walls) {
    Envelope box = section.outline().ring().bounds();
    double step = Math.sqrt(section.area() / LATTICE_POINTS);
    List<Point> places = new ArrayList<>();
    for (double y = box.getMinY(); y < box.getMaxY(); y += step) {
      for (double x = box.getMinX(); x < box.getMaxX(); x += step) {
        places.add(new Point(x, y));
      }
    }
    for (Point corner : walls.stream().flatMap(wall -> wall.corners().stream()).toList()) {
      for (double radius = 2 * step; radius > step / 30; radius /= 1.4) {
        for (int i = 0; i < SPOKES; i++) {
          places.add(corner.plus(new Point(radius, 0).turned(2 * Math.PI * i / SPOKES)));
        }
      }
    }
    return places;
  }
}
