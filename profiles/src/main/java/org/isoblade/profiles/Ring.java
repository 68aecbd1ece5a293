package org.isoblade.profiles;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.operation.valid.IsSimpleOp;

/**
 * A closed chain of straight edges, counter-clockwise. A place on it is named by its station: the
 * distance along the wall from vertex 0. Vertex {@code size()} is vertex 0 again.
 */
public final class Ring {
  private final double[] x;
  private final double[] y;
  private final double[] stations;
  private final double area;
  private final Point centroid;
  private final Envelope bounds = new Envelope();
  private volatile @Nullable EdgeTree tree;
  private volatile boolean knownSimple;
  private volatile @Nullable Facing facing;

  private record Facing(Ring outline, List<Point> ends) {}

  /** The arrays repeat the first vertex at the end. A positive perimeter rescales the stations. */
  Ring(double[] x, double[] y, double truePerimeter) {
    this.x = x;
    this.y = y;
    int n = x.length - 1;
    stations = new double[n + 1];
    double twiceArea = 0;
    double momentX = 0;
    double momentY = 0;
    for (int i = 0; i < n; i++) {
      double ax = x[i] - x[0];
      double ay = y[i] - y[0];
      double bx = x[i + 1] - x[0];
      double by = y[i + 1] - y[0];
      double cross = ax * by - bx * ay;
      twiceArea += cross;
      momentX += (ax + bx) * cross;
      momentY += (ay + by) * cross;
      stations[i + 1] = stations[i] + Math.sqrt((bx - ax) * (bx - ax) + (by - ay) * (by - ay));
      bounds.expandToInclude(x[i], y[i]);
    }
    if (truePerimeter > 0) {
      double stretch = truePerimeter / stations[n];
      for (int i = 1; i <= n; i++) {
        stations[i] *= stretch;
      }
    }
    area = twiceArea / 2;
    centroid = new Point(x[0] + momentX / (6 * area), y[0] + momentY / (6 * area));
  }

  /**
   * The ring through the points, given in either direction, closed or not. Repeated points are
   * dropped. It may cross itself: see {@link #crossing}.
   */
  public static Ring of(List<Point> points) {
    List<Point> distinct = new ArrayList<>(points.size() + 1);
    for (Point p : points) {
      if (!(Math.abs(p.x()) < 1e12 && Math.abs(p.y()) < 1e12)) {
        throw new InputException("a point is not a finite position; correct its coordinates");
      }
      if (distinct.isEmpty() || p.distance(distinct.get(distinct.size() - 1)) > 0) {
        distinct.add(p);
      }
    }
    if (distinct.size() > 1 && distinct.get(0).distance(distinct.get(distinct.size() - 1)) == 0) {
      distinct.remove(distinct.size() - 1);
    }
    int n = distinct.size();
    if (n < 3) {
      throw new InputException(
          "a shape needs three different points, and this has " + n + "; add more points");
    }
    Ring ring = through(distinct, 1);
    return ring.area < 0 ? through(distinct, -1) : ring;
  }

  private static Ring through(List<Point> points, int direction) {
    int n = points.size();
    double[] x = new double[n + 1];
    double[] y = new double[n + 1];
    for (int i = 0; i <= n; i++) {
      Point p = points.get(Math.floorMod(i * direction, n));
      x[i] = p.x();
      y[i] = p.y();
    }
    return new Ring(x, y, 0);
  }

  /** Shifted, and scaled about its centroid. */
  Ring moved(Point shift, double factor) {
    Point to = centroid.plus(shift);
    List<Point> points = new ArrayList<>(size());
    for (int i = 0; i < size(); i++) {
      points.add(
          new Point(
              to.x() + (x[i] - centroid.x()) * factor, to.y() + (y[i] - centroid.y()) * factor));
    }
    return of(points);
  }

  public int size() {
    return x.length - 1;
  }

  public double x(int vertex) {
    return x[vertex];
  }

  public double y(int vertex) {
    return y[vertex];
  }

  public Point vertex(int vertex) {
    return new Point(x[vertex], y[vertex]);
  }

  /** The vertices, the first not repeated. */
  public List<Point> points() {
    List<Point> points = new ArrayList<>(size());
    for (int i = 0; i < size(); i++) {
      points.add(vertex(i));
    }
    return points;
  }

  public double stationOfVertex(int vertex) {
    return stations[vertex];
  }

  public double perimeter() {
    return stations[size()];
  }

  public double area() {
    return area;
  }

  public Point centroid() {
    return centroid;
  }

  public Envelope bounds() {
    return bounds.copy();
  }

  /** The same place as a station in [0, perimeter). */
  public double wrap(double station) {
    double wrapped = station - perimeter() * Math.floor(station / perimeter());
    return wrapped >= 0 && wrapped < perimeter() ? wrapped : 0;
  }

  public Point pointAt(double station) {
    double s = wrap(station);
    int i = edgeAt(s);
    double length = stations[i + 1] - stations[i];
    return vertex(i).toward(vertex(i + 1), length > 0 ? (s - stations[i]) / length : 0);
  }

  /**
   * The wall from a station, counter-clockwise for a length: both ends, and the vertices between.
   */
  public List<Point> stretch(double from, double length) {
    List<Point> points = new ArrayList<>(List.of(pointAt(from)));
    double margin = 1e-9 * perimeter();
    for (int lap = 0; lap < 2; lap++) {
      for (int i = 0; i < size(); i++) {
        double ahead = stations[i] + lap * perimeter() - from;
        if (ahead > margin && ahead < length - margin) {
          points.add(vertex(i));
        }
      }
    }
    points.add(pointAt(from + length));
    return points;
  }

  /** The unit normal that points into the ring. */
  public Point inwardAt(double station) {
    int i = edgeAt(wrap(station));
    return new Point(y[i] - y[i + 1], x[i + 1] - x[i]).unit();
  }

  private int edgeAt(double wrapped) {
    int found = Arrays.binarySearch(stations, wrapped);
    return Math.min(found >= 0 ? found : -found - 2, size() - 1);
  }

  /** Whether it turns at some vertex, to the left or else the right, by more than an angle. */
  boolean turnsSharply(boolean left, double radians) {
    double cosine = Math.cos(radians);
    Point in = vertex(0).minus(vertex(size() - 1)).unit();
    for (int i = 0; i < size(); i++) {
      Point out = vertex(i + 1).minus(vertex(i)).unit();
      if (in.dot(out) < cosine && (in.cross(out) > 0) == left) {
        return true;
      }
      in = out;
    }
    return false;
  }

  /** The station of the ring's point nearest to {@code p}. */
  public double station(Point p) {
    int i = tree().nearestEdge(p.x(), p.y());
    return stations[i] + tree().foot(i, p.x(), p.y()) * (stations[i + 1] - stations[i]);
  }

  /** The ring's point nearest to {@code p}. */
  public Point nearest(Point p) {
    int i = tree().nearestEdge(p.x(), p.y());
    return vertex(i).toward(vertex(i + 1), tree().foot(i, p.x(), p.y()));
  }

  /** The point of this ring, and that of the other, which are nearest to one another. */
  List<Point> nearestPoints(Ring other) {
    int[] edges = tree().nearestEdges(other.tree());
    Coordinate[] ends = segment(edges[0]).closestPoints(other.segment(edges[1]));
    return List.of(new Point(ends[0].x, ends[0].y), new Point(ends[1].x, ends[1].y));
  }

  /** The outline's {@link #nearestPoints} to this ring; kept, as a study's variants share both. */
  List<Point> nearestFrom(Ring outline) {
    Facing known = facing;
    if (known == null || known.outline != outline) {
      known = new Facing(outline, outline.nearestPoints(this));
      facing = known;
    }
    return known.ends;
  }

  private LineSegment segment(int edge) {
    return new LineSegment(x[edge], y[edge], x[edge + 1], y[edge + 1]);
  }

  /** The distance from {@code p} to the wall, from either side. */
  public double distance(Point p) {
    return nearest(p).distance(p);
  }

  /** Whether the point is inside. On the wall itself the answer may go either way. */
  public boolean contains(Point p) {
    return tree().crossingsToTheRight(p.x(), p.y()) % 2 == 1;
  }

  /** A place where the ring crosses or touches itself, or null if it is simple. */
  public @Nullable Point crossing() {
    Coordinate place = knownSimple ? null : IsSimpleOp.getNonSimpleLocation(toJts());
    knownSimple = place == null;
    return place == null ? null : new Point(place.x, place.y);
  }

  public LinearRing toJts() {
    Coordinate[] coordinates = new Coordinate[x.length];
    for (int i = 0; i < x.length; i++) {
      coordinates[i] = new Coordinate(x[i], y[i]);
    }
    return Geometries.FACTORY.createLinearRing(coordinates);
  }

  private EdgeTree tree() {
    EdgeTree built = tree;
    if (built == null) {
      built = new EdgeTree(x, y);
      tree = built;
    }
    return built;
  }
}
