package org.isoblade.profiles;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Finds a blade's edges: the places where the line of inscribed circles, carried straight on,
 * leaves the outline. The thinner end is the trailing edge. A shape that is not slender, or whose
 * ends are alike, has none.
 */
final class EdgeFinder {
  private static final int CIRCLES = 96;

  /** A circle whose two contacts are less than 115° apart sits in a corner or a nose. */
  private static final double OPPOSED = Math.cos(Math.toRadians(115));

  /** Down to 70°, circles still lead into a nose that is turned away from the rest of the blade. */
  private static final double INTO_A_NOSE = Math.cos(Math.toRadians(70));

  private static final double ENDS_DIFFER = 1.1;

  /** It touches the wall at the station where it was sought, and at {@code station}. */
  private record Circle(Point center, double radius, double sought, double station) {}

  private EdgeFinder() {}

  static Optional<MeanLine> find(Ring ring) {
    // Starting from the centroid keeps the answer the same however the blade is turned or listed.
    Point two = otherEnd(ring, farthest(ring, ring.centroid()));
    Point one = otherEnd(ring, two);
    List<Point> line = spine(ring, ring.station(one), ring.station(two), OPPOSED);
    if (line.size() < CIRCLES / 8) {
      return Optional.empty();
    }
    two = exit(ring, line);
    Collections.reverse(line);
    line.add(exit(ring, line));
    line.add(0, two);
    MeanLine found = new MeanLine(ring, line);
    double length = found.length();
    double front = found.thicknessAt(0.08 * length) + found.thicknessAt(0.2 * length);
    double back = found.thicknessAt(0.92 * length) + found.thicknessAt(0.8 * length);
    if (front > ENDS_DIFFER * back) {
      return Optional.of(withNose(ring, found));
    }
    Collections.reverse(line);
    return back > ENDS_DIFFER * front
        ? Optional.of(withNose(ring, new MeanLine(ring, line)))
        : Optional.empty();
  }

  /**
   * Follows the inscribed circles from one end for as long as their contacts close in. The farthest
   * point would do for an airfoil, but on a turbine blade it can be the suction side's crown.
   */
  private static Point otherEnd(Ring ring, Point end) {
    double start = ring.station(end);
    double step = ring.perimeter() / CIRCLES;
    double facing = ring.perimeter();
    List<Point> centers = new ArrayList<>();
    for (double walked = step; walked < facing; walked += step) {
      Circle circle = inscribed(ring, start + walked, OPPOSED);
      double across = circle == null ? 0 : ring.wrap(circle.station - start);
      if (circle != null && across > walked && across < facing + step) {
        facing = across;
        append(centers, circle);
      }
    }
    return centers.size() < 2 ? farthest(ring, end) : exit(ring, centers);
  }

  /**
   * A vane's round nose can stand to one side of its thick head; the leading edge is then there.
   */
  private static MeanLine withNose(Ring ring, MeanLine line) {
    Point headCenter = line.points().get(1);
    double head = ring.distance(headCenter);
    double front = ring.station(line.leadingEdge());
    Circle nose = new Circle(headCenter, head, front, front);
    for (int i = -16; i <= 16; i++) {
      nose = tighter(nose, inscribed(ring, front + i * head / 8, INTO_A_NOSE));
    }
    for (double step = head / 16; step > head / 1000; step /= 2) {
      double from = nose.sought;
      nose = tighter(nose, inscribed(ring, from - step, INTO_A_NOSE));
      nose = tighter(nose, inscribed(ring, from + step, INTO_A_NOSE));
    }
    double aside = nose.center.distance(line.pointAt(line.distanceOf(nose.center)));
    // A much tighter circle is on its way into a corner.
    if (aside < nose.radius / 2 || nose.radius < head / 2) {
      return line;
    }
    double arc = Math.IEEEremainder(nose.station - nose.sought, ring.perimeter());
    return MeanLine.between(ring, ring.pointAt(nose.sought + arc / 2), line.trailingEdge());
  }

  private static Circle tighter(Circle known, @Nullable Circle other) {
    return other != null && other.radius < known.radius ? other : known;
  }

  private static void append(List<Point> centers, Circle circle) {
    if (centers.isEmpty()
        || circle.center.distance(centers.get(centers.size() - 1)) > 0.02 * circle.radius) {
      centers.add(circle.center);
    }
  }

  /** The edge at the other end from {@code given}. */
  static Point opposite(Ring ring, Optional<MeanLine> found, Point given) {
    if (found.isEmpty()) {
      return farthest(ring, ring.nearest(given));
    }
    Point leading = found.get().leadingEdge();
    Point trailing = found.get().trailingEdge();
    return leading.distance(given) > trailing.distance(given) ? leading : trailing;
  }

  private static Point farthest(Ring ring, Point from) {
    int best = 0;
    double most = -1;
    for (int i = 0; i < ring.size(); i++) {
      double distance = ring.vertex(i).distance(from);
      if (distance > most) {
        most = distance;
        best = i;
      }
    }
    return ring.vertex(best);
  }

  /** Centres of the circles that touch both sides, in order from one station to the other. */
  static List<Point> spine(Ring ring, double from, double to) {
    return spine(ring, from, to, INTO_A_NOSE);
  }

  private static List<Point> spine(Ring ring, double from, double to, double opposed) {
    double forward = ring.wrap(to - from);
    // Walking the longer side gives a mirrored blade the mirrored line.
    double side = forward >= ring.perimeter() / 2 ? forward : forward - ring.perimeter();
    List<Point> centers = new ArrayList<>();
    for (int i = 1; i < CIRCLES; i++) {
      double share = (1 - Math.cos(Math.PI * i / CIRCLES)) / 2;
      Circle circle = inscribed(ring, from + side * share, opposed);
      if (circle != null && (ring.wrap(circle.station - from) < forward) != (side > 0)) {
        append(centers, circle);
      }
    }
    return centers;
  }

  /** The largest circle inside the ring that touches it at the station, by shrinking onto it. */
  private static @Nullable Circle inscribed(Ring ring, double station, double opposed) {
    Point contact = ring.pointAt(station);
    Point normal = ring.inwardAt(station);
    double radius = ring.perimeter() / 4;
    Point other = contact;
    for (int step = 0; step < 30; step++) {
      Point center = contact.plus(normal.times(radius));
      Point nearest = ring.nearest(center);
      if (nearest.distance(center) > radius * (1 - 1e-6)) {
        break;
      }
      other = nearest;
      Point across = other.minus(contact);
      radius = across.dot(across) / (2 * across.dot(normal));
    }
    Point center = contact.plus(normal.times(radius));
    boolean apart = center.minus(other).dot(normal) < opposed * radius;
    return radius > 0 && apart ? new Circle(center, radius, station, ring.station(other)) : null;
  }

  /** Where the spine, carried on past its last point, meets the wall. */
  private static Point exit(Ring ring, List<Point> spine) {
    Point last = spine.get(spine.size() - 1);
    double radius = ring.distance(last);
    int back = spine.size() - 2;
    while (back > 0 && spine.get(back).distance(last) < radius / 2) {
      back--;
    }
    Point direction = last.minus(spine.get(back)).unit();
    Point p = last;
    for (int step = 0; step < 200 && ring.distance(p) > 1e-6 * radius; step++) {
      p = p.plus(direction.times(ring.distance(p)));
    }
    return tipNear(ring, ring.nearest(p), direction, radius);
  }

  /** A sharp tip close to the exit is the edge itself. */
  private static Point tipNear(Ring ring, Point exit, Point direction, double radius) {
    Point tip = exit;
    int n = ring.size();
    for (int i = 0; i < n; i++) {
      Point vertex = ring.vertex(i);
      Point ahead = vertex.minus(tip);
      if (ahead.dot(direction) > 0 && ahead.length() < radius + ring.perimeter() / 100) {
        Point before = ring.vertex((i + n - 1) % n).minus(vertex).unit();
        Point after = ring.vertex(i + 1).minus(vertex).unit();
        tip = before.dot(after) > 0.5 ? vertex : tip;
      }
    }
    return tip;
  }
}
