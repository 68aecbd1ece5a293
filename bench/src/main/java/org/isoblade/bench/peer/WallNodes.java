package org.isoblade.bench.peer;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.isoblade.profiles.Curves;
import org.isoblade.profiles.Point;
import org.isoblade.profiles.Ring;

/**
 * The nodes of FreeFEM's mesh round one wall, counter-clockwise, with the first repeated at the
 * end. Its elements are straight-sided, so on a curve they stand just outside it.
 *
 * @param stations where each lies along the true wall
 * @param corners the inner corners toward which they are graded
 */
record WallNodes(List<Point> points, List<Double> stations, List<Point> corners) {
  private static final int FINE_STEPS = 4000;

  /** A polygon that nowhere turns by more than this stands for a curve. */
  private static final double CURVE_TURN = Math.toRadians(1);

  private static final double CORNER_TURN = Math.toRadians(20);

  static boolean isCurve(Ring ring) {
    return IntStream.range(0, ring.size()).allMatch(i -> Math.abs(turn(ring, i)) < CURVE_TURN);
  }

  /** It has the circle's perimeter, which with a convective wall is its heat. */
  static WallNodes onCircle(Point center, double radius, int sides) {
    double turn = 2 * Math.PI / sides;
    Point spoke = new Point(radius * turn / 2 / Math.sin(turn / 2), 0);
    return new WallNodes(
        IntStream.rangeClosed(0, sides)
            .mapToObj(i -> center.plus(spoke.turned(i % sides * turn)))
            .toList(),
        IntStream.rangeClosed(0, sides).mapToObj(i -> i * turn * radius).toList(),
        List.of());
  }

  /**
   * Graded by curvature. Each is moved out by half the sagittas beside it, between keeping length
   * and keeping area.
   */
  static WallNodes onCurve(Ring ring, double start, double longest, int perTurn) {
    List<Double> stations = stations(ring, start, longest, perTurn);
    int n = stations.size() - 1;
    List<Point> points = new ArrayList<>();
    for (int i = 0; i < n; i++) {
      Point bulges = bulge(ring, stations, (i + n - 1) % n).plus(bulge(ring, stations, i));
      points.add(ring.pointAt(stations.get(i)).plus(bulges.times(0.25)));
    }
    points.add(points.get(0));
    return new WallNodes(points, stations, List.of());
  }

  /** Every vertex is a node. Edges grow from {@code least}, where a passage turns sharply left. */
  static WallNodes onPolygon(Ring ring, double longest, double least, double growth) {
    List<Point> corners =
        IntStream.range(0, ring.size())
            .filter(i -> least < longest && turn(ring, i) > CORNER_TURN)
            .mapToObj(ring::vertex)
            .toList();
    List<Double> stations = new ArrayList<>();
    for (int i = 0; i < ring.size(); i++) {
      double from = ring.stationOfVertex(i);
      double length = ring.stationOfVertex(i + 1) - from;
      double[] size = new double[(int) Math.ceil(4 * length / least)];
      for (int j = 0; j < size.length; j++) {
        Point here = ring.vertex(i).toward(ring.vertex(i + 1), (j + 0.5) / size.length);
        size[j] = longest;
        for (Point corner : corners) {
          size[j] = Math.min(size[j], Math.max(least, growth * corner.distance(here)));
        }
      }
      stations.addAll(spread(from, length / size.length, size));
    }
    stations.add(ring.perimeter());
    return new WallNodes(stations.stream().map(ring::pointAt).toList(), stations, corners);
  }

  int edges() {
    return points.size() - 1;
  }

  private static double turn(Ring ring, int i) {
    return Curves.turn(
        ring.vertex((i + ring.size() - 1) % ring.size()), ring.vertex(i), ring.vertex(i + 1));
  }

  private static List<Double> stations(Ring ring, double start, double longest, int perTurn) {
    double step = ring.perimeter() / FINE_STEPS;
    double reach = 12 * step;
    double[] size = new double[FINE_STEPS];
    for (int i = 0; i < FINE_STEPS; i++) {
      double at = start + (i + 0.5) * step;
      double turn =
          Curves.turn(ring.pointAt(at - reach), ring.pointAt(at), ring.pointAt(at + reach));
      size[i] = Math.min(longest, 2 * Math.PI / perTurn * reach / Math.abs(turn));
    }
    // Sizes may grow only gradually, or the mesher makes needles.
    for (int i = 1; i < 2 * FINE_STEPS; i++) {
      int back = 2 * FINE_STEPS - i;
      size[i % FINE_STEPS] =
          Math.min(size[i % FINE_STEPS], size[(i - 1) % FINE_STEPS] + 0.5 * step);
      size[back % FINE_STEPS] =
          Math.min(size[back % FINE_STEPS], size[(back + 1) % FINE_STEPS] + 0.5 * step);
    }
    List<Double> stations = spread(start, step, size);
    stations.add(start + ring.perimeter());
    return stations;
  }

  /** The starts of edges that have about the size wanted at each step along a stretch of wall. */
  private static List<Double> spread(double start, double step, double[] size) {
    double total = IntStream.range(0, size.length).mapToDouble(i -> step / size[i]).sum();
    long edges = Math.round(total);
    List<Double> stations = new ArrayList<>(List.of(start));
    double passed = 0;
    for (int i = 0; i < size.length; i++) {
      double gain = step / size[i] * edges / total;
      while (stations.size() <= passed + gain && stations.size() < edges) {
        stations.add(start + step * (i + (stations.size() - passed) / gain));
      }
      passed += gain;
    }
    return stations;
  }

  private static Point bulge(Ring ring, List<Double> stations, int i) {
    Point chord = ring.pointAt(stations.get(i)).toward(ring.pointAt(stations.get(i + 1)), 0.5);
    return ring.pointAt((stations.get(i) + stations.get(i + 1)) / 2).minus(chord);
  }
}
