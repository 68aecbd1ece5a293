package org.isoblade.cooling.vane;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import org.junit.jupiter.api.Test;

class VaneTest {
  @Test
  void ninetyFivePercentOfIntervalsHoldTheTruth() {
    Random random = new Random(2580);
    int[] held = new int[3];
    for (int trial = 0; trial < 2000; trial++) {
      List<EffectivenessLaw.Reading> readings = new ArrayList<>();
      for (double r : new double[] {0.03, 0.04, 0.06, 0.09, 0.12}) {
        double odds = 0.2 * Math.pow(r, -0.6) * Math.exp(0.05 * random.nextGaussian());
        readings.add(new EffectivenessLaw.Reading(r, 1 / (1 + odds)));
      }
      EffectivenessLaw law = EffectivenessLaw.fit("1", readings);
      held[0] += holds(law.intervalOfA(), 0.2);
      held[1] += holds(law.intervalOfB(), -0.6);
      held[2] += holds(law.intervalOfEffectiveness(0.02), 1 / (1 + 0.2 * Math.pow(0.02, -0.6)));
    }
    for (int count : held) {
      assertThat(count / 2000.0).isCloseTo(0.95, within(0.015));
    }
  }

  private static int holds(Optional<EffectivenessLaw.Interval> interval, double truth) {
    return interval.orElseThrow().low() < truth && truth < interval.orElseThrow().high() ? 1 : 0;
  }

  @Test
  void theNeededFlowAndTheHighestGasTemperatureReachTheLimit() {
    Vane vane =
        new Vane(
            "v",
            List.of(
                new EffectivenessLaw("1", 0.24, -1, 0.03, 0.1, null),
                new EffectivenessLaw("2", 0.9, -0.4, 0.03, 0.1, null)),
            new Vane.Backflow(0.88, 0.02, 922));
    OptionalDouble none = OptionalDouble.empty();
    Vane.Rating rating = vane.rate(new Vane.Engine(1500, 900, 0.05, 1280, none));
    assertThat(vane.rate(new Vane.Engine(1500, 900, rating.ratioNeeded(), 1280, none)).max())
        .isCloseTo(1280, within(1e-9));
    assertThat(
            vane.rate(new Vane.Engine(rating.highestGasTemperature(), 900, 0.05, 1280, none)).max())
        .isCloseTo(1280, within(1e-9));
    assertThat(rating.warnings()).singleElement().asString().contains("extrapolates");
    assertThat(vane.rate(new Vane.Engine(1500, 900, 0.01, 1280, none)).warnings())
        .anyMatch(w -> w.contains("flows back"));
  }
}
