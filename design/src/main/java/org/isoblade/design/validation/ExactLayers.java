package org.isoblade.design.validation;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isoblade.boundary.differential.Calibration;
import org.isoblade.boundary.differential.DifferentialLayer;
import org.isoblade.boundary.differential.Station;
import org.isoblade.boundary.fluid.Fluid;
import org.isoblade.boundary.fluid.Gas;
import org.isoblade.boundary.layer.BoundaryLayer;
import org.isoblade.boundary.layer.CascadeFlow;
import org.isoblade.boundary.layer.CascadePanels;
import org.isoblade.boundary.layer.GasStream;
import org.isoblade.boundary.layer.SurfaceFlow;
import org.isoblade.design.Check;
import org.isoblade.design.validation.SourceRows.Scale;
import org.isoblade.profiles.Ellipse;
import org.isoblade.profiles.Point;
import org.isoblade.profiles.Ring;

/** Both boundary-layer methods on flows whose answers are known, in slow air at Pr 0.7. */
final class ExactLayers {
  private static final double TOTAL = 400;

  /** Near enough to the gas's for constant properties. */
  private static final double WALL = 396;

  private static final GasStream AIR = new GasStream(Gas.AIR, TOTAL, 1e6);
  private static final Fluid.Properties FLUID = Gas.AIR.at((TOTAL + WALL) / 2, 1e6);
  private static final double NU = FLUID.viscosity() / FLUID.density();
  private static final double SPEED = 10;
  private static final double DIAMETER = 0.01;

  private final SourceRows rows = new SourceRows("Exact solution");

  private final SourceRows fits = new SourceRows("White; Kays and Crawford");

  private ExactLayers() {}

  static List<Check> checks() {
    ExactLayers exact = new ExactLayers();
    exact.wedges();
    exact.cylinder();
    exact.turbulentPlate();
    return Stream.of(exact.rows, exact.fits).flatMap(rows -> rows.checks().stream()).toList();
  }

  private void wedges() {
    double length = 0.02;
    double root = Math.sqrt(SPEED * length / NU);
    double h = last(new BoundaryLayer(AIR, 0.01, 1).along(wedge(0, length), TOTAL)).h();
    row("Laminar flat plate, Nu/√Re at Pr 0.7", 0.2927, nusselt(h, length) / root, 1);
    Station plate = last(marched(wedge(0, length), 0));
    row("The same, differential", 0.2927, nusselt(plate.uniformH(), length) / root, 1);
    row("Blasius's skin friction, Cf √Re", 0.664, plate.skinFriction() * root, 1);
    Station faster = last(marched(wedge(1.0 / 3, length), 0));
    row("Falkner–Skan, U ∝ x^(1/3), Cf √Re", 1.515, faster.skinFriction() * root, 1);
    row("The same, Nu/√Re", 0.384, nusselt(faster.uniformH(), length) / root, 1);
  }

  private void cylinder() {
    Ring circle = Ellipse.circle(new Point(0, 0), DIAMETER).ring();
    Point rear = new Point(DIAMETER / 2, 0);
    CascadePanels lone = new CascadePanels(circle, rear.times(-1), rear, 100, 0);
    double peak = -lone.speed(0, 0).applyAsDouble(circle.perimeter() / 4);
    row("Potential flow past a cylinder, peak speed", 2, peak, 0.5);
    double root = Math.sqrt(AIR.perfect().speed(0.01, TOTAL) * DIAMETER / NU);
    SurfaceFlow.Side side = CascadeFlow.entering(lone, 0, 0, 0.01, AIR).surface().forward();
    double h = new BoundaryLayer(AIR, 0.01, 1).along(side, TOTAL).get(0).h();
    row("Cylinder's stagnation point, Nu/√Re at Pr 0.7", 0.9918, nusselt(h, DIAMETER) / root, 1);
    h = marched(side, 0).get(0).uniformH();
    row("The same point, differential", 0.9918, nusselt(h, DIAMETER) / root, 1);
  }

  /** White's fit to measured friction, and Kays and Crawford's to measured heat transfer. */
  private void turbulentPlate() {
    double reynolds = 5e6;
    double length = reynolds * NU / SPEED;
    Station end = last(marched(wedge(0, length), 0.1));
    double friction = 0.455 / Math.pow(Math.log(0.06 * reynolds), 2);
    double nusselt = 0.0287 * Math.pow(reynolds, 0.8) * Math.pow(FLUID.prandtl(), 0.6);
    fits.predicted.percent(
        "Turbulent flat plate at Re 5e6, 1000 Cf",
        Scale.PLAIN,
        Math.rint(1e5 * friction) / 100,
        1000 * end.skinFriction(),
        5);
    fits.predicted.percent(
        "The same plate, Nu", Scale.PLAIN, Math.rint(nusselt), nusselt(end.uniformH(), length), 5);
  }

  private void row(String name, double exact, double computed, double percent) {
    rows.exact.percent(name, Scale.PLAIN, exact, computed, percent);
  }

  private static SurfaceFlow.Side wedge(double power, double length) {
    return new SurfaceFlow.Side(
        IntStream.rangeClosed(0, 200)
            .mapToDouble(i -> Math.pow(i / 200.0, 1.5))
            .mapToObj(x -> new SurfaceFlow.Place(0, x * length, SPEED * Math.pow(x, power)))
            .toList());
  }

  private static List<Station> marched(SurfaceFlow.Side side, double turbulence) {
    return new DifferentialLayer(AIR, turbulence, SPEED, false, Calibration.FITTED)
        .along(side, station -> WALL);
  }

  private static double nusselt(double h, double length) {
    return h * length / FLUID.conductivity();
  }

  private static <T> T last(List<T> list) {
    return list.get(list.size() - 1);
  }
}
