package org.isoblade.profiles.files.dxf;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.isoblade.profiles.files.dxf.Entity.Group;
import org.isoblade.profiles.recognition.Point3;

/** A HATCH's boundary. Each edge is restated as the entity that would draw it. */
final class Hatch {
  private static final int PATH = 92;
  private static final int EDGE = 72;
  private static final int IS_POLYLINE = 2;
  private static final int IS_TEXT_BOX = 8;

  /** The pattern and the seed points follow the paths, and use some of their codes again. */
  private static final Set<Integer> AFTER_THE_PATHS = Set.of(47, 52, 75, 76, 78, 98);

  private Hatch() {}

  /** In the coordinates of the hatch's block. */
  static List<Curve> boundary(Entity hatch) {
    List<Group> paths =
        hatch.groups.stream()
            .dropWhile(group -> group.code() != PATH)
            .takeWhile(group -> !AFTER_THE_PATHS.contains(group.code()))
            .toList();
    List<Entity> edges = new ArrayList<>();
    for (List<Group> path : split(paths, PATH)) {
      int flags = (int) path.get(0).number();
      if ((flags & IS_TEXT_BOX) == 0 && (flags & IS_POLYLINE) != 0) {
        edges.add(entity("LWPOLYLINE", path).with(70, 1));
      } else if ((flags & IS_TEXT_BOX) == 0) {
        split(path, EDGE).forEach(edge -> edges.add(edge(hatch, edge)));
      }
    }
    Placement plane = Placement.ofObject(hatch).from(new Point3(0, 0, hatch.number(30, 0)));
    List<Curve> curves = new ArrayList<>();
    long points = 0;
    for (Entity edge : edges) {
      curves.add(Curve.of(edge).moved(plane));
      points += curves.get(curves.size() - 1).points().size();
      ModelSpace.refuseIfLarge(points);
    }
    return curves;
  }

  /** Into runs that each start with this code. */
  private static List<List<Group>> split(List<Group> groups, int code) {
    List<List<Group>> runs = new ArrayList<>();
    for (Group group : groups) {
      if (group.code() == code) {
        runs.add(new ArrayList<>());
      }
      if (!runs.isEmpty()) {
        runs.get(runs.size() - 1).add(group);
      }
    }
    return runs;
  }

  private static Entity edge(Entity hatch, List<Group> groups) {
    return switch ((int) groups.get(0).number()) {
      case 1 -> entity("LINE", groups);
      case 2 -> counterClockwise(entity("ARC", groups));
      case 3 -> withParameters(counterClockwise(entity("ELLIPSE", groups)));
      case 4 -> spline(groups);
      default -> throw hatch.fault("has an edge of no known kind; export the drawing again");
    };
  }

  private static Entity entity(String type, List<Group> groups) {
    Entity entity = new Entity(type, groups.get(0).line());
    entity.groups.addAll(groups);
    return entity;
  }

  /** A clockwise edge measures its angles clockwise too. */
  private static Entity counterClockwise(Entity arc) {
    double from = arc.number(50);
    double to = arc.number(51);
    return arc.number(73, 1) != 0 ? arc : arc.with(50, -to).with(51, -from);
  }

  /** A hatch gives true angles in degrees, where an ELLIPSE has parameters in radians. */
  private static Entity withParameters(Entity ellipse) {
    if (Math.abs(Math.abs(ellipse.number(51) - ellipse.number(50)) - 360) < 1e-3) {
      return ellipse;
    }
    for (int end = 0; end < 2; end++) {
      double angle = Math.toRadians(ellipse.number(50 + end));
      ellipse.with(41 + end, Math.atan2(Math.sin(angle), ellipse.number(40) * Math.cos(angle)));
    }
    return ellipse;
  }

  private static Entity spline(List<Group> groups) {
    Entity spline =
        entity(
            "SPLINE",
            groups.stream()
                .map(g -> g.code() == 42 ? new Group(41, g.value(), g.line()) : g)
                .toList());
    boolean periodic = spline.number(74, 0) != 0;
    return spline.with(71, spline.number(94)).with(70, periodic ? 1 : 0);
  }
}
