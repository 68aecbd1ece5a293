package org.isoblade.design.validation;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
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
import org.isoblade.design.units.Dimension;
import org.isoblade.design.units.UnitSystem;
import org.isoblade.design.validation.Exhibit.Curve;
import org.isoblade.design.validation.Exhibit.Style;
import org.isoblade.design.validation.SourceRows.Scale;
import org.isoblade.profiles.Figures;
import org.isoblade.profiles.Point;
import org.isoblade.relaxation.Conductivity;

/** ARC R&amp;M 3405 part I: the extruded nozzle and rotor blades of turbine No. 126. */
final class ExtrudedBladesChapter {
  private static final double INCH = 0.0254;
  private static final double SPAN = 3 * INCH;
  private static final double PERIMETER_IN_CHORDS = 2.4;
  private static final double USUAL_RPM = 8000;
  private static final double RELATIVE_TOLERANCE = 0.05;
  private static final TestedBlade NOZZLE =
      new TestedBlade(
          MeanGasFilm.Law.FRAY_BARNES_NOZZLE, 2.25, 0.895, 0.0778, 6.24, 400, DuctLaw.HUMBLE);
  private static final TestedBlade ROTOR =
      new TestedBlade(
          MeanGasFilm.Law.FRAY_BARNES_ROTOR, 1.62, 0.749, 0.081, 6.31, 310, DuctLaw.HUMBLE);

  /** A blade's dimensions from appendix II, in inches, and its coolant's temperature from §3. */
  private record TestedBlade(
      MeanGasFilm.Law law,
      double chord,
      double throat,
      double area,
      double perimeter,
      double coolant,
      DuctLaw inside) {
    TestedBlade cooledAt(double temperature) {
      return new TestedBlade(law, chord, throat, area, perimeter, temperature, inside);
    }

    TestedBlade withoutWallFactor() {
      return new TestedBlade(law, chord, throat, area, perimeter, coolant, DuctLaw.FRAY_BARNES);
    }

    /** Air enters the rotor on its axis, so it brings the work of rotation to the root. */
    SpanResult solve(double reynolds, double gasTemperature, double ratio, double rpm) {
      Fluid.Properties gas = Gas.burnt(0.02).at(gasTemperature, 1.5e5);
      double h = law.nusselt(reynolds, gas.prandtl()) * gas.conductivity() / (chord * INCH);
      double flow = ratio * reynolds * gas.viscosity() * throat / chord * SPAN;
      Channel channel =
          Channel.smooth("", 1, Duct.like(area * INCH * INCH, perimeter * INCH), SPAN, inside);
      Feed feed =
          new Feed(
              List.of(channel),
              Gas.AIR,
              coolant,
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
      return (solve(reynolds, gas, ratio, rpm).at(0.5, SpanResult.Station::max) - coolant)
          / (gas - coolant);
    }

    double coolantReynolds(double temperatureRatio) {
      return solve(1e5, temperatureRatio * coolant, 0.02, 0)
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
        "the hottest tests and the report's own rotor calculations, which come out too low;"
            + " most trends; the coolant's Reynolds numbers",
        List.of(source(), laws(), assumptions(), calculatedRows(), levels(), trends()),
        blades.rows.checks(),
        List.of(againstReynolds()),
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

  /** The nozzle's point at Re 7e4 is the text's 0.58 plus the rise of 0.03 that it gives. */
  private static Exhibit againstReynolds() {
    DoubleUnaryOperator nozzle = re -> NOZZLE.relative(re, 3, 0.02, 0);
    DoubleUnaryOperator rotor = re -> ROTOR.relative(re, 3.41, 0.02, USUAL_RPM);
    return new Exhibit.Plot(
        "extruded-blades",
        "Blade temperature at mid-span, with 2 % coolant",
        UnitSystem.SI,
        new Exhibit.Axis("Reynolds number of the gas", Dimension.NUMBER),
        new Exhibit.Axis("Relative temperature", Dimension.NUMBER),
        List.of(
            new Curve("nozzle, computed", Style.LINE, sampled(nozzle, 7e4, 2e5)),
            new Curve(
                "nozzle, measured",
                Style.PREDICTED,
                List.of(new Point(7e4, 0.61), new Point(2e5, 0.58))),
            new Curve("rotor, computed", Style.LINE, sampled(rotor, 6.5e4, 1.53e5)),
            new Curve(
                "rotor, measured; the report fitted its gas-side law to these",
                Style.FITTED,
                List.of(new Point(6.5e4, 0.66), new Point(1.53e5, 0.62)))));
  }

  private static List<Point> sampled(DoubleUnaryOperator curve, double from, double to) {
    return IntStream.rangeClosed(0, 10)
        .mapToDouble(i -> from + (to - from) * i / 10)
        .mapToObj(x -> new Point(x, curve.applyAsDouble(x)))
        .toList();
  }

  private static String source() {
    return "The source is ARC R&M 3405 part I. A relative temperature is (metal − coolant)/(gas −"
        + " coolant) at mid-span, a temperature ratio is the gas's absolute temperature over the"
        + " coolant's, and Re is the gas's unless the coolant is named. The values are computed"
        + " from the passage areas and perimeters of appendix II. The report's values for 1500 K"
        + " gas and for an engine are its own extrapolations, not measurements.";
  }

  private static String laws() {
    return "The gas side follows the report's correlations. It deduced the rotor's from the"
        + " measurements against Re, so those two checks count as fitted; we fitted nothing. For"
        + " the coolant it says only that heat transfer varies like 0.02 Re^0.8, and it"
        + " calculated by Ainley's R&M 3013, which we have not seen. We use the humble law of"
        + " NACA Report 1020, known to us second-hand from the SolarTherm library. For air it is"
        + " the same formula times (coolant/wall temperature)^0.55. Its range starts at a coolant"
        + " Re of 7000, so it is extrapolated here, on this report's finding that the flow stays"
        + " turbulent below 2300. Without that factor (the fray-barnes law), the nozzle's"
        + " measured 0.58 comes out as "
        + Figures.of(NOZZLE.withoutWallFactor().relative(2e5, 3, 0.02, 0), 3)
        + " and the rotor's 0.62 as "
        + Figures.of(ROTOR.withoutWallFactor().relative(1.53e5, 3.41, 0.02, USUAL_RPM), 3)
        + ".";
  }

  private static String assumptions() {
    return "We assume a gas-side perimeter of 2.4 chords (0.2 chords more adds 0.02 to a relative"
        + " temperature), metal without thermal resistance, gas properties at the effective gas"
        + " temperature, 2 % coolant where the report states none, and 8000 rpm, the middle of"
        + " the rotor's range. The coolant enters the nozzle at 400 K and the rotor at 310 K, as"
        + " section 3 says of the tests up to 1300 K. For the rotor's temperature ratio of 4.63"
        + " we take 300 K, the middle of the 290 to 310 K in the conclusions: 310 K would need"
        + " gas at 1435 K relative to the rotor, more than is left of a 1500 K inlet after"
        + " dilution and the change of frame. The 10 K change a relative temperature by 0.001.";
  }

  private static String calculatedRows() {
    return "The last four checks are against calculations in section 4.4, not measurements: 0.652"
        + " and 0.590 without pumping, and 0.656 and 0.604 with it. The text gives only their"
        + " coolant ratios and N/√T. We assume a gas Re of 1e5 (which the conclusions give for"
        + " the second), a temperature ratio of 3.41, N in rpm and T = 310 K, air that enters on"
        + " the axis, and the rotor's measured Nu of 370 at Re 2e5. The report also calculates"
        + " with a Nu of 330 and of 430, which would lower our values by 0.03 or raise them by"
        + " 0.04, and it tested at temperature ratios up to 4.63, which would add 0.03. Its two"
        + " cases may not share one temperature ratio: pumping adds 3.5 times as much in the"
        + " second, where the square of the speed is 5 times as great. Its 0.652 with 2.3 %"
        + " coolant is also above its own measurements with only 2 %, which pass through about"
        + " 0.64 at this Re.";
  }

  private static String levels() {
    return "Every tested relative temperature below is computed too low, by 0.035 to 0.05. All"
        + " lie close to the tolerance, so the bias says more than the count of those that agree;"
        + " the two that show as −0.05 are just outside it. The likely causes are the metal's"
        + " resistance and the uneven split of the coolant that the report describes. Each would"
        + " warm the blade, and the text gives too little to compute either.";
  }

  private static String trends() {
    return "The computed rise with the temperature ratio is too small. The report could not"
        + " predict the nozzle's either, and suspects that hotter combustion made the gas more"
        + " turbulent. The nozzle's computed change with Re is too large, in the tests and in the"
        + " engine: its exponent of 0.65 was found at a temperature ratio of 2, and the report"
        + " finds it higher in hotter gas. The report states neither the coolant ratio nor the"
        + " properties behind its coolant Reynolds numbers. Ours are at mid-span, on the bulk's"
        + " viscosity, at a temperature ratio of 3 for both blades; with the rotor at its usual"
        + " 3.41, their ratio would be "
        + Figures.of(ROTOR.coolantReynolds(3.41) / NOZZLE.coolantReynolds(3), 3)
        + ".";
  }

  private void temperature(String name, double published, double computed) {
    rows.predicted.within(name, Scale.PLAIN, published, computed, RELATIVE_TOLERANCE);
  }

  private void rise(String name, double published, double computed) {
    rows.predicted.within(name, Scale.PLAIN, published, computed, 0.02);
  }

  private void nozzle() {
    double base = NOZZLE.relative(2e5, 3, 0.02, 0);
    rows.predicted.percent(
        "Nozzle: gas-side Nu at Re 1.9e5", Scale.PLAIN, 290, NOZZLE.law().nusselt(1.9e5, 0.7), 10);
    rows.predicted.percent(
        "Nozzle: coolant Re at a gas Re of 1e5", Scale.PLAIN, 2000, NOZZLE.coolantReynolds(3), 15);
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
          NOZZLE
              .cooledAt(700)
              .solve(engine[0], 1400, engine[1], 0)
              .at(0.5, SpanResult.Station::max);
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
        ROTOR.coolantReynolds(3) / NOZZLE.coolantReynolds(3),
        15);
    rows.fitted.within(
        "Rotor: relative temperature, Re 6.5e4",
        Scale.PLAIN,
        0.66,
        ROTOR.relative(6.5e4, 3.41, 0.02, USUAL_RPM),
        RELATIVE_TOLERANCE);
    rows.fitted.within(
        "Rotor: relative temperature, Re 1.53e5",
        Scale.PLAIN,
        0.62,
        ROTOR.relative(1.53e5, 3.41, 0.02, USUAL_RPM),
        RELATIVE_TOLERANCE);
    double hot = ROTOR.cooledAt(300).relative(1e5, 4.63, 0.02, USUAL_RPM);
    temperature("Rotor: relative temperature, temperature ratio 4.63", 0.66, hot);
    rise(
        "Rotor: its rise from temperature ratio 3.11 to 4.63",
        0.05,
        hot - ROTOR.relative(1e5, 3.11, 0.02, USUAL_RPM));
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
