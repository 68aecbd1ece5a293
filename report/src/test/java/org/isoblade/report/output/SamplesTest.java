package org.isoblade.report.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.isoblade.report.output.Samples.Run;
import org.isoblade.report.output.Samples.Source;
import org.junit.jupiter.api.Test;

/** On a ring, round a hole whose middle is between the lattice's points. */
class SamplesTest {
  private static final int SIZE = 241;
  private static final double TOLERANCE = 0.005;

  private static double radius(int column, int row) {
    return Math.hypot(column - 120.3, row - 119.6);
  }

  private static boolean inRing(int column, int row) {
    return radius(column, row) > 6 && radius(column, row) < 118;
  }

  /** Gives the share of the points that were read. */
  private static double check(Source exact) {
    List<Run> runs = new ArrayList<>();
    int points = 0;
    for (int row = 0; row < SIZE; row++) {
      for (int from = 0, to = 0; from < SIZE; from = ++to) {
        while (inRing(to, row)) {
          to++;
        }
        if (to > from) {
          runs.add(new Run(row, from, to));
          points += to - from;
        }
      }
    }
    int[] readings = {0};
    Source counted =
        (column, row) -> {
          assertThat(inRing(column, row)).isTrue();
          readings[0]++;
          return exact.at(column, row);
        };
    float[] values = Samples.of(SIZE, SIZE, runs, counted, TOLERANCE);
    for (int at = 0; at < values.length; at++) {
      if (inRing(at % SIZE, at / SIZE)) {
        assertThat((double) values[at])
            .isCloseTo(exact.at(at % SIZE, at / SIZE), within(2 * TOLERANCE));
      } else {
        assertThat(values[at]).isNaN();
      }
    }
    return (double) readings[0] / points;
  }

  @Test
  void aTubesFieldNeedsFewReadings() {
    assertThat(check((column, row) -> 500 + 60 * Math.log(radius(column, row)))).isLessThan(0.1);
  }

  @Test
  void aCreaseIsReadAndNotSmoothed() {
    assertThat(check((column, row) -> 3 * Math.abs(column + 0.4 * row - 90.2))).isLessThan(0.25);
  }
}
