package org.isoblade.boundary.film;

import org.isoblade.profiles.Ellipse;
import org.isoblade.profiles.InputException;
import org.isoblade.profiles.Shape;

/**
 * A passage as the flow sees it.
 *
 * @param area open to the flow
 * @param perimeter wetted, fins included
 * @param laminarNusselt fully developed, with heat input uniform along the duct and wall
 *     temperature uniform around it
 * @param laminarFriction the Fanning factor times the Reynolds number, fully developed
 */
public record Duct(double area, double perimeter, double laminarNusselt, double laminarFriction) {
  public Duct {
    if (!(area > 0 && perimeter > 0)) {
      throw new InputException("a passage has no area left for the flow; make it larger");
    }
  }

  /** An ellipse as it is; any other shape as the rectangle of the same area and perimeter. */
  public static Duct of(Shape shape) {
    if (shape instanceof Ellipse ellipse) {
      return elliptical(ellipse);
    }
    return like(shape.area(), shape.perimeter());
  }

  /**
   * With the laminar values of the rectangle of the same area and perimeter. Shapes rounder than a
   * square lie between it and the circle.
   */
  public static Duct like(double area, double perimeter) {
    double slenderness = perimeter * perimeter / (16 * area);
    if (slenderness >= 1) {
      double root = Math.sqrt(1 - 1 / slenderness);
      return rectangular(area, perimeter, (1 - root) / (1 + root));
    }
    Duct square = rectangular(area, perimeter, 1);
    double round = Math.min(1, (1 - slenderness) / (1 - Math.PI / 4));
    return new Duct(
        area,
        perimeter,
        square.laminarNusselt + round * (48.0 / 11 - square.laminarNusselt),
        square.laminarFriction + round * (16 - square.laminarFriction));
  }

  /** Channels of the given side ratio: Shah and London's fits, within 0.1 % of the exact series. */
  public static Duct rectangular(double area, double perimeter, double sideRatio) {
    double a = Math.min(sideRatio, 1 / sideRatio);
    return new Duct(
        area,
        perimeter,
        8.235 * (1 + a * (-2.0421 + a * (3.0853 + a * (-2.4765 + a * (1.0578 - 0.1861 * a))))),
        24 * (1 + a * (-1.3553 + a * (1.9467 + a * (-1.7012 + a * (0.9564 - 0.2537 * a))))));
  }

  /** The exact solutions for the paraboloid of velocity in an ellipse. */
  private static Duct elliptical(Ellipse ellipse) {
    double ratio = ellipse.width() / ellipse.length();
    double a = ratio * ratio;
    double size = Math.pow(ellipse.hydraulicDiameter() / ellipse.width(), 2);
    return new Duct(
        ellipse.area(),
        ellipse.perimeter(),
        36 * size * (1 + a) * (1 + 6 * a + a * a) / (17 + 98 * a + 17 * a * a),
        8 * size * (1 + a));
  }

  public double hydraulicDiameter() {
    return 4 * area / perimeter;
  }

  public Duct scaled(double factor) {
    return new Duct(area * factor * factor, perimeter * factor, laminarNusselt, laminarFriction);
  }
}
