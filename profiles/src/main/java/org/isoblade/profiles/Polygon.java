package org.isoblade.profiles;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Points joined by straight lines. Always simple: it neither crosses nor touches itself. */
public final class Polygon implements Shape {
  private final Ring ring;
  private @Nullable MeanLine meanLine;
  private boolean edgesSought;

  private Polygon(Ring ring) {
    this.ring = ring;
  }

  /**
   * The polygon through the points, in either direction, closed or not.
   *
   * @throws InputException with the place, if it crosses itself
   */
  public static Polygon of(List<Point> points) {
    return of(Ring.of(points));
  }

  /** As {@link #of(List)}. */
  public static Polygon of(Ring ring) {
    Point crossing = ring.crossing();
    if (crossing != null) {
      throw new InputException(
          List.of(
              new InputException.Problem(
                  null,
                  0,
                  "the shape crosses itself near "
                      + Section.PLACE
                      + "; list its points in order, once round the wall",
                  crossing)));
    }
    return new Polygon(ring);
  }

  @Override
  public Ring ring() {
    return ring;
  }

  @Override
  public Polygon moved(Point shift, double factor) {
    return new Polygon(ring.moved(shift, factor));
  }

  /** Kept, because the variants of a study share their outline. */
  synchronized Optional<MeanLine> meanLine() {
    if (!edgesSought) {
      meanLine = EdgeFinder.find(ring).orElse(null);
      edgesSought = true;
    }
    return Optional.ofNullable(meanLine);
  }
}
