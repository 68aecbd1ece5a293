package org.isoblade.design.validation;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.isoblade.boundary.Wall;
import org.isoblade.boundary.WallCondition;
import org.isoblade.boundary.film.Duct;
import org.isoblade.boundary.film.DuctLaw;
import org.isoblade.boundary.film.Insert;
import org.isoblade.boundary.fluid.Gas;
import org.isoblade.boundary.fluid.PerfectGas;
import org.isoblade.cooling.section.Channel;
import org.isoblade.cooling.section.Feed;
import org.isoblade.cooling.section.GasSide;
import org.isoblade.cooling.span.Blade;
import org.isoblade.cooling.span.Span;
import org.isoblade.cooling.span.SpanModel;
import org.isoblade.cooling.span.SpanResult;
import org.isoblade.design.units.Dimension;
import org.isoblade.design.validation.SourceRows.Scale;
import org.isoblade.profiles.Point;
import org.isoblade.profiles.Polygon;
import org.isoblade.profiles.Ring;
import org.isoblade.profiles.Section;
import org.isoblade.relaxation.Conduction;
import org.isoblade.relaxation.Conductivity;
import org.isoblade.relaxation.Numerics;
import org.isoblade.relaxation.TemperatureField;

/** NACA RM E58E20: a small finned rotor blade's passages. */
final class StepkaChapter {
  private static final double POUND = 0.45359237;
  private static final double ATMOSPHERE = 101_325;
  private static final double ROOM = 299.8;

  private StepkaChapter() {}

  static Chapter chapter() {
    SourceRows rows = new SourceRows("NACA RM E58E20");
    Duct channel = Duct.rectangular(1, 1, 3);
    rows.predicted.within(
        "Laminar f·Re, sides 3 to 1", Scale.PLAIN, 17.1, channel.laminarFriction(), 0.05);
    rows.predicted.within(
        "Laminar Nu, sides 3 to 1", Scale.PLAIN, 4.77, channel.laminarNusselt(), 0.05);
    rows.predicted.within(
        "Laminar Nu, sides 8 to 1",
        Scale.PLAIN,
        6.5,
        Duct.rectangular(1, 1, 8).laminarNusselt(),
        0.05);
    rows.predicted.within(
        "Coolant at the blade's root in the engine", Scale.FAHRENHEIT, 623, bleedTemperature(), 5);
    rows.predicted.within(
        "Entry's share of the pressure loss, 0.004 lb/s", Scale.PERCENT, 1, entryShare(0.004), 2);
    rows.predicted.within(
        "Entry's share of the pressure loss, 0.0088 lb/s", Scale.PERCENT, 6, entryShare(0.0088), 2);
    Insert fins = new Insert.Fins(List.of(new Insert.Fins.Row(1, 0.9e-3, 0.3e-3)));
    rows.exact.percent(
        "Effective h of (5), against a 2D solve of the fins",
        new Scale("W/(m2 K)", Dimension.FILM_COEFFICIENT),
        Math.rint(solvedFin()),
        fins.effective(800, 22, 0.9e-3),
        5);
    return new Chapter(
        "A finned rotor blade (Stepka)",
        "the coolant's temperature at the root, the entry's share of the pressure loss",
        List.of(
            "The source is NACA RM E58E20, which gives the blade's geometry only in figures. For"
                + " the entry loss, the flow area is inferred from the statement that 0.0086 lb/s"
                + " about chokes the blade, and the hydraulic diameter from L/D = 38. On that"
                + " area, the printed loss coefficient of 0.37 does not give the printed shares of"
                + " the pressure loss; the passage is probably wider at the root than at the tip.",
            "The report's 623 F for the coolant at the root follows from a constant ratio of"
                + " specific heats, 1.4. Isoblade uses air's true specific heat.",
            "The last check compares the report's equation (5), the effective h of a finned wall,"
                + " with Isoblade's own 2D solution, which stands as the published value. The wall"
                + " is 0.5 mm thick and carries fins 0.9 mm high, 0.3 mm thick and 0.6 mm apart,"
                + " with k = 22 W/(m K) and h = 800 W/(m2 K). The equation ignores the crowding of"
                + " heat at a fin's root."),
        rows.checks(),
        List.of(),
        List.of(
            "Blade temperatures within 3, 7 and 10 % of those measured in the cascade, and within"
                + " 2 and 10 % in the engine: the sections, the gas's velocity and the"
                + " measurements are only in figures.",
            "Pressure losses within 5 %, the rise of 0.4 in Hg, and supply pressures of 61 and 67"
                + " % of the compressor's: the flow areas, the radius and the tip's pressure are"
                + " not given.",
            "The coolant ratio of 0.015 for 1000 hours, and the stress-ratio factor of 2.8: the"
                + " rupture data, the radius and the number of blades are not given.",
            "The work parameter of 2.9: the hub's radius is not given."));
  }

  /** 300 knots at 30 000 ft, a pressure ratio of 10.9 at 77 %, then 100 F gained in the ducts. */
  private static double bleedTemperature() {
    double ram = Gas.AIR.enthalpy(228.71, 0) + Math.pow(300 * 1852.0 / 3600, 2) / 2;
    double ideal = Gas.AIR.enthalpy(Gas.AIR.isentropic(Gas.AIR.temperature(ram, 0, 240), 10.9), 0);
    return Gas.AIR.temperature(ram + (ideal - ram) / 0.77, 0, 500) + 100 / 1.8;
  }

  private static double entryShare(double pounds) {
    PerfectGas air = Gas.AIR.perfectAt(ROOM);
    double sonic = air.speed(1, ROOM);
    double area =
        0.0086
            * POUND
            * air.gasConstant()
            * air.staticTemperature(sonic, ROOM)
            / (ATMOSPHERE * sonic);
    double length = 1.4 * 0.0254;
    Duct duct = Duct.rectangular(area, 4 * area * 38 / length, 3);
    Channel channel =
        new Channel("", 1, duct, length, DuctLaw.STEPKA, new Channel.Smooth(), 1, 1, 0.37);
    Feed feed =
        new Feed(
            List.of(channel),
            Gas.AIR,
            ROOM,
            OptionalDouble.of(pounds * POUND),
            OptionalDouble.empty(),
            OptionalDouble.of(ATMOSPHERE));
    SpanResult result =
        new Blade(
                Span.uniform(length, 5),
                GasSide.uniform(1, ROOM, 0.04),
                List.of(feed),
                Conductivity.constant(20),
                null)
            .march(new SpanModel.OneDimensional());
    double supply = result.supplies().get(0).pressure();
    return (supply - result.stations().get(0).passages().get(0).coolant().pressure())
        / (supply - ATMOSPHERE);
  }

  /** The coefficient on a bare wall that passes the same heat as half a pitch of finned wall. */
  private static double solvedFin() {
    double[][] corners = {{0, 0}, {0.45, 0}, {0.45, 0.5}, {0.15, 0.5}, {0.15, 1.4}, {0, 1.4}};
    Polygon shape =
        Polygon.of(Arrays.stream(corners).map(c -> new Point(c[0], c[1]).times(1e-3)).toList());
    Ring ring = shape.ring();
    Wall wall =
        new Wall(
            List.of(
                new Wall.Stretch(0, WallCondition.Convective.of(1500, 1300)),
                new Wall.Stretch(ring.stationOfVertex(1), WallCondition.insulated()),
                new Wall.Stretch(ring.stationOfVertex(2), WallCondition.Convective.of(800, 600)),
                new Wall.Stretch(ring.stationOfVertex(4), WallCondition.insulated())));
    TemperatureField field =
        new Conduction(new Section(shape, List.of()), Conductivity.constant(22), List.of(wall))
            .solve(Numerics.DEFAULT.withSpacing(1.25e-5))
            .field();
    double outside =
        IntStream.range(0, 20)
            .mapToDouble(i -> field.onWall(0, 0.45e-3 * (i + 0.5) / 20))
            .average()
            .orElseThrow();
    double flux = 1500 * (1300 - outside);
    return flux / (outside - flux * 0.5e-3 / 22 - 600);
  }
}
