package org.isoblade.relaxation.assembly;

import org.isoblade.boundary.Exchange;
import org.isoblade.boundary.WallCondition;
import org.isoblade.profiles.Point;
import org.jspecify.annotations.Nullable;

/**
 * A quadrature point on a true wall. It stands for part of one straight piece of the wall.
 *
 * @param cell the cut cell that holds it
 * @param inCell its place in that cell, from 0 to 1 each way
 * @param span the part that it stands for, as a vector in cells with the metal on its left
 * @param length of that part, in metres
 * @param exchange the local film and coating; null unless the condition is convective
 */
public record WallPoint(
    int piece,
    int cell,
    Point inCell,
    Point span,
    double station,
    double length,
    Regime regime,
    WallCondition condition,
    @Nullable Exchange exchange) {
  /** How tightly the condition holds the wall, by the Biot number of the piece and of its cell. */
  public enum Regime {
    /** One point will do, with the shape functions' means over its span. */
    SOFT,
    /** A Gauss point: one of two, unless its part is very short. */
    MODERATE,
    /** One of two Gauss points, on a wall that needs the {@link NitscheTerm}. */
    STIFF
  }

  /** The unit normal out of the metal. */
  public Point normal() {
    double cells = Math.sqrt(span.x() * span.x() + span.y() * span.y());
    return cells > 0 ? new Point(span.y() / cells, -span.x() / cells) : new Point(0, 0);
  }
}
