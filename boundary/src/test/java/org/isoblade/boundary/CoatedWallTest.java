package org.isoblade.boundary;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.isoblade.boundary.WallCondition.Convective;
import org.isoblade.profiles.Ellipse;
import org.isoblade.profiles.Point;
import org.isoblade.profiles.Polygon;
import org.isoblade.profiles.Shape;
import org.junit.jupiter.api.Test;

class CoatedWallTest {
  private static Convective coated(double thickness) {
    return new Convective(
        Distribution.uniform(1000), Distribution.uniform(1500), 0, thickness, thickness);
  }

  /** Steiner's formula. */
  @Property(tries = 50, seed = "1947")
  void theFaceOfAConvexShapeIsLongerByOneCircleOfTheThickness(
      @ForAll long seed, @ForAll @DoubleRange(min = -4, max = 1) double exponent) {
    Random random = new Random(seed);
    List<Point> points = new ArrayList<>();
    for (double angle = 0; angle < 6.2; angle += 0.01 + 1.5 * random.nextDouble()) {
      points.add(new Point(3 * Math.cos(angle), Math.sin(angle)));
    }
    Shape shape = Polygon.of(points);
    Convective film = coated(Math.pow(10, exponent));
    CoatedWall wall = CoatedWall.outside(shape, Wall.of(film));
    double[] breaks = wall.breaks();
    double gained = 0;
    for (int i = 0; i < breaks.length; i++) {
      double end = i + 1 < breaks.length ? breaks[i + 1] : shape.perimeter();
      gained += (end - breaks[i]) * (wall.faceRatio(film, (breaks[i] + end) / 2) - 1);
    }
    assertThat(gained / film.coatingThickness()).isCloseTo(2 * Math.PI, within(0.01));
  }

  @Test
  void anEllipseHasTheCurvatureOfItsFormulaUnderAThinCoating() {
    Shape ellipse = new Ellipse(new Point(0, 0), 6, 2, 0.3);
    Convective film = coated(1e-4);
    CoatedWall wall = CoatedWall.outside(ellipse, Wall.of(film));
    assertThat((wall.faceRatio(film, 0) - 1) / 1e-4).isCloseTo(3, within(0.01));
    assertThat((wall.faceRatio(film, ellipse.perimeter() / 4) - 1) / 1e-4)
        .isCloseTo(1.0 / 9, within(0.001));
  }
}
