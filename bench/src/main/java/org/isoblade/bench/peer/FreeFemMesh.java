package org.isoblade.bench.peer;

import java.util.ArrayList;
import java.util.List;
import org.isoblade.bench.peer.InnerNodes.MeshNode;
import org.isoblade.profiles.Ring;
import org.isoblade.profiles.Section;
import org.isoblade.profiles.Shape;

/**
 * The nodes that FreeFEM's mesher starts from. They are placed here, outside its time.
 *
 * @param walls numbered as in the section
 */
record FreeFemMesh(List<WallNodes> walls, List<MeshNode> inner) {
  private static final double EXACT_EDGE = 0.008;
  private static final int EXACT_GRADING = 128;
  private static final double EXACT_GROWTH = 0.25;

  /** As its expert would make it. */
  static FreeFemMesh of(Subject subject, Fineness fineness) {
    Section section = subject.section();
    double longest = fineness.edge() * Math.sqrt(section.area());
    Ring outline = section.outline().ring();
    // The hot spot gets a node.
    double tail = section.meanLine().map(line -> outline.station(line.trailingEdge())).orElse(0.0);
    List<WallNodes> walls = new ArrayList<>();
    walls.add(WallNodes.onCurve(outline, tail, longest, fineness.perTurn()));
    for (int wall = 1; wall < section.wallCount(); wall++) {
      walls.add(passage(section.wall(wall), longest, fineness));
    }
    return new FreeFemMesh(walls, InnerNodes.of(subject, walls, fineness.growth()));
  }

  private static WallNodes passage(Shape shape, double longest, Fineness fineness) {
    if (Subject.isRound(shape)) {
      int sides = Math.max(fineness.perPassage(), (int) Math.ceil(shape.perimeter() / longest));
      return WallNodes.onCircle(shape.center(), shape.hydraulicDiameter() / 2, sides);
    }
    return WallNodes.isCurve(shape.ring())
        ? WallNodes.onCurve(shape.ring(), 0, longest, fineness.perPassage())
        : WallNodes.onPolygon(
            shape.ring(), longest, longest / fineness.grading(), fineness.growth());
  }

  /** A very fine one, through every vertex of every wall; or one so many times coarser. */
  static FreeFemMesh exact(Subject subject, int coarser) {
    Section section = subject.section();
    double longest = coarser * EXACT_EDGE * Math.sqrt(section.area());
    List<WallNodes> walls = new ArrayList<>();
    for (int wall = 0; wall < section.wallCount(); wall++) {
      double least = wall == 0 ? longest : coarser * longest / EXACT_GRADING;
      walls.add(
          WallNodes.onPolygon(section.wall(wall).ring(), longest, least, coarser * EXACT_GROWTH));
    }
    return new FreeFemMesh(walls, InnerNodes.of(subject, walls, coarser * EXACT_GROWTH));
  }
}
