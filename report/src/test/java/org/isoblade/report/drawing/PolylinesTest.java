package org.isoblade.report.drawing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.isoblade.profiles.Geometries;
import org.isoblade.profiles.Point;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;

class PolylinesTest {
  @Test
  void thinningKeepsThePointsThatJtsKeeps() {
    Random random = new Random(3);
    List<Point> wave = new ArrayList<>();
    for (int i = 0; i < 500; i++) {
      wave.add(
          new Point(40 + 3 * Math.sin(i / 9.0) + random.nextDouble() / 20, 0).turned(i / 80.0));
    }
    for (List<Point> line : List.of(wave, Polylines.closed(wave))) {
      assertThat(Polylines.thinned(line))
          .hasSizeLessThan(300)
          .isEqualTo(
              Geometries.points(DouglasPeuckerSimplifier.simplify(Geometries.line(line), 0.06)));
    }
  }

  @Test
  void pathDataIsInRoundedSteps() {
    List<Point> line =
        List.of(new Point(1200.004, -0.05), new Point(1190, 9.94), new Point(1190.106, 9.94));
    assertThat(PathData.of(line, true)).isEqualTo("M1200 -0.05l-10 9.99 0.11 0z");
    assertThat(PathData.of(List.of(), true)).isEmpty();
    assertThat(PathData.hundredths(Long.MIN_VALUE + 1)).isEqualTo("-92233720368547758.07");
  }
}
