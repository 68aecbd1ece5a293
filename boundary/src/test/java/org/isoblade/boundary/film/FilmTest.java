package org.isoblade.boundary.film;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.isoblade.boundary.fluid.Gas;
import org.isoblade.boundary.fluid.Water;
import org.isoblade.boundary.fluid.Wording;
import org.isoblade.profiles.Ellipse;
import org.isoblade.profiles.Point;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class FilmTest {
  private static final double LONG = Double.POSITIVE_INFINITY;
  private static final Duct TUBE = Duct.of(Ellipse.circle(new Point(0, 0), 0.005));

  private static Coolant air(double reynolds) {
    double flow = reynolds * Gas.AIR.at(500, 1e6).viscosity() * TUBE.perimeter() / 4;
    return new Coolant(Gas.AIR, flow, 500, 1e6);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 0.5, 1.0 / 3, 0.125})
  void rectanglesMeetTheDoubleFourierSeries(double ratio) {
    double velocity = 0;
    double temperature = 0;
    for (int m = 1; m < 400; m += 2) {
      for (int n = 1; n < 400; n += 2) {
        double eigenvalue = Math.PI * Math.PI * (m * m + n * n / (ratio * ratio));
        double weight = 64 / Math.pow(Math.PI * Math.PI * m * n, 2);
        velocity += weight / eigenvalue;
        temperature += weight / Math.pow(eigenvalue, 3);
      }
    }
    Duct duct = Duct.like(ratio, 2 + 2 * ratio);
    double squared = Math.pow(duct.hydraulicDiameter(), 2);
    assertThat(duct.laminarFriction()).isCloseTo(squared / (2 * velocity), withinPercentage(0.1));
    assertThat(duct.laminarNusselt())
        .isCloseTo(squared / 4 * velocity * velocity / temperature, withinPercentage(0.1));
  }

  @Test
  void ellipsesRunFromTheCircleToTheLens() {
    assertThat(TUBE.laminarNusselt()).isCloseTo(48.0 / 11, within(1e-12));
    assertThat(TUBE.laminarFriction()).isCloseTo(16, within(1e-12));
    // Shah and London's table for axes of 2 to 1.
    Duct oval = Duct.of(new Ellipse(new Point(0, 0), 1, 2, 0));
    assertThat(oval.laminarNusselt()).isCloseTo(4.558, within(1e-3));
    assertThat(oval.laminarFriction()).isCloseTo(16.823, within(1e-3));
    Duct lens = Duct.of(new Ellipse(new Point(0, 0), 1, 1e-5, 0));
    assertThat(lens.laminarFriction()).isCloseTo(2 * Math.PI * Math.PI, within(1e-4));
  }

  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "LAMINAR")
  void turbulentLawsAgreeWithKaysAndCrawfordForAir(DuctLaw law) {
    double expected = 0.022 * Math.pow(3e4, 0.8) * Math.sqrt(air(3e4).bulk().prandtl());
    assertThat(law.film(TUBE, LONG, air(3e4), 500).nusselt())
        .isCloseTo(expected, withinPercentage(10));
    assertThat(law.friction(TUBE, LONG, 3e4))
        .isCloseTo(0.0791 * Math.pow(3e4, -0.25), withinPercentage(law == DuctLaw.STEPKA ? 16 : 2));
  }

  @Property(seed = "1958", tries = 300)
  void moreFlowGivesMoreHeatAndLossWithoutAJump(
      @ForAll DuctLaw law, @ForAll @DoubleRange(min = 2, max = 5) double decades) {
    double re = Math.pow(10, decades);
    double gain =
        law.film(TUBE, 0.2, air(1.01 * re), 700).h() / law.film(TUBE, 0.2, air(re), 700).h();
    assertThat(gain).isBetween(1.0, 1.05);
    assertThat(1.01 * 1.01 * law.friction(TUBE, 0.2, 1.01 * re) / law.friction(TUBE, 0.2, re))
        .isBetween(1.0, 1.05);
  }

  @Test
  void aHotWallAndALongDuctLowerTheCoefficient() {
    double cool = DuctLaw.STEPKA.film(TUBE, LONG, air(2e4), 500).h();
    assertThat(DuctLaw.STEPKA.film(TUBE, 38 * 0.005, air(2e4), 725).h() / cool)
        .isCloseTo(1.1 * Math.pow(1.45, -0.4), within(1e-12));
  }

  @Test
  void humblesLawIsFrayAndBarnessForAirUntilTheWallIsHot() {
    // With air's Prandtl number of 0.7, 0.023 Pr^0.4 is the 0.02 of R&M 3405.
    double plain = DuctLaw.FRAY_BARNES.film(TUBE, LONG, air(2e4), 500).h();
    assertThat(DuctLaw.HUMBLE.film(TUBE, LONG, air(2e4), 400).h())
        .isCloseTo(plain, withinPercentage(1));
    // A wall at twice the air's temperature leaves 2^-0.55 of it.
    assertThat(DuctLaw.HUMBLE.film(TUBE, LONG, air(2e4), 1000).h())
        .isCloseTo(0.683 * plain, withinPercentage(1));
    assertThat(DuctLaw.HUMBLE.film(TUBE, LONG, air(2e4), 1700).warning()).isNull();
    assertThat(DuctLaw.HUMBLE.film(TUBE, LONG, air(2e4), 1800).warning()).contains("3.6 times");
    assertThat(DuctLaw.HUMBLE.film(TUBE, LONG, air(3e3), 700).warning()).contains("from Re 7000");
  }

  @Test
  void aLawWarnsOutsideItsRange() {
    assertThat(DuctLaw.DITTUS_BOELTER.film(TUBE, LONG, air(2e4), 550).warning()).isNull();
    assertThat(DuctLaw.DITTUS_BOELTER.film(TUBE, LONG, air(3e3), 550).warning()).contains("10000");
    assertThat(DuctLaw.STEPKA.film(TUBE, 0.05, air(2e4), 550).warning()).contains("20 diameters");
    assertThat(new Coolant(Water.LIQUID, 1, 350, 1e6).warning(460, Wording.SI).orElseThrow())
        .contains("boiling");
    assertThat(new Coolant(Water.LIQUID, 1, 350, 1e6).warning(450, Wording.SI)).isEmpty();
  }

  @Test
  void perfectFinsAddTheirWholeSurface() {
    Insert fins = new Insert.Fins(List.of(new Insert.Fins.Row(10, 1e-3, 2e-4)));
    assertThat(fins.effective(100, 1e12, TUBE.perimeter()))
        .isCloseTo(100 * fins.duct(TUBE).perimeter() / TUBE.perimeter(), within(1e-6));
    assertThatThrownBy(() -> new Insert.Corrugation(3e-3, 1e-3, 1e-4).duct(TUBE))
        .hasMessageContaining("does not fit");
  }

  @Test
  void theFourJetLawsAgreeOnTheReportsVane() {
    // X-2580 finds each within 14 % of its data once corrected for distance, which Burggraf's needs
    // not.
    Coolant coolant = new Coolant(Gas.AIR, 0.004, 400, 3e5);
    double[] h =
        Stream.of(Impingement.Law.values())
            .mapToDouble(law -> new Impingement(law, 46, 1.27e-3, 0.0934, 5e-3).film(coolant).h())
            .sorted()
            .toArray();
    assertThat(h[3] / h[0]).isLessThan(1.6);
  }
}
