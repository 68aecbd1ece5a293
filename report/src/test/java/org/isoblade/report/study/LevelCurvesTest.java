package org.isoblade.report.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.isoblade.profiles.Point;
import org.junit.jupiter.api.Test;

class LevelCurvesTest {
  /** On a square from -1 to 1. */
  private static LevelCurves of(int size, DoubleBinaryOperator field) {
    double[] ticks = IntStream.range(0, size).mapToDouble(i -> 2.0 * i / (size - 1) - 1).toArray();
    double[][] values = new double[size][size];
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        values[i][j] = field.applyAsDouble(ticks[i], ticks[j]);
      }
    }
    return new LevelCurves(ticks, ticks, values);
  }

  @Test
  void aConesContourIsOneClosedCircle() {
    List<List<Point>> pieces = of(30, Math::hypot).at(0.7);
    assertThat(pieces).hasSize(1);
    List<Point> circle = pieces.get(0);
    assertThat(circle.get(0)).isEqualTo(circle.get(circle.size() - 1));
    assertThat(circle).allSatisfy(p -> assertThat(p.length()).isCloseTo(0.7, within(1e-3)));
  }

  @Test
  void eachBranchOfASaddlesHyperbolaKeepsToItsQuadrant() {
    for (double level : new double[] {-0.25, 0.25}) {
      assertThat(of(2, (x, y) -> x * y).at(level))
          .hasSize(2)
          .allSatisfy(ends -> assertThat(ends.get(0).x() * ends.get(1).x()).isPositive())
          .allSatisfy(ends -> assertThat(ends.get(0).y() * ends.get(1).y()).isPositive());
    }
  }

  @Test
  void aContourStopsWhereThereIsNoValue() {
    assertThat(of(21, (x, y) -> Math.abs(x) < 0.15 ? Double.NaN : y).at(0.33))
        .hasSize(2)
        .allSatisfy(piece -> assertThat(piece).allMatch(p -> Math.abs(p.x()) > 0.19));
  }
}
