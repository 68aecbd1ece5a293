package org.isoblade.profiles.files.dxf;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Set;
import org.isoblade.profiles.Curves;
import org.isoblade.profiles.Ellipse;
import org.isoblade.profiles.Geometries;
import org.isoblade.profiles.Point;
import org.isoblade.profiles.files.Findings;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.util.AffineTransformation;

/**
 * The line that one entity draws.
 *
 * @param points in order; for an oval, its centre and the ends of two conjugate radii
 * @param oval whether it is a whole circle or ellipse, which is kept exact
 */
record Piece(List<Point> points, boolean oval, int line) {
  static final Set<String> TYPES =
      Set.of("LINE", "ARC", "CIRCLE", "ELLIPSE", "LWPOLYLINE", "POLYLINE", "SPLINE");

  private static final double FULL_TURN = 2 * Math.PI;

  /** In the coordinates of the entity's block. The entity must be of one of {@link #TYPES}. */
  static Piece of(Entity entity) {
    return switch (entity.type) {
      case "LINE" ->
          level(
              entity,
              List.of(entity.point(10), entity.point(11)),
              entity.number(30, 0),
              entity.number(31, 0));
      case "SPLINE" ->
          level(
              entity,
              Splines.trace(entity),
              entity.numbers(entity.numbers(10).length > 0 ? 30 : 31));
      case "ELLIPSE" -> ellipse(entity);
      case "LWPOLYLINE" -> lightPolyline(entity).faced(entity);
      case "POLYLINE" -> polyline(entity);
      default -> arc(entity).faced(entity);
    };
  }

  private static Piece level(Entity entity, List<Point> points, double... heights) {
    DoubleSummaryStatistics z = Arrays.stream(heights).summaryStatistics();
    if (z.getMax() - z.getMin()
        > 1e-3 * Geometries.bounds(points).getDiameter() + 1e-9 * Math.abs(z.getMax())) {
      throw entity.tilted();
    }
    return new Piece(points, false, entity.line);
  }

  private Piece faced(Entity entity) {
    return moved(AffineTransformation.scaleInstance(entity.facing(), 1));
  }

  Piece moved(AffineTransformation transform) {
    List<Point> moved = new ArrayList<>(points.size());
    Coordinate to = new Coordinate();
    for (Point p : points) {
      transform.transform(new Coordinate(p.x(), p.y()), to);
      moved.add(new Point(to.x, to.y));
    }
    return new Piece(moved, oval, line);
  }

  private static Piece arc(Entity entity) {
    Point center = entity.point(10);
    double radius = Math.abs(entity.number(40));
    boolean circle = entity.type.equals("CIRCLE");
    double from = circle ? 0 : Math.toRadians(entity.number(50));
    double to = circle ? FULL_TURN : Math.toRadians(entity.number(51));
    double sweep = sweep(from, to);
    return sweep == FULL_TURN
        ? oval(entity, center, new Point(radius, 0), new Point(0, radius))
        : new Piece(Curves.arc(center, radius, from, sweep), false, entity.line);
  }

  /**
   * An ellipse's centre and axis are in the block's coordinates; only its sense can be mirrored.
   */
  private static Piece ellipse(Entity entity) {
    Point center = entity.point(10);
    Point major = entity.point(11);
    Point minor = new Point(-major.y(), major.x()).times(entity.number(40) * entity.facing());
    double from = entity.number(41, 0);
    double to = entity.number(42, FULL_TURN);
    double sweep = from == to ? FULL_TURN : sweep(from, to);
    if (sweep == FULL_TURN) {
      return oval(entity, center, major, minor);
    }
    double start = from % FULL_TURN;
    return new Piece(
        Curves.trace(
            t -> center.plus(major.times(Math.cos(t))).plus(minor.times(Math.sin(t))),
            start,
            start + sweep,
            12),
        false,
        entity.line);
  }

  /** Counter-clockwise. Programs write a full turn to as few as five decimals. */
  private static double sweep(double from, double to) {
    double sweep = to - from - FULL_TURN * Math.floor((to - from) / FULL_TURN);
    return Math.abs(to - from) > 1 && Math.min(sweep, FULL_TURN - sweep) < 2e-5 ? FULL_TURN : sweep;
  }

  private static Piece oval(Entity entity, Point center, Point first, Point second) {
    return new Piece(List.of(center, center.plus(first), center.plus(second)), true, entity.line);
  }

  private static Piece lightPolyline(Entity entity) {
    List<Point> vertices = entity.points(10);
    double[] bulges = new double[vertices.size()];
    int vertex = -1;
    for (Entity.Group group : entity.groups) {
      vertex += group.code() == 10 ? 1 : 0;
      if (group.code() == 42 && vertex >= 0) {
        bulges[vertex] = group.number();
      }
    }
    return new Piece(bulged(entity, vertices, bulges), false, entity.line);
  }

  private static Piece polyline(Entity entity) {
    // Flag 16 marks the frame of a spline-fitted polyline, which is not on the line.
    List<Entity> vertices = entity.members.stream().filter(vertex -> !vertex.flag(16)).toList();
    List<Point> points =
        bulged(
            entity,
            vertices.stream().map(v -> v.point(10)).toList(),
            vertices.stream().mapToDouble(v -> v.number(42, 0)).toArray());
    boolean spatial = entity.flag(8);
    return spatial
        ? level(entity, points, vertices.stream().mapToDouble(v -> v.number(30, 0)).toArray())
        : new Piece(points, false, entity.line).faced(entity);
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

  /** The oval's true axes, from its conjugate radii. */
  Ellipse ellipse() {
    Point center = points.get(0);
    Point u = points.get(1).minus(center);
    Point v = points.get(2).minus(center);
    double t = Math.atan2(2 * u.dot(v), u.dot(u) - v.dot(v)) / 2;
    Point major = u.times(Math.cos(t)).plus(v.times(Math.sin(t)));
    double minor = Math.abs(u.cross(v)) / major.length();
    return major.length() - minor < 1e-9 * minor
        ? Ellipse.circle(center, 2 * minor)
        : new Ellipse(center, 2 * major.length(), 2 * minor, Math.atan2(major.y(), major.x()));
  }
}
