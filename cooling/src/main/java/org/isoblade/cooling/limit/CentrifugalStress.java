package org.isoblade.cooling.limit;

import org.isoblade.cooling.span.Span;

/**
 * The pull of a rotating blade on its own section. The metal's area is quadratic along the span,
 * which covers both a linear taper and a section that shrinks in proportion.
 *
 * @param middleArea at mid-span, over the root's
 * @param tipArea over the root's
 */
public record CentrifugalStress(Span span, double density, double middleArea, double tipArea) {
  public static CentrifugalStress linearTaper(Span span, double density, double tipArea) {
    return new CentrifugalStress(span, density, (1 + tipArea) / 2, tipArea);
  }

  /** With the area that the span's own scale gives. */
  public static CentrifugalStress of(Span span, double density) {
    return new CentrifugalStress(
        span, density, Math.pow(span.scale(0.5), 2), Math.pow(span.scale(1), 2));
  }

  /** At a share of the span, in Pa. Simpson's rule is exact for the cubic load. */
  public double at(double position) {
    double load =
        (1 - position) / 6 * (moment(position) + 4 * moment((position + 1) / 2) + moment(1));
    return density * span.speed() * span.speed() * span.length() * load / area(position);
  }

  private double moment(double x) {
    return area(x) * span.radius(x);
  }

  private double area(double x) {
    return (1 - x) * (1 - 2 * x) + 4 * x * (1 - x) * middleArea + x * (2 * x - 1) * tipArea;
  }
}
