package org.isoblade.boundary.cascade;

import org.isoblade.profiles.Point;
import org.isoblade.profiles.Ring;

/**
 * An infinite row of blades.
 *
 * @param axis the direction of the machine's axis in the outline's plane, counter-clockwise from x
 */
public record BladeRow(
    Ring outline, Point leadingEdge, Point trailingEdge, double pitch, double axis) {

  /** Whether the gas runs against the axis, so that the machine's frame is a mirror image. */
  boolean isMirrored() {
    return trailingEdge.minus(leadingEdge).turned(-axis).x() < 0;
  }

  /** In the machine's frame the gas runs toward +x, and lengths are in pitches. */
  Point toMachine(Point p) {
    Point turned = p.minus(leadingEdge).turned(-axis).times(1 / pitch);
    return isMirrored() ? new Point(-turned.x(), turned.y()) : turned;
  }

  Point fromMachine(Point p) {
    Point turned = isMirrored() ? new Point(-p.x(), p.y()) : p;
    return turned.times(pitch).turned(axis).plus(leadingEdge);
  }
}
