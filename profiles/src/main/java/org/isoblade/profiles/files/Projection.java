package org.isoblade.profiles.files;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.isoblade.profiles.Figures;
import org.isoblade.profiles.InputException;
import org.isoblade.profiles.Point;
import org.isoblade.profiles.recognition.Cone;
import org.isoblade.profiles.recognition.Plane;
import org.isoblade.profiles.recognition.Point3;

/**
 * The way in which one section's points in space are laid flat.
 *
 * @param remark what the user should know of it; empty for a plane along the axes
 */
record Projection(Function<Point3, Point> flatten, String remark) {
  static final Projection PLAIN = new Projection(Plane.XY::flattened, "");

  /** As a cylinder about z unrolls where it crosses the x or the y axis. */
  private static final List<Plane> OF_A_MACHINE =
      List.of(
          Plane.XY,
          new Plane(Point3.Z, Point3.X.times(-1), Point3.Y),
          new Plane(Point3.Z, Point3.Y, Point3.X));

  /**
   * Empty unless the points lie closely on a plane, a cylinder or a cone.
   *
   * @param aboutZ whether they are a turbomachine's, whose axis z then becomes x
   */
  static Optional<Projection> exact(List<Point3> points, boolean aboutZ) {
    for (Plane plane : aboutZ ? OF_A_MACHINE : Plane.ALONG_AXES) {
      if (plane.holds(points)) {
        return Optional.of(new Projection(plane::flattened, ""));
      }
    }
    Plane plane = Plane.through(points);
    Optional<Projection> turned =
        plane.holds(points) ? Optional.of(turned(plane)) : Optional.empty();
    Optional<Projection> unrolled = unrolled(points, Plane.FLAT);
    // A small section on a large cylinder fits both.
    return aboutZ ? unrolled.or(() -> turned) : turned.or(() -> unrolled);
  }

  /** For points that are known to be one section, which may lie on a curved stream surface. */
  static Projection ofSection(List<Point3> points, boolean aboutZ) {
    // Sections that are stacked along x are a turbomachine's, whatever the format.
    return exact(points, aboutZ || Plane.YZ.holds(points))
        .or(() -> unrolled(points, Cone.STREAM_SURFACE))
        .orElseThrow(
            () ->
                new InputException(
                    "the section lies on no plane, cylinder or cone, as a radial machine's does not; export a flat cut through the blade"));
  }

  private static Projection turned(Plane plane) {
    return new Projection(
        plane::flattened,
        "the points lie in a plane tilted by "
            + Figures.of(Math.toDegrees(plane.tilt()), 3)
            + " degrees, and were turned flat");
  }

  private static Optional<Projection> unrolled(List<Point3> points, double stray) {
    return Cone.through(points, stray).map(cone -> unrolled(cone, points));
  }

  private static Projection unrolled(Cone cone, List<Point3> points) {
    double stray = cone.stray(points) / Point3.extent(points);
    double slope = Math.toDegrees(Math.atan(Math.abs(cone.slope())));
    return new Projection(
        cone::unrolled,
        "the section lies "
            + (stray > Plane.FLAT
                ? "within " + Figures.of(100 * stray, 2) + " % of its size of"
                : "on")
            + (slope < 0.05
                ? " a cylinder of radius "
                : " a cone that slopes by " + Figures.of(slope, 3) + " degrees, of mean radius ")
            + Figures.of(cone.radius())
            + " about "
            + "xyz".charAt(cone.axis())
            + ", and was unrolled, with x along that axis and y round it");
  }

  List<List<Point>> applyTo(List<List<Point3>> runs, Findings findings) {
    if (!remark.isEmpty()) {
      findings.warn(remark);
    }
    return runs.stream().map(run -> run.stream().map(flatten).toList()).toList();
  }
}
