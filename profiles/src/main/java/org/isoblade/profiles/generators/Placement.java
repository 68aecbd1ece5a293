package org.isoblade.profiles.generators;

import java.util.ArrayList;
import java.util.List;
import org.isoblade.profiles.Ellipse;
import org.isoblade.profiles.Figures;
import org.isoblade.profiles.InputException;
import org.isoblade.profiles.MeanLine;
import org.isoblade.profiles.Point;

/**
 * Where a round or oval passage sits.
 *
 * @param angle of the line that it follows, counter-clockwise from x
 * @param thickness of the blade there; NaN off the mean line
 */
public record Placement(Point center, double angle, double thickness) {
  /**
   * On the mean line, or beside it.
   *
   * @param fraction of the line's length, from the leading edge
   * @param offset to the left, looking toward the trailing edge
   */
  public static Placement on(MeanLine line, double fraction, double offset) {
    if (!(fraction > 0 && fraction < 1)) {
      throw new InputException(
          Figures.of(fraction)
              + " is not on the mean line; give a fraction between 0, the leading edge, and 1");
    }
    double distance = fraction * line.length();
    Point tangent = line.tangentAt(distance);
    return new Placement(
        line.pointAt(distance).plus(tangent.turned(Math.PI / 2).times(offset)),
        Math.atan2(tangent.y(), tangent.x()),
        line.thicknessAt(distance) - 2 * Math.abs(offset));
  }

  /** At equal steps along the mean line, both ends included. */
  public static List<Placement> row(
      MeanLine line, double from, double to, int count, double offset) {
    List<Placement> row = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      row.add(on(line, from + (to - from) * share(i, count), offset));
    }
    return row;
  }

  /** At equal steps along a straight line, both ends included. */
  public static List<Placement> row(Point from, Point to, int count) {
    double angle = Math.atan2(to.y() - from.y(), to.x() - from.x());
    List<Placement> row = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      row.add(new Placement(from.toward(to, share(i, count)), angle, Double.NaN));
    }
    return row;
  }

  private static double share(int index, int count) {
    return count == 1 ? 0.5 : index / (count - 1.0);
  }

  /** The circle that leaves this much metal to the nearer side of the blade. */
  public Ellipse leaving(double wall) {
    if (!(thickness > 2 * wall)) {
      throw new InputException(
          "the blade is too thin here for a passage with this wall; move it, or thin the wall");
    }
    return Ellipse.circle(center, thickness - 2 * wall);
  }
}
