package org.isoblade.profiles;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.analysis.interpolation.SplineInterpolator;
import org.apache.commons.math3.analysis.polynomials.PolynomialSplineFunction;

/** Cubic splines by chord length through a shape's points, from corner to corner. */
public final class Smoothing {
  /** A point is a corner if the wall turns there by more than this, */
  private static final double ALWAYS_A_CORNER = Math.toRadians(80);

  /** or by more than this while a neighbour turns less than a quarter as much. */
  private static final double PERHAPS_A_CORNER = Math.toRadians(40);

  /** The edges that stand for the spline turn by about this much each. */
  private static final double FINE_TURN = Math.toRadians(0.5);

  /** A natural spline forgets its ends within this many points, so it can stand for a periodic. */
  private static final int LAP = 24;

  private Smoothing() {}

  /** Many points on the smooth closed curve through the given ones. */
  public static List<Point> spline(List<Point> given) {
    List<Point> points = Ring.of(given).points();
    int n = points.size();
    double[] turns = new double[n];
    for (int i = 0; i < n; i++) {
      turns[i] =
          Math.abs(
              Curves.turn(points.get((i + n - 1) % n), points.get(i), points.get((i + 1) % n)));
    }
    List<Integer> corners = new ArrayList<>();
    for (int i = 0; i < n; i++) {
      double quieter = Math.min(turns[(i + n - 1) % n], turns[(i + 1) % n]);
      if (turns[i] > ALWAYS_A_CORNER || (turns[i] > PERHAPS_A_CORNER && quieter < turns[i] / 4)) {
        corners.add(i);
      }
    }
    List<Point> fine = new ArrayList<>();
    if (corners.isEmpty()) {
      trace(points, 0, n, LAP, fine);
    }
    for (int c = 0; c < corners.size(); c++) {
      int end = c + 1 < corners.size() ? corners.get(c + 1) : corners.get(0) + n;
      trace(points, corners.get(c), end, 0, fine);
    }
    return fine;
  }

  private static void trace(List<Point> points, int from, int to, int lap, List<Point> fine) {
    int count = to - from + 1 + 2 * lap;
    if (count == 2) {
      fine.add(points.get(from));
      return;
    }
    double[] s = new double[count];
    double[] x = new double[count];
    double[] y = new double[count];
    for (int i = 0; i < count; i++) {
      Point p = points.get(Math.floorMod(from - lap + i, points.size()));
      x[i] = p.x();
      y[i] = p.y();
      if (i > 0) {
        s[i] =
            Math.max(Math.nextUp(s[i - 1]), s[i - 1] + p.distance(new Point(x[i - 1], y[i - 1])));
      }
    }
    PolynomialSplineFunction alongX = new SplineInterpolator().interpolate(s, x);
    PolynomialSplineFunction alongY = new SplineInterpolator().interpolate(s, y);
    PolynomialSplineFunction secondX =
        alongX.polynomialSplineDerivative().polynomialSplineDerivative();
    PolynomialSplineFunction secondY =
        alongY.polynomialSplineDerivative().polynomialSplineDerivative();
    for (int i = lap; i < count - 1 - lap; i++) {
      double length = s[i + 1] - s[i];
      double curvature =
          Math.max(
              new Point(secondX.value(s[i]), secondY.value(s[i])).length(),
              new Point(secondX.value(s[i + 1]), secondY.value(s[i + 1])).length());
      int edges = (int) Math.max(1, Math.min(180, Math.ceil(curvature * length / FINE_TURN)));
      for (int k = 0; k < edges; k++) {
        double at = s[i] + length * k / edges;
        fine.add(new Point(alongX.value(at), alongY.value(at)));
      }
    }
  }
}
