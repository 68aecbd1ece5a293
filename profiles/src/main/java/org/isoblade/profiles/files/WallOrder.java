package org.isoblade.profiles.files;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.isoblade.profiles.Curves;
import org.isoblade.profiles.Geometries;
import org.isoblade.profiles.Point;
import org.isoblade.profiles.Ring;
import org.locationtech.jts.algorithm.hull.ConcaveHull;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.TopologyException;
import org.locationtech.jts.index.strtree.STRtree;
import org.locationtech.jts.triangulate.quadedge.LocateFailureException;

/**
 * Puts the nodes of one wall in order. The shortest tour through them is the wall, even where a
 * trailing edge is thinner than the nodes are apart. The concave hull comes close to that tour, and
 * moving single nodes to where they add least finishes it. The answer counts only if it has no
 * inward corner, which a second wall or a stray node would force.
 */
final class WallOrder {
  private static final double SHARPEST_INWARD = Math.toRadians(40);
  private static final int FEWEST = 12;
  private static final int MOST_IN_HULL = 2500;
  private static final int MOST_PASSES = 50;
  private static final int NEIGHBOURS = 12;
  private static final int OFF_TOUR = -1;

  private final List<Point> nodes;
  private final int[] next;
  private final int[] previous;

  private WallOrder(List<Point> nodes, List<Point> hull) {
    this.nodes = nodes;
    next = new int[nodes.size()];
    previous = new int[nodes.size()];
    Arrays.fill(next, OFF_TOUR);
    Map<Point, Integer> index = new HashMap<>();
    nodes.forEach(node -> index.put(node, index.size()));
    for (int i = 1; i < hull.size(); i++) {
      link(index.getOrDefault(hull.get(i - 1), 0), index.getOrDefault(hull.get(i), 0));
    }
  }

  /** None if no one loop is clear. */
  static List<Point> find(List<Point> points) {
    // Adding zero makes -0 and 0 one node.
    List<Point> nodes = points.stream().map(p -> p.plus(new Point(0, 0))).distinct().toList();
    List<Point> ordered = nodes.size() < FEWEST ? List.of() : tour(nodes);
    return !ordered.isEmpty() && isSmooth(Ring.of(ordered)) ? ordered : List.of();
  }

  private static List<Point> tour(List<Point> nodes) {
    List<Point> start = nodes.size() > MOST_IN_HULL ? alongCoarserTour(nodes) : hull(nodes);
    if (start.size() < 0.7 * nodes.size()) {
      return List.of();
    }
    WallOrder tour = new WallOrder(nodes, start);
    tour.shorten();
    List<Point> ordered = new ArrayList<>();
    for (int i = 0;
        i != OFF_TOUR && (i != 0 || ordered.isEmpty()) && ordered.size() <= nodes.size();
        i = tour.next[i]) {
      ordered.add(nodes.get(i));
    }
    return ordered.size() == nodes.size() ? ordered : List.of();
  }

  /**
   * JTS triangulates a wall's nodes in quadratic time, so many are sorted along a tour of fewer.
   */
  private static List<Point> alongCoarserTour(List<Point> nodes) {
    Point corner = nodes.get(0);
    double cell = Geometries.bounds(nodes).getDiameter() / nodes.size();
    Map<Point, Point> spread = new LinkedHashMap<>();
    do {
      cell *= 2;
      spread.clear();
      for (Point node : nodes) {
        Point place = node.minus(corner).times(1 / cell);
        spread.putIfAbsent(new Point(Math.floor(place.x()), Math.floor(place.y())), node);
      }
    } while (spread.size() > nodes.size() / 3);
    List<Point> coarse = spread.size() < FEWEST ? List.of() : tour(List.copyOf(spread.values()));
    if (coarse.isEmpty()) {
      return coarse;
    }
    Ring ring = Ring.of(coarse);
    double[] stations = nodes.stream().mapToDouble(ring::station).toArray();
    List<Point> sorted = new ArrayList<>();
    IntStream.range(0, nodes.size())
        .boxed()
        .sorted(Comparator.comparingDouble(i -> stations[i]))
        .forEach(i -> sorted.add(nodes.get(i)));
    sorted.add(sorted.get(0));
    return sorted;
  }

  private static List<Point> hull(List<Point> nodes) {
    try {
      Geometry hull =
          ConcaveHull.concaveHullByLength(
              Geometries.FACTORY.createMultiPointFromCoords(Geometries.coordinates(nodes)), 0);
      return hull instanceof Polygon polygon
          ? Geometries.points(polygon.getExteriorRing())
          : List.of();
    } catch (LocateFailureException | TopologyException | IllegalStateException e) {
      // The triangulation fails only on nodes too close to tell apart.
      return List.of();
    }
  }

  private void link(int from, int to) {
    next[from] = to;
    previous[to] = from;
  }

  private void shorten() {
    int[][] near = neighbours();
    boolean moved = true;
    for (int pass = 0; moved && pass < MOST_PASSES; pass++) {
      moved = false;
      for (int node = 0; node < next.length; node++) {
        moved |= move(node, near[node]);
      }
    }
  }

  private boolean move(int node, int[] near) {
    boolean onTour = next[node] != OFF_TOUR;
    double least =
        onTour ? detour(previous[node], node, next[node]) * (1 - 1e-9) : Double.POSITIVE_INFINITY;
    int best = OFF_TOUR;
    for (int other : near) {
      for (int from : next[other] == OFF_TOUR ? new int[0] : new int[] {other, previous[other]}) {
        if (from != node && next[from] != node && detour(from, node, next[from]) < least) {
          least = detour(from, node, next[from]);
          best = from;
        }
      }
    }
    if (best != OFF_TOUR) {
      if (onTour) {
        link(previous[node], next[node]);
      }
      link(node, next[best]);
      link(best, node);
    }
    return best != OFF_TOUR;
  }

  private double detour(int from, int by, int to) {
    Point p = nodes.get(by);
    return nodes.get(from).distance(p)
        + p.distance(nodes.get(to))
        - nodes.get(from).distance(nodes.get(to));
  }

  private int[][] neighbours() {
    STRtree tree = new STRtree();
    for (int i = 0; i < nodes.size(); i++) {
      tree.insert(Geometries.around(nodes.get(i), 0), i);
    }
    int[][] near = new int[nodes.size()][];
    for (int i = 0; i < near.length; i++) {
      Object[] found =
          tree.nearestNeighbour(
              Geometries.around(nodes.get(i), 0),
              i,
              (a, b) -> nodes.get((Integer) a.getItem()).distance(nodes.get((Integer) b.getItem())),
              NEIGHBOURS);
      near[i] = Arrays.stream(found).mapToInt(item -> (Integer) item).toArray();
    }
    return near;
  }

  private static boolean isSmooth(Ring ring) {
    int n = ring.size();
    for (int i = 0; i < n; i++) {
      if (Curves.turn(ring.vertex((i + n - 1) % n), ring.vertex(i), ring.vertex(i + 1))
          < -SHARPEST_INWARD) {
        return false;
      }
    }
    return ring.crossing() == null;
  }
}
