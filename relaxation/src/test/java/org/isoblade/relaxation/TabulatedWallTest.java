package org.isoblade.relaxation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.isoblade.boundary.Distribution;
import org.isoblade.boundary.Wall;
import org.isoblade.boundary.WallCondition;
import org.isoblade.boundary.WallCondition.Convective;
import org.isoblade.boundary.WallCondition.Flux;
import org.isoblade.boundary.WallCondition.Held;
import org.isoblade.profiles.Ellipse;
import org.isoblade.profiles.Passage;
import org.isoblade.profiles.Point;
import org.isoblade.profiles.Section;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A tube whose bore is at 600 K has the exact field 600 + A ln(r/a) + B (r − a²/r) cos θ. */
class TabulatedWallTest {
  private static final double OUTER = 0.01;
  private static final double BORE = 0.004;
  private static final double K = 20;
  private static final double A = 300;
  private static final double B = 30_000;
  private static final Section TUBE =
      new Section(
          Ellipse.circle(new Point(0, 0), 2 * OUTER),
          List.of(new Passage("bore", Ellipse.circle(new Point(0, 0), 2 * BORE))));

  private static double exact(double r, double angle) {
    return 600 + A * Math.log(r / BORE) + B * (r - BORE * BORE / r) * Math.cos(angle);
  }

  private static double exactFlux(double angle) {
    return K * (A / OUTER + B * (1 + BORE * BORE / (OUTER * OUTER)) * Math.cos(angle));
  }

  private static Distribution round(double radius, int rows, DoubleUnaryOperator atAngle) {
    double[] angles = IntStream.range(0, rows).mapToDouble(i -> 2 * Math.PI * i / rows).toArray();
    return Distribution.of(
        IntStream.range(0, rows).mapToDouble(i -> radius * angles[i]).toArray(),
        IntStream.range(0, rows).mapToDouble(i -> atAngle.applyAsDouble(angles[i])).toArray(),
        2 * Math.PI * radius);
  }

  private static Conduction tube(WallCondition outside, WallCondition inside) {
    return new Conduction(
        TUBE, Conductivity.constant(K), List.of(Wall.of(outside), Wall.of(inside)));
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aTableOfTemperatureOrOfFluxGivesTheExactField(boolean held) {
    WallCondition outside =
        held
            ? Held.of(round(OUTER, 720, angle -> exact(OUTER, angle)))
            : Flux.of(round(OUTER, 720, TabulatedWallTest::exactFlux));
    Solution solved = tube(outside, new Held(600)).solve(Numerics.DEFAULT.withTolerance(0.1));
    for (double angle : new double[] {0, 1, 2, 3, 5}) {
      for (double r : new double[] {0.006, 0.0099}) {
        assertThat(solved.field().at(new Point(r, 0).turned(angle)))
            .isCloseTo(exact(r, angle), within(0.2));
      }
    }
    assertThat(solved.temperatures().max()).isCloseTo(exact(OUTER, 0), within(0.1));
    assertThat(solved.field().heatInto(0)).isCloseTo(2 * Math.PI * K * A, withinPercentage(0.1));
  }

  @Test
  void aHeldWallIsHottestAtItsHighestRow() {
    Distribution peak =
        Distribution.of(
            new double[] {0.0011, 0.0123, 0.04}, new double[] {900, 1200, 800}, 0.02 * Math.PI);
    Solution solved = tube(Held.of(peak), new Held(600)).solve(Numerics.DEFAULT.withSpacing(1e-3));
    assertThat(solved.temperatures().max()).isCloseTo(1200, within(1e-6));
  }

  /** Against central differences. */
  @Test
  void theAdjointFollowsAPassageThatCarriesItsTable() {
    Conduction problem =
        tube(
            Convective.of(3000, 1500),
            Held.of(round(BORE, 90, angle -> 700 + 250 * Math.cos(angle - 1))));
    Numerics fine = Numerics.DEFAULT.withSpacing(2e-4);
    Point probe = new Point(0.007, 0.003);
    DoubleUnaryOperator shifted =
        y ->
            problem
                .moved(List.of(new Conduction.Move(new Point(0, y), 1)))
                .solve(fine)
                .field()
                .probe(probe);
    Solution solved = problem.solve(fine);
    Gradient gradient = new Adjoint(solved).of(Objective.at(solved.field(), probe));
    assertThat(gradient.walls().get(1).position().y())
        .isCloseTo(
            (shifted.applyAsDouble(1e-4) - shifted.applyAsDouble(-1e-4)) / 2e-4,
            withinPercentage(2));
  }
}
