package org.isoblade.profiles.files;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.isoblade.profiles.Curves;
import org.isoblade.profiles.Geometries;
import org.isoblade.profiles.InputException;
import org.isoblade.profiles.Point;
import org.isoblade.profiles.Polygon;
import org.isoblade.profiles.Ring;
import org.isoblade.profiles.Shape;
import org.locationtech.jts.geom.Envelope;

/**
 * Makes closed walls of runs of points. The points are taken as listed unless that cannot be what
 * was meant; a real crossing stays an error.
 */
final class Loops {
  private static final int MOST_PIECES = 12;

  /** The cosine of a turn by two radians. */
  private static final double SHARP = Math.cos(2);

  private Loops() {}

  static List<Shape> of(List<List<Point>> given, Findings findings) {
    List<Point> all = joined(given);
    // Refuses too few points, and any that are not finite.
    Ring whole = Ring.of(all);
    double extent = whole.bounds().getDiameter();
    // Among shuffled nodes, a repeated one closes nothing.
    List<List<Point>> runs =
        whole.size() > 20 && sharpTurns(whole) > 0.4 * whole.size()
            ? given
            : partedAtReturns(given);
    List<List<Point>> closed = runs.stream().filter(Loops::isClosed).toList();
    List<List<Point>> open = runs.stream().filter(run -> !isClosed(run)).toList();
    List<Shape> loops = new ArrayList<>();
    if (runs.size() > 1
        && !closed.isEmpty()
        && (open.isEmpty() || surrounds(joined(open), closed))) {
      runs.forEach(findings::sketch);
      if (!open.isEmpty()) {
        loops.add(one(open, extent, findings));
      }
      closed.forEach(
          run -> loops.add(one(List.of(run), Geometries.bounds(run).getDiameter(), findings)));
    } else {
      findings.sketch(all);
      loops.add(one(given, extent, findings));
    }
    return loops;
  }

  private static List<Point> joined(List<List<Point>> runs) {
    List<Point> all = new ArrayList<>();
    runs.forEach(all::addAll);
    return all;
  }

  /** A list that comes round to its first point and then goes on holds another loop. */
  private static List<List<Point>> partedAtReturns(List<List<Point>> given) {
    List<List<Point>> runs = new ArrayList<>();
    for (List<Point> run : given) {
      int from = 0;
      double longest = 0;
      for (int i = 1; i + 3 < run.size(); i++) {
        double step = i > from ? run.get(i).distance(run.get(i - 1)) : 0;
        boolean returns = step > 0 && run.get(i).equals(run.get(from));
        if (i >= from + 3 && step <= 1.5 * longest && (returns || leaps(run, from, i, longest))) {
          runs.add(run.subList(from, i + 1));
          from = i + 1;
          longest = 0;
        } else {
          longest = Math.max(longest, step);
        }
      }
      runs.add(run.subList(from, run.size()));
    }
    return runs;
  }

  /** Whether the list has come round to within a step of its start, and then leaps away. */
  private static boolean leaps(List<Point> run, int from, int at, double longestStep) {
    return at >= from + 7
        && run.get(at).distance(run.get(from)) <= 1.5 * longestStep
        && run.get(at).distance(run.get(at + 1)) > 3 * longestStep
        && run.get(from).distance(run.get((from + at) / 2)) > 2 * longestStep;
  }

  private static boolean isClosed(List<Point> run) {
    if (run.size() < 4) {
      return false;
    }
    double gap = run.get(0).distance(run.get(run.size() - 1));
    double longest = 0;
    for (int i = 1; i < run.size(); i++) {
      longest = Math.max(longest, run.get(i).distance(run.get(i - 1)));
    }
    return longest > 0
        && gap <= Math.max(1.5 * longest, 0.1 * Geometries.bounds(run).getDiameter());
  }

  private static boolean surrounds(List<Point> outer, List<List<Point>> loops) {
    Envelope box = Geometries.bounds(outer);
    return loops.stream()
        .allMatch(
            loop ->
                box.contains(Geometries.bounds(loop))
                    && Geometries.bounds(loop).getDiameter() < box.getDiameter()
                    && !touchesEnds(loop, outer));
  }

  /** A short stretch round an edge closes on itself too, but it carries on where another ends. */
  private static boolean touchesEnds(List<Point> loop, List<Point> outer) {
    return !loop.get(0).equals(loop.get(loop.size() - 1))
        && loop.size() < 8
        && outer.size() > 8
        && Geometries.line(outer).distance(Geometries.line(loop))
            < loop.get(0).distance(loop.get(1));
  }

  private static Shape one(List<List<Point>> runs, double extent, Findings findings) {
    List<Point> points = secondSideReversed(withoutNearRepeats(joined(runs), extent), extent);
    Ring ring = Ring.of(points);
    boolean zigzag = zigzags(ring);
    List<Point> found = zigzag ? reordered(ring, findings) : List.of();
    if (found.isEmpty() && ring.crossing() == null) {
      warnOfOddities(points, zigzag, extent, findings);
      return Polygon.of(ring);
    }
    if (found.isEmpty() && zigzag) {
      throw unordered();
    }
    if (found.isEmpty() && runs.size() > 1 && runs.size() <= MOST_PIECES) {
      found = Hairline.mended(withoutNearRepeats(chained(runs), extent), findings);
    }
    found = found.isEmpty() ? Hairline.mended(points, findings) : found;
    found = found.isEmpty() ? reordered(ring, findings) : found;
    return Polygon.of(found.isEmpty() ? points : found);
  }

  /** None unless the new order is much the shorter: a figure of eight is no shorter undone. */
  private static List<Point> reordered(Ring ring, Findings findings) {
    List<Point> ordered = WallOrder.find(ring.points());
    if (ordered.isEmpty() || 1.2 * Ring.of(ordered).perimeter() > ring.perimeter()) {
      return List.of();
    }
    findings.warn(
        "the points were not in order round the wall, and were put in order; check the picture");
    return ordered;
  }

  private static InputException unordered() {
    return new InputException(
        "the points are in no order, and no single smooth wall passes through them all; export one wall only, or list its points in order");
  }

  /** A last point that misses the first by rounding would leave a hair of an edge. */
  private static List<Point> withoutNearRepeats(List<Point> points, double extent) {
    List<Point> kept = new ArrayList<>();
    for (Point p : points) {
      if (kept.isEmpty() || p.distance(kept.get(kept.size() - 1)) > 1e-9 * extent) {
        kept.add(p);
      }
    }
    if (kept.size() > 1 && kept.get(0).distance(kept.get(kept.size() - 1)) <= 1e-9 * extent) {
      kept.remove(kept.size() - 1);
    }
    return kept;
  }

  /**
   * Two sides that are listed in the same direction show as two long jumps, which reversing the
   * second side turns into two short steps.
   */
  private static List<Point> secondSideReversed(List<Point> points, double extent) {
    int n = points.size();
    int jump = 0;
    double longest = 0;
    double next = 0;
    for (int i = 1; i < n; i++) {
      double step = points.get(i).distance(points.get(i - 1));
      next = Math.max(next, Math.min(step, longest));
      jump = step > longest ? i : jump;
      longest = Math.max(longest, step);
    }
    if (jump < 4 || n - jump < 4) {
      return points;
    }
    double closing = points.get(n - 1).distance(points.get(0));
    double steps =
        Math.max(
            points.get(jump - 1).distance(points.get(n - 1)),
            points.get(jump).distance(points.get(0)));
    if (Math.min(longest, closing) < Math.max(0.5 * extent, 2 * next) || steps > 0.25 * extent) {
      return points;
    }
    List<Point> turned = new ArrayList<>(points);
    Collections.reverse(turned.subList(jump, n));
    return withoutNearRepeats(turned, extent);
  }

  /** Pieces in any order and direction, each joined to the nearest free end. */
  private static List<Point> chained(List<List<Point>> runs) {
    List<Point> chain = new ArrayList<>(runs.get(0));
    List<List<Point>> left = new ArrayList<>(runs.subList(1, runs.size()));
    while (!left.isEmpty()) {
      Point end = chain.get(chain.size() - 1);
      List<Point> nearest =
          Collections.min(
              left,
              Comparator.comparingDouble(
                  run ->
                      Math.min(end.distance(run.get(0)), end.distance(run.get(run.size() - 1)))));
      left.remove(nearest);
      List<Point> piece = new ArrayList<>(nearest);
      if (end.distance(piece.get(0)) > end.distance(piece.get(piece.size() - 1))) {
        Collections.reverse(piece);
      }
      chain.addAll(piece);
    }
    return chain;
  }

  /** Nodes sorted by x can make a simple polygon, of the wrong shape. */
  private static boolean zigzags(Ring ring) {
    return sharpTurns(ring) > Math.max(6, ring.size() / 20);
  }

  private static int sharpTurns(Ring ring) {
    int n = ring.size();
    int sharp = 0;
    for (int i = 0; i < n; i++) {
      Point in = ring.vertex(i).minus(ring.vertex((i + n - 1) % n));
      Point out = ring.vertex(i + 1).minus(ring.vertex(i));
      sharp += in.dot(out) < SHARP * in.length() * out.length() ? 1 : 0;
    }
    return sharp;
  }

  /** Valid shapes that are more often a slip than a design. */
  private static void warnOfOddities(
      List<Point> points, boolean zigzag, double extent, Findings findings) {
    int n = points.size();
    double[] steps = new double[n];
    double longest = 0;
    for (int i = 0; i < n; i++) {
      steps[i] = points.get(i).distance(points.get((i + 1) % n));
      longest = i < n - 1 ? Math.max(longest, steps[i]) : longest;
    }
    if (zigzag) {
      findings.warn("the wall zigzags, as points out of order would make it; check the picture");
    } else if (n >= 8 && steps[n - 1] > Math.max(0.2 * extent, 3 * longest)) {
      findings.add(List.of(points.get(n - 1), points.get(0)));
      findings.warn(
          "the last point is far from the first, and a straight line joins them; check that the file is whole and holds both sides");
    }
    for (int i = 0; i < n && n >= 12 && !zigzag; i++) {
      Point before = points.get((i + n - 1) % n);
      Point after = points.get((i + 1) % n);
      double usual = Math.max(steps[(i + n - 2) % n], steps[(i + 1) % n]);
      double out = Math.min(steps[i], steps[(i + n - 1) % n]);
      if (out > 3 * usual
          && before.distance(after) < 3 * usual
          && Math.abs(Curves.turn(points.get((i + n - 2) % n), before, points.get(i))) > 0.5) {
        findings.warn(
            "the point "
                + Findings.shown(points.get(i))
                + " makes a spike; check it for a typing error");
        return;
      }
    }
  }
}
