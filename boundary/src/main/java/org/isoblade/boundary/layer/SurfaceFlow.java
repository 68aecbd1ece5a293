package org.isoblade.boundary.layer;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.isoblade.profiles.InputException;
import org.isoblade.profiles.Ring;

/**
 * The speed just outside the boundary layer, along each side from the stagnation point to the
 * trailing edge.
 *
 * @param forward the side that runs counter-clockwise
 */
public record SurfaceFlow(Side forward, Side backward) {
  private static final int STEPS = 300;

  /** Places along one side; the first is the stagnation point. */
  public record Side(List<Place> places) {
    public Side {
      places = List.copyOf(places);
    }
  }

  /**
   * One place on a side.
   *
   * @param station on the outline's ring
   * @param distance along the wall from the stagnation point
   */
  public record Place(double station, double distance, double speed) {}

  /** From the speed at any station, where the flow divides and where it leaves. */
  public static SurfaceFlow between(
      Ring outline, double stagnation, double trailing, DoubleUnaryOperator speedAt) {
    double length = outline.wrap(trailing - stagnation);
    return new SurfaceFlow(
        side(outline, stagnation, length, speedAt),
        side(outline, stagnation, length - outline.perimeter(), speedAt));
  }

  /**
   * From a table of speeds, whose sign is ignored. The stagnation point is its slowest place within
   * a sixth of the perimeter of the leading edge.
   */
  public static SurfaceFlow measured(
      Ring outline, double leading, double trailing, DoubleUnaryOperator speedAt) {
    DoubleUnaryOperator speed = s -> Math.abs(speedAt.applyAsDouble(outline.wrap(s)));
    double slowest = leading;
    for (double step = outline.perimeter() / 3000; step > 1e-9 * outline.perimeter(); step /= 500) {
      double from = slowest;
      for (int i = -500; i <= 500; i++) {
        if (speed.applyAsDouble(from + i * step) < speed.applyAsDouble(slowest)) {
          slowest = from + i * step;
        }
      }
    }
    SurfaceFlow flow = between(outline, slowest, trailing, speed);
    if (!(speed.applyAsDouble(slowest) <= 0.02 * flow.fastest()) || flow.fastest() == 0) {
      throw new InputException(
          "the velocity table has no stagnation point near the leading edge; add a row of zero"
              + " velocity where the flow divides");
    }
    double rest = speed.applyAsDouble(slowest);
    return between(outline, slowest, trailing, s -> Math.max(0, speed.applyAsDouble(s) - rest));
  }

  private static Side side(Ring outline, double from, double length, DoubleUnaryOperator speedAt) {
    List<Place> places = new ArrayList<>();
    for (int i = 0; i <= STEPS; i++) {
      double along = length * Math.pow((double) i / STEPS, 1.5);
      double station = outline.wrap(from + along);
      places.add(new Place(station, Math.abs(along), i == 0 ? 0 : speedAt.applyAsDouble(station)));
    }
    return new Side(places);
  }

  public double fastest() {
    return Stream.concat(forward.places.stream(), backward.places.stream())
        .mapToDouble(Place::speed)
        .max()
        .orElse(0);
  }
}
