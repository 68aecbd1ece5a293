package org.isoblade.profiles.recognition;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import org.isoblade.profiles.Point;

/**
 * A cone or a cylinder about one of the axes, on which a blade's section is given. Both unroll
 * without stretching.
 *
 * @param axis 0 for x, 1 for y, 2 for z
 * @param middle the place along the axis of the section's middle
 * @param radius there
 * @param slope of the radius along the axis; zero for a cylinder
 * @param angle round the axis, of the section's middle
 */
public record Cone(int axis, double middle, double radius, double slope, double angle) {
  /** How far, as a share of its extent, a section on a curved stream surface may stray. */
  public static final double STREAM_SURFACE = 0.05;

  /** A steeper section is a radial machine's, and a wider one no blade's. */
  private static final double STEEPEST = Math.tan(Math.toRadians(60));

  private static final double WIDEST = Math.toRadians(120);

  /** The one from which the points stray least, if by no more than a share of their extent. */
  public static Optional<Cone> through(List<Point3> points, double share) {
    Optional<Cone> best = Optional.empty();
    double least = share * Point3.extent(points);
    for (int axis = 2; axis >= 0; axis--) {
      Optional<Cone> cone = about(axis, points);
      double stray = cone.isPresent() ? cone.get().stray(points) : Double.NaN;
      if (stray <= least) {
        best = cone;
        // Machines mostly turn about z, so a later axis must fit much better.
        least = stray / 3;
      }
    }
    return best;
  }

  /** By least squares in the radius. */
  private static Optional<Cone> about(int axis, List<Point3> points) {
    DoubleSummaryStatistics z = points.stream().mapToDouble(p -> p.along(axis)).summaryStatistics();
    double meanRadius = points.stream().mapToDouble(p -> p.radius(axis)).average().orElse(0);
    double first = angle(points.get(0), axis);
    DoubleSummaryStatistics turn = new DoubleSummaryStatistics();
    double covariance = 0;
    double variance = 0;
    for (Point3 p : points) {
      double offset = p.along(axis) - z.getAverage();
      covariance += offset * (p.radius(axis) - meanRadius);
      variance += offset * offset;
      turn.accept(Math.IEEEremainder(angle(p, axis) - first, 2 * Math.PI));
    }
    double slope = covariance / variance;
    double middle = (z.getMin() + z.getMax()) / 2;
    double radius = meanRadius + slope * (middle - z.getAverage());
    return Math.abs(slope) <= STEEPEST && turn.getMax() - turn.getMin() <= WIDEST && radius > 0
        ? Optional.of(
            new Cone(axis, middle, radius, slope, first + (turn.getMin() + turn.getMax()) / 2))
        : Optional.empty();
  }

  private static double angle(Point3 p, int axis) {
    return Math.atan2(p.along(axis + 2), p.along(axis + 1));
  }

  /** The farthest that a point lies from the surface. */
  public double stray(List<Point3> points) {
    double most = 0;
    for (Point3 p : points) {
      most = Math.max(most, Math.abs(p.radius(axis) - radius - slope * (p.along(axis) - middle)));
    }
    return most / Math.hypot(1, slope);
  }

  /**
   * With x along the axis and y round it. On a cylinder, y is the radius times the angle from the
   * coordinate axis nearest to the section.
   */
  public Point unrolled(Point3 p) {
    double secant = Math.hypot(1, slope);
    double sine = slope / secant;
    double slant = (p.along(axis) - middle + slope * (p.radius(axis) - radius)) / secant;
    double turn = Math.IEEEremainder(angle(p, axis) - angle, 2 * Math.PI);
    // Polar coordinates about the apex, written so that it may lie infinitely far away.
    double fan = turn * sine;
    double sag = radius * turn * fan / 2 * sinc(fan / 2) * sinc(fan / 2);
    return new Point(
        middle + slant * Math.cos(fan) - sag,
        radius * Math.IEEEremainder(angle, Math.PI / 2)
            + (radius + slant * sine) * turn * sinc(fan));
  }

  private static double sinc(double x) {
    return x == 0 ? 1 : Math.sin(x) / x;
  }
}
