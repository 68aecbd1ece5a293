package org.isoblade.design.units;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.isoblade.profiles.InputException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The factors follow from the definitions of the inch, the pound and the international Btu. */
class UnitTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "750 W/(m2 K)", "750W/m2K", "750 W/m²·K", "750 W/m^2/K", "750 W/m**2-K", "750 W m-2 K-1",
            "750 W·m⁻²·K⁻¹", "750 W/m2.°C",
        "750 w/m2k", "750 W/(m^2*degC)", "750 W m^{-2} K^{-1}", "0.75 kW/m2K", "0.075 W/cm2 K",
            "7.5e2\u00a0W/m2/K", "750 [W/m2K]", "750 kg s^-3 K^-1",
        "132.08264 BTU/hr-ft2-°F", "132.08264 Btu/(hr)(sq ft)(deg F)", "132.08264 Btu/h·ft²·°R",
            "132.08264 Btu/hrft2F"
      })
  void aFilmCoefficientIsTheSameHoweverItIsTyped(String typed) {
    assertThat(Unit.quantity(typed, Dimension.FILM_COEFFICIENT))
        .isCloseTo(750, withinPercentage(1e-5));
  }

  @ParameterizedTest
  @CsvSource({
    "100 degC, TEMPERATURE, 373.15", "212 °F, TEMPERATURE, 373.15",
        "671.67 °R, TEMPERATURE, 373.15", "100 ℃, TEMPERATURE, 373.15",
    "100 deg. C, TEMPERATURE, 373.15", "212 degrees F, TEMPERATURE, 373.15",
        "100 oC, TEMPERATURE, 373.15", "−40 F, TEMPERATURE, 233.15",
    "9 F, TEMPERATURE_DIFFERENCE, 5", "5 °C, TEMPERATURE_DIFFERENCE, 5",
        "20 W/mK, CONDUCTIVITY, 20", "1 Btu/(hr ft F), CONDUCTIVITY, 1.7307347",
    "12 Btu in/(hr ft2 F), CONDUCTIVITY, 1.7307347",
        "12 Btu/(hr ft2 F/in), CONDUCTIVITY, 1.7307347", "2 MW/m2, HEAT_FLUX, 2e6",
        "2 mW/mm2, HEAT_FLUX, 2e3",
    "1 psi, PRESSURE, 6894.7573", "10 mil, LENGTH, 2.54e-4", "250 µm, LENGTH, 2.5e-4",
        "5 %, NUMBER, 0.05"
  })
  void aQuantityHasItsSiValue(String typed, Dimension dimension, double si) {
    assertThat(Unit.quantity(typed, dimension)).isCloseTo(si, withinPercentage(1e-5));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "20 W/mK|the unit of a conductivity; give a heat-transfer coefficient",
        "750|has no unit",
        "1,500 W/m2K|decimals or thousands",
        "1 500 W/m2K|is not known",
        "750 furlongs|is not known",
        "1 kg/m|of another kind",
        "high|does not start with a number",
        "1e99 W/m2K|too large"
      })
  void aWrongUnitSaysWhatWasExpected(String typed, String message) {
    assertThatThrownBy(() -> Unit.quantity(typed, Dimension.FILM_COEFFICIENT))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Property(tries = 300, seed = "2")
  void whatIsShownReadsBackAsTheSameQuantity(
      @ForAll Dimension dimension,
      @ForAll UnitSystem system,
      @ForAll @DoubleRange(min = 1, max = 1e4) double si) {
    Unit unit = system.unit(dimension);
    assertThat(Unit.quantity(unit.fromSi(si) + " " + unit.symbol(), dimension))
        .isCloseTo(si, within(1e-9 * si));
  }
}
