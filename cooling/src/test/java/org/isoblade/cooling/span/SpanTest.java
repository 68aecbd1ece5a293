package org.isoblade.cooling.span;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.isoblade.boundary.film.Duct;
import org.isoblade.boundary.film.DuctLaw;
import org.isoblade.boundary.fluid.Gas;
import org.isoblade.boundary.fluid.Water;
import org.isoblade.cooling.limit.MetalLimit;
import org.isoblade.cooling.limit.Sizing;
import org.isoblade.cooling.section.Channel;
import org.isoblade.cooling.section.Feed;
import org.isoblade.cooling.section.GasSide;
import org.isoblade.profiles.Ellipse;
import org.isoblade.profiles.Passage;
import org.isoblade.profiles.Section;
import org.isoblade.profiles.Shape;
import org.isoblade.relaxation.Conduction;
import org.isoblade.relaxation.Conductivity;
import org.isoblade.relaxation.Numerics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpanTest {
  private static final SpanModel SECTIONS =
      new SpanModel.Sections(Numerics.DEFAULT.withSpacing(4e-4));
  private static final Duct TUBE = Duct.of(Ellipse.circle(Blades.ORIGIN, 0.01));

  @Test
  void enthalpyRiseIsGasHeatPlusWorkOfRotation() {
    Blade blade = Blades.oval(Blades.rotor(9), 20, 0.01);
    for (SpanModel model :
        List.of(
            Blades.ONE, new SpanModel.SurfaceAndCore(Blades.NONE, Numerics.DEFAULT), SECTIONS)) {
      SpanResult result = blade.march(model);
      assertThat(result.balance().imbalance()).isCloseTo(0, within(1e-6));
      assertThat(result.balance().rotationWork())
          .isCloseTo(0.01 * 1200 * 1200 * (0.31 * 0.31 - 0.01) / 2, within(1e-9));
    }
  }

  @Test
  void theMarchIsSecondOrderInTheStationCount() {
    for (SpanModel model : List.of(Blades.ONE, SECTIONS)) {
      double[] tip =
          IntStream.of(6, 11, 21)
              .mapToDouble(
                  n ->
                      Blades.oval(Blades.rotor(n), 20, 0.01)
                          .march(model)
                          .at(1, SpanResult.Station::max))
              .toArray();
      assertThat(Math.log((tip[1] - tip[0]) / (tip[2] - tip[1])) / Math.log(2)).isBetween(1.9, 2.1);
    }
  }

  @Test
  void theErrorEstimateCoversTheStepsAlongTheSpan() {
    SpanResult coarse = Blades.oval(Blades.rotor(6), 20, 0.01).solve(Blades.ONE);
    SpanResult fine = Blades.oval(Blades.rotor(161), 20, 0.01).march(Blades.ONE);
    double error = Math.abs(coarse.hottest().max() - fine.hottest().max());
    assertThat(coarse.spanError().orElseThrow()).isBetween(error, 20 * error);
  }

  /** R&amp;M 3405 appendix III (14) and (15), over a range so small that cp is constant. */
  @ParameterizedTest
  @CsvSource({"0.002, 3", "0.002, 1e12", "0.00002, 3"})
  void coolantHeatsExponentially(double flow, double c) {
    Channel channel =
        Channel.smooth("a", 1, TUBE, 0.1, DuctLaw.LAMINAR).with(new Channel.Known(2000, 1, 0));
    Feed feed =
        new Feed(List.of(channel), Gas.AIR, 600, Blades.of(flow), Blades.NONE, Blades.of(1e6));
    SpanResult result =
        Blades.lumped(Span.uniform(0.1, 6), 500, 600.1, feed)
            .march(new SpanModel.SurfaceAndCore(Blades.of(c), Numerics.DEFAULT));
    double x = 2000 * TUBE.perimeter() / 50;
    double b = flow * Gas.AIR.specificHeat(600.05, 1e6) / 50;
    double sum = c * x + c + x;
    for (SpanResult.Station station : result.stations()) {
      double decay = 0.1 * Math.exp(-0.1 * station.position() / b * c * x / sum);
      assertThat(station.coolantTemperature()).isCloseTo(600.1 - decay, within(1e-5));
      assertThat(station.surface()).isCloseTo(600.1 - c * x / sum * decay, within(1e-5));
      assertThat(station.core()).isCloseTo(600.1 - (1 + c) * x / sum * decay, within(1e-5));
    }
  }

  @Test
  void sectionsMeetTheOneDimensionalModelAsConductivityGrows() {
    double lumped = Blades.oval(Blades.rotor(5), 20, 0.01).march(Blades.ONE).hottest().max();
    double[] gap =
        DoubleStream.of(2e3, 2e4)
            .map(
                k -> Blades.oval(Blades.rotor(5), k, 0.01).march(SECTIONS).hottest().max() - lumped)
            .toArray();
    assertThat(gap[1]).isBetween(0.0, 0.3);
    assertThat(gap[0] / gap[1]).isCloseTo(10, within(0.5));
  }

  @Test
  void aThickTubesConductanceRatioIsExact() {
    Shape outline = Ellipse.circle(Blades.ORIGIN, 0.02);
    Section tube =
        new Section(outline, List.of(new Passage("a", Ellipse.circle(Blades.ORIGIN, 0.01))));
    GasSide gas = GasSide.uniform(900, 1300, outline.perimeter());
    Conductivity metal = Conductivity.constant(20);
    Channel channel = Channel.smooth("a", 1, TUBE, 0.06, DuctLaw.STEPKA);
    Feed feed =
        new Feed(List.of(channel), Gas.AIR, 600, Blades.of(0.02), Blades.NONE, Blades.of(1e6));
    Conduction problem = new Conduction(tube, metal, List.of(gas.template(), Blades.COOLED));
    Blade blade = new Blade(Blades.rotor(5), gas, List.of(feed), metal, problem);
    SpanResult result = blade.march(new SpanModel.SurfaceAndCore(Blades.NONE, Numerics.DEFAULT));
    assertThat(result.conductanceRatio().orElseThrow())
        .isCloseTo(20 / (Math.log(2) * 900 * 0.01 * 0.9), withinPercentage(0.3));
    assertThat(blade.march(SECTIONS).hottest().max())
        .isCloseTo(result.hottest().max(), within(0.3));
  }

  @Property(seed = "3405", tries = 25)
  void aFlowAndItsSupplyPressureGiveEachOther(
      @ForAll @DoubleRange(min = -3.5, max = -1) double decades, @ForAll boolean rotating) {
    Blade blade =
        Blades.oval(rotating ? Blades.rotor(6) : Span.uniform(0.06, 6), 20, Math.pow(10, decades));
    SpanResult.Supply asked = blade.march(Blades.ONE).supplies().get(0);
    Feed feed = asked.feed();
    Feed open =
        new Feed(
            feed.channels(),
            Gas.AIR,
            600,
            feed.massFlow(),
            Blades.of(asked.pressure()),
            Blades.NONE);
    if (!asked.choked() && decades > -2.5) {
      assertThat(blade.with(List.of(open)).march(Blades.ONE).supplies().get(0).exitPressure())
          .isCloseTo(8e5, withinPercentage(1e-3));
    }
    if (decades > -2.5 || !rotating) {
      assertThat(blade.with(List.of(feed.drivenBy(asked.pressure()))).march(Blades.ONE).massFlow())
          .isCloseTo(asked.massFlow(), withinPercentage(1e-3));
    }
  }

  @Test
  void theFlowForALimitTakesTheBladeToIt() {
    Blade blade = Blades.oval(Blades.rotor(5), 20, 0.01);
    Sizing sizing = new Sizing(blade, SECTIONS, MetalLimit.of(1200)::excess);
    Sizing.Found found = sizing.leastFlow(0.01);
    Blade sized = Blades.oval(Blades.rotor(5), 20, found.value());
    assertThat(sized.march(SECTIONS).hottest().max()).isCloseTo(1200, within(0.01));
    assertThat(new Sizing(sized, SECTIONS, sizing.excess()).hottestGas().value())
        .isCloseTo(0, within(0.01));
    Sizing.Found cold = new Sizing(blade, Blades.ONE, MetalLimit.of(650)::excess).leastFlow(0.01);
    assertThat(cold.outcome()).isEqualTo(Sizing.Outcome.UNREACHABLE);
  }

  @Test
  void pumpingRaisesWatersPressureMoreThanItsTemperature() {
    Channel channel = Channel.smooth("a", 1, TUBE, 0.06, DuctLaw.GNIELINSKI);
    Feed feed =
        new Feed(List.of(channel), Water.LIQUID, 300, Blades.of(0.01), Blades.of(1e6), Blades.NONE);
    Span span = new Span(0.06, 0.2, 1000, 0.2, 1, 6, x -> 0);
    SpanResult result = Blades.lumped(span, 1e-6, 300, feed).march(Blades.ONE);
    assertThat(result.supplies().get(0).exitPressure() - 1e6)
        .isCloseTo(1000 * span.work(1), withinPercentage(0.5));
    // Isentropic compression by 14 MPa: T α v Δp / cp, with α = 2.9e-4 per K.
    assertThat(result.stations().get(5).coolantTemperature()).isCloseTo(300.29, within(0.03));
  }
}
