package org.isoblade.profiles;

import org.jspecify.annotations.Nullable;

/** An ellipse or a circle. Its stations start at the end of its first axis. */
public final class Ellipse implements Shape {
  private static final int DRAWN_EDGES = 360;
  private static final int FEWEST_EDGES = 24;
  private static final int MOST_EDGES = 200_000;

  private final Point center;
  private final double length;
  private final double width;
  private final double angle;
  private final double perimeter;
  private volatile @Nullable Ring drawn;

  /** The axes are full lengths; the first lies {@code angle} radians counter-clockwise from x. */
  public Ellipse(Point center, double length, double width, double angle) {
    if (!(length > 1e-12 && width > 1e-12 && length < 1e12 && width < 1e12)) {
      throw new InputException("a diameter or axis is not a usable length; make it positive");
    }
    if (!(center.length() < 1e12) || !Double.isFinite(angle)) {
      throw new InputException("a centre or angle is not a finite number; correct it");
    }
    this.center = center;
    this.length = length;
    this.width = width;
    this.angle = angle;
    perimeter = perimeterOf(length / 2, width / 2);
  }

  public static Ellipse circle(Point center, double diameter) {
    return new Ellipse(center, diameter, diameter, 0);
  }

  /** By the arithmetic–geometric mean (Abramowitz and Stegun 17.6), exact to rounding. */
  private static double perimeterOf(double semiMajor, double semiMinor) {
    double a = semiMajor;
    double b = semiMinor;
    double sum = (a * a + b * b) / 2;
    for (double weight = 1; Math.abs(a - b) > 1e-14 * a; weight *= 2) {
      double half = (a - b) / 2;
      sum -= weight * half * half;
      b = Math.sqrt(a * b);
      a -= half;
    }
    return 2 * Math.PI * sum / a;
  }

  /** The first axis, in full. */
  public double length() {
    return length;
  }

  /** The second axis, in full. */
  public double width() {
    return width;
  }

  public double angle() {
    return angle;
  }

  public boolean isCircle() {
    return length == width;
  }

  @Override
  public Point center() {
    return center;
  }

  @Override
  public double area() {
    return Math.PI * length * width / 4;
  }

  @Override
  public double perimeter() {
    return perimeter;
  }

  @Override
  public Ring ring() {
    Ring ring = drawn;
    if (ring == null) {
      ring = withEdges(DRAWN_EDGES);
      drawn = ring;
    }
    return ring;
  }

  @Override
  public Ring ring(double step, double deviation) {
    double radius = Math.max(length, width) / 2;
    double edges =
        Math.max(2 * Math.PI * radius / step, Math.PI * Math.sqrt(radius / (2 * deviation)));
    return withEdges(4 * (int) Math.ceil(Math.min(MOST_EDGES, Math.max(FEWEST_EDGES, edges)) / 4));
  }

  @Override
  public Point nearest(Point p) {
    if (!isCircle()) {
      // From the drawn polygon on to the curve itself.
      Point near = ring().nearest(p).minus(center);
      Point local = near.turned(-angle);
      return center.plus(
          near.times(0.5 / new Point(local.x() / length, local.y() / width).length()));
    }
    Point away = p.minus(center);
    return center.plus((away.length() > 0 ? away.unit() : new Point(1, 0)).times(length / 2));
  }

  private Ring withEdges(int n) {
    double turn = 2 * Math.PI / n;
    // Vertices sit just outside the curve, so that the polygon has the ellipse's own area.
    double grow = Math.sqrt(turn / Math.sin(turn)) / 2;
    Point first = new Point(length * grow, 0).turned(angle);
    Point second = new Point(0, width * grow).turned(angle);
    double[] x = new double[n + 1];
    double[] y = new double[n + 1];
    for (int i = 0; i < n; i++) {
      double cos = Math.cos(i * turn);
      double sin = Math.sin(i * turn);
      x[i] = center.x() + first.x() * cos + second.x() * sin;
      y[i] = center.y() + first.y() * cos + second.y() * sin;
    }
    x[n] = x[0];
    y[n] = y[0];
    return new Ring(x, y, perimeter);
  }

  @Override
  public Ellipse moved(Point shift, double factor) {
    return new Ellipse(center.plus(shift), length * factor, width * factor, angle);
  }
}
