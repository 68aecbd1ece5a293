package org.isoblade.boundary.cascade;

import java.util.ArrayList;
import java.util.List;
import org.isoblade.profiles.Point;
import org.isoblade.profiles.Ring;
import org.isoblade.profiles.Smoothing;

/**
 * A blade in the machine's frame, with a wedge in place of the dead air behind its trailing edge.
 * Inviscid gas would run round a blunt edge; real gas leaves it at two shoulders, and its two
 * streams meet a little way behind, where they make the trailing edge's shocks.
 *
 * @param chain counter-clockwise from the wedge's tip, which is not repeated. Its second and last
 *     points are the shoulders
 * @param thickness of the trailing edge
 * @param direction in which the wedge points, a unit vector
 */
record WedgedBlade(List<Point> chain, double thickness, Point direction) {
  /** How far the tip lies behind the trailing edge, in thicknesses of that edge. */
  private static final double REACH = 3;

  /**
   * The wake's displacement thickness, over the trailing edge's thickness: about that of a row that
   * loses 3 % of its kinetic energy. It weakens the edge's shocks, which without it separate layers
   * that were measured to stay attached. Of 0, 0.25, 0.5 and 1 it is the best compromise between
   * the measured Mach numbers and h.
   */
  private static final double WAKE = 0.25;

  static WedgedBlade of(BladeRow row) {
    // A polygon's corners would each be a singular point of the flow.
    Ring smooth =
        Ring.of(Smoothing.spline(row.outline().points()).stream().map(row::toMachine).toList());
    Point edge = row.toMachine(row.trailingEdge());
    double trailing = smooth.station(edge);
    double base = baseLength(smooth, trailing);
    Point ahead = smooth.pointAt(trailing + base);
    Point behind = smooth.pointAt(trailing - base);
    Point direction =
        ahead
            .minus(smooth.pointAt(trailing + 1.5 * base))
            .plus(behind.minus(smooth.pointAt(trailing - 1.5 * base)))
            .unit();
    double thickness = Math.abs(direction.cross(ahead.minus(behind)));
    Point middle = ahead.toward(behind, 0.5);
    Point tip = middle.plus(direction.times(edge.minus(middle).dot(direction) + REACH * thickness));

    double from = trailing + shoulder(smooth, trailing, base, tip, direction);
    double length =
        smooth.wrap(trailing + shoulder(smooth, trailing, -base, tip, direction) - from);
    List<Point> chain = new ArrayList<>(List.of(tip, smooth.pointAt(from)));
    int first = 0;
    while (first < smooth.size() && smooth.stationOfVertex(first) <= smooth.wrap(from)) {
      first++;
    }
    double gap = 1e-6 * smooth.perimeter();
    for (int i = first; i < first + smooth.size(); i++) {
      double along = smooth.wrap(smooth.stationOfVertex(i % smooth.size()) - from);
      if (along > gap && along < length - gap) {
        chain.add(smooth.vertex(i % smooth.size()));
      }
    }
    chain.add(smooth.pointAt(from + length));
    return new WedgedBlade(List.copyOf(chain), thickness, direction);
  }

  /** A distance from the trailing edge at which the two sides have come to run together. */
  private static double baseLength(Ring ring, double trailing) {
    double distance = ring.perimeter() / 2000;
    while (distance < ring.perimeter() / 40
        && ring.inwardAt(trailing + distance).dot(ring.inwardAt(trailing - distance)) > -0.5) {
      distance *= 1.05;
    }
    return 2 * distance;
  }

  /** How far along the wall, within a signed reach, a line from the tip touches the blade. */
  private static double shoulder(
      Ring ring, double trailing, double reach, Point tip, Point direction) {
    double best = reach;
    double widest = -1;
    for (int i = 1; i <= 100; i++) {
      Point ray = tip.minus(ring.pointAt(trailing + reach * i / 100)).unit();
      double opening = -Math.signum(reach) * direction.cross(ray);
      if (opening > widest) {
        widest = opening;
        best = reach * i / 100;
      }
    }
    return best;
  }

  /** The angle at which gas is blown from each side of the wedge, to stand for the wake. */
  double blowing() {
    return WAKE * thickness / (2 * tip().distance(chain.get(1)));
  }

  Point tip() {
    return chain.get(0);
  }
}
