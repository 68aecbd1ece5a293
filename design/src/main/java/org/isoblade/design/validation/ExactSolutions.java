package org.isoblade.design.validation;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.apache.commons.math3.util.FastMath;
import org.isoblade.design.Case;
import org.isoblade.design.Check;
import org.isoblade.design.Result;
import org.isoblade.design.units.Dimension;
import org.isoblade.design.units.UnitSystem;
import org.isoblade.design.validation.Exhibit.Axis;
import org.isoblade.design.validation.Exhibit.Curve;
import org.isoblade.design.validation.Exhibit.Style;
import org.isoblade.profiles.Point;

/** Tubes with closed-form answers, and the NAFEMS T4 benchmark. */
final class ExactSolutions {
  private static final String SOURCE = "exact solution";

  /** The share of the temperature range, and of the heat, within which a default solve must lie. */
  private static final double OF_RANGE = 5e-4;

  private static final double OF_HEAT = 1e-3;

  private static final double BTU_PER_HOUR_FOOT_F = 1055.05585262 / 3600 / 0.3048 * 1.8;
  private static final double INNER = 0.125 * 0.0254;
  private static final double OUTER = 0.2 * 0.0254;
  private static final double K = 15 * BTU_PER_HOUR_FOOT_F;
  private static final double WATER = (200 + 459.67) / 1.8;
  private static final double INSIDE = 0.3048 / (2370 * BTU_PER_HOUR_FOOT_F * INNER);
  private static final double OUTSIDE = 0.3048 / (217 * BTU_PER_HOUR_FOOT_F * OUTER);
  private static final double TUBE_HEAT =
      2 * Math.PI * 1000 / (INSIDE + Math.log(OUTER / INNER) / K + OUTSIDE);

  private final List<Check> checks = new ArrayList<>();

  private ExactSolutions() {}

  static Chapter chapter() {
    ExactSolutions exact = new ExactSolutions();
    exact.tube();
    Exhibit convergence = exact.convergence();
    exact.coatedTube();
    exact.eccentricTube();
    double atE =
        Chapters.example("exact/nafems-t4").solve().probes().getOrDefault("E", Double.NaN) - 273.15;
    // Half the last printed digit, and the default tolerance.
    exact.checks.add(
        new Check(
            "NAFEMS T4", "NAFEMS T4: temperature at E", "C", 18.3, atE, 0.1, Check.Role.EXACT));
    return new Chapter(
        "Exact solutions and NAFEMS T4",
        List.of(
            "Three tubes with closed-form solutions and the NAFEMS T4 benchmark are solved at"
                + " default settings, from the cases in examples/exact. A tube's temperatures must"
                + " lie within the default tolerance, 0.05 % of the temperature range, and its"
                + " heat flow within 0.1 %.",
            "The orders of convergence are fitted over six grid spacings, from 0.02 in down to"
                + " 0.000625 in, with the bore very slightly out of round. An exactly round bore"
                + " is corrected by a line sink, which is the tube's exact solution, so only the"
                + " solver's own error would remain."),
        exact.checks,
        List.of(convergence),
        List.of());
  }

  private void temperature(String name, double exact, double computed, double range) {
    checks.add(new Check(SOURCE, name, "K", exact, computed, OF_RANGE * range, Check.Role.EXACT));
  }

  private void heat(String name, double exact, double computed) {
    checks.add(new Check(SOURCE, name, "W/m", exact, computed, OF_HEAT * exact, Check.Role.EXACT));
  }

  private static double inTube(double radius) {
    return WATER + TUBE_HEAT / (2 * Math.PI) * (INSIDE + Math.log(radius / INNER) / K);
  }

  private void tube() {
    Result tube = Chapters.example("exact/tube").solve();
    temperature("Thick tube: outer wall", inTube(OUTER), tube.max(), 1000);
    temperature("Thick tube: inner wall", inTube(INNER), tube.min(), 1000);
    heat("Thick tube: heat", TUBE_HEAT, tube.gasHeat());
  }

  private Exhibit convergence() {
    List<Point> temperature = new ArrayList<>();
    List<Point> heat = new ArrayList<>();
    List<Point> withSink = new ArrayList<>();
    Case outOfRound =
        Chapters.example("exact/tube")
            .without("passage.1.diameter")
            .with("passage.1.axes", "[0.25, 0.250000000001]");
    for (int halvings = 0; halvings < 6; halvings++) {
      String spacing = 0.02 / (1 << halvings) + " in";
      Result tube = outOfRound.with("grid.spacing", spacing).solve();
      temperature.add(wallError(tube));
      heat.add(new Point(tube.spacing(), Math.abs(tube.gasHeat() / TUBE_HEAT - 1)));
      withSink.add(wallError(Chapters.example("exact/tube").with("grid.spacing", spacing).solve()));
    }
    order("Thick tube: order of the wall temperatures' error", temperature);
    order("Thick tube: order of the heat's error", heat);
    Point first = temperature.get(0);
    List<Point> slope =
        List.of(
            new Point(first.x(), 3 * first.y()), new Point(first.x() / 32, 3 * first.y() / 1024));
    return new Exhibit.Plot(
        "grid-convergence",
        "Grid convergence on the thick tube",
        UnitSystem.SI,
        new Axis("Spacing", Dimension.LENGTH, true),
        new Axis("Relative error", Dimension.NUMBER, true),
        List.of(
            new Curve("wall T, over the range", Style.LINE, temperature),
            new Curve("", Style.MARKERS_BESIDE, temperature),
            new Curve("heat", Style.LINE, heat),
            new Curve("", Style.MARKERS_BESIDE, heat),
            new Curve("wall T, with the sink", Style.LINE, withSink),
            new Curve("", Style.MARKERS_BESIDE, withSink),
            new Curve("slope 2", Style.DASHED, slope)));
  }

  private static Point wallError(Result tube) {
    double error =
        Math.max(Math.abs(tube.max() - inTube(OUTER)), Math.abs(tube.min() - inTube(INNER)));
    return new Point(tube.spacing(), error / 1000);
  }

  private void order(String name, List<Point> errors) {
    SimpleRegression fit = new SimpleRegression();
    errors.forEach(p -> fit.addData(Math.log(p.x()), Math.log(p.y())));
    checks.add(new Check(SOURCE, name, "", 2, fit.getSlope(), 0.1, Check.Role.EXACT));
  }

  /** For a given heat, march outward to the coating's face; the gas must then supply that heat. */
  private void coatedTube() {
    double heat =
        new BrentSolver(1e-9)
            .solve(
                200,
                q -> {
                  double flux = q / (2 * Math.PI * 6.25e-3);
                  double face = coatedOuterWall(q) + q * Math.log(6.25 / 6) / (2 * Math.PI * 1.2);
                  return 1500 * (1700 - face)
                      + 0.6 * 5.670374419e-8 * (Math.pow(1700, 4) - Math.pow(face, 4))
                      - flux;
                },
                0,
                1e5);
    Result tube = Chapters.example("exact/coated-tube").solve();
    temperature(
        "Coated tube with k(T) and radiation: outer wall", coatedOuterWall(heat), tube.max(), 1050);
    temperature("Coated tube: inner wall", coatedInnerWall(heat), tube.min(), 1050);
    heat("Coated tube: heat", heat, tube.gasHeat());
  }

  private static double coatedInnerWall(double heat) {
    return 650 + heat / (2 * Math.PI * 3e-3 * 3000);
  }

  /** With k = 11 + 0.015 (T − 300), the integral of k dT is the change of k² over 0.03. */
  private static double coatedOuterWall(double heat) {
    double innerK = 11 + 0.015 * (coatedInnerWall(heat) - 300);
    double outerK = Math.sqrt(innerK * innerK + 0.03 * heat * Math.log(2) / (2 * Math.PI));
    return 300 + (outerK - 11) / 0.015;
  }

  private void eccentricTube() {
    double shapeFactor = 2 * Math.PI / FastMath.acosh((10 * 10 + 4 * 4 - 5 * 5) / (2.0 * 10 * 4));
    heat(
        "Off-centre bore, held walls: heat",
        shapeFactor * 20 * 600,
        Chapters.example("exact/eccentric-tube").solve().gasHeat());
  }
}
