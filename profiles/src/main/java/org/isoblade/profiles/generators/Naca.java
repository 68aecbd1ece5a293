package org.isoblade.profiles.generators;

import java.util.ArrayList;
import java.util.List;
import org.isoblade.profiles.Curves;
import org.isoblade.profiles.InputException;
import org.isoblade.profiles.Point;
import org.isoblade.profiles.Polygon;

/**
 * NACA's four-digit sections: a thickness laid off normal to a camber line of two parabolas. The
 * leading edge is at the origin and the chord along x. The trailing edge is the standard blunt one,
 * 2.1 % of the greatest thickness.
 */
public final class Naca {
  private final double camber;
  private final double crest;
  private final double thickness;

  private Naca(String digits) {
    camber = (digits.charAt(0) - '0') / 100.0;
    crest = (digits.charAt(1) - '0') / 10.0;
    thickness = Integer.parseInt(digits.substring(2)) / 100.0;
  }

  /** The section with these digits, such as "4412". */
  public static Polygon of(String digits, double chord) {
    if (digits.length() != 4 || !digits.chars().allMatch(c -> c >= '0' && c <= '9')) {
      throw new InputException(
          "\""
              + digits
              + "\" is not a four-digit NACA section; give digits such as \"4412\", or a file of points");
    }
    Naca naca = new Naca(digits);
    if (naca.thickness == 0 || (naca.camber > 0 && naca.crest == 0)) {
      throw new InputException(
          "NACA "
              + digits
              + " has no thickness, or camber without a place; correct the last three digits");
    }
    List<Point> points = new ArrayList<>();
    for (Point p : Curves.trace(naca::surface, -1, 1, 200)) {
      points.add(p.times(chord));
    }
    return Polygon.of(points);
  }

  /** The upper side for negative t. With x = t² the nose is smooth in t. */
  private Point surface(double t) {
    double x = t * t;
    double half =
        5
            * thickness
            * (0.2969 * Math.abs(t) + x * (-0.1260 + x * (-0.3516 + x * (0.2843 - 0.1015 * x))));
    double span = x < crest ? crest : 1 - crest;
    double fromCrest = (x - crest) / span;
    Point normal = new Point(2 * camber * fromCrest / span, 1).unit();
    return new Point(x, camber * (1 - fromCrest * fromCrest))
        .plus(normal.times(t < 0 ? half : -half));
  }
}
