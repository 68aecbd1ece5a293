package org.isoblade.design;

import java.util.OptionalDouble;
import org.isoblade.mesh.Grid;
import org.isoblade.profiles.Point;
import org.isoblade.profiles.Section;
import org.isoblade.profiles.Shape;
import org.locationtech.jts.geom.Envelope;

/**
 * Finds the metal that stands for a node of another program's mesh, whose walls differ a little.
 */
final class NodePlacing {
  /** Of the section's size. */
  private static final double BEYOND_OUTLINE = 0.005;

  /** Of the hydraulic diameter. The sides of a hexagon in a round hole stand 6.7 % off its wall. */
  private static final double INTO_PASSAGE = 0.08;

  /** Of the section's size: coordinates of six figures are off the wall by less. */
  private static final double ROUNDING = 1e-5;

  private final Grid grid;
  private final Section section;
  private final OptionalDouble reach;
  final Envelope bounds;

  /** A reach that is given holds for every wall. */
  NodePlacing(Grid grid, OptionalDouble reach) {
    this.grid = grid;
    this.reach = reach;
    section = grid.section();
    bounds = section.outline().ring().bounds();
  }

  /** The node's own place if that is in the metal, or else the nearest on a wall. */
  Point nearestMetal(Point node) {
    // The grid answers for most nodes without a pass over the passages.
    if (bounds.contains(node.x(), node.y())) {
      int corner =
          grid.nodes()
              .find(
                  (int) ((node.x() - grid.x(0)) / grid.spacing()),
                  (int) ((node.y() - grid.y(0)) / grid.spacing()));
      if (corner >= 0 && (grid.fullCorners(corner) & 1) != 0) {
        return node;
      }
    }
    return section.nearestMetal(node);
  }

  /** Whether a node is in the metal, or near enough to take its nearest metal's temperature. */
  boolean reaches(Point node, Point metal) {
    double distance = node.distance(metal);
    if (isRounding(distance)) {
      return true;
    }
    if (reach.isPresent()) {
      return distance <= reach.getAsDouble();
    }
    if (section.wallCount() > 1 && section.outline().ring().contains(node)) {
      Shape passage = section.wall(section.wallNearest(metal));
      if (passage.distance(metal) < section.outline().distance(metal)) {
        return distance <= INTO_PASSAGE * passage.hydraulicDiameter();
      }
    }
    return distance <= BEYOND_OUTLINE * bounds.getDiameter();
  }

  boolean isRounding(double distance) {
    return distance <= ROUNDING * bounds.getDiameter();
  }
}
