package org.isoblade.boundary.cascade;

import java.util.ArrayList;
import java.util.List;
import org.isoblade.profiles.Point;
import org.isoblade.profiles.Ring;

/**
 * The length that a triangle's edge should have at each place: short where the wall curves and at
 * the trailing edge, growing with distance from the blade, and bounded where shocks cross the
 * passage. Lengths are in pitches.
 */
final class MeshSize {
  private static final double GROWTH = 0.16;

  /** The wall turns by at most this many radians along an edge. */
  private static final double TURN = 0.09;

  private static final int EDGES_ROUND_THE_BLADE = 240;
  private static final int EDGES_ACROSS_THE_THROAT = 16;

  /** The bound in the passage gives way where it would take more nodes than about this. */
  private static final int NODES_IN_THE_PASSAGE = 2500;

  private final double[] x;
  private final double[] y;
  private final double[] size;
  private final double passage;
  private final double throat;
  private final double shocksFrom;
  private final double shocksTo;

  MeshSize(WedgedBlade blade) {
    Ring ring = Ring.of(blade.chain());
    Point tip = blade.tip();
    double narrowest = 1;
    for (Point p : blade.chain()) {
      narrowest = Math.min(narrowest, ring.distance(new Point(p.x(), p.y() + 1)));
    }
    throat = narrowest;
    double axialChord = ring.bounds().getWidth();
    shocksFrom = tip.x() - 0.6 * axialChord;
    shocksTo = tip.x() + 0.3 * throat;
    passage =
        Math.max(
            throat / EDGES_ACROSS_THE_THROAT,
            Math.sqrt((shocksTo - shocksFrom) / NODES_IN_THE_PASSAGE));
    double longest = Math.min(ring.perimeter() / EDGES_ROUND_THE_BLADE, passage);
    double onWedge = Math.max(longest / 5, Math.min(longest, blade.thickness() / 3));
    double wedge = 1.01 * Math.max(tip.distance(blade.chain().get(1)), 2 * onWedge);
    List<Point> places = new ArrayList<>();
    List<Double> sizes = new ArrayList<>();
    for (double s = 0; s < ring.perimeter(); ) {
      Point p = ring.pointAt(s);
      double here =
          p.distance(tip) < wedge
              ? onWedge
              : Math.max(longest / 12, Math.min(longest, TURN * radius(ring, s, longest / 2)));
      places.add(p);
      sizes.add(here);
      s += here;
    }
    x = places.stream().mapToDouble(Point::x).toArray();
    y = places.stream().mapToDouble(Point::y).toArray();
    size = sizes.stream().mapToDouble(Double::doubleValue).toArray();
  }

  /** Of the circle through the wall at a station and a step to either side. */
  private static double radius(Ring ring, double station, double step) {
    Point before = ring.pointAt(station).minus(ring.pointAt(station - step));
    Point after = ring.pointAt(station + step).minus(ring.pointAt(station));
    return step / Math.abs(Math.atan2(before.cross(after), before.dot(after)));
  }

  /** The least distance between two blades. */
  double throat() {
    return throat;
  }

  double at(double px, double py) {
    double least = passage + GROWTH * Math.max(0, Math.max(shocksFrom - px, px - shocksTo));
    for (int i = 0; i < size.length; i++) {
      double dx = px - x[i];
      double dy = py - y[i];
      dy -= Math.rint(dy);
      double room = (least - size[i]) * (1 / GROWTH);
      if (room > 0 && dx * dx + dy * dy < room * room) {
        least = size[i] + GROWTH * Math.sqrt(dx * dx + dy * dy);
      }
    }
    return least;
  }
}
