package org.isoblade.design.validation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.isoblade.boundary.Distribution;
import org.isoblade.boundary.differential.Calibration;
import org.isoblade.boundary.fluid.PerfectGas;
import org.isoblade.cooling.gas.PredictionError;
import org.isoblade.cooling.section.GasSide;
import org.isoblade.design.Case;
import org.isoblade.design.Check;
import org.isoblade.design.Progress;
import org.isoblade.design.Result;
import org.isoblade.design.model.Model;
import org.isoblade.design.study.Cores;
import org.isoblade.design.units.Dimension;
import org.isoblade.design.units.UnitSystem;
import org.isoblade.design.validation.Exhibit.Curve;
import org.isoblade.design.validation.Exhibit.Style;
import org.isoblade.design.validation.SourceRows.Scale;
import org.isoblade.profiles.Point;
import org.isoblade.profiles.Ring;
import org.isoblade.profiles.Section;
import org.isoblade.profiles.files.DataTable;

/** The gas side against exact solutions, the T3 plates, and the measured C3X and LS89 vanes. */
final class BoundaryLayerChapter {
  private static final String LAYER = "gas.boundary_layer.";
  private static final String MEASURED = "measured (fitted to)";

  private final SourceRows nasa = new SourceRows("NASA CR-168015");
  private final SourceRows vki = new SourceRows("Arts and Lambert de Rouvroit");
  private final SourceRows both = new SourceRows("Both vanes");
  private final SourceRows ercoftac = new SourceRows("ERCOFTAC case 020");
  private final List<Exhibit> exhibits = new ArrayList<>();
  private final List<MeasuredRun> runs = MeasuredRun.all();
  private final List<Result> results =
      Cores.map(runs, run -> run.predicted().solve(), Progress.NONE);

  private BoundaryLayerChapter() {}

  static Chapter chapter() {
    return new BoundaryLayerChapter().build();
  }

  private Chapter build() {
    films();
    walls();
    c3xFilms();
    c3xVelocity();
    machNumbers();
    plates();
    List<Check> checks = new ArrayList<>(ExactLayers.checks());
    List.of(ercoftac, nasa, vki, both).forEach(source -> checks.addAll(source.checks()));
    return new Chapter(
        "The gas-side boundary layer",
        "the surface Mach number on LS89; turbulent friction; the integral method's h on C3X",
        List.of(
            "The first checks are exact solutions, and two standard fits to turbulent flat plates"
                + " (White; Kays and Crawford). The others predict h on two measured vanes from"
                + " their shape, pitch, exit Mach number and turbulence alone: C3X of NASA"
                + " CR-168015, and LS89 of Arts and Lambert de Rouvroit (J. Turbomachinery 114,"
                + " 1992). A run's error is the mean absolute miss of h over the mean measured h,"
                + " where h is the heat flux over the inlet's total temperature less the wall's."
                + " NASA's own uncertainty in h is 6 to 24 %, and that of LS89 is 5 %.",
            "The differential method's constants were fitted to these same runs and plates, so"
                + " its rows show the fit. The page on the gas side gives the errors with each run"
                + " and each vane left out. The integral method has nothing fitted: on C3X its"
                + " transition comes too late on the suction side, and its turbulent layer gives"
                + " too much heat.",
            "The turbulent plate's friction comes out lower than White's fit, though its heat transfer agrees. Friction is not reported, and nothing was changed to meet it.",
            "The Euler equations know no boundary layer. At an exit Mach number of 1.02 they put"
                + " LS89's shock near the trailing edge, some 15 mm behind the measured one, and"
                + " at every Mach number the suction side is a little too slow."),
        checks,
        exhibits,
        List.of());
  }

  private void films() {
    double[] errors = new double[runs.size()];
    for (int i = 0; i < errors.length; i++) {
      MeasuredRun run = runs.get(i);
      errors[i] = error(run, results.get(i));
      (run.vane().equals(MeasuredRun.C3X) ? nasa : vki)
          .fitted.within(
              run.name() + " (" + run.conditions() + "), error of h",
              Scale.PERCENT,
              0,
              errors[i],
              30);
    }
    both.fitted.within("Mean error of h in the 13 runs", Scale.PERCENT, 0, mean(errors), 15);
    for (int number : new int[] {5, 6, 10, 11}) {
      MeasuredRun run = runs.get(number + 1);
      plotFilm("ls89-film-" + number, run, results.get(number + 1), List.of());
    }
  }

  private void walls() {
    double[] covered = new double[2];
    for (int i = 0; i < covered.length; i++) {
      MeasuredRun run = runs.get(i);
      Result result = results.get(i);
      double miss = run.wallError(stations(run, result), result.solution());
      nasa.fitted.within(run.name() + ", error of wall temperature", Scale.KELVIN, 0, miss, 12);
      covered[i] =
          run.coverage(
              result.solution(),
              MeasuredRun.gasOf(result.model()),
              PredictionError.DIFFERENTIAL.scatter());
    }
    nasa.fitted.within(
        "C3X wall temperatures within the band", Scale.PERCENT, 95, mean(covered), 5);
  }

  /** The integral method is shown beside the differential one, on run 145. */
  private void c3xFilms() {
    MeasuredRun run = runs.get(0);
    Result quick = run.predicted().with(LAYER + "method", "integral").solve();
    double wall = run.wallError(stations(run, quick), quick.solution());
    nasa.predicted.within(
        "Run 145 by the integral method, error of h", Scale.PERCENT, 0, error(run, quick), 20);
    nasa.predicted.within(
        "Run 145 by the integral method, error of wall temperature", Scale.KELVIN, 0, wall, 20);
    plotFilm(
        "c3x-film",
        run,
        results.get(0),
        List.of(line("integral method", Style.DASHED, quick, film(quick))));

    run = runs.get(1);
    Result tapped =
        run.predicted()
            .without(LAYER + "pitch")
            .without(LAYER + "inlet_angle")
            .without(LAYER + "exit_mach")
            .with(LAYER + "inlet_mach", "0.17")
            .with(
                LAYER + "pressure_ratio",
                "{ file = \"run158-pressure.csv\", column = \"pressure_ratio\" }")
            .solve();
    nasa.fitted.within(
        "Run 158 from its measured pressures, error of h",
        Scale.PERCENT,
        0,
        error(run, tapped),
        30);
    plotFilm(
        "c3x-film-158",
        run,
        results.get(1),
        List.of(line("from the measured pressures", Style.DASHED, tapped, film(tapped))));
  }

  private void c3xVelocity() {
    Result result = results.get(0);
    GasSide.Layered layer = layerOf(result.model());
    nasa.predicted.within(
        "C3X inlet Mach number, run 145",
        Scale.PLAIN,
        0.16,
        Objects.requireNonNull(layer.cascade()).inletMach(),
        0.02);
    DataTable taps = MeasuredRun.table("c3x/run145-velocity.csv");
    Section section = result.model().section();
    exhibits.add(
        plot(
            section,
            "c3x-velocity",
            "C3X, run 145: surface velocity",
            "",
            new Exhibit.Axis("Velocity", Dimension.VELOCITY),
            List.of(
                markers(
                    "measured (not fitted)",
                    Style.PREDICTED,
                    section,
                    MeasuredRun.places(taps),
                    MeasuredRun.numbers(taps, "velocity")),
                line("Euler equations", Style.LINE, result, speeds(result.model())::at))));
  }

  private void machNumbers() {
    DataTable taps = MeasuredRun.table("c3x/run158-pressure.csv");
    Model c3x = results.get(1).model();
    PerfectGas gas = layerOf(c3x).stream().perfect();
    double power = -gas.gasConstant() / gas.specificHeat();
    double[] measured =
        Arrays.stream(MeasuredRun.numbers(taps, "pressure_ratio"))
            .map(ratio -> Math.sqrt(2 / (gas.gamma() - 1) * (Math.pow(ratio, power) - 1)))
            .toArray();
    List<Double> misses = new ArrayList<>();
    misses.add(machNumber(nasa, "C3X", "0.91", c3x, MeasuredRun.places(taps), measured));

    DataTable table = MeasuredRun.table("ls89/mach.csv");
    List<String> exits = table.texts(table.column("exit_mach"));
    List<Point> places = MeasuredRun.places(table);
    double[] mach = MeasuredRun.numbers(table, "isentropic_mach");
    Case vane = runs.get(runs.size() - 1).predicted();
    for (String exit : exits.stream().distinct().toList()) {
      int[] rows = IntStream.range(0, mach.length).filter(i -> exits.get(i).equals(exit)).toArray();
      misses.add(
          machNumber(
              vki,
              "LS89",
              exit,
              vane.with(LAYER + "exit_mach", exit).model(),
              Arrays.stream(rows).mapToObj(places::get).toList(),
              Arrays.stream(rows).mapToDouble(i -> mach[i]).toArray()));
    }
    double all = mean(misses.stream().mapToDouble(miss -> miss).toArray());
    both.fitted.within("Mean error of the surface's Mach number", Scale.PLAIN, 0, all, 0.03);
  }

  private double machNumber(
      SourceRows source,
      String vane,
      String exit,
      Model model,
      List<Point> places,
      double[] measured) {
    Ring ring = model.section().outline().ring();
    PerfectGas gas = layerOf(model).stream().perfect();
    double total = MeasuredRun.gasOf(model).temperature();
    Distribution speeds = speeds(model);
    DoubleUnaryOperator mach = station -> gas.mach(speeds.at(station), total);
    double[] misses = new double[measured.length];
    Arrays.setAll(
        misses, i -> Math.abs(mach.applyAsDouble(ring.station(places.get(i))) - measured[i]));
    String name = vane + " at exit Mach " + exit;
    source.fitted.within(
        name + ", error of the surface's Mach number", Scale.PLAIN, 0, mean(misses), 0.03);
    exhibits.add(
        plot(
            model.section(),
            (vane.equals(MeasuredRun.C3X) ? "c3x-mach" : "ls89-mach-" + exit.replace(".", "")),
            name,
            "",
            new Exhibit.Axis("Isentropic Mach number", Dimension.NUMBER),
            List.of(
                markers("measured", Style.FITTED, model.section(), places, measured),
                new Curve("Euler equations", Style.LINE, sampled(model.section(), mach)))));
    return mean(misses);
  }

  private void plates() {
    List<Curve> curves = new ArrayList<>();
    for (MeasuredPlate plate : MeasuredPlate.all()) {
      double error = plate.error(Calibration.FITTED);
      ercoftac.fitted.within(
          "Plate " + plate.name() + ", error of skin friction", Scale.PERCENT, 0, error, 20);
      List<Point> computed =
          plate.computed(Calibration.FITTED).stream().filter(at -> at.x() > 1e4).toList();
      curves.add(new Curve(plate.name(), Style.LINE, computed));
      curves.add(new Curve(MEASURED, Style.FITTED, plate.readings()));
    }
    exhibits.add(
        new Exhibit.Plot(
            "t3-plates",
            "The T3 flat plates: skin friction",
            UnitSystem.SI,
            new Exhibit.Axis("Reynolds number", Dimension.NUMBER, true),
            new Exhibit.Axis("Cf", Dimension.NUMBER),
            curves));
  }

  private void plotFilm(String name, MeasuredRun run, Result result, List<Curve> others) {
    Section section = result.model().section();
    List<Curve> curves = new ArrayList<>();
    curves.add(
        markers(
            MEASURED,
            Style.FITTED,
            section,
            run.readings().stream().map(MeasuredRun.Reading::place).toList(),
            run.readings().stream().mapToDouble(MeasuredRun.Reading::h).toArray()));
    curves.add(line("differential method", Style.LINE, result, film(result)));
    curves.addAll(others);
    exhibits.add(
        plot(
            section,
            name,
            run.name() + ": gas-side heat-transfer coefficient",
            run.conditions(),
            new Exhibit.Axis("h", Dimension.FILM_COEFFICIENT),
            curves));
  }

  private static GasSide.Layered layerOf(Model model) {
    return (GasSide.Layered) MeasuredRun.gasOf(model).source();
  }

  private static Distribution speeds(Model model) {
    GasSide gas = MeasuredRun.gasOf(model);
    List<GasSide.Layer.Placed> places = layerOf(model).around(0.75 * gas.temperature());
    return Distribution.of(
        places.stream().mapToDouble(at -> at.local().place().station()).toArray(),
        places.stream().mapToDouble(at -> at.local().place().speed()).toArray(),
        gas.perimeter());
  }

  private static double[] stations(MeasuredRun run, Result result) {
    return run.stations(result.model().section().outline().ring());
  }

  private static DoubleUnaryOperator film(Result result) {
    return MeasuredRun.film(result.solution(), MeasuredRun.gasOf(result.model()).temperature());
  }

  private static double error(MeasuredRun run, Result result) {
    return run.error(stations(run, result), film(result));
  }

  private static Curve line(String label, Style style, Result result, DoubleUnaryOperator value) {
    return new Curve(label, style, sampled(result.model().section(), value));
  }

  private static List<Point> sampled(Section section, DoubleUnaryOperator value) {
    return IntStream.range(0, 300)
        .mapToDouble(i -> section.outline().perimeter() * (i + 0.5) / 300)
        .mapToObj(station -> new Point(fromNose(section, station), value.applyAsDouble(station)))
        .sorted(Comparator.comparingDouble(Point::x))
        .toList();
  }

  private static Curve markers(
      String label, Style style, Section section, List<Point> places, double[] values) {
    Ring ring = section.outline().ring();
    return new Curve(
        label,
        style,
        IntStream.range(0, values.length)
            .mapToObj(i -> new Point(fromNose(section, ring.station(places.get(i))), values[i]))
            .toList());
  }

  private static double fromNose(Section section, double station) {
    return section.meanLine().orElseThrow().surfaceDistance(station);
  }

  private static Exhibit plot(
      Section section,
      String name,
      String title,
      String subtitle,
      Exhibit.Axis y,
      List<Curve> curves) {
    return new Exhibit.Plot(
        name, title, Phrase.of(subtitle), UnitSystem.SI, new Exhibit.AlongWall(section), y, curves);
  }

  private static double mean(double[] values) {
    return Arrays.stream(values).average().orElseThrow();
  }
}
