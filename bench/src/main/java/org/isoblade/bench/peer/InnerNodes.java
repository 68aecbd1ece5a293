package org.isoblade.bench.peer;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.isoblade.profiles.Point;
import org.isoblade.profiles.Section;
import org.locationtech.jts.geom.Envelope;

/**
 * Nodes that let FreeFEM's elements grow away from the walls. Left alone, its mesher fills the
 * metal with elements as small as the walls' edges.
 */
final class InnerNodes {
  /** A mesh node, and the length of the edges that meet there. */
  record MeshNode(Point at, double size) {}

  /** The gain in edge length over the distance from a wall. */
  private static final double GROWTH = 0.6;

  private static final int CANDIDATES = 10_000;

  private InnerNodes() {}

  /** The largest first, and each as far from the rest, and from the walls, as its size asks. */
  static List<MeshNode> of(Section section, List<MeshNode> onWalls) {
    List<MeshNode> chosen = new ArrayList<>();
    for (MeshNode node : candidates(section, onWalls)) {
      if (chosen.stream()
          .allMatch(other -> other.at.distance(node.at) > 0.5 * (node.size + other.size))) {
        chosen.add(node);
      }
    }
    return chosen;
  }

  private static List<MeshNode> candidates(Section section, List<MeshNode> onWalls) {
    Envelope box = section.outline().ring().bounds();
    double step = Math.sqrt(section.area() / CANDIDATES);
    List<MeshNode> candidates = new ArrayList<>();
    for (double y = box.getMinY(); y < box.getMaxY(); y += step) {
      for (double x = box.getMinX(); x < box.getMaxX(); x += step) {
        Point p = new Point(x, y);
        if (!section.holds(p, 0)) {
          continue;
        }
        double size = Double.POSITIVE_INFINITY;
        double clearance = Double.POSITIVE_INFINITY;
        for (MeshNode wall : onWalls) {
          double distance = wall.at.distance(p);
          size = Math.min(size, wall.size + GROWTH * distance);
          clearance = Math.min(clearance, distance - wall.size);
        }
        if (clearance > 0.5 * size) {
          candidates.add(new MeshNode(p, size));
        }
      }
    }
    candidates.sort(Comparator.comparingDouble(MeshNode::size).reversed());
    return candidates;
  }
}
