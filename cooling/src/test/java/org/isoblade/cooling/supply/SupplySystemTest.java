package org.isoblade.cooling.supply;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.isoblade.boundary.fluid.Gas;
import org.junit.jupiter.api.Test;

class SupplySystemTest {
  @Property(seed = "1953", tries = 100)
  void everyCycleKeepsEnergyAndMakesEntropy(
      @ForAll SupplySystem.Cycle cycle,
      @ForAll @DoubleRange(min = 450, max = 800) double bleed,
      @ForAll @DoubleRange(min = 320, max = 900) double cooler,
      @ForAll @DoubleRange(min = 1.1, max = 5) double ratio) {
    FlightCondition flight = new FlightCondition("", 1, bleed, ratio * 1e5, 1e5, 1300, 1, 0);
    SupplySystem.Delivery air =
        new SupplySystem.Expansion(cycle, f -> cooler, 0.85, 0.85, 1).deliver(flight);
    assertThat(SupplySystem.enthalpy(bleed) - SupplySystem.enthalpy(air.temperature()))
        .isCloseTo(air.heatRejected() + air.shaftWork(), within(1e-3));
    if (air.heatRejected() < 1e-6) {
      assertThat(air.temperature()).isGreaterThan(Gas.AIR.isentropic(bleed, 1 / ratio));
    }
  }

  @Test
  void aPerfectClosedCycleMeetsItsClosedForm() {
    // With constant cp, x = boost^((γ−1)/γ) solves 330 (x − 1) = 300 (1 − 1/(x 2^(2/7))).
    double x = (630 + Math.sqrt(630 * 630 - 4 * 330 * 300 / Math.pow(2, 2.0 / 7))) / 660;
    FlightCondition flight = new FlightCondition("", 1, 330, 2e5, 1e5, 1300, 1, 0);
    SupplySystem cycle = new SupplySystem.Expansion(SupplySystem.Cycle.CLOSED, f -> 300, 1, 1, 1);
    assertThat(cycle.deliver(flight).temperature()).isCloseTo(300 - 330 * (x - 1), within(0.5));
  }
}
