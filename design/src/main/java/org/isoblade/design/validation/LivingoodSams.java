package org.isoblade.design.validation;

import static org.isoblade.design.Check.Role.FITTED;
import static org.isoblade.design.Check.Role.PREDICTED;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.isoblade.design.Case;
import org.isoblade.design.Check;
import org.isoblade.design.Result;
import org.isoblade.design.TailStudy;
import org.isoblade.design.units.Dimension;
import org.isoblade.design.units.Unit;
import org.isoblade.design.units.UnitSystem;
import org.isoblade.profiles.Figures;
import org.isoblade.relaxation.WallSample;
import org.isoblade.relaxation.approximate.Tail;

/** Every number in the text of Livingood and Sams, on blades fitted to four of them. */
final class LivingoodSams {
  private static final String SOURCE = "Livingood and Sams";
  private static final Unit F = UnitSystem.US.unit(Dimension.TEMPERATURE);
  private static final Unit FILM = UnitSystem.US.unit(Dimension.FILM_COEFFICIENT);

  /** In F: 5 % of the 1800 F between gas and water. */
  private static final double PREDICTION = 90;

  /** The report rounds to 10 F. */
  private static final double FIT = 10;

  /** For two methods on one blade, where the lost outline matters little: 0.5 % of the 1800 F. */
  private static final double SAME_BLADE = 9;

  final Result varying = example("varying-h").solve();
  final Result constant = example("two-passage").solve();
  final Result conductive =
      example("two-passage").with("material.conductivity", "100 Btu/(hr ft F)").solve();
  final TailStudy five = tails("five-passage");
  final TailStudy seven = tails("seven-passage");
  final Tail wedge = Tail.of(conductive.solution().problem()).orElseThrow();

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
    blades.twoPassages();
    blades.tailLengths();
    return new Chapter(
        "Livingood and Sams: water-cooled blades",
        "the leading edge at low conductivity, the effects of conductivity and of tail length,"
            + " the wedge",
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
        new Check(SOURCE, name, "F", published, computed, role == FITTED ? FIT : PREDICTION, role));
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

  private void twoPassages() {
    row("Two passages, k = 100: leading edge", 660, leading(conductive), FITTED);
    row("Two passages, k = 100: trailing edge", 1140, trailing(conductive), FITTED);
    row("k = 15, varying h: leading edge (\"below\")", 1200, leading(varying), PREDICTED);
    row("k = 15, varying h: trailing edge", 1700, trailing(varying), PREDICTED);
    row("k = 15, varying h: trailing edge below the gas", 300, 2000 - trailing(varying), PREDICTED);
    row(
        "Constant h lowers the leading edge by",
        200,
        leading(varying) - leading(constant),
        PREDICTED);
    row(
        "Constant h raises the trailing edge by",
        75,
        trailing(constant) - trailing(varying),
        PREDICTED);
    row(
        "k = 100 lowers the leading edge by",
        300,
        leading(constant) - leading(conductive),
        PREDICTED);
    row(
        "k = 100 lowers the trailing edge by",
        600,
        trailing(constant) - trailing(conductive),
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

  private void tailLengths() {
    row("Five passages, k = 15: trailing edge, 0.365 in tail", 1630, longTail(five, 0), FITTED);
    row("Five passages, k = 15: trailing edge, 0.240 in tail", 1280, shortTail(five, 0), FITTED);
    row("The shorter tail is cooler by", 350, longTail(five, 0) - shortTail(five, 0), FITTED);
    row(
        "k = 30 lowers the 0.365 in tail by",
        250,
        longTail(five, 0) - longTail(five, 1),
        PREDICTED);
    row(
        "k = 30 lowers the 0.240 in tail by",
        200,
        shortTail(five, 0) - shortTail(five, 1),
        PREDICTED);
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
  }

  private List<String> paragraphs() {
    double base = conductive.solution().field().at(wedge.placeAt(wedge.wedge().length()));
    Tail anchored = new Tail(wedge.wedge(), wedge.line(), wedge.gasTemperature(), base);
    return List.of(
        "The source is Cooling of Gas Turbines VI (NACA). The copy used has no figures and its"
            + " text gives no outline, so the blades in examples/livingood-sams are"
            + " reconstructions, which that folder's README describes. Three dimensions are fitted"
            + " to four published temperatures, and the rest are assumed. The metal's conductivity"
            + " k is in Btu/(hr ft F).",
        "A predicted temperature has a tolerance of 90 F, which is 5 % of the 1800 F between gas"
            + " and water. The report's own numbers are rounded readings of a relaxation done by"
            + " hand: it gives one trailing edge both as 1700 + 75 F and as 1140 + 600 F, 35 F"
            + " apart.",
        "The leading edge misses at k = 15. To reach 660 F at k = 100, the reconstruction needs a"
            + " long solid nose, which acts as a fin and so runs much hotter than the report's at"
            + " low k. The report's nose was probably shorter, on a blade with more heated wall"
            + " round its first passage. The trailing edge runs hot at k = 15 for a similar"
            + " reason: its response to k depends on how thickness is spread along the tail, which"
            + " is assumed. The two tail lengths miss because one fitted taper cannot meet both,"
            + " and splits the difference.",
        "The report found its wedge approximation within 2 F of the relaxation along the tail's"
            + " mean line. The reconstructed tail has concave sides, which no wedge of equal area"
            + " follows, and Isoblade's wedge computes its own base temperature. Given the base"
            + " temperature of the 2D solution instead, the wedge differs from that solution by at"
            + " most "
            + Figures.of(wedgeDifference(anchored), 2)
            + " F.",
        "Two of the report's statements have no figure to check. It says that raising k from 30"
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
