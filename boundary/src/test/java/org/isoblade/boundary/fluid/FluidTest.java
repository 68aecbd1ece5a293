package org.isoblade.boundary.fluid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Expected values are from CoolProp 8.0 (Lemmon et al. 2000 for air, IAPWS-95) and Cantera 3.2. */
class FluidTest {
  @ParameterizedTest
  @CsvSource({
    "220, 1e5, 1.5861, 1006, 1.4443e-05, 0.020159",
    "300, 1e5, 1.1616, 1006.4, 1.8537e-05, 0.026384",
    "300, 4e6, 46.84, 1068.7, 1.9212e-05, 0.027914",
    "500, 2e6, 13.841, 1038.8, 2.7281e-05, 0.040307",
    "800, 4e6, 17.174, 1104.7, 3.7626e-05, 0.057699",
    "1200, 1e6, 2.8952, 1175, 4.8767e-05, 0.077637",
    "1900, 2e6, 3.6536, 1244.1, 6.5835e-05, 0.11009"
  })
  void airIsWithinOnePercentOfTheTables(
      double t, double p, double density, double heat, double viscosity, double conductivity) {
    agree(Gas.AIR.at(t, p), new Fluid.Properties(density, heat, viscosity, conductivity), 1);
  }

  @ParameterizedTest
  @CsvSource({
    "280, 1e5, 999.91, 4200.9, 0.0014336, 0.57198",
    "320, 1e5, 989.43, 4180.5, 0.00057673, 0.637",
    "366, 1e6, 963.79, 4206, 0.00030447, 0.67469",
    "450, 2e6, 891.04, 4388.1, 0.00015349, 0.67351",
    "550, 1e7, 761.82, 5140.7, 9.608e-05, 0.59037",
    "400, 8e7, 973.85, 4088.3, 0.00023854, 0.72949"
  })
  void waterIsWithinOnePercentOfTheTables(
      double t, double p, double density, double heat, double viscosity, double conductivity) {
    agree(Water.LIQUID.at(t, p), new Fluid.Properties(density, heat, viscosity, conductivity), 1);
  }

  @Test
  void burntGasHasTheHeatCapacityOfItsSpecies() {
    Fluid.Properties gas = Gas.burnt(0.02).at(1200, 1e5);
    assertThat(gas.specificHeat()).isCloseTo(1215.1, withinPercentage(0.2));
    agree(gas, new Fluid.Properties(0.29027, 1215.1, 4.789e-5, 0.082096), 3);
  }

  @Test
  void waterMeetsTheCheckValuesOfIf97() {
    assertThat(Water.LIQUID.enthalpy(500, 3e6)).isCloseTo(975542.239, within(0.01));
    assertThat(1 / Water.LIQUID.at(300, 80e6).density()).isCloseTo(0.971180894e-3, within(1e-11));
    assertThat(Water.vapourPressure(500)).isCloseTo(2.63889776e6, within(0.1));
    assertThat(Water.boilingPoint(1e6)).isCloseTo(453.035632, within(1e-5));
  }

  @Property(seed = "1958", tries = 100)
  void specificHeatIsTheSlopeOfEnthalpy(
      @ForAll @DoubleRange(min = 280, max = 450) double t, @ForAll boolean liquid) {
    Fluid fluid = liquid ? Water.LIQUID : Gas.burnt(0.03);
    double slope = (fluid.enthalpy(t + 0.01, 3e6) - fluid.enthalpy(t - 0.01, 3e6)) / 0.02;
    assertThat(fluid.specificHeat(t, 3e6)).isCloseTo(slope, withinPercentage(1e-4));
    assertThat(fluid.temperature(fluid.enthalpy(t, 3e6), 3e6, 900)).isCloseTo(t, within(1e-7));
  }

  @Test
  void compressionFollowsTheAirTables() {
    // Keenan and Kaye's relative pressures: 1.3860 at 300 K, 16.28 at 600 K.
    assertThat(Gas.AIR.isentropic(300, 16.28 / 1.386)).isCloseTo(600, within(0.3));
  }

  private static void agree(Fluid.Properties found, Fluid.Properties table, double percent) {
    assertThat(found.density()).isCloseTo(table.density(), withinPercentage(percent));
    assertThat(found.specificHeat()).isCloseTo(table.specificHeat(), withinPercentage(percent));
    assertThat(found.viscosity()).isCloseTo(table.viscosity(), withinPercentage(percent));
    assertThat(found.conductivity()).isCloseTo(table.conductivity(), withinPercentage(percent));
  }
}
