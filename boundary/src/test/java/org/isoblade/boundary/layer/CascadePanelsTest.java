package org.isoblade.boundary.layer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.isoblade.profiles.Point;
import org.isoblade.profiles.Ring;
import org.junit.jupiter.api.Test;

class CascadePanelsTest {
  private static Complex onCircle(int i) {
    return new Complex(0, 2 * Math.PI * i / 720).exp();
  }

  private static Point point(Complex z) {
    return new Point(z.getReal(), z.getImaginary());
  }

  private static Ring ring(UnaryOperator<Complex> map) {
    return Ring.of(IntStream.range(0, 720).mapToObj(i -> point(map.apply(onCircle(i)))).toList());
  }

  @Test
  void aLoneJoukowskiAerofoilHasItsExactLiftAndSpeed() {
    Complex center = new Complex(-0.1, 0.1);
    Complex radius = Complex.ONE.subtract(center);
    UnaryOperator<Complex> circle = w -> center.add(radius.multiply(w));
    UnaryOperator<Complex> map = w -> circle.apply(w).add(circle.apply(w).reciprocal());
    Ring ring = ring(map);
    double pitch = 1e5;
    CascadePanels row = new CascadePanels(ring, new Point(-2.03, 0), new Point(2, 0), pitch, 0);
    double angle = 0.1;
    double exit = row.exitAngle(angle);
    double lift = Math.sin(angle - radius.getArgument());
    assertThat(pitch * (Math.tan(angle) - Math.tan(exit)) * Math.cos(angle))
        .isCloseTo(4 * Math.PI * radius.abs() * lift, withinPercentage(0.5));
    for (int i = 30; i < 700; i += 10) {
      double theta = 2 * Math.PI * i / 720 + radius.getArgument();
      double stretch = Complex.ONE.subtract(circle.apply(onCircle(i)).pow(-2)).abs();
      double found =
          row.speed(angle, exit).applyAsDouble(ring.station(point(map.apply(onCircle(i)))));
      assertThat(found * Math.cos(angle))
          .isCloseTo(-2 * (Math.sin(theta - angle) + lift) / stretch, within(0.02));
    }
  }

  /**
   * z = ln((ζ + a)/(ζ − a))/2π maps the outside of the unit circle on a row of ovals of unit pitch,
   * with far upstream at ζ = −a. A spiral source there, a spiral sink at a and their images in the
   * circle are the exact flow.
   */
  @Test
  void aRowOfOvalsTurnsTheFlowExactly() {
    double a = 1.15;
    UnaryOperator<Complex> map = w -> w.add(a).divide(w.negate().add(a)).log().divide(2 * Math.PI);
    Ring ring = ring(map);
    CascadePanels row =
        new CascadePanels(
            ring, point(map.apply(onCircle(360))), point(map.apply(onCircle(0))), 1, 0);
    Complex in = new Complex(1, -Math.tan(0.5));
    Complex out = new Complex(1, -Math.tan(-0.3));
    DoubleUnaryOperator speed = row.speed(0.5, -0.3);
    for (int i = 0; i < 720; i += 10) {
      Complex w = onCircle(i);
      Complex flow =
          in.divide(w.add(a))
              .add(in.conjugate().divide(w.add(1 / a)))
              .subtract(out.divide(w.subtract(a)))
              .subtract(out.conjugate().divide(w.subtract(1 / a)));
      double stretch = w.add(a).reciprocal().subtract(w.subtract(a).reciprocal()).abs();
      assertThat(Math.abs(speed.applyAsDouble(ring.station(point(map.apply(w))))))
          .isCloseTo(flow.abs() / stretch, within(0.01));
    }
  }

  @Test
  void aMirroredOrTurnedRowGivesTheSameFlow() {
    UnaryOperator<Complex> circle =
        w -> new Complex(-0.1, 0.2).add(new Complex(1.15, -0.2).multiply(w));
    Ring ring = ring(w -> circle.apply(w).add(circle.apply(w).reciprocal()));
    Point nose = ring.nearest(new Point(-3, 0));
    Point tail = ring.vertex(0);
    double exit = new CascadePanels(ring, nose, tail, 3, 0).exitAngle(0.3);
    UnaryOperator<Point> moved = p -> new Point(-p.x(), p.y()).turned(0.7);
    Ring other = Ring.of(ring.points().stream().map(moved).toList());
    assertThat(
            new CascadePanels(other, moved.apply(nose), moved.apply(tail), 3, 0.7).exitAngle(0.3))
        .isCloseTo(exit, within(1e-4));
    assertThatThrownBy(() -> new CascadePanels(ring, nose, tail, 0.3, 0))
        .hasMessageContaining("overlap");
  }
}
