package org.isoblade.design.validation;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.isoblade.boundary.Distribution;
import org.isoblade.boundary.differential.Calibration;
import org.isoblade.boundary.differential.DifferentialLayer;
import org.isoblade.boundary.differential.Station;
import org.isoblade.boundary.fluid.Fluid;
import org.isoblade.boundary.fluid.Gas;
import org.isoblade.boundary.layer.GasStream;
import org.isoblade.boundary.layer.SurfaceFlow;
import org.isoblade.profiles.Point;
import org.isoblade.profiles.files.DataTable;

/**
 * One of ERCOFTAC's T3 flat plates, in room air.
 *
 * @param turbulence upstream; its decay is not given, and it is taken to persist
 * @param readings the skin friction against the Reynolds number
 */
public record MeasuredPlate(String name, double speed, double turbulence, List<Point> readings) {
  private static final GasStream ROOM = new GasStream(Gas.AIR, 293, 101_325);
  private static final double LENGTH = 1.6;
  private static final int STEPS = 150;

  public static List<MeasuredPlate> all() {
    DataTable table = MeasuredRun.table("flat-plates/t3.csv");
    List<String> names = table.texts(table.column("plate"));
    double[] speed = MeasuredRun.numbers(table, "speed");
    double[] turbulence = MeasuredRun.numbers(table, "turbulence");
    double[] reynolds = MeasuredRun.numbers(table, "reynolds");
    double[] friction = MeasuredRun.numbers(table, "skin_friction");
    return names.stream()
        .distinct()
        .map(
            name ->
                new MeasuredPlate(
                    name,
                    speed[names.indexOf(name)],
                    turbulence[names.indexOf(name)] / 100,
                    IntStream.range(0, names.size())
                        .filter(i -> names.get(i).equals(name))
                        .mapToObj(i -> new Point(reynolds[i], friction[i]))
                        .toList()))
        .toList();
  }

  /** The skin friction against the Reynolds number. */
  public List<Point> computed(Calibration constants) {
    Fluid.Properties air = ROOM.gas().at(ROOM.totalTemperature(), ROOM.totalPressure());
    SurfaceFlow.Side side =
        new SurfaceFlow.Side(
            IntStream.rangeClosed(0, STEPS)
                .mapToObj(
                    i ->
                        new SurfaceFlow.Place(0, LENGTH * Math.pow((double) i / STEPS, 1.5), speed))
                .toList());
    List<Station> layer =
        new DifferentialLayer(ROOM, turbulence, speed, false, constants)
            .along(side, station -> ROOM.totalTemperature());
    double perMetre = air.density() * speed / air.viscosity();
    return layer.stream()
        .map(at -> new Point(perMetre * at.place().distance(), at.skinFriction()))
        .toList();
  }

  /** The mean relative miss of the skin friction. */
  public double error(Calibration constants) {
    List<Point> computed = computed(constants);
    double[] reynolds = computed.stream().mapToDouble(Point::x).toArray();
    Distribution friction =
        Distribution.of(
            reynolds,
            computed.stream().mapToDouble(Point::y).toArray(),
            2 * Arrays.stream(reynolds).max().orElseThrow());
    return readings.stream()
        .mapToDouble(reading -> Math.abs(friction.at(reading.x()) / reading.y() - 1))
        .average()
        .orElseThrow();
  }
}
