package org.isoblade.boundary.cascade;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.isoblade.profiles.Point;
import org.isoblade.profiles.Ring;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.triangulate.DelaunayTriangulationBuilder;
import org.locationtech.jts.triangulate.quadedge.LocateFailureException;
import org.locationtech.jts.triangulate.quadedge.QuadEdgeSubdivision;
import org.locationtech.jts.triangulate.quadedge.Vertex;

/**
 * Meshes one passage. Points advance from the boundary in rows, the finest first, so the triangles
 * at the wall are nearly equilateral; JTS joins them by Delaunay's rule. The passage is cut from
 * its neighbours along two axial lines, from the blade's foremost point and the wedge's tip.
 */
final class PassageMesher {
  private static final int MOST_POINTS = 20_000;

  /** No point comes nearer to another, or to the boundary, than this share of the local size. */
  private static final double CLEARANCE = 0.68;

  /** How far the inlet and the outlet lie from the row, in pitches. */
  private static final double MARGIN = 1;

  private record Front(Point from, Point to, double length) implements Comparable<Front> {
    Front(Point from, Point to) {
      this(from, to, from.distance(to));
    }

    @Override
    public int compareTo(Front other) {
      return Double.compare(length, other.length);
    }
  }

  private final MeshSize sizes;
  private final double coarseness;
  private final double[] x = new double[MOST_POINTS];
  private final double[] y = new double[MOST_POINTS];
  private int count;

  private PassageMesher(MeshSize sizes, double coarseness) {
    this.sizes = sizes;
    this.coarseness = coarseness;
  }

  /** With edges that are {@code coarseness} times as long as the sizes say. */
  static PassageMesh mesh(WedgedBlade blade, MeshSize sizes, double coarseness) {
    // Delaunay's triangles now and then miss an edge of the boundary; other points will not.
    for (int attempt = 0; ; attempt++) {
      try {
        return new PassageMesher(sizes, (1 - 0.05 * attempt) * coarseness).mesh(blade.chain());
      } catch (CascadeException missed) {
        if (attempt == 3) {
          throw missed;
        }
      }
    }
  }

  private PassageMesh mesh(List<Point> chain) {
    int nose = 0;
    for (int i = 0; i < chain.size(); i++) {
      nose = chain.get(i).x() < chain.get(nose).x() ? i : nose;
    }
    Point front = chain.get(nose);
    Point tip = chain.get(0);
    Point entry = new Point(front.x() - MARGIN, front.y());
    Point exit = new Point(tip.x() + MARGIN, tip.y());
    List<Point> under = new ArrayList<>(chain.subList(nose, chain.size()));
    List<Point> over = new ArrayList<>(chain.subList(1, nose + 1));
    Collections.reverse(over);
    List<Point> before = spread(List.of(entry, front));
    List<Point> after = spread(List.of(tip, exit));

    int wedgeEdges = Math.max(2, spread(List.of(chain.get(1), tip)).size() - 1);

    int[] lowerBefore = join(-1, before);
    int[] lowerWall = join(last(lowerBefore), side(over, tip, wedgeEdges));
    int[] lowerAfter = join(last(lowerWall), after);
    int[] outlet = join(last(lowerAfter), spread(List.of(exit, above(exit))));
    int[] upperAfter = join(last(outlet), aboveAndBack(after));
    int[] upperWall = join(last(upperAfter), aboveAndBack(side(under, tip, wedgeEdges)));
    int[] upperBefore = join(last(upperWall), aboveAndBack(before));
    int[] inlet = join(last(upperBefore), spread(List.of(above(entry), entry)));
    inlet[inlet.length - 1] = 0;
    int boundary = --count;

    Ring domain = Ring.of(IntStream.range(0, boundary).mapToObj(this::point).toList());
    if (domain.crossing() != null) {
      throw new CascadeException("the blades leave no open passage behind the trailing edge");
    }
    advance(domain, boundary);
    relax(triangulate(domain), boundary);
    int[] triangles = triangulate(domain);
    // Euler's formula fails if a triangle crosses the boundary, or one is missing.
    if (triangles.length != 3 * (2 * count - boundary - 2)) {
      throw new CascadeException("the passage between the blades could not be meshed");
    }
    return new PassageMesh(
        Arrays.copyOf(x, count),
        Arrays.copyOf(y, count),
        nodes(new int[][] {lowerBefore, lowerAfter}, new int[][] {upperBefore, upperAfter}),
        triangles,
        new int[][] {inlet, lowerWall, outlet, upperWall},
        wedgeEdges);
  }

  /** From the nose to the wedge's tip, with a point on the shoulder. */
  private List<Point> side(List<Point> wall, Point tip, int wedgeEdges) {
    List<Point> points = spread(wall);
    Point shoulder = points.get(points.size() - 1);
    for (int i = 1; i <= wedgeEdges; i++) {
      points.add(shoulder.toward(tip, (double) i / wedgeEdges));
    }
    return points;
  }

  /** Points along a line, both ends included, as far apart as the size says. */
  private List<Point> spread(List<Point> line) {
    List<Point> fine = new ArrayList<>(List.of(line.get(0)));
    List<Double> edges = new ArrayList<>(List.of(0.0));
    double sum = 0;
    for (int i = 1; i < line.size(); i++) {
      Point end = line.get(i);
      for (Point at = line.get(i - 1); !at.equals(end); ) {
        double size = size(at);
        double step = Math.min(size / 4, at.distance(end));
        at = step < size / 4 ? end : at.toward(end, step / at.distance(end));
        sum += step / size;
        fine.add(at);
        edges.add(sum);
      }
    }
    int pieces = Math.max(1, (int) Math.round(sum));
    List<Point> points = new ArrayList<>(List.of(line.get(0)));
    for (int i = 1, k = 0; i < pieces; i++) {
      double wanted = sum * i / pieces;
      while (edges.get(k + 1) < wanted) {
        k++;
      }
      double share = (wanted - edges.get(k)) / (edges.get(k + 1) - edges.get(k));
      points.add(fine.get(k).toward(fine.get(k + 1), share));
    }
    points.add(line.get(line.size() - 1));
    return points;
  }

  /** Adds a chain of the boundary. Its first point is there already, unless that is -1. */
  private int[] join(int first, List<Point> points) {
    int[] chain = new int[points.size()];
    for (int i = 0; i < chain.length; i++) {
      chain[i] = i == 0 && first >= 0 ? first : add(points.get(i));
    }
    return chain;
  }

  private int add(Point p) {
    if (count == MOST_POINTS) {
      throw new CascadeException("the passage is too long and narrow to mesh");
    }
    x[count] = p.x();
    y[count] = p.y();
    return count++;
  }

  private void advance(Ring domain, int boundary) {
    PriorityQueue<Front> fronts = new PriorityQueue<>();
    for (int i = 0; i < boundary; i++) {
      fronts.add(new Front(point(i), point((i + 1) % boundary)));
    }
    while (!fronts.isEmpty()) {
      Front front = fronts.remove();
      Point middle = front.from().toward(front.to(), 0.5);
      Point along = front.to().minus(front.from()).times(1 / front.length());
      Point inward = new Point(-along.y(), along.x());
      double size = size(middle.plus(inward.times(0.4 * front.length())));
      double half = Math.min(front.length() / 2, 0.7 * size);
      Point apex = middle.plus(inward.times(Math.sqrt(size * size - half * half)));
      if (isClear(apex, CLEARANCE * size)
          && domain.contains(apex)
          && domain.distance(apex) > 0.8 * CLEARANCE * size) {
        add(apex);
        fronts.add(new Front(front.from(), apex));
        fronts.add(new Front(apex, front.to()));
      }
    }
  }

  private boolean isClear(Point p, double distance) {
    double px = p.x();
    double py = p.y();
    // The newest points are the likeliest to be near.
    for (int i = count - 1; i >= 0; i--) {
      if ((x[i] - px) * (x[i] - px) + (y[i] - py) * (y[i] - py) < distance * distance) {
        return false;
      }
    }
    return true;
  }

  private int[] triangulate(Ring domain) {
    Map<Point, Integer> numbers = new HashMap<>();
    List<Coordinate> sites = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      numbers.put(point(i), i);
      sites.add(new Coordinate(x[i], y[i]));
    }
    DelaunayTriangulationBuilder builder = new DelaunayTriangulationBuilder();
    builder.setSites(sites);
    QuadEdgeSubdivision joined;
    try {
      joined = builder.getSubdivision();
    } catch (LocateFailureException e) {
      throw new CascadeException("the passage between the blades could not be meshed");
    }
    IntStream.Builder triangles = IntStream.builder();
    for (Object found : joined.getTriangleVertices(false)) {
      Point[] corners = new Point[3];
      Arrays.setAll(corners, k -> pointOf(((Vertex[]) found)[k]));
      double area = corners[1].minus(corners[0]).cross(corners[2].minus(corners[0]));
      double side = corners[0].distance(corners[1]);
      if (area > 1e-6 * side * side
          && domain.contains(corners[0].plus(corners[1]).plus(corners[2]).times(1.0 / 3))) {
        Arrays.stream(corners).forEach(corner -> triangles.add(numbers.getOrDefault(corner, 0)));
      }
    }
    return triangles.build().toArray();
  }

  /** Laplace's smoothing: each inner point moves toward the mean of its neighbours. */
  private void relax(int[] triangles, int boundary) {
    for (int pass = 0; pass < 6; pass++) {
      double[] sumX = new double[count];
      double[] sumY = new double[count];
      int[] neighbours = new int[count];
      for (int i = 0; i < triangles.length; i++) {
        int next = triangles[i % 3 == 2 ? i - 2 : i + 1];
        sumX[triangles[i]] += x[next];
        sumY[triangles[i]] += y[next];
        neighbours[triangles[i]]++;
      }
      for (int i = boundary; i < count; i++) {
        x[i] = (x[i] + sumX[i]) / (neighbours[i] + 1);
        y[i] = (y[i] + sumY[i]) / (neighbours[i] + 1);
      }
    }
  }

  /** Each upper chain runs against its lower one, and takes that one's nodes. */
  private int[] nodes(int[][] lower, int[][] upper) {
    int[] twin = new int[count];
    Arrays.fill(twin, -1);
    for (int cut = 0; cut < lower.length; cut++) {
      for (int i = 0; i < lower[cut].length; i++) {
        twin[upper[cut][lower[cut].length - 1 - i]] = lower[cut][i];
      }
    }
    int[] node = new int[count];
    for (int i = 0, next = 0; i < count; i++) {
      node[i] = twin[i] < 0 ? next++ : node[twin[i]];
    }
    return node;
  }

  private double size(Point p) {
    // No triangle may reach from one cut to the other.
    return Math.min(0.25, coarseness * sizes.at(p.x(), p.y()));
  }

  private Point point(int i) {
    return new Point(x[i], y[i]);
  }

  private static Point pointOf(Vertex vertex) {
    return new Point(vertex.getX(), vertex.getY());
  }

  private static int last(int[] chain) {
    return chain[chain.length - 1];
  }

  private static Point above(Point p) {
    return new Point(p.x(), p.y() + 1);
  }

  private static List<Point> aboveAndBack(List<Point> points) {
    return IntStream.range(0, points.size())
        .mapToObj(i -> above(points.get(points.size() - 1 - i)))
        .toList();
  }
}
