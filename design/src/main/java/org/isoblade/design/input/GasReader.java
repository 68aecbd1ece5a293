package org.isoblade.design.input;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.isoblade.boundary.Distribution;
import org.isoblade.boundary.Wall;
import org.isoblade.boundary.WallCondition;
import org.isoblade.boundary.film.MeanGasFilm;
import org.isoblade.boundary.fluid.Gas;
import org.isoblade.boundary.fluid.PerfectGas;
import org.isoblade.boundary.layer.BoundaryLayer;
import org.isoblade.boundary.layer.CascadeFlow;
import org.isoblade.boundary.layer.CascadePanels;
import org.isoblade.boundary.layer.GasStream;
import org.isoblade.boundary.layer.SurfaceFlow;
import org.isoblade.cooling.section.GasSide;
import org.isoblade.design.errors.ProblemLog;
import org.isoblade.design.model.Model;
import org.isoblade.design.toml.Value;
import org.isoblade.design.units.Dimension;
import org.isoblade.profiles.MeanLine;
import org.isoblade.profiles.Point;
import org.isoblade.profiles.Ring;
import org.isoblade.profiles.Section;

/** Reads the keys of {@code [gas]} that give a flow in place of h, and its film of coolant. */
public final class GasReader {
  private static final List<String> SPEEDS = List.of("inlet_velocity", "inlet_mach", "exit_mach");
  private static final List<String> CASCADE =
      List.of("pitch", "inlet_angle", "exit_angle", "stagger", "inlet_mach", "exit_mach");
  private static final List<String> LAYER =
      CaseKeys.both(
          List.of(
              "pressure",
              "fuel_air_ratio",
              "turbulence",
              "laminar_factor",
              "velocity",
              "inlet_velocity"),
          CASCADE);

  private GasReader() {}

  static GasSide read(Value gas, Section section, Wall template, ProblemLog log) {
    double perimeter = section.outline().perimeter();
    double temperature = temperature(gas, section, template, log);
    oneOf(gas, List.of("h", "flow", "boundary_layer"));
    GasSide.Source source = new GasSide.Given();
    if (gas.has("flow")) {
      source = mean(gas.get("flow"), () -> meanLine(gas.get("flow"), section).chord());
    } else if (gas.has("boundary_layer")) {
      source = layer(gas.get("boundary_layer").only(LAYER), section, temperature, log);
    }
    GasSide.FilmCooling film = null;
    if (gas.has("film")) {
      Value table = gas.get("film").only("effectiveness", "temperature");
      Value given = table.get("effectiveness");
      Distribution effectiveness =
          DistributionReader.read(given, Dimension.NUMBER, section, 0, log);
      double coolant = table.get("temperature").positive(Dimension.TEMPERATURE);
      film = given.blame(() -> new GasSide.FilmCooling(effectiveness, coolant));
    }
    Set<Integer> stated = withOwnTemperature(gas, section, template);
    return checked(gas, new GasSide(template, perimeter, temperature, source, film, stated));
  }

  /** The indices of the stretches that take their temperature from a zone. */
  private static Set<Integer> withOwnTemperature(Value gas, Section section, Wall template) {
    Set<Integer> indices = new HashSet<>();
    for (Value table : gas.items("zone")) {
      double from = WallReader.station(table.get("from"), section.outline());
      double to = WallReader.station(table.get("to"), section.outline());
      Model.Zone zone = new Model.Zone(table.key(), 0, from, to);
      for (int i = 0; i < template.stretches().size(); i++) {
        if (table.has("temperature") && zone.covers(template.stretches().get(i).start())) {
          indices.add(i);
        }
      }
    }
    return indices;
  }

  /** For a blade that is known by its perimeter alone. */
  public static GasSide read(Value gas, double perimeter, Supplier<Double> chord) {
    double temperature = fluidTemperature(gas.only("temperature", "h", "flow").get("temperature"));
    oneOf(gas, List.of("h", "flow"));
    if (!gas.has("flow")) {
      return GasSide.uniform(
          gas.get("h").positive(Dimension.FILM_COEFFICIENT), temperature, perimeter);
    }
    Wall wall = Wall.of(WallCondition.Convective.of(1, temperature).withH(GasSide.COMPUTED));
    return checked(
        gas, new GasSide(wall, perimeter, temperature, mean(gas.get("flow"), chord), null));
  }

  /** Evaluated once, so that a flow that cannot be is blamed on its table. */
  private static GasSide checked(Value gas, GasSide side) {
    gas.blame(() -> side.over(side.temperature()));
    return side;
  }

  /** The gas's temperature as one value: midway between the extremes, if it varies. */
  private static double temperature(Value gas, Section section, Wall template, ProblemLog log) {
    if (!gas.has("temperature") && !gas.has("flow") && !gas.has("boundary_layer")) {
      return template.at(0) instanceof WallCondition.Held held ? held.temperature() : 300;
    }
    Distribution given =
        DistributionReader.read(gas.get("temperature"), Dimension.TEMPERATURE, section, 0, log);
    if (given.least() < 100 || given.greatest() > 4000) {
      throw gas.get("temperature").error("lies outside 100 to 4000 K; check it and its unit");
    }
    return (given.least() + given.greatest()) / 2;
  }

  /** A temperature at which the fluids' properties can be had, if only by extrapolation. */
  public static double fluidTemperature(Value given) {
    double temperature = given.quantity(Dimension.TEMPERATURE);
    if (temperature < 200 || temperature > 3000) {
      throw given.error("lies outside 200 to 3000 K; check it and its unit");
    }
    return temperature;
  }

  /** The one of these keys that the table has, or "" if it has none. */
  static String oneOf(Value table, List<String> keys) {
    List<String> given = keys.stream().filter(table::has).toList();
    if (given.size() > 1) {
      throw table.error("has both " + given.get(0) + " and " + given.get(1) + "; keep one");
    }
    return given.isEmpty() ? "" : given.get(0);
  }

  /** The option whose name the value is. */
  public static <T> T named(Value value, List<T> options, Function<T, String> name) {
    List<String> names = options.stream().map(name).toList();
    return options.get(names.indexOf(value.choice(names.toArray(String[]::new))));
  }

  /** Air, or the gas left by the table's fuel_air_ratio. */
  public static Gas burnt(Value table) {
    if (!table.has("fuel_air_ratio")) {
      throw table.error("has no fuel_air_ratio; give 0 for air, or about 0.02 behind a combustor");
    }
    return Gas.burnt(table.get("fuel_air_ratio").between(0, Gas.STOICHIOMETRIC));
  }

  private static GasSide.Source mean(Value table, Supplier<Double> chord) {
    table.only("correlation", "velocity", "pressure", "fuel_air_ratio");
    MeanGasFilm.Law law =
        named(table.get("correlation"), List.of(MeanGasFilm.Law.values()), MeanGasFilm.Law::key);
    return new GasSide.Mean(
        new MeanGasFilm(
            law,
            burnt(table),
            table.get("velocity").positive(Dimension.VELOCITY),
            table.get("pressure").positive(Dimension.PRESSURE)),
        law == MeanGasFilm.Law.STEPKA ? Double.NaN : chord.get());
  }

  static MeanLine meanLine(Value table, Section section) {
    if (section.meanLine().isEmpty()) {
      throw table.error(
          "needs the blade's edges, and this outline has none; give outline.leading_edge"
              + " and outline.trailing_edge");
    }
    return section.meanLine().get();
  }

  private static GasSide.Source layer(
      Value table, Section section, double temperature, ProblemLog log) {
    GasStream stream =
        new GasStream(
            burnt(table), temperature, table.get("pressure").positive(Dimension.PRESSURE));
    double turbulence = table.get("turbulence").between(0.001, 0.3);
    double factor = table.has("laminar_factor") ? table.get("laminar_factor").between(1, 3) : 1;
    MeanLine line = meanLine(table, section);
    Ring ring = section.outline().ring();
    if (!table.has("velocity")) {
      CascadeFlow cascade = cascade(table, ring, line, stream);
      double inlet = stream.perfect().speed(cascade.inletMach(), temperature);
      return new GasSide.Layer(
          new BoundaryLayer(stream, turbulence * inlet, factor), cascade.surface(), cascade);
    }
    CASCADE.forEach(key -> oneOf(table, List.of("velocity", key)));
    Value given = table.get("velocity");
    Distribution speeds = DistributionReader.read(given, Dimension.VELOCITY, section, 0, log);
    double leading = ring.station(line.leadingEdge());
    double trailing = ring.station(line.trailingEdge());
    SurfaceFlow surface =
        given.blame(() -> SurfaceFlow.measured(ring, leading, trailing, speeds::at));
    double inlet = table.get("inlet_velocity").positive(Dimension.VELOCITY);
    return new GasSide.Layer(new BoundaryLayer(stream, turbulence * inlet, factor), surface, null);
  }

  private static CascadeFlow cascade(Value table, Ring ring, MeanLine line, GasStream stream) {
    if (!table.has("pitch")) {
      throw table.error("has neither a velocity table nor a pitch; give one of them");
    }
    double pitch = table.get("pitch").positive(Dimension.LENGTH);
    if (pitch < line.chord() / 20 || pitch > 1000 * line.chord()) {
      throw table.get("pitch").error("is out of scale with the chord; check it and length_unit");
    }
    Point chord = line.trailingEdge().minus(line.leadingEdge());
    double axis =
        table.has("stagger")
            ? Math.atan2(chord.y(), chord.x()) - flowAngle(table.get("stagger"))
            : 0;
    Supplier<CascadePanels> panels =
        () -> new CascadePanels(ring, line.leadingEdge(), line.trailingEdge(), pitch, axis);
    List<?> context = List.of(ring, pitch, axis, chord.x(), chord.y());
    CascadePanels row =
        table.get("pitch").remember(CascadePanels.class, context, () -> table.blame(panels));
    double inlet = flowAngle(table.get("inlet_angle"));
    double exit =
        table.has("exit_angle") ? flowAngle(table.get("exit_angle")) : row.exitAngle(inlet);
    String key = oneOf(table, SPEEDS);
    if (key.isEmpty()) {
      throw table.error("has no speed; give exit_mach, inlet_mach or inlet_velocity");
    }
    Value speed = table.get(key);
    PerfectGas gas = stream.perfect();
    double total = stream.totalTemperature();
    double mach =
        key.equals("inlet_velocity")
            ? gas.mach(Math.min(speed.positive(Dimension.VELOCITY), gas.speed(1.01, total)), total)
            : speed.between(0.001, 3);
    return speed.blame(
        () ->
            key.equals("exit_mach")
                ? CascadeFlow.leaving(row, inlet, exit, mach, stream)
                : CascadeFlow.entering(row, inlet, exit, mach, stream));
  }

  private static double flowAngle(Value degrees) {
    return Math.toRadians(degrees.between(-85, 85));
  }
}
