package org.isoblade.design.reconstruction;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.special.Erf;
import org.isoblade.profiles.Ellipse;
import org.isoblade.profiles.Point;
import org.isoblade.profiles.Ring;

/** One choice of the free dimensions, and the report's blades that follow from it. */
public record Reconstruction(Map<FreeDimension, Double> dimensions) {
  /** These are the report's. */
  static final double LARGE_PASSAGE = 0.25;

  static final double LAST_PASSAGE = 0.079;
  static final double LONG_TAIL = 0.365;
  static final double SHORT_TAIL = 0.24;

  /** The wall that is assumed round the passages whose size the report does not give. */
  private static final double WALL = 0.05;

  /** Rows of the table of h on each side of the leading edge. */
  private static final int ROWS = 40;

  /** The gas's h at a place, in Btu/(hr ft2 F). */
  public record GasFilm(Point place, double h) {}

  public Reconstruction {
    dimensions = Map.copyOf(dimensions);
  }

  public double get(FreeDimension dimension) {
    return Objects.requireNonNull(dimensions.get(dimension));
  }

  public BladeOutline outline() {
    return new BladeOutline(this);
  }

  public List<Ellipse> twoPassages() {
    BladeOutline outline = outline();
    double first = outline.length - get(FreeDimension.NOSE_METAL) - LARGE_PASSAGE / 2;
    double second = get(FreeDimension.TAIL_METAL) + LARGE_PASSAGE / 2;
    return List.of(
        Ellipse.circle(outline.camber(first), LARGE_PASSAGE),
        Ellipse.circle(outline.camber(second), LARGE_PASSAGE));
  }

  /**
   * The passages of the blade scaled by {@code scale}, evenly spaced from where the first of two
   * stands to the report's last one.
   */
  public List<Ellipse> row(int count, double scale) {
    BladeOutline outline = outline();
    double first = outline.length - get(FreeDimension.NOSE_METAL) - LARGE_PASSAGE / 2;
    double last = (LONG_TAIL + LAST_PASSAGE / 2) / scale;
    List<Ellipse> holes = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      double at = first + (last - first) * i / (count - 1);
      double diameter = Math.min(LARGE_PASSAGE * scale, 2 * (scale * outline.radius(at) - WALL));
      holes.add(
          Ellipse.circle(outline.camber(at).times(scale), i + 1 < count ? diameter : LAST_PASSAGE));
    }
    return holes;
  }

  /**
   * A bell from the report's 390 at the leading edge to its 182, as wide as gives its mean of 217.
   */
  public List<GasFilm> varyingH() {
    Ring ring = Ring.of(outline().points());
    double perimeter = ring.perimeter();
    DoubleUnaryOperator mean =
        w -> 182 + 208 * w * Math.sqrt(Math.PI) * Erf.erf(perimeter / 2 / w) / perimeter;
    double width = new BrentSolver(1e-12).solve(100, w -> mean.applyAsDouble(w) - 217, 0.01, 2);
    double nose = ring.station(new Point(0, 0));
    List<GasFilm> table = new ArrayList<>();
    for (int i = -ROWS; i < ROWS; i++) {
      double s = perimeter * i / (2 * ROWS);
      table.add(
          new GasFilm(ring.pointAt(nose + s), 182 + 208 * Math.exp(-s * s / (width * width))));
    }
    return table;
  }
}
