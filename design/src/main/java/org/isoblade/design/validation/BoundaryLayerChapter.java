package org.isoblade.design.validation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.isoblade.boundary.WallCondition;
import org.isoblade.boundary.fluid.Fluid;
import org.isoblade.boundary.fluid.Gas;
import org.isoblade.boundary.layer.BoundaryLayer;
import org.isoblade.boundary.layer.CascadeFlow;
import org.isoblade.boundary.layer.CascadePanels;
import org.isoblade.boundary.layer.GasStream;
import org.isoblade.boundary.layer.SurfaceFlow;
import org.isoblade.cooling.section.GasSide;
import org.isoblade.design.Case;
import org.isoblade.design.Check;
import org.isoblade.design.Result;
import org.isoblade.design.examples.Examples;
import org.isoblade.design.units.Dimension;
import org.isoblade.design.units.UnitSystem;
import org.isoblade.design.validation.SourceRows.Scale;
import org.isoblade.profiles.Ellipse;
import org.isoblade.profiles.Point;
import org.isoblade.profiles.Ring;
import org.isoblade.profiles.files.DataTable;
import org.isoblade.relaxation.TemperatureField;

/** The gas's boundary layer against exact solutions and the C3X vane's measurements. */
final class BoundaryLayerChapter {
  private static final Scale FILM = new Scale("W/(m2 K)", Dimension.FILM_COEFFICIENT);
  private static final double TOTAL = 792;

  private final DataTable measured = DataTable.read(Examples.root().resolve("c3x/run145.csv"));
  private final SourceRows vane = new SourceRows("NASA CR-168015");
  private final List<Exhibit.Curve> films = new ArrayList<>();

  private BoundaryLayerChapter() {}

  static Chapter chapter() {
    return new BoundaryLayerChapter().build();
  }

  private Chapter build() {
    Case cascade = Examples.read("c3x/run145-cascade.toml").with("grid.spacing", "0.8");
    String layer = "gas.boundary_layer.";
    Case tapped =
        cascade
            .without(layer + "pitch")
            .without(layer + "inlet_angle")
            .without(layer + "exit_mach")
            .with(layer + "inlet_velocity", "89 m/s")
            .with(
                layer + "velocity",
                "{ file = \"run145-velocity.csv\", column = \"velocity\", unit = \"m/s\" }");
    Result panels = cascade.solve();
    Exhibit speeds = speeds(panels);
    films.add(measurements(panels, measured, "h"));
    compare("panel method", panels);
    compare("measured pressures", tapped.solve());
    List<Check> checks = new ArrayList<>(exact());
    checks.addAll(vane.checks());
    return new Chapter(
        "The gas-side boundary layer",
        "the local h on C3X, and the wall temperatures that follow from it",
        List.of(
            "The first three checks are exact solutions. The others predict the local h on the"
                + " C3X vane in run 145 of NASA CR-168015, in two ways: by the panel method from"
                + " the cascade's pitch, exit Mach number and turbulence, and from NASA's measured"
                + " surface pressures. Nothing is fitted; the fuel-to-air ratio of 0.01 is"
                + " assumed. NASA defines h on the inlet's total temperature, so the computed heat"
                + " flux is converted to an h on that basis. NASA's own uncertainty in h is 6 to"
                + " 24 %.",
            "The mean h is within its tolerance, but the local values are not. On the suction"
                + " side transition comes too late, so h is too low there. On the rear of both"
                + " sides the turbulent layer gives too much heat, because its model ignores the"
                + " convex wall and the strong acceleration. The panel method has no shocks and"
                + " overstates the suction peak of this transonic row, but that is not the cause:"
                + " the measured pressures do no better."),
        checks,
        List.of(
            plot(
                panels,
                "c3x-film",
                "C3X, run 145: gas-side heat-transfer coefficient",
                "h",
                Dimension.FILM_COEFFICIENT,
                films),
            speeds),
        List.of());
  }

  private static List<Check> exact() {
    SourceRows rows = new SourceRows("Exact solution");
    GasStream air = new GasStream(Gas.AIR, 400, 1e6);
    Fluid.Properties fluid = Gas.AIR.at(400, 1e6);
    double viscosity = fluid.viscosity() / fluid.density();
    BoundaryLayer layer = new BoundaryLayer(air, 0.01, 1);
    SurfaceFlow.Side plate =
        new SurfaceFlow.Side(
            IntStream.rangeClosed(0, 100)
                .mapToObj(i -> new SurfaceFlow.Place(0, 2e-4 * i, 10))
                .toList());
    double h = layer.along(plate, 400).get(100).h();
    rows.exact.percent(
        "Laminar flat plate, Nu/√Re at Pr 0.7",
        Scale.PLAIN,
        0.2927,
        h / fluid.conductivity() * Math.sqrt(viscosity * 0.02 / 10),
        1);

    Ring circle = Ellipse.circle(new Point(0, 0), 0.01).ring();
    CascadePanels lone =
        new CascadePanels(circle, new Point(-0.005, 0), new Point(0.005, 0), 100, 0);
    rows.exact.percent(
        "Potential flow past a cylinder, peak speed",
        Scale.PLAIN,
        2,
        -lone.speed(0, 0).applyAsDouble(circle.perimeter() / 4),
        0.5);
    double speed = air.perfect().speed(0.01, 400);
    h =
        layer
            .along(CascadeFlow.entering(lone, 0, 0, 0.01, air).surface().forward(), 400)
            .get(0)
            .h();
    rows.exact.percent(
        "Cylinder's stagnation point, Nu/√Re at Pr 0.7",
        Scale.PLAIN,
        0.9918,
        h / fluid.conductivity() * Math.sqrt(viscosity * 0.01 / speed),
        1);
    return rows.checks();
  }

  private static GasSide.Layer layerOf(Result result) {
    return (GasSide.Layer) result.films().orElseThrow().gas().source();
  }

  private static double[] stations(Result result, DataTable table) {
    double[] x = table.numbers(table.column("x"));
    double[] y = table.numbers(table.column("y"));
    Ring ring = result.model().section().outline().ring();
    return IntStream.range(0, x.length)
        .mapToDouble(i -> ring.station(new Point(x[i], y[i]).times(1e-3)))
        .toArray();
  }

  private static double fromNose(Result result, double station) {
    return result.model().section().meanLine().orElseThrow().surfaceDistance(station);
  }

  private static Exhibit.Curve measurements(Result result, DataTable table, String column) {
    return new Exhibit.Curve(
        "measured (not fitted)",
        Exhibit.Style.PREDICTED,
        along(result, table, table.numbers(table.column(column))));
  }

  private static List<Point> along(Result result, DataTable table, double[] values) {
    double[] stations = stations(result, table);
    return IntStream.range(0, values.length)
        .mapToObj(i -> new Point(fromNose(result, stations[i]), values[i]))
        .toList();
  }

  private void compare(String from, Result result) {
    double[] stations = stations(result, measured);
    double[] h = measured.numbers(measured.column("h"));
    double[] wall = measured.numbers(measured.column("measured_wall_temperature"));
    WallCondition.Convective gas =
        (WallCondition.Convective) result.solution().problem().walls().get(0).at(0);
    double[] computed = new double[h.length];
    Arrays.setAll(
        computed,
        i ->
            gas.h().at(stations[i])
                * (gas.temperature().at(stations[i]) - wall[i])
                / (TOTAL - wall[i]));
    films.add(
        new Exhibit.Curve(
            "predicted from the " + from, Exhibit.Style.LINE, along(result, measured, computed)));
    vane.predicted.percent(
        "C3X mean h at 75 places, " + from,
        FILM,
        Math.rint(mean(h.length, i -> h[i])),
        mean(h.length, i -> computed[i]),
        20);
    vane.predicted.within(
        "C3X mean local error of h, " + from,
        Scale.PERCENT,
        0,
        mean(h.length, i -> Math.abs(computed[i] / h[i] - 1)),
        20);
    TemperatureField field = result.solution().field();
    vane.predicted.within(
        "C3X mean error of wall temperature, " + from,
        Scale.KELVIN,
        0,
        mean(h.length, i -> Math.abs(field.onWall(0, stations[i]) - wall[i])),
        20);
  }

  private Exhibit speeds(Result result) {
    GasSide.Layer layer = layerOf(result);
    vane.predicted.within(
        "C3X inlet Mach number, panel method",
        Scale.PLAIN,
        0.16,
        Objects.requireNonNull(layer.cascade()).inletMach(),
        0.02);
    DataTable taps = DataTable.read(Examples.root().resolve("c3x/run145-velocity.csv"));
    List<Point> computed =
        layer.around(TOTAL).stream()
            .map(placed -> placed.local().place())
            .map(place -> new Point(fromNose(result, place.station()), place.speed()))
            .sorted(Comparator.comparingDouble(Point::x))
            .toList();
    return plot(
        result,
        "c3x-velocity",
        "C3X, run 145: surface velocity",
        "Velocity",
        Dimension.VELOCITY,
        List.of(
            measurements(result, taps, "velocity"),
            new Exhibit.Curve("predicted by the panel method", Exhibit.Style.LINE, computed)));
  }

  private static Exhibit plot(
      Result result,
      String name,
      String title,
      String label,
      Dimension dimension,
      List<Exhibit.Curve> curves) {
    Exhibit.AlongWall x = new Exhibit.AlongWall(result.model().section());
    return new Exhibit.Plot(
        name, title, UnitSystem.SI, x, new Exhibit.Axis(label, dimension), curves);
  }

  private static double mean(int count, IntToDoubleFunction value) {
    return IntStream.range(0, count).mapToDouble(value).average().orElseThrow();
  }
}
