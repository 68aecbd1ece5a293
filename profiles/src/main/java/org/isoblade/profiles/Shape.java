package org.isoblade.profiles;

/** The outline of a blade or of one passage. */
public sealed interface Shape permits Ellipse, Polygon {
  /** The wall as straight edges, fine enough to draw and to measure, with the true area. */
  Ring ring();

  /**
   * The wall for a grid: a curve is cut into edges no longer than {@code step} that stray from it
   * by no more than {@code deviation}. Area and stations are those of {@link #ring()}.
   */
  default Ring ring(double step, double deviation) {
    return ring();
  }

  default double area() {
    return ring().area();
  }

  default double perimeter() {
    return ring().perimeter();
  }

  /** The centroid. */
  default Point center() {
    return ring().centroid();
  }

  /** The wall's point nearest to {@code p}. */
  default Point nearest(Point p) {
    return ring().nearest(p);
  }

  /** From {@code p} to the wall, from either side. */
  default double distance(Point p) {
    return nearest(p).distance(p);
  }

  default double hydraulicDiameter() {
    return 4 * area() / perimeter();
  }

  /** The shape scaled by {@code factor} about its centre, then moved by {@code shift}. */
  Shape moved(Point shift, double factor);
}
