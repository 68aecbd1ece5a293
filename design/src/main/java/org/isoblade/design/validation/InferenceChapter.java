package org.isoblade.design.validation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.isoblade.boundary.Distribution;
import org.isoblade.design.Case;
import org.isoblade.design.Check;
import org.isoblade.design.Inference;
import org.isoblade.design.Progress;
import org.isoblade.design.inverse.Estimate;
import org.isoblade.design.inverse.Inversion;
import org.isoblade.design.model.Model;
import org.isoblade.design.model.Readings;
import org.isoblade.design.study.Cores;
import org.isoblade.design.units.Dimension;
import org.isoblade.design.units.UnitSystem;
import org.isoblade.design.validation.Exhibit.Axis;
import org.isoblade.design.validation.Exhibit.Curve;
import org.isoblade.design.validation.Exhibit.Style;
import org.isoblade.profiles.MeanLine;
import org.isoblade.profiles.Point;
import org.isoblade.profiles.Ring;
import org.isoblade.profiles.Section;
import org.isoblade.relaxation.Numerics;
import org.isoblade.relaxation.TemperatureField;

/** The h that {@code infer} finds, beside NASA's, and how often its band holds a known h. */
final class InferenceChapter {
  private static final String NASA = "NASA CR-168015";

  /** In per cent; NASA gives its own h to 6 to 24 %. */
  private static final double TOLERANCE = 10;

  private static final int READINGS = 40;

  /** In K. */
  private static final double NOISE = 1;

  /** The cells round the outline, on the grid that makes the readings. */
  private static final double FINE_CELLS = 1100;

  /** The places round the outline at which the band is tried. */
  private static final int TRIED = 500;

  private final List<Check> checks = new ArrayList<>();
  private final List<Exhibit> exhibits = new ArrayList<>();

  private InferenceChapter() {}

  static Chapter chapter() {
    InferenceChapter chapter = new InferenceChapter();
    List<MeasuredRun> runs = MeasuredRun.all();
    chapter.besideNasa(runs.get(0), 145);
    chapter.besideNasa(runs.get(1), 158);
    chapter.coverage(runs);
    return new Chapter(
        "Inferring h from measured temperatures",
        List.of(
            "NASA found the h of its C3X vane from 75 wall temperatures, by a conduction analysis of"
                + " its own. Here infer has the same temperatures, at 1 K each, and the same coolant"
                + " side. The difference is the mean size of the differences over NASA's mean h."
                + " Much of it is an offset, with infer about 5 % higher, which the readings' noise"
                + " cannot explain: the plotted band takes k and the coolant side as exact.",
            "In run 158 infer leaves out one reading, on the pressure side beside hole 8, which is"
                + " 8 K colder than the others allow. NASA kept it, and its h dips by a third there.",
            "The band is tried on made-up tests. Each of the thirteen measured distributions of h"
                + " is put on its vane, LS89 being given seven cooling holes. A much finer grid gives "
                + READINGS
                + " readings at uneven places, and seeded noise of 1 K is added. The band is to"
                + " hold the true h at 95 % of the places round the outlines.",
            "The least spread and ripple that infer allows h were chosen with these thirteen"
                + " distributions in view, so all the rows count as fitted."),
        chapter.checks,
        chapter.exhibits,
        List.of());
  }

  private void besideNasa(MeasuredRun run, int number) {
    Inference inference =
        run.predicted()
            .without("grid")
            .without("gas.boundary_layer")
            .with("measured.uncertainty", NOISE + " K")
            .with(
                "measured.temperature",
                "{ file = \"run"
                    + number
                    + ".csv\", column = \"measured_wall_temperature\", unit = \"K\" }")
            .infer();
    Section section = inference.result().model().section();
    Ring ring = section.outline().ring();
    MeanLine line = section.meanLine().orElseThrow();
    List<Point> published = new ArrayList<>();
    double differences = 0;
    double sum = 0;
    for (MeasuredRun.Reading reading : run.readings()) {
      double station = ring.station(reading.place());
      published.add(new Point(line.surfaceDistance(station), reading.h()));
      differences += Math.abs(inference.atStation(station).h() - reading.h());
      sum += reading.h();
    }
    checks.add(
        new Check(
            NASA,
            "Run " + number + ": difference from NASA's h",
            "%",
            0,
            100 * differences / sum,
            TOLERANCE,
            Check.Role.FITTED));
    exhibits.add(
        new Exhibit.Plot(
            "c3x-inferred-" + number,
            "C3X, run " + number + ": h from the wall temperatures",
            UnitSystem.SI,
            new Exhibit.AlongWall(section),
            new Axis("Heat-transfer coefficient", Dimension.FILM_COEFFICIENT),
            List.of(
                new Curve("NASA's", Style.FITTED, published),
                new Curve("inferred", Style.LINE, curve(inference, line, Inference.Local::h)),
                new Curve(
                    "95 % band", Style.DASHED_BESIDE, curve(inference, line, Inference.Local::low)),
                new Curve(
                    "", Style.DASHED_BESIDE, curve(inference, line, Inference.Local::high)))));
  }

  private static List<Point> curve(
      Inference inference, MeanLine line, ToDoubleFunction<Inference.Local> value) {
    return Arrays.stream(inference.estimate().h().knots())
        .mapToObj(
            s -> new Point(line.surfaceDistance(s), value.applyAsDouble(inference.atStation(s))))
        .sorted(Comparator.comparingDouble(Point::x))
        .toList();
  }

  private void coverage(List<MeasuredRun> runs) {
    Model c3x = Chapters.example("c3x/run145").model();
    Model ls89 = cooled(Chapters.example("ls89/mur129")).model();
    List<Double> held =
        Cores.map(
            IntStream.range(0, runs.size()).boxed().toList(),
            i -> held(runs.get(i).vane().equals(MeasuredRun.C3X) ? c3x : ls89, runs.get(i), i),
            Progress.NONE);
    checks.add(
        new Check(
            "Made-up tests",
            "Places at which the band holds the true h",
            "%",
            95,
            100 * held.stream().mapToDouble(Double::doubleValue).average().orElseThrow(),
            5,
            Check.Role.FITTED));
  }

  private static Case cooled(Case ls89) {
    return ls89.without("gas.boundary_layer")
        .with("gas.h", "500 W/(m2 K)")
        .with("gas.temperature", "900 K")
        .with("material.conductivity", "20 W/(m K)")
        .with(
            "passage",
            "[{ count = 7, mean_line = [0.08, 0.72], diameter = 3.5, temperature = \"400 K\", h = \"1500 W/(m2 K)\" }]");
  }

  /** The share of the outline on which the band holds the run's h. */
  private static double held(Model model, MeasuredRun run, int seed) {
    Ring ring = model.section().outline().ring();
    double perimeter = ring.perimeter();
    Distribution truth =
        Distribution.of(
            run.readings().stream().mapToDouble(one -> ring.station(one.place())).toArray(),
            run.readings().stream().mapToDouble(MeasuredRun.Reading::h).toArray(),
            perimeter);
    Numerics fine = Numerics.DEFAULT.withSpacing(perimeter / FINE_CELLS);
    TemperatureField field = model.withGasH(truth).conduction().solve(fine).field();
    Random random = new Random(seed);
    List<Readings.Row> rows = new ArrayList<>();
    for (int i = 0; i < READINGS; i++) {
      Point at = ring.pointAt(perimeter * (i + random.nextDouble()) / READINGS);
      rows.add(new Readings.Row("", i + 1, at, field.probe(at) + NOISE * random.nextGaussian()));
    }
    Readings readings =
        new Readings(rows, run.name(), OptionalDouble.of(NOISE), "", model.origin().whole());
    Estimate found = Inversion.of(model, readings, NOISE);
    long inside =
        IntStream.range(0, TRIED)
            .mapToDouble(i -> perimeter * i / TRIED)
            .filter(
                s -> Math.abs(Math.log(found.h().at(s) / truth.at(s))) < 2 * found.spread().at(s))
            .count();
    return (double) inside / TRIED;
  }
}
