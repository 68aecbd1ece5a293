package org.isoblade.relaxation.approximate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.apache.commons.math3.ode.FirstOrderDifferentialEquations;
import org.apache.commons.math3.ode.nonstiff.DormandPrince853Integrator;
import org.junit.jupiter.api.Test;

class WedgeTest {
  @Property(tries = 200, seed = "9")
  void theFormulaAgreesWithAnIntegrationOfTheFinEquation(
      @ForAll @DoubleRange(min = -3, max = 0.3) double logTipOverBase,
      @ForAll @DoubleRange(min = 1, max = 5) double logH) {
    double base = 3e-3;
    double tip = base * Math.pow(10, logTipOverBase);
    double h = Math.pow(10, logH);
    double k = 25;
    double length = 0.012;
    double taper = (base - tip) / length;
    // The state is θ and the heat k t θ′, from θ = 1 at the tip.
    double[] state = {1, h * tip};
    new DormandPrince853Integrator(1e-14, 1e-3, 1e-12, 1e-11)
        .integrate(
            new FirstOrderDifferentialEquations() {
              @Override
              public int getDimension() {
                return 2;
              }

              @Override
              public void computeDerivatives(double x, double[] y, double[] slope) {
                slope[0] = y[1] / (k * (tip + taper * x));
                slope[1] = 2 * h * Math.hypot(1, taper / 2) * y[0];
              }
            },
            0,
            state,
            length,
            state);
    Wedge wedge = new Wedge(length, base, tip, k, h);
    assertThat(wedge.excessAt(0) * state[0]).isCloseTo(1, within(1e-7));
    assertThat(wedge.conductance()).isCloseTo(state[1] / state[0], withinPercentage(1e-5));
  }

  @Test
  void aVanishingTaperGivesTheRectangularFin() {
    double m = Math.sqrt(2 * 1000 / (25 * 2e-3));
    double textbook = 1 / (Math.cosh(m * 0.01) + 1000 / (25 * m) * Math.sinh(m * 0.01));
    for (double taper : new double[] {0, 1e-12, 1e-9, -1e-9, 1e-8}) {
      assertThat(new Wedge(0.01, 2e-3, 2e-3 * (1 - taper), 25, 1000).excessAt(0))
          .isCloseTo(textbook, within(1e-8));
    }
  }

  @Test
  void aKnifeEdgeFollowsI0() {
    // z = 2 at the base, and I₀(2) = 2.2795853023 (Abramowitz and Stegun, table 9.11).
    double h = 25 * 0.2 * 0.2 / (2 * 2e-3 * Math.hypot(1, 0.1));
    assertThat(new Wedge(0.01, 2e-3, 0, 25, h).excessAt(0))
        .isCloseTo(1 / 2.2795853023, within(1e-9));
  }

  @Test
  void aVeryLongFinConductsLikeAnEndlessOne() {
    Wedge wedge = new Wedge(100, 2e-3, 1e-3, 25, 1e4);
    assertThat(wedge.conductance())
        .isCloseTo(Math.sqrt(2 * 1e4 * 25 * 2e-3), withinPercentage(1e-3));
    assertThat(wedge.excessAt(0)).isZero();
  }
}
