package org.isoblade.profiles.files.dxf;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.isoblade.profiles.Curves;
import org.isoblade.profiles.Geometries;
import org.isoblade.profiles.Point;
import org.isoblade.profiles.files.Findings;
import org.isoblade.profiles.recognition.Plane;
import org.jspecify.annotations.Nullable;

/** A SPLINE as points: from its control points if it has any, else through its fit points. */
final class Splines {
  private static final int HIGHEST_DEGREE = 15;

  /** An open spline forgets its ends within this many points, so it can stand for a closed one. */
  private static final int LAP = 24;

  private static final int CLOSED_OR_PERIODIC = 1 | 2;

  /** What defines a B-spline. The weights are none if they are all one. */
  private static final class Net {
    final int degree;
    final List<Point> control;
    final double[] weights;
    final double[] knots;

    Net(int degree, List<Point> control, double[] weights, double[] knots) {
      this.degree = degree;
      this.control = control;
      this.weights = weights;
      this.knots = knots;
    }

    /**
     * A periodic spline may list each control point once, and one period of knots. In the usual
     * form, the first points come again at the end, and the knots run on either way.
     */
    Net wrapped() {
      int listed = control.size();
      if (degree < 1 || degree > HIGHEST_DEGREE || listed <= degree) {
        return this;
      }
      boolean usualCount = knots.length == listed + degree + 1;
      double near = 1e-6 * Geometries.bounds(control).getDiameter();
      if (usualCount
          && (knots[0] == knots[degree]
              || control.get(0).distance(control.get(listed - degree)) <= near)) {
        return this;
      }
      boolean repeatsFirst =
          knots.length == listed && control.get(0).distance(control.get(listed - 1)) <= near;
      int n = repeatsFirst ? listed - 1 : listed;
      int first = knots.length == n + 2 * degree + 1 ? degree : 0;
      if (!(usualCount || first > 0 || knots.length == 0 || knots.length == n + 1)
          || !(weights.length == 0 || weights.length == listed)) {
        return this;
      }
      IntToDoubleFunction knot = i -> knots.length == 0 ? i : knots[first + i];
      double period = knot.applyAsDouble(n) - knot.applyAsDouble(0);
      return new Net(
          degree,
          IntStream.range(0, n + degree).mapToObj(i -> control.get(i % n)).toList(),
          IntStream.range(0, weights.length == 0 ? 0 : n + degree)
              .mapToDouble(i -> weights[i % n])
              .toArray(),
          IntStream.rangeClosed(-degree, n + degree)
              .mapToDouble(
                  i -> knot.applyAsDouble(Math.floorMod(i, n)) + period * Math.floorDiv(i, n))
              .toArray());
    }
  }

  private Splines() {}

  /** As it is seen in a plane that holds it. */
  static List<Point> trace(Entity spline, Plane plane) {
    List<Point> control = spline.points3(10).stream().map(plane::flattened).toList();
    if (control.isEmpty()) {
      return throughFitPoints(spline, plane);
    }
    Net net = new Net((int) spline.number(71), control, spline.numbers(41), spline.numbers(40));
    return fromControlPoints(spline, spline.flag(CLOSED_OR_PERIODIC) ? net.wrapped() : net);
  }

  private static List<Point> fromControlPoints(Entity spline, Net net) {
    int degree = net.degree;
    List<Point> control = net.control;
    double[] knots = net.knots;
    double[] weights = net.weights;
    boolean sound =
        degree >= 1
            && degree <= HIGHEST_DEGREE
            && control.size() > degree
            && knots.length == control.size() + degree + 1
            && (weights.length == 0 || weights.length == control.size());
    for (int i = 1; i < knots.length; i++) {
      sound &= knots[i] >= knots[i - 1];
    }
    for (double weight : weights) {
      sound &= weight > 0;
    }
    if (!sound || !(knots[control.size()] > knots[degree])) {
      throw spline.fault(
          "has knots, weights and control points that do not fit together; export it as a polyline");
    }
    List<Point> points = new ArrayList<>();
    for (int i = degree; i < control.size(); i++) {
      int span = i;
      if (knots[span + 1] > knots[span]) {
        append(
            spline,
            points,
            Curves.trace(
                t -> deBoor(control, weights, knots, span, t),
                knots[span],
                knots[span + 1],
                degree));
      }
    }
    return points;
  }

  private static void append(Entity spline, List<Point> points, List<Point> piece) {
    points.addAll(piece.subList(points.isEmpty() ? 0 : 1, piece.size()));
    if (points.size() > Findings.MOST_POINTS) {
      throw spline.fault(
          "needs more than the limit of " + Findings.MOST_POINTS + " points; simplify it");
    }
  }

  /** De Boor's recurrence, on weighted coordinates. */
  private static Point deBoor(
      List<Point> control, double[] weights, double[] knots, int span, double t) {
    int degree = knots.length - control.size() - 1;
    Point[] points = new Point[degree + 1];
    double[] w = new double[degree + 1];
    for (int j = 0; j <= degree; j++) {
      w[j] = weights.length == 0 ? 1 : weights[span - degree + j];
      points[j] = control.get(span - degree + j).times(w[j]);
    }
    for (int level = 1; level <= degree; level++) {
      for (int j = degree; j >= level; j--) {
        double from = knots[span - degree + j];
        double share = (t - from) / (knots[span + 1 + j - level] - from);
        points[j] = points[j - 1].toward(points[j], share);
        w[j] = w[j - 1] + (w[j] - w[j - 1]) * share;
      }
    }
    return points[degree].times(1 / w[degree]);
  }

  /** A cubic by chord length, with the given end tangents or else without bending at its ends. */
  private static List<Point> throughFitPoints(Entity spline, Plane plane) {
    List<Point> fit = new ArrayList<>();
    for (Point p : spline.points3(11).stream().map(plane::flattened).toList()) {
      if (fit.isEmpty() || p.distance(fit.get(fit.size() - 1)) > 0) {
        fit.add(p);
      }
    }
    if (fit.size() < 2) {
      throw spline.fault("has no control points and under two fit points; delete it");
    }
    int lap = spline.flag(CLOSED_OR_PERIODIC) ? LAP : 0;
    if (lap > 0) {
      int n = fit.size() - (fit.get(0).distance(fit.get(fit.size() - 1)) == 0 ? 1 : 0);
      List<Point> round = List.copyOf(fit);
      fit.clear();
      for (int i = -lap; i <= n + lap; i++) {
        fit.add(round.get(Math.floorMod(i, n)));
      }
    }
    Point[] slopes =
        slopes(
            fit,
            tangent(plane.flattened(spline.vector(12))),
            tangent(plane.flattened(spline.vector(13))));
    List<Point> points = new ArrayList<>();
    for (int i = lap; i + 1 < fit.size() - lap; i++) {
      Point from = fit.get(i);
      Point to = fit.get(i + 1);
      double third = from.distance(to) / 3;
      List<Point> bezier =
          List.of(
              from, from.plus(slopes[i].times(third)), to.minus(slopes[i + 1].times(third)), to);
      double[] knots = {0, 0, 0, 0, 1, 1, 1, 1};
      append(
          spline, points, Curves.trace(t -> deBoor(bezier, new double[0], knots, 3, t), 0, 1, 3));
    }
    return points;
  }

  private static @Nullable Point tangent(Point given) {
    return given.length() > 0 ? given.unit() : null;
  }

  /** The tridiagonal equations for continuous curvature. Commons Math has no given end slopes. */
  private static Point[] slopes(List<Point> fit, @Nullable Point start, @Nullable Point end) {
    int n = fit.size();
    double[] upper = new double[n];
    Point[] slopes = new Point[n];
    for (int i = 0; i < n; i++) {
      Point before = fit.get(i).minus(fit.get(Math.max(0, i - 1)));
      Point after = fit.get(Math.min(n - 1, i + 1)).minus(fit.get(i));
      double left = i > 0 ? 1 / before.length() : 0;
      double right = i < n - 1 ? 1 / after.length() : 0;
      Point given = i == 0 ? start : i == n - 1 ? end : null;
      if (given != null) {
        slopes[i] = given;
        continue;
      }
      Point load = before.times(3 * left * left).plus(after.times(3 * right * right));
      double pivot = 2 * (left + right) - (i > 0 ? left * upper[i - 1] : 0);
      upper[i] = right / pivot;
      slopes[i] = (i > 0 ? load.minus(slopes[i - 1].times(left)) : load).times(1 / pivot);
    }
    for (int i = n - 2; i >= 0; i--) {
      slopes[i] = slopes[i].minus(slopes[i + 1].times(upper[i]));
    }
    return slopes;
  }
}
