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

  /** Weights are under standard gravity, and water has 1000 kg/m³. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1 lb/sq in.|PRESSURE|6894.7573",
        "1 lb/sq. in. abs|PRESSURE|6894.7573",
        "1 lb/in.2|STRESS|6894.7573",
        "1 pounds per square inch|PRESSURE|6894.7573",
        "1 lbF/in2|PRESSURE|6894.7573",
        "144 lb/sq ft|PRESSURE|6894.7573",
        "1 kg/cm2|PRESSURE|98066.5",
        "1 kgf/mm2|STRESS|9806650",
        "1 in. Hg|PRESSURE|3386.389",
        "1 inHg|PRESSURE|3386.389",
        "1 inches of Hg absolute|PRESSURE|3386.389",
        "25.4 mmHg|PRESSURE|3386.389",
        "1 in. H2O|PRESSURE|249.08891",
        "760 Torr|PRESSURE|101325",
        "1013.25 hPa|PRESSURE|101325",
        "2 bar(a)|PRESSURE|2e5",
        "2 bara|PRESSURE|2e5",
        "3 MN/m2|STRESS|3e6",
        "3 Mpa|STRESS|3e6",
        "1 Msi|STRESS|6894757300",
        "1 Btu/lbF|SPECIFIC_HEAT|4186.8",
        "1 BTU/LBF|SPECIFIC_HEAT|4186.8",
        "1 Chu/lbC|SPECIFIC_HEAT|4186.8",
        "1 kJ/kgF|SPECIFIC_HEAT|1800",
        "1 lbF|FORCE|4.4482216",
        "1 lb|FORCE|4.4482216",
        "8.2 Mg/m3|DENSITY|8200",
        "1 lb/cu. ft.|DENSITY|16.018463",
        "13 ppm/K|EXPANSIVITY|13e-6",
        "2 days|TIME|172800"
      })
  void theUnitsOfOlderReportsAndDataSheetsAreRead(String typed, Dimension dimension, double si) {
    assertThat(Unit.quantity(typed, dimension)).isCloseTo(si, withinPercentage(1e-5));
  }

  @ParameterizedTest
  @ValueSource(strings = {"psig", "PSIG", "barg", "bar(g)", "kPa gauge", "lb/sq in. gage"})
  void aGaugePressureIsToldThatPressuresAreAbsolute(String unit) {
    assertThatThrownBy(() -> Unit.parse(unit, Dimension.PRESSURE))
        .hasMessageContaining("pressures here are absolute");
  }

  @ParameterizedTest
  @CsvSource({"kg, FORCE", "lb/in, PRESSURE", "lbf, MASS", "mpa, PRESSURE", "mN/m2, STRESS"})
  void aUnitThatCouldMeanSomethingElseIsStillRefused(String unit, Dimension dimension) {
    assertThat(Unit.isOf(unit, dimension)).isFalse();
  }

  @ParameterizedTest
  @CsvSource({
    "Mm, LENGTH, 1e-3, true",
    "W/Mm2, HEAT_FLUX, 1e6, true",
    "Mbar, PRESSURE, 100, true",
    "mJ/(kg K), SPECIFIC_HEAT, 1e6, true",
    "mm, LENGTH, 1e-3, false",
    "MM, LENGTH, 1e-3, false",
    "mBar, PRESSURE, 100, false",
    "Mil, LENGTH, 2.54e-5, false"
  })
  void aPrefixInTheOtherCaseKeepsItsReadingAndIsDoubted(
      String unit, Dimension dimension, double factor, boolean doubted) {
    assertThat(Unit.parse(unit, dimension).factor()).isCloseTo(factor, withinPercentage(1e-9));
    assertThat(Unit.doubt(unit).isPresent()).isEqualTo(doubted);
  }
}
