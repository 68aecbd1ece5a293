package org.isoblade.design.input.table;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.isoblade.profiles.Point;
import org.isoblade.profiles.Ring;

/**
 * A direction along a blade. Two paths lead round the wall from its foremost point to its rearmost,
 * and a share of the way along the axis names a place on each.
 */
final class Axis {
  /** The share of the perimeter within which the foremost and rearmost points are at the edges. */
  private static final double NEAR_AN_EDGE = 0.12;

  private final BladeSides blade;
  private final Ring ring;
  private final Point direction;
  private final double front;
  private final double rear;
  private final List<Path> paths;

  Axis(BladeSides blade, Point direction) {
    this.blade = blade;
    this.direction = direction;
    ring = blade.ring();
    front = farthest(-1, blade.leading());
    rear = farthest(1, blade.trailing());
    paths = List.of(new Path(1), new Path(-1));
  }

  /** On a flat end, the edge itself. */
  private double farthest(int sign, double edge) {
    int vertex =
        IntStream.range(0, ring.size())
            .boxed()
            .max(Comparator.comparingDouble(v -> sign * ring.vertex(v).dot(direction)))
            .orElseThrow();
    double station = ring.stationOfVertex(vertex);
    return sign * (at(station) - at(edge)) < 1e-9 * ring.perimeter() ? edge : station;
  }

  private double at(double station) {
    return ring.pointAt(station).dot(direction);
  }

  double length() {
    return at(rear) - at(front);
  }

  private double share(double station) {
    return (at(station) - at(front)) / length();
  }

  /** For an axis along x. */
  double shareAtX(double x) {
    return (x * direction.x() - at(front)) / length();
  }

  boolean runsFromEdgeToEdge() {
    return Math.max(
            Math.abs(between(front, blade.leading())), Math.abs(between(rear, blade.trailing())))
        < NEAR_AN_EDGE * ring.perimeter();
  }

  private double between(double from, double to) {
    return Math.IEEEremainder(to - from, ring.perimeter());
  }

  /** The share by which a side runs back from its leading (0) or trailing (1) edge, if it does. */
  double overhang(int way, int edge) {
    boolean beyond =
        edge == 0
            ? way * between(blade.leading(), front) > 0
            : way * between(rear, blade.trailing()) > 0;
    return beyond ? Math.abs(share(edge == 0 ? blade.leading() : blade.trailing()) - edge) : 0;
  }

  double station(int way, double share) {
    return paths.get(way > 0 ? 0 : 1).station(share);
  }

  private final class Path {
    private final int way;
    private final double[] distances;

    /** The greatest so far, so that a side which doubles back is met where it first passes. */
    private final double[] shares;

    Path(int way) {
      this.way = way;
      double length = ring.wrap(way * (rear - front));
      distances =
          DoubleStream.concat(
                  DoubleStream.of(0, length),
                  IntStream.range(0, ring.size())
                      .mapToDouble(v -> ring.wrap(way * (ring.stationOfVertex(v) - front)))
                      .filter(distance -> distance < length))
              .sorted()
              .toArray();
      shares = new double[distances.length];
      for (int i = 1; i < shares.length; i++) {
        shares[i] = Math.max(shares[i - 1], share(front + way * distances[i]));
      }
    }

    double station(double given) {
      // Rows at the very ends stay a hair on their own path, so that a step there keeps its order.
      double share = Math.max(1e-9, Math.min(given, 1 - 1e-9));
      int found = Arrays.binarySearch(shares, share);
      int i = Math.max(1, Math.min(found < 0 ? -found - 1 : found, shares.length - 1));
      double rise = shares[i] - shares[i - 1];
      double part = rise > 0 ? (share - shares[i - 1]) / rise : 0;
      return ring.wrap(front + way * (distances[i - 1] + part * (distances[i] - distances[i - 1])));
    }
  }
}
