package org.isoblade.profiles.files.dxf;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.isoblade.profiles.Curves;
import org.isoblade.profiles.Point;
import org.isoblade.profiles.files.Findings;
import org.isoblade.profiles.recognition.Plane;
import org.isoblade.profiles.recognition.Point3;

/**
 * The line that one entity draws, in space.
 *
 * @param points in order; for an oval, its centre and the ends of two conjugate radii
 * @param oval whether it is a whole circle or ellipse, which is kept exact
 */
record Curve(List<Point3> points, boolean oval, Entity entity) {
  static final Set<String> TYPES =
      Set.of("LINE", "ARC", "CIRCLE", "ELLIPSE", "LWPOLYLINE", "POLYLINE", "SPLINE");

  private static final double FULL_TURN = 2 * Math.PI;

  /** In the coordinates of the entity's block. The entity must be of one of {@link #TYPES}. */
  static Curve of(Entity entity) {
    return switch (entity.type) {
      case "LINE" -> new Curve(List.of(entity.point3(10), entity.point3(11)), false, entity);
      case "SPLINE" -> spline(entity);
      case "ELLIPSE" -> ellipse(entity);
      case "LWPOLYLINE" -> lightPolyline(entity).inObjectPlane(entity.number(38, 0));
      case "POLYLINE" -> polyline(entity);
      default -> arc(entity).inObjectPlane(entity.number(30, 0));
    };
  }

  Curve moved(Placement placement) {
    List<Point3> moved = new ArrayList<>(points.size());
    for (Point3 p : points) {
      moved.add(placement.of(p));
    }
    return new Curve(moved, oval, entity);
  }

  Piece seenIn(Plane plane) {
    List<Point> seen = new ArrayList<>(points.size());
    for (Point3 p : points) {
      seen.add(plane.flattened(p));
    }
    return new Piece(seen, oval, entity.line);
  }

  private static Curve level(List<Point> points, boolean oval, Entity entity) {
    List<Point3> level = new ArrayList<>(points.size());
    for (Point p : points) {
      level.add(new Point3(p.x(), p.y(), 0));
    }
    return new Curve(level, oval, entity);
  }

  private Curve inObjectPlane(double elevation) {
    return moved(Placement.ofObject(entity).from(new Point3(0, 0, elevation)));
  }

  private static Curve spline(Entity entity) {
    List<Point3> given = entity.points3(entity.numbers(10).length > 0 ? 10 : 11);
    Plane plane = Plane.XY.holds(given) ? Plane.XY : Plane.through(given);
    if (!plane.holds(given)) {
      throw entity.fault("does not lie in one plane; export the section as a flat sketch");
    }
    List<Point> traced = Splines.trace(entity, plane);
    double height = given.get(0).dot(plane.normal());
    return new Curve(traced.stream().map(p -> plane.lifted(p, height)).toList(), false, entity);
  }

  private static Curve arc(Entity entity) {
    Point center = entity.point(10);
    double radius = Math.abs(entity.number(40));
    boolean circle = entity.type.equals("CIRCLE");
    double from = circle ? 0 : Math.toRadians(entity.number(50));
    double to = circle ? FULL_TURN : Math.toRadians(entity.number(51));
    double sweep = sweep(from, to);
    return sweep == FULL_TURN
        ? oval(center, radius, radius, entity)
        : level(Curves.arc(center, radius, from, sweep), false, entity);
  }

  /** An ellipse's centre and axis are in the block's coordinates, not in its own. */
  private static Curve ellipse(Entity entity) {
    Point3 major = entity.point3(11);
    Point3 normal = entity.normal();
    double ratio = entity.number(40);
    double from = entity.number(41, 0);
    double to = entity.number(42, FULL_TURN);
    double sweep = from == to ? FULL_TURN : sweep(from, to);
    double start = from % FULL_TURN;
    Curve unit =
        sweep == FULL_TURN
            ? oval(new Point(0, 0), 1, ratio, entity)
            : level(
                Curves.trace(
                    t -> new Point(Math.cos(t), ratio * Math.sin(t)), start, start + sweep, 12),
                false,
                entity);
    return unit.moved(new Placement(entity.point3(10), major, normal.cross(major), normal));
  }

  /** Counter-clockwise. Programs write a full turn to as few as five decimals. */
  private static double sweep(double from, double to) {
    double sweep = to - from - FULL_TURN * Math.floor((to - from) / FULL_TURN);
    return Math.abs(to - from) > 1 && Math.min(sweep, FULL_TURN - sweep) < 2e-5 ? FULL_TURN : sweep;
  }

  private static Curve oval(Point center, double x, double y, Entity entity) {
    return level(
        List.of(center, center.plus(new Point(x, 0)), center.plus(new Point(0, y))), true, entity);
  }

  private static Curve lightPolyline(Entity entity) {
    List<Point> vertices = entity.points3(10).stream().map(Plane.XY::flattened).toList();
    double[] bulges = new double[vertices.size()];
    int vertex = -1;
    for (Entity.Group group : entity.groups) {
      vertex += group.code() == 10 ? 1 : 0;
      if (group.code() == 42 && vertex >= 0) {
        bulges[vertex] = group.number();
      }
    }
    return level(bulged(entity, vertices, bulges), false, entity);
  }

  private static Curve polyline(Entity entity) {
    // Flag 16 marks the frame of a spline-fitted polyline, which is not on the line.
    List<Entity> vertices = entity.members.stream().filter(vertex -> !vertex.flag(16)).toList();
    boolean spatial = entity.flag(8);
    if (spatial) {
      List<Point3> points = new ArrayList<>(vertices.stream().map(v -> v.point3(10)).toList());
      if (entity.flag(1) && !points.isEmpty()) {
        points.add(points.get(0));
      }
      return new Curve(points, false, entity);
    }
    List<Point> points =
        bulged(
            entity,
            vertices.stream().map(v -> v.point(10)).toList(),
            vertices.stream().mapToDouble(v -> v.number(42, 0)).toArray());
    return level(points, false, entity).inObjectPlane(entity.number(30, 0));
  }

  /** A bulge is the tangent of a quarter of the arc's angle, positive counter-clockwise. */
  private static List<Point> bulged(Entity entity, List<Point> vertices, double[] bulges) {
    int n = vertices.size();
    List<Point> points = new ArrayList<>(vertices.subList(0, Math.min(n, 1)));
    for (int i = 0; i < (entity.flag(1) ? n : n - 1); i++) {
      Point from = vertices.get(i);
      Point to = vertices.get((i + 1) % n);
      if (Math.abs(bulges[i]) > 1e-6 && from.distance(to) > 0) {
        Point left = to.minus(from).turned(Math.PI / 2);
        Point center = from.toward(to, 0.5).plus(left.times((1 / bulges[i] - bulges[i]) / 4));
        Point radius = from.minus(center);
        List<Point> arc =
            Curves.arc(
                center,
                radius.length(),
                Math.atan2(radius.y(), radius.x()),
                4 * Math.atan(bulges[i]));
        points.addAll(arc.subList(1, arc.size() - 1));
      }
      points.add(to);
      if (points.size() > Findings.MOST_POINTS) {
        throw entity.fault(
            "needs more than the limit of " + Findings.MOST_POINTS + " points; simplify it");
      }
    }
    return points;
  }
}
