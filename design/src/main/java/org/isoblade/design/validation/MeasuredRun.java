package org.isoblade.design.validation;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.isoblade.boundary.WallCondition;
import org.isoblade.cooling.gas.Scatter;
import org.isoblade.cooling.section.GasSide;
import org.isoblade.design.Case;
import org.isoblade.design.examples.Examples;
import org.isoblade.design.model.Model;
import org.isoblade.profiles.Point;
import org.isoblade.profiles.Ring;
import org.isoblade.profiles.Section;
import org.isoblade.profiles.files.DataTable;
import org.isoblade.relaxation.Adjoint;
import org.isoblade.relaxation.Objective;
import org.isoblade.relaxation.Solution;

/**
 * One test of a vane among the examples: a case that predicts its h, and what was measured.
 *
 * @param conditions the exit's Mach and Reynolds numbers and the turbulence, in words
 */
public record MeasuredRun(
    String vane, String name, String conditions, Case predicted, List<Reading> readings) {
  public static final String C3X = "C3X";
  public static final String LS89 = "LS89";

  /**
   * Both test reports define h as the heat flux over the inlet's total less the wall temperature.
   */
  public record Reading(Point place, double h, double wall) {}

  /** On grids whose error is far below that of any prediction. */
  public static List<MeasuredRun> all() {
    List<MeasuredRun> runs = new ArrayList<>();
    runs.add(c3x(145, "Mach 0.90, Re 2.5e6, Tu 6.5 %"));
    runs.add(c3x(158, "Mach 0.91, Re 1.5e6, Tu 8.3 %"));
    DataTable table = table("ls89/runs.csv");
    DataTable measured = table("ls89/h.csv");
    Case vane = Examples.read("ls89/mur235.toml").with("grid.spacing", "0.8");
    String layer = "gas.boundary_layer.";
    for (int row = 0; row < table.size(); row++) {
      String run = text(table, "run", row);
      String mach = text(table, "exit_mach", row);
      String turbulence = text(table, "turbulence", row) + " %";
      String wall = text(table, "wall_temperature", row);
      List<String> owners = measured.texts(measured.column("run"));
      double[] h = numbers(measured, "h");
      List<Point> places = places(measured);
      runs.add(
          new MeasuredRun(
              LS89,
              "LS89 run " + run,
              "Mach " + mach + ", Re " + text(table, "exit_reynolds", row) + ", Tu " + turbulence,
              vane.with("gas.temperature", text(table, "total_temperature", row) + " K")
                  .with(layer + "pressure", text(table, "total_pressure", row) + " kPa")
                  .with(layer + "turbulence", turbulence)
                  .with(layer + "exit_mach", mach)
                  .with("passage.1.wall_temperature", wall + " K"),
              IntStream.range(0, h.length)
                  .filter(i -> owners.get(i).equals(run))
                  .mapToObj(i -> new Reading(places.get(i), h[i], Double.parseDouble(wall)))
                  .toList()));
    }
    return runs;
  }

  private static MeasuredRun c3x(int run, String conditions) {
    DataTable table = table("c3x/run" + run + ".csv");
    List<Point> places = places(table);
    double[] h = numbers(table, "h");
    double[] wall = numbers(table, "measured_wall_temperature");
    return new MeasuredRun(
        C3X,
        "C3X run " + run,
        conditions,
        Examples.read("c3x/run" + run + "-cascade.toml").with("grid.spacing", "0.8"),
        IntStream.range(0, h.length)
            .mapToObj(i -> new Reading(places.get(i), h[i], wall[i]))
            .toList());
  }

  static DataTable table(String name) {
    return DataTable.read(Examples.root().resolve(name));
  }

  static double[] numbers(DataTable table, String column) {
    return table.numbers(table.column(column));
  }

  private static String text(DataTable table, String column, int row) {
    return table.texts(table.column(column)).get(row);
  }

  /** The tables give them in millimetres. */
  static List<Point> places(DataTable table) {
    double[] x = numbers(table, "x");
    double[] y = numbers(table, "y");
    return IntStream.range(0, x.length).mapToObj(i -> new Point(x[i], y[i]).times(1e-3)).toList();
  }

  public static GasSide gasOf(Model model) {
    return Objects.requireNonNull(model.cooling()).gas();
  }

  /** A solution's h against the station, as the reports define it. */
  public static DoubleUnaryOperator film(Solution solution, double totalTemperature) {
    WallCondition.Convective gas =
        (WallCondition.Convective) solution.problem().walls().get(0).at(0);
    return station -> {
      double wall = solution.field().onWall(0, station);
      return gas.h().at(station)
          * (gas.temperature().at(station) - wall)
          / (totalTemperature - wall);
    };
  }

  public double[] stations(Ring outline) {
    return readings.stream().mapToDouble(reading -> outline.station(reading.place())).toArray();
  }

  /** The mean absolute miss of h at the readings' stations, over the mean measured h. */
  public double error(double[] stations, DoubleUnaryOperator film) {
    return IntStream.range(0, stations.length)
            .mapToDouble(i -> Math.abs(film.applyAsDouble(stations[i]) - readings.get(i).h()))
            .sum()
        / readings.stream().mapToDouble(Reading::h).sum();
  }

  /** The share of the measured wall temperatures that lie within their own place's band. */
  public double coverage(Solution solution, GasSide gas, Scatter scatter) {
    Section section = solution.problem().section();
    Adjoint adjoint = new Adjoint(solution);
    int covered = 0;
    for (Reading reading : readings) {
      Point place = section.outline().ring().nearest(reading.place());
      Objective wall = Objective.at(solution.field(), place);
      double band = scatter.band(gas, adjoint.of(wall).alongOutline());
      covered += Math.abs(wall.value() - reading.wall()) <= band ? 1 : 0;
    }
    return (double) covered / readings.size();
  }

  /** The mean absolute miss of the wall's temperature, in kelvin. */
  public double wallError(double[] stations, Solution solution) {
    return IntStream.range(0, stations.length)
        .mapToDouble(
            i -> Math.abs(solution.field().onWall(0, stations[i]) - readings.get(i).wall()))
        .average()
        .orElseThrow();
  }
}
