package org.isoblade.cooling.limit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.isoblade.boundary.fluid.Wording;
import org.isoblade.cooling.span.Span;
import org.junit.jupiter.api.Test;

class MetalLimitTest {
  private static final Span SPAN = new Span(0.1, 0.3, 1000, 0.3, 1, 5, x -> 0);
  private static final double HOUR = 3600;

  @Test
  void aParallelBladeCarriesHalfRhoOmegaSquaredTimesTheDifferenceOfSquaredRadii() {
    assertThat(CentrifugalStress.of(SPAN, 8000).at(0.5))
        .isCloseTo(4e9 * (0.16 - 0.1225), within(1e-3));
  }

  @Test
  void aConeCarriesTheLoadOfItsCentroid() {
    assertThat(new CentrifugalStress(SPAN, 8000, 0.25, 0).at(0))
        .isCloseTo(8e9 * 0.1 / 3 * 0.325, within(1e-3));
  }

  @Test
  void aLongerLifeKeepsTheLarsonMillerParameter() {
    List<RuptureCurve.Rupture> tests =
        List.of(
            new RuptureCurve.Rupture(900, 100 * HOUR, 4e8),
            new RuptureCurve.Rupture(1100, 100 * HOUR, 1e8));
    assertThat(new RuptureCurve(tests, 100 * HOUR, 20).temperature(2e8))
        .isCloseTo(1000, within(1e-9));
    RuptureCurve longer = new RuptureCurve(tests, 1000 * HOUR, 20);
    assertThat(longer.temperature(2e8)).isCloseTo(1000.0 * 22 / 23, within(1e-9));
    assertThat(longer.temperature(0)).isCloseTo(1100.0 * 22 / 23, within(1e-9));
    assertThatThrownBy(
            () ->
                new MetalLimit.Creep(CentrifugalStress.of(SPAN, 8000), longer, 2)
                    .checked(Wording.SI))
        .hasMessageContaining("lower stress_ratio to 1.42");
  }
}
