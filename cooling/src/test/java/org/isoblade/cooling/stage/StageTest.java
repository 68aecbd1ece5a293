package org.isoblade.cooling.stage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.isoblade.boundary.fluid.PerfectGas;
import org.junit.jupiter.api.Test;

class StageTest {
  private static final PerfectGas AIR = new PerfectGas(287, 1004.5);
  private static final Stage STAGE = new Stage(AIR, 400, 2e5, 1.6, 0.2, 0.07, 900, 1.03, 0.93);

  @Property(seed = "3405", tries = 100)
  void exactMixingConservesMassMomentumAndEnergy(
      @ForAll @DoubleRange(min = 0.1, max = 0.65) double mach,
      @ForAll @DoubleRange(min = -1.3, max = 1.3) double angle) {
    GasFlow main = GasFlow.at(AIR, 1, 1400, 1e6, mach, angle);
    GasFlow mixed = Mixing.EXACT.mix(main, 0.05, 700).orElseThrow();
    assertThat(mixed.flux()).isCloseTo(1.05 * main.flux(), withinPercentage(1e-9));
    assertThat(mixed.staticPressure() + mixed.flux() * mixed.axial())
        .isCloseTo(main.staticPressure() + main.flux() * main.axial(), withinPercentage(1e-9));
    assertThat(1.05 * mixed.whirl()).isCloseTo(main.whirl(), within(1e-9));
    assertThat(1.05 * mixed.temperature()).isCloseTo(1400 + 0.05 * 700, within(1e-9));
  }

  @Test
  void linearMixingErrsByTheSquareOfTheCoolantFlow() {
    GasFlow main = GasFlow.at(AIR, 1, 1400, 1e6, 0.7, 1);
    for (ToDoubleFunction<GasFlow> value :
        List.<ToDoubleFunction<GasFlow>>of(GasFlow::pressure, GasFlow::mach, GasFlow::angle)) {
      DoubleUnaryOperator error =
          flow ->
              value.applyAsDouble(Mixing.LINEAR.mix(main, flow, 700).orElseThrow())
                  - value.applyAsDouble(Mixing.EXACT.mix(main, flow, 700).orElseThrow());
      assertThat(error.applyAsDouble(1e-3) / error.applyAsDouble(1e-4)).isCloseTo(100, within(1.0));
    }
  }

  @Test
  void aStageWithoutLossOrCoolantIsIsentropic() {
    assertThat(STAGE.run(0, List.of(), Mixing.EXACT).efficiency()).isCloseTo(1, within(1e-9));
    assertThat(STAGE.run(STAGE.lossFor(0.86), List.of(), Mixing.EXACT).efficiency())
        .isCloseTo(0.86, within(1e-9));
  }

  @Test
  void tipCoolantTakesTheSquareOfTheTipSpeed() {
    List<Stage.Discharge> tip = List.of(new Stage.Discharge("", Stage.Place.ROTOR_TIP, 0.02, 400));
    Stage.Running running = STAGE.run(0.1, tip, Mixing.EXACT);
    assertThat(running.pumpingPower())
        .isCloseTo(0.02 * running.inletFlow() * Math.pow(900 * 0.235, 2), within(1e-6));
    assertThat(running.efficiency())
        .isLessThan(STAGE.run(0.1, List.of(), Mixing.EXACT).efficiency());
  }

  @Test
  void aPressureRatioBeyondChokingIsRefused() {
    assertThatThrownBy(() -> new Stage(AIR, 400, 2e5, 6, 0.2, 0.07, 900, 1.03, 0.93).lossFor(0.86))
        .hasMessageContaining("subsonic");
  }
}
