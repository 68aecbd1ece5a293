package org.isoblade.design.validation;

import static org.isoblade.design.Check.Role.FITTED;
import static org.isoblade.design.Check.Role.PREDICTED;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.isoblade.design.Case;
import org.isoblade.design.Check;
import org.isoblade.design.Result;
import org.isoblade.design.TailStudy;
import org.isoblade.design.reconstruction.Fits;
import org.isoblade.design.reconstruction.FreeDimension;
import org.isoblade.design.reconstruction.PublishedTemperature;
import org.isoblade.design.reconstruction.ReportConditions;
import org.isoblade.design.units.Dimension;
import org.isoblade.design.units.Unit;
import org.isoblade.design.units.UnitSystem;
import org.isoblade.profiles.Figures;
import org.isoblade.relaxation.WallSample;
import org.isoblade.relaxation.approximate.Tail;

/**
 * Every number in the text of Livingood and Sams, on a blade that is fitted to its ten
 * temperatures.
 */
final class LivingoodSams {
  private static final String SOURCE = "Livingood and Sams";
  private static final Unit F = UnitSystem.US.unit(Dimension.TEMPERATURE);
  private static final Unit FILM = UnitSystem.US.unit(Dimension.FILM_COEFFICIENT);

  /** In F: 5 % of the 1800 F between gas and water. */
  private static final double PREDICTION = 90;

  /** For two methods on one blade, where the lost outline matters little: 0.5 % of the 1800 F. */
  private static final double SAME_BLADE = 9;

  final Result varying = example("varying-h").solve();
  final Result constant = example("two-passage").solve();
  final Result conductive =
      example("two-passage").with("material.conductivity", "100 Btu/(hr ft F)").solve();
  final TailStudy five = tails("five-passage");
  final TailStudy seven = tails("seven-passage");

  /** Isoblade's own wedge, which takes nothing from the 2D solution. */
  private final Tail unaided = Tail.of(conductive.solution().problem()).orElseThrow();

  /** The same with the 2D solution's base temperature, so that only the tail is compared. */
  final Tail wedge =
      new Tail(
          unaided.wedge(),
          unaided.line(),
          unaided.gasTemperature(),
          conductive.solution().field().at(unaided.placeAt(unaided.wedge().length())));

  private final Fits fits = Fits.read();

  private final List<Check> checks = new ArrayList<>();

  private LivingoodSams() {}

  private static Case example(String name) {
    return Chapters.example("livingood-sams/" + name);
  }

  private static TailStudy tails(String name) {
    return TailStudy.of(example(name))
        .lengths("0.24:0.365:6 in")
        .conductivities("15,30,60 Btu/(hr ft F)")
        .limit("1500 F")
        .run();
  }

  static Chapter chapter() {
    LivingoodSams blades = new LivingoodSams();
    blades.filmCoefficient();
    blades.fitted();
    blades.predicted();
    return new Chapter(
        "Livingood and Sams: water-cooled blades",
        "how far k = 100 lowers the trailing edge",
        blades.paragraphs(),
        blades.checks,
        new LivingoodSamsFigures(blades).all(),
        List.of(
            "The mean gas-side h of 217 and the water-side h of 2370, 2134 and 2412 Btu/(hr ft2"
                + " F), which the report derives from flows of 55 and 6.42 lb/s: its text gives"
                + " neither the flow areas nor the number of blades. These coefficients are inputs"
                + " here, as are the gas's 2000 F, the water's 200 F and the passage diameters."));
  }

  private void row(String name, double published, double computed, Check.Role role) {
    checks.add(
        new Check(
            SOURCE,
            name,
            "F",
            published,
            computed,
            role == FITTED ? Fits.TOLERANCE : PREDICTION,
            role));
  }

  private void filmRow(String name, double published, double computed) {
    checks.add(new Check(SOURCE, name, FILM.symbol(), published, computed, 1, FITTED));
  }

  static double leading(Result result) {
    return F.fromSi(result.leadingEdge().orElseThrow());
  }

  static double trailing(Result result) {
    return F.fromSi(result.trailingEdge().orElseThrow());
  }

  private void filmCoefficient() {
    List<WallSample> wall = varying.solution().field().wall(0);
    DoubleSummaryStatistics h =
        wall.stream().mapToDouble(s -> FILM.fromSi(s.h())).summaryStatistics();
    double mean =
        FILM.fromSi(wall.stream().mapToDouble(s -> s.h() * s.length()).sum())
            / varying.model().section().outline().perimeter();
    filmRow("Gas-side h at the leading edge", 390, h.getMax());
    filmRow("Gas-side h near the trailing edge", 182, h.getMin());
    filmRow("Gas-side h, mean", 217, mean);
    checks.add(
        new Check(
            SOURCE,
            "Gas-side h, greatest over least (\"about 2\")",
            "",
            2,
            h.getMax() / h.getMin(),
            0.5,
            FITTED));
  }

  /** On the examples, and so by another way than the fit took. */
  private double onExamples(PublishedTemperature which) {
    return switch (which) {
      case NOSE_AT_100 -> leading(conductive);
      case TAIL_AT_100 -> trailing(conductive);
      case NOSE_AT_15 -> leading(constant);
      case TAIL_AT_15 -> trailing(constant);
      case NOSE_VARYING -> leading(varying);
      case TAIL_VARYING -> trailing(varying);
      case LONG_AT_15 -> longTail(five, 0);
      case SHORT_AT_15 -> shortTail(five, 0);
      case LONG_AT_30 -> longTail(five, 1);
      case SHORT_AT_30 -> shortTail(five, 1);
    };
  }

  /** The ten temperatures, and the differences between them as the text states those. */
  private void fitted() {
    for (PublishedTemperature published : PublishedTemperature.values()) {
      row(published.description, published.fahrenheit, onExamples(published), FITTED);
    }
    row("Constant h lowers the leading edge by", 200, leading(varying) - leading(constant), FITTED);
    row(
        "Constant h raises the trailing edge by",
        75,
        trailing(constant) - trailing(varying),
        FITTED);
    row("k = 100 lowers the leading edge by", 300, leading(constant) - leading(conductive), FITTED);
    row(
        "k = 100 lowers the trailing edge by",
        600,
        trailing(constant) - trailing(conductive),
        FITTED);
    row("The shorter tail is cooler by", 350, longTail(five, 0) - shortTail(five, 0), FITTED);
    row("k = 30 lowers the 0.365 in tail by", 250, longTail(five, 0) - longTail(five, 1), FITTED);
    row("k = 30 lowers the 0.240 in tail by", 200, shortTail(five, 0) - shortTail(five, 1), FITTED);
  }

  private void predicted() {
    for (PublishedTemperature published : PublishedTemperature.values()) {
      double computed = new ReportConditions(fits.get(published.leftOut())).computed(published);
      row(
          "Left out of the fit. " + published.description,
          published.fahrenheit,
          computed,
          PREDICTED);
    }
    row(
        "Double size, 0.365 in tail (\"similar\" to five passages)",
        1630,
        longTail(seven, 0),
        PREDICTED);
    row(
        "Double size, 0.240 in tail (\"similar\" to five passages)",
        1280,
        shortTail(seven, 0),
        PREDICTED);
    String name = "k = 100: wedge against the mean line, largest difference";
    checks.add(new Check(SOURCE, name, "F", 2, wedgeDifference(wedge), SAME_BLADE, PREDICTED));
  }

  /** The wedge's largest difference from the 2D solution along the tail's mean line, in F. */
  private double wedgeDifference(Tail tail) {
    double largest = 0;
    for (int i = 0; i <= 100; i++) {
      double x = tail.wedge().length() * i / 100;
      largest =
          Math.max(
              largest,
              Math.abs(conductive.solution().field().at(tail.placeAt(x)) - tail.temperatureAt(x)));
    }
    return 1.8 * largest;
  }

  private static double longTail(TailStudy study, int curve) {
    List<TailStudy.Row> rows = study.curves().get(curve).rows();
    return F.fromSi(rows.get(rows.size() - 1).trailingEdge());
  }

  private static double shortTail(TailStudy study, int curve) {
    return F.fromSi(study.curves().get(curve).rows().get(0).trailingEdge());
  }

  /** The best fit's value, and how far it can be held from that while the rest are fitted again. */
  private String range(FreeDimension dimension) {
    return dimension.description
        + " "
        + Figures.of(fits.get(Fits.BEST).get(dimension), 3)
        + " ("
        + Figures.of(fits.get(Fits.least(dimension)).get(dimension), 2)
        + " to "
        + Figures.of(fits.get(Fits.most(dimension)).get(dimension), 2)
        + ")";
  }

  private List<String> paragraphs() {
    return List.of(
        "The source is Cooling of Gas Turbines VI (NACA). The copy used has no figures and its"
            + " text gives no outline, so the blades in examples/livingood-sams are"
            + " reconstructions, which that folder's README describes. The metal's conductivity k is"
            + " in Btu/(hr ft F).",
        "The text gives or implies ten temperatures. Six dimensions of the blade are fitted to all"
            + " ten, so those rows, and the differences between them, show only that one ordinary"
            + " blade can meet them all within 70 F. For a prediction, each temperature is left out in"
            + " turn and the blade is fitted again to the other nine. The form of the outline and the"
            + " fit's priors were chosen with all ten in view, and the ten are closely related, so"
            + " these predictions are easier than those for a new blade.",
        "A predicted temperature has a tolerance of 90 F, which is 5 % of the 1800 F between gas"
            + " and water. The report's own numbers are rounded readings of a relaxation done by"
            + " hand: it gives one trailing edge both as 1700 + 75 F and as 1140 + 600 F, 35 F"
            + " apart. The fit aims between those two, which is 17 F of its miss on the 600 F.",
        "The ten temperatures fix the outline only loosely. These are the fitted dimensions, in inches, each with a"
            + " range over which it can be held, while the others are fitted again, with all ten"
            + " still within 70 F: "
            + Stream.of(FreeDimension.values()).map(this::range).collect(Collectors.joining("; "))
            + ". The true ranges may be wider, since the search stops at its bounds.",
        "The report found its wedge approximation within 2 F of the relaxation along the tail's"
            + " mean line. For that row the wedge is given the 2D solution's temperature at its base."
            + " The wedge that solve reports works out its own base temperature, and differs from the"
            + " 2D solution by up to "
            + Figures.of(wedgeDifference(unaided), 2)
            + " F.",
        "Two more predictions have no figure to check. The report says that raising k from 30"
            + " to 60 cools the trailing edge further: here the long and the short tail fall by"
            + " another "
            + Figures.of(longTail(five, 1) - longTail(five, 2), 3)
            + " and "
            + Figures.of(shortTail(five, 1) - shortTail(five, 2), 3)
            + " F. It also says that a passage about 0.25 in from the trailing edge keeps the edge"
            + " under 1500 F: here the longest such tail at k = 15 is "
            + UnitSystem.US.show(
                five.curves().get(0).longestUnderLimit().orElse(Double.NaN), Dimension.LENGTH)
            + ".");
  }
}
