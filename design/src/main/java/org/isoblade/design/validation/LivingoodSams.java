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
import org.isoblade.design.input.Examples;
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
    return Case.read(Examples.root().resolve("livingood-sams/" + name + ".toml"));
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
        blades.paragraphs(),
        blades.checks,
        new LivingoodSamsFigures(blades).all(),
        List.of(
            "The mean gas-side h of 217 and the water-side h of 2370, 2134 and 2412 Btu/(hr ft2 F),"
                + " from flows of 55 and 6.42 lb/s: the text gives neither the flow areas nor the"
                + " number of blades. They are inputs here, as are the gas's 2000 F, the water's"
                + " 200 F and the passage diameters."));
  }

  private void row(String name, double published, double computed, Check.Role role) {
    checks.add(
        new Check(SOURCE, name, "F", published, computed, role == FITTED ? FIT : PREDICTION, role));
  }

  static double leading(Result result) {
    return F.fromSi(result.leadingEdge().orElseThrow());
  }

  static double trailing(Result result) {
    return F.fromSi(result.trailingEdge().orElseThrow());
  }

  private void filmCoefficient() {
    Unit unit = UnitSystem.US.unit(Dimension.FILM_COEFFICIENT);
    List<WallSample> wall = varying.solution().field().wall(0);
    DoubleSummaryStatistics h =
        wall.stream().mapToDouble(s -> unit.fromSi(s.h())).summaryStatistics();
    double mean =
        unit.fromSi(wall.stream().mapToDouble(s -> s.h() * s.length()).sum())
            / varying.model().section().outline().perimeter();
    checks.add(
        new Check(
            SOURCE, "Gas-side h at the leading edge", unit.symbol(), 390, h.getMax(), 1, FITTED));
    checks.add(
        new Check(
            SOURCE,
            "Gas-side h near the trailing edge",
            unit.symbol(),
            182,
            h.getMin(),
            1,
            FITTED));
    checks.add(new Check(SOURCE, "Gas-side h, mean", unit.symbol(), 217, mean, 1, FITTED));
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
    checks.add(new Check(SOURCE, name, "F", 2, wedgeMiss(wedge), SAME_BLADE, PREDICTED));
  }

  /** In F, from the trailing edge to the passage. */
  private double wedgeMiss(Tail tail) {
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
        "Cooling of Gas Turbines VI (NACA). Its figures are lost to us and its text gives no outline,"
            + " so the blades in examples/livingood-sams are reconstructed, and that folder's README"
            + " tells how. Three dimensions are fitted to four temperatures; the rest is assumed."
            + " Predictions aim at 90 F, which is 5 % of the 1800 F between gas and water. The"
            + " report's own numbers are rounded readings of hand relaxation: 1700 + 75 and"
            + " 1140 + 600 describe one case, and differ by 35 F. k is in Btu/(hr ft F).",
        "What misses, and why. The leading edge: to reach 660 F at k = 100, this blade needs a long"
            + " solid nose, which acts as a fin and so runs much hotter at k = 15 than the report's."
            + " The report's nose was probably shorter, on a blade with more heated wall round its"
            + " first passage. The trailing edge at k = 15 runs hot for a like reason: how it responds"
            + " to k depends on how the tail's thickness is spread, which is assumed. The two tail"
            + " lengths: one fitted taper cannot meet both, and splits the difference. The wedge: the"
            + " report found 2 F on its own tail, but this one is hollow-sided, which no wedge of"
            + " equal area follows, and our wedge finds its own base temperature. Given the 2D"
            + " solution's base temperature instead, its largest difference is "
            + Figures.of(wedgeMiss(anchored), 2)
            + " F.",
        "Two statements carry no figure. A k of 60 lowers the trailing edge further: here by another "
            + Figures.of(longTail(five, 1) - longTail(five, 2), 3)
            + " and "
            + Figures.of(shortTail(five, 1) - shortTail(five, 2), 3)
            + " F. A passage about 0.25 in from the trailing edge keeps it under 1500 F: here the"
            + " longest such tail at k = 15 is "
            + UnitSystem.US.show(
                five.curves().get(0).longestUnderLimit().orElse(Double.NaN), Dimension.LENGTH)
            + ".");
  }
}
