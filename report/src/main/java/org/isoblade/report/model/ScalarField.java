package org.isoblade.report.model;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.isoblade.design.units.Dimension;
import org.isoblade.profiles.Point;

/**
 * A quantity that has a value everywhere in the metal, in SI.
 *
 * @param least where the colour scale starts
 * @param most where it ends
 * @param contours for rising levels
 */
public record ScalarField(
    String label,
    Dimension dimension,
    double least,
    double most,
    ToDoubleFunction<Point> value,
    Function<double[], Contours> contours) {
  /**
   * A field cut at n levels.
   *
   * @param lines for each level, its polylines
   * @param above for each level, rings round all the metal at or above it
   */
  public record Contours(List<List<List<Point>>> lines, List<List<List<Point>>> above) {}

  /** The same field on another colour scale, so that two pictures can share one. */
  public ScalarField between(double least, double most) {
    return new ScalarField(label, dimension, least, most, value, contours);
  }
}
