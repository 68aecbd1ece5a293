package org.isoblade.design.validation;

import java.util.List;
import java.util.OptionalDouble;
import org.isoblade.boundary.film.Duct;
import org.isoblade.boundary.film.DuctLaw;
import org.isoblade.boundary.film.MeanGasFilm;
import org.isoblade.boundary.fluid.Fluid;
import org.isoblade.boundary.fluid.Gas;
import org.isoblade.cooling.section.Channel;
import org.isoblade.cooling.section.Feed;
import org.isoblade.cooling.section.GasSide;
import org.isoblade.cooling.span.Blade;
import org.isoblade.cooling.span.Span;
import org.isoblade.cooling.span.SpanModel;
import org.isoblade.cooling.span.SpanResult;
import org.isoblade.design.validation.SourceRows.Scale;
import org.isoblade.profiles.Figures;
import org.isoblade.relaxation.Conductivity;

/** ARC R&amp;M 3405 part I: the extruded nozzle and rotor blades of turbine No. 126. */
final class ExtrudedBladesChapter {
  private static final double INCH = 0.0254;
  private static final double SPAN = 3 * INCH;
  private static final double PERIMETER_IN_CHORDS = 2.4;
  private static final TestedBlade NOZZLE =
      new TestedBlade(MeanGasFilm.Law.FRAY_BARNES_NOZZLE, 2.25, 0.895, 0.0778, 6.24, 400);
  private static final TestedBlade ROTOR =
      new TestedBlade(MeanGasFilm.Law.FRAY_BARNES_ROTOR, 1.62, 0.749, 0.081, 6.31, 300);

  /** A blade's dimensions from appendix II, in inches, and its coolant's temperature in K. */
  private record TestedBlade(
      MeanGasFilm.Law law,
      double chord,
      double throat,
      double area,
      double perimeter,
      double coolant) {
    /** Air enters the rotor on its axis, so it brings the work of rotation to the root. */
    SpanResult solve(
        double reynolds,
        double gasTemperature,
        double coolantTemperature,
        double ratio,
        double rpm) {
      Fluid.Properties gas = Gas.burnt(0.02).at(gasTemperature, 1.5e5);
      double h = law.nusselt(reynolds, gas.prandtl()) * gas.conductivity() / (chord * INCH);
      double flow = ratio * reynolds * gas.viscosity() * throat / chord * SPAN;
      Channel channel =
          Channel.smooth(
              "", 1, Duct.like(area * INCH * INCH, perimeter * INCH), SPAN, DuctLaw.FRAY_BARNES);
      Feed feed =
          new Feed(
              List.of(channel),
              Gas.AIR,
              coolantTemperature,
              OptionalDouble.of(flow),
              OptionalDouble.empty(),
              OptionalDouble.of(1e5));
      Span span = new Span(SPAN, 6.5 * INCH, rpm * Math.PI / 30, 0, 1, 5, x -> 0);
      GasSide side = GasSide.uniform(h, gasTemperature, PERIMETER_IN_CHORDS * chord * INCH);
      return new Blade(span, side, List.of(feed), Conductivity.constant(20), null)
          .march(new SpanModel.OneDimensional());
    }

    double relative(double reynolds, double temperatureRatio, double ratio, double rpm) {
      double gas = temperatureRatio * coolant;
      return (solve(reynolds, gas, coolant, ratio, rpm).at(0.5, SpanResult.Station::max) - coolant)
          / (gas - coolant);
    }

    double coolantReynolds() {
      return solve(1e5, 3 * coolant, coolant, 0.02, 0)
          .at(0.5, s -> s.passages().get(0).film().reynolds());
    }
  }

  private final SourceRows rows = new SourceRows("ARC R&M 3405");

  private ExtrudedBladesChapter() {}

  static Chapter chapter() {
    ExtrudedBladesChapter blades = new ExtrudedBladesChapter();
    blades.nozzle();
    blades.rotor();
    return new Chapter(
        "Extruded blades (Fray and Barnes)",
        "nearly all blade temperatures, which come out too low, their trends, the coolant's"
            + " Reynolds numbers",
        List.of(
            "The source is ARC R&M 3405 part I. A relative temperature is (metal − coolant)/(gas"
                + " − coolant) at mid-span, a temperature ratio is the gas's absolute temperature"
                + " over the coolant's, and Re is the gas's unless the coolant is named. The"
                + " values are computed from the passage areas and perimeters of appendix II, with"
                + " the report's own correlations for gas and coolant. Nothing is fitted. The"
                + " assumptions are a gas-side perimeter of 2.4 chords, metal without thermal"
                + " resistance, gas properties at the effective gas temperature, 2 % coolant where"
                + " the report states none, and 8000 rpm for the rotor.",
            "The computed blades run cooler than the measured ones. Three things would each warm"
                + " them: the metal's resistance, the uneven split of the coolant that the report"
                + " describes, and laminar flow at coolant Reynolds numbers near 2000. The text"
                + " gives too little to compute any of them. The report itself could not predict"
                + " the measured effect of the temperature ratio."),
        blades.rows.checks(),
        List.of(),
        List.of(
            "Surface and core temperatures, and the conductance F of appendix III (16): the"
                + " passages' positions are only in figures.",
            "Chordwise and spanwise distributions, and the effect of incidence: they are only in"
                + " figures.",
            "The coolant ratios of 0.015 to 0.031 that the turbine's inlet pressure can drive:"
                + " the stage's pressures are not given.",
            "The 4 to 10 K that the coolant gains before the blade's root: the radius of the"
                + " root's inner end is not given.",
            "The nozzle's 1076 K in gas at 1500 K: it is a slip for 1071 K, so the relative"
                + " temperature is checked instead."));
  }

  private void temperature(String name, double published, double computed) {
    rows.predicted.within(name, Scale.PLAIN, published, computed, 0.05);
  }

  private void rise(String name, double published, double computed) {
    rows.predicted.within(name, Scale.PLAIN, published, computed, 0.02);
  }

  private void nozzle() {
    double base = NOZZLE.relative(2e5, 3, 0.02, 0);
    rows.predicted.percent(
        "Nozzle: gas-side Nu at Re 1.9e5", Scale.PLAIN, 290, NOZZLE.law().nusselt(1.9e5, 0.7), 10);
    rows.predicted.percent(
        "Nozzle: coolant Re at a gas Re of 1e5", Scale.PLAIN, 2000, NOZZLE.coolantReynolds(), 15);
    temperature("Nozzle: relative temperature, Re 2e5, temperature ratio 3", 0.58, base);
    temperature(
        "Nozzle: relative temperature, 1500 K gas", 0.61, NOZZLE.relative(2e5, 3.75, 0.02, 0));
    rise("Nozzle: its rise from Re 2e5 to 7e4", 0.03, NOZZLE.relative(7e4, 3, 0.02, 0) - base);
    rise(
        "Nozzle: its rise from temperature ratio 2.15 to 3",
        0.07,
        base - NOZZLE.relative(2e5, 2.15, 0.02, 0));
    double[][] engines = {{1.4e5, 0.018, 1120}, {5e4, 0.015, 1143}, {4e5, 0.022, 1087}};
    for (double[] engine : engines) {
      double metal =
          NOZZLE.solve(engine[0], 1400, 700, engine[1], 0).at(0.5, SpanResult.Station::max);
      String name =
          "Nozzle in an engine: Re "
              + Figures.of(engine[0])
              + ", coolant ratio "
              + Figures.of(engine[1]);
      rows.predicted.within(name, Scale.KELVIN, engine[2], metal, 35);
    }
  }

  private void rotor() {
    rows.predicted.percent(
        "Rotor: coolant Re over the nozzle's",
        Scale.PLAIN,
        1.4,
        ROTOR.coolantReynolds() / NOZZLE.coolantReynolds(),
        15);
    temperature(
        "Rotor: relative temperature, Re 6.5e4", 0.66, ROTOR.relative(6.5e4, 3.41, 0.02, 8000));
    temperature(
        "Rotor: relative temperature, Re 1.53e5", 0.62, ROTOR.relative(1.53e5, 3.41, 0.02, 8000));
    double hot = ROTOR.relative(1e5, 4.63, 0.02, 8000);
    temperature("Rotor: relative temperature, temperature ratio 4.63", 0.66, hot);
    rise(
        "Rotor: its rise from temperature ratio 3.11 to 4.63",
        0.05,
        hot - ROTOR.relative(1e5, 3.11, 0.02, 8000));
    double[][] speeds = {{260, 0.023, 0.652, 0.004}, {580, 0.031, 0.590, 0.014}};
    for (double[] speed : speeds) {
      double still = ROTOR.relative(1e5, 3.41, speed[1], 0);
      double pumped = ROTOR.relative(1e5, 3.41, speed[1], speed[0] * Math.sqrt(ROTOR.coolant()));
      temperature(
          "Rotor: calculated without pumping, coolant ratio " + Figures.of(speed[1]),
          speed[2],
          still);
      rows.predicted.within(
          "Rotor: what pumping adds at N/√T = " + Figures.of(speed[0]),
          Scale.PLAIN,
          speed[3],
          pumped - still,
          0.003);
    }
  }
}
