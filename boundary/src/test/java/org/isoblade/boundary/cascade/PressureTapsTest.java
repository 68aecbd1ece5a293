package org.isoblade.boundary.cascade;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.isoblade.profiles.Ellipse;
import org.isoblade.profiles.Point;
import org.isoblade.profiles.Ring;
import org.junit.jupiter.api.Test;

/** On a cylinder of unit radius, whose stations are angles and whose nose is at π. */
class PressureTapsTest {
  private static final Ring CIRCLE = Ellipse.circle(new Point(0, 0), 2).ring();
  private static final double[] TAPS =
      IntStream.range(0, 60).mapToDouble(i -> (i + 0.5) * Math.PI / 30).toArray();

  private static PressureTaps read(double[] stations, DoubleUnaryOperator speed) {
    return PressureTaps.of(CIRCLE, Math.PI, 0, stations, speed);
  }

  private static double stagnation(PressureTaps taps) {
    return taps.surface().forward().places().get(0).station();
  }

  @Property(tries = 50, seed = "1947")
  void theStagnationPointIsFoundBetweenRows(
      @ForAll @DoubleRange(min = -0.6, max = 0.6) double angle) {
    PressureTaps taps = read(TAPS, s -> Math.abs(Math.sin(s - angle)));
    assertThat(stagnation(taps)).isCloseTo(Math.PI + angle, within(1e-3));
    assertThat(taps.resolvesNose()).isTrue();
  }

  @Test
  void rowsThatAllReadTheTotalPressureAreOneStagnationPoint() {
    PressureTaps taps = read(TAPS, s -> Math.abs(s - 3.25) < 0.17 ? 0 : Math.abs(s - 3.25));
    assertThat(stagnation(taps)).isCloseTo(3.25, within(0.01));
    assertThat(taps.surface().forward().places().get(1).speed()).isPositive();
  }

  @Test
  void aShallowDipIsNoStagnationPoint() {
    double[] sparse = {1, 2, 2.8, 3.4, 3.7, 4, 5};
    PressureTaps taps = read(sparse, s -> s == 3.7 ? 0.9 : 1);
    assertThat(stagnation(taps)).isCloseTo(3.1, within(1e-9));
    assertThat(taps.resolvesNose()).isFalse();
  }

  @Test
  void oneSideAloneIsRefused() {
    assertThatThrownBy(() -> read(new double[] {1, 2, 2.5, 3, 4}, s -> 1))
        .hasMessageContaining("three rows on each side");
  }
}
