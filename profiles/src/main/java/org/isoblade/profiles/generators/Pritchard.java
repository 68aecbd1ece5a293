package org.isoblade.profiles.generators;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.analysis.interpolation.HermiteInterpolator;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.isoblade.profiles.Curves;
import org.isoblade.profiles.InputException;
import org.isoblade.profiles.Point;
import org.isoblade.profiles.Polygon;

/**
 * The turbine profile of L. J. Pritchard, "An Eleven Parameter Axial Turbine Airfoil Geometry
 * Model", ASME 85-GT-219: circles at both edges, an arc from the throat to the trailing edge, and a
 * cubic on each side. The axial direction is x; the leading edge's circle touches x = 0 at the
 * height of the tangential chord, and the trailing edge's is centred on y = 0.
 *
 * @param radius of the cylinder on which the section lies; with the blades it gives the pitch
 * @param inletAngle of the blade, from the axial direction, in radians
 * @param exitAngle likewise; negative
 * @param unguidedTurning of the suction side behind the throat
 */
public record Pritchard(
    double radius,
    int blades,
    double axialChord,
    double tangentialChord,
    double inletAngle,
    double exitAngle,
    double inletHalfWedge,
    double unguidedTurning,
    double leadingEdgeRadius,
    double trailingEdgeRadius,
    double throat) {
  private static final double STEEPEST = Math.toRadians(89);

  /** A point where two pieces of the wall meet, and their slope as an angle. */
  private record Joint(Point place, double angle) {}

  public Pritchard {
    require(
        radius > 0
            && blades > 0
            && axialChord > 0
            && leadingEdgeRadius > 0
            && trailingEdgeRadius > 0
            && throat > 0,
        "a radius, the blade count, the axial chord or the throat is not positive; correct it");
    require(
        exitAngle < 0 && exitAngle > -STEEPEST,
        "the exit angle is not between -89 and 0 degrees; measure it from the axial direction, negative");
    require(
        inletHalfWedge >= 0 && Math.abs(inletAngle) + inletHalfWedge < STEEPEST,
        "the inlet angle and half wedge pass 89 degrees, or the wedge is negative; measure them from the axial direction");
    require(
        unguidedTurning > 0 && unguidedTurning < -exitAngle,
        "the unguided turning is not between zero and the exit angle's size; 5 to 15 degrees is usual");
  }

  private static void require(boolean holds, String fault) {
    if (!holds) {
      throw new InputException(fault);
    }
  }

  /** The paper's default throat: the pitch seen along the exit angle, less the trailing edge. */
  public static double usualThroat(
      double radius, int blades, double exitAngle, double trailingEdgeRadius) {
    return 2 * Math.PI * radius / blades * Math.cos(exitAngle) - 2 * trailingEdgeRadius;
  }

  /** The half wedge at the exit, for which one arc can join the throat to the trailing edge. */
  public double exitHalfWedge() {
    double widest = Math.min(STEEPEST + exitAngle, -exitAngle);
    require(
        kink(0) * kink(widest) < 0,
        "no exit wedge joins the throat to the trailing edge; make the throat smaller or the exit angle shallower");
    return new BrentSolver(1e-13).solve(200, this::kink, 0, widest);
  }

  /** An arc's chord has the mean of the slopes at its ends. */
  private double kink(double wedge) {
    Joint throatPoint = atThroat(wedge);
    Joint end = onCircle(trailingCenter(), trailingEdgeRadius, exitAngle - wedge);
    Point mean = new Point(1, 0).turned((throatPoint.angle() + end.angle()) / 2);
    return mean.cross(end.place().minus(throatPoint.place()));
  }

  /** Across the throat from the next blade's trailing edge. */
  private Joint atThroat(double wedge) {
    Point next = trailingCenter().plus(new Point(0, 2 * Math.PI * radius / blades));
    return onCircle(next, -throat - trailingEdgeRadius, exitAngle - wedge + unguidedTurning);
  }

  private Point trailingCenter() {
    return new Point(axialChord - trailingEdgeRadius, 0);
  }

  /** Where a line at the angle touches the circle: above it, or for a negative radius below. */
  private static Joint onCircle(Point center, double radius, double angle) {
    return new Joint(center.plus(new Point(0, radius).turned(angle)), angle);
  }

  /**
   * The outline.
   *
   * @throws InputException if the parameters give none
   */
  public Polygon outline() {
    double wedge = exitHalfWedge();
    Point nose = new Point(leadingEdgeRadius, tangentialChord);
    Joint suctionEnd = onCircle(trailingCenter(), trailingEdgeRadius, exitAngle - wedge);
    Joint throatPoint = atThroat(wedge);
    Joint suctionStart = onCircle(nose, leadingEdgeRadius, inletAngle + inletHalfWedge);
    Joint pressureStart = onCircle(nose, -leadingEdgeRadius, inletAngle - inletHalfWedge);
    Joint pressureEnd = onCircle(trailingCenter(), -trailingEdgeRadius, exitAngle + wedge);
    require(
        suctionStart.place().x() < throatPoint.place().x()
            && pressureStart.place().x() < pressureEnd.place().x(),
        "the throat falls ahead of the leading edge; lengthen the axial chord or add blades");
    double arcRadius =
        suctionEnd.place().distance(throatPoint.place()) / (2 * Math.sin(unguidedTurning / 2));
    Point arcCenter = onCircle(suctionEnd.place(), -arcRadius, suctionEnd.angle()).place();
    double up = Math.PI / 2;
    List<Point> points = new ArrayList<>();
    for (List<Point> piece :
        List.of(
            Curves.arc(arcCenter, arcRadius, suctionEnd.angle() + up, unguidedTurning),
            cubic(throatPoint, suctionStart),
            Curves.arc(
                nose, leadingEdgeRadius, suctionStart.angle() + up, Math.PI - 2 * inletHalfWedge),
            cubic(pressureStart, pressureEnd),
            Curves.arc(
                trailingCenter(),
                trailingEdgeRadius,
                pressureEnd.angle() - up,
                Math.PI - 2 * wedge))) {
      points.addAll(piece.subList(1, piece.size()));
    }
    try {
      return Polygon.of(points);
    } catch (InputException e) {
      throw new InputException(
          "the profile's two sides cross; make the tangential chord smaller or the inlet wedge larger");
    }
  }

  private static List<Point> cubic(Joint from, Joint to) {
    HermiteInterpolator y = new HermiteInterpolator();
    for (Joint joint : List.of(from, to)) {
      y.addSamplePoint(
          joint.place().x(),
          new double[] {joint.place().y()},
          new double[] {Math.tan(joint.angle())});
    }
    return Curves.trace(x -> new Point(x, y.value(x)[0]), from.place().x(), to.place().x(), 32);
  }
}
