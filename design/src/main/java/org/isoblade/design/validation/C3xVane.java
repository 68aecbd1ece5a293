package org.isoblade.design.validation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.isoblade.design.Case;
import org.isoblade.design.Check;
import org.isoblade.design.Result;
import org.isoblade.design.examples.Examples;
import org.isoblade.design.units.Dimension;
import org.isoblade.design.units.UnitSystem;
import org.isoblade.design.validation.Exhibit.Axis;
import org.isoblade.design.validation.Exhibit.Curve;
import org.isoblade.design.validation.Exhibit.Style;
import org.isoblade.profiles.MeanLine;
import org.isoblade.profiles.Point;
import org.isoblade.profiles.Ring;
import org.isoblade.profiles.files.DataTable;
import org.isoblade.relaxation.TemperatureField;

/** The wall temperatures of NASA's C3X vane in run 145. */
final class C3xVane {
  private static final String SOURCE = "NASA CR-168015";

  /** Of the 426 K between the gas and the coldest coolant: 2 % on average, 5 % anywhere. */
  private static final double MEAN_TOLERANCE = 8.5;

  private static final double LARGEST_TOLERANCE = 21;

  private C3xVane() {}

  static Chapter chapter() {
    Result vane = Case.read(Examples.root().resolve("c3x/run145.toml")).solve();
    TemperatureField field = vane.solution().field();
    Ring wall = vane.model().section().outline().ring();
    MeanLine line = vane.model().section().meanLine().orElseThrow();
    DataTable table = DataTable.read(Examples.root().resolve("c3x/run145.csv"));
    double[] x = table.numbers(table.column("x"));
    double[] y = table.numbers(table.column("y"));
    double[] temperature = table.numbers(table.column("measured_wall_temperature"));
    List<Point> measured = new ArrayList<>();
    DoubleSummaryStatistics misses = new DoubleSummaryStatistics();
    for (int row = 0; row < table.size(); row++) {
      double station = wall.station(new Point(x[row], y[row]).times(1e-3));
      measured.add(new Point(line.surfaceDistance(station), temperature[row]));
      misses.accept(Math.abs(field.onWall(0, station) - temperature[row]));
    }
    List<Point> computed =
        field.wall(0).stream()
            .map(s -> new Point(line.surfaceDistance(s.station()), s.temperature()))
            .sorted(Comparator.comparingDouble(Point::x))
            .toList();
    String each = " difference from the " + table.size() + " measured wall temperatures";
    return new Chapter(
        "The NASA C3X vane",
        List.of(
            "Run 145 of Hylton et al., NASA CR-168015, as in examples/c3x. Nothing here is tuned, but"
                + " NASA derived the gas-side h from these same temperatures by its own conduction"
                + " analysis. So the rows count as fitted: they check consistency, and are no blind"
                + " prediction."),
        List.of(
            new Check(
                SOURCE,
                "Mean" + each,
                "K",
                0,
                misses.getAverage(),
                MEAN_TOLERANCE,
                Check.Role.FITTED),
            new Check(
                SOURCE,
                "Largest" + each,
                "K",
                0,
                misses.getMax(),
                LARGEST_TOLERANCE,
                Check.Role.FITTED)),
        List.of(
            new Exhibit.Plot(
                "c3x-wall-temperature",
                "C3X, run 145: wall temperature",
                UnitSystem.SI,
                new Exhibit.AlongWall(vane.model().section()),
                new Axis("Temperature", Dimension.TEMPERATURE),
                List.of(
                    new Curve(
                        "measured (fitted: NASA derived h from these)", Style.FITTED, measured),
                    new Curve("computed", Style.LINE, computed)))),
        List.of());
  }
}
