package org.isoblade.profiles;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.isoblade.profiles.Clearances.Gap;
import org.junit.jupiter.api.Test;

class ClearancesTest {
  @Test
  void gapsBetweenPolygonsAreThoseThatJtsFinds() {
    Random random = new Random(1);
    int crossing = 0;
    for (int trial = 0; trial < 400; trial++) {
      Polygon outline = star(random, new Point(0, 0), 3);
      Polygon passage = star(random, new Point(5 * random.nextDouble(), 0).turned(trial), 1);
      double expected = outline.ring().toJts().distance(passage.ring().toJts());

      Gap gap = Clearances.toOutline(outline, List.of(passage)).get(0);

      assertThat(Math.abs(gap.thickness())).isCloseTo(expected, within(1e-14));
      assertThat(gap.crosses()).isEqualTo(expected == 0);
      if (gap.thickness() >= 0) {
        assertThat(outline.distance(gap.place())).isCloseTo(0, within(1e-12));
        assertThat(passage.distance(gap.own())).isCloseTo(0, within(1e-12));
      }
      crossing += gap.crosses() ? 1 : 0;
    }
    assertThat(crossing).isBetween(50, 350);
  }

  @Test
  void sidesOnOneSlantingLineDoNotCross() {
    for (int degrees = 0; degrees < 360; degrees++) {
      List<Shape> squares = List.of(square(0, degrees), square(1.25, degrees));

      assertThat(Clearances.betweenPassages(squares, 1).get(0).thickness())
          .isCloseTo(0.25, within(1e-14));
    }
  }

  private static Polygon star(Random random, Point center, double radius) {
    int n = 4 + random.nextInt(random.nextBoolean() ? 8 : 200);
    return Polygon.of(
        IntStream.range(0, n)
            .mapToObj(
                i ->
                    new Point(radius * (1 - 0.3 * random.nextDouble()), 0)
                        .turned(2 * Math.PI * i / n))
            .map(center::plus)
            .toList());
  }

  private static Polygon square(double x, int degrees) {
    return Polygon.of(
        List.of(new Point(x, 1), new Point(x + 1, 1), new Point(x + 1, 2), new Point(x, 2)).stream()
            .map(p -> p.turned(Math.toRadians(degrees)))
            .toList());
  }
}
