package org.isoblade.design.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.isoblade.boundary.WallCondition;
import org.isoblade.boundary.correlations.FilmHoles;
import org.isoblade.boundary.fluid.Gas;
import org.isoblade.boundary.fluid.PerfectGas;
import org.isoblade.boundary.fluid.Water;
import org.isoblade.boundary.layer.SurfaceFlow;
import org.isoblade.boundary.passage.Augmentation;
import org.isoblade.cooling.circuit.FilmRow;
import org.isoblade.cooling.circuit.Leg;
import org.isoblade.cooling.circuit.Route;
import org.isoblade.cooling.gas.MarchedLayer;
import org.isoblade.cooling.section.Channel;
import org.isoblade.cooling.section.Feed;
import org.isoblade.cooling.section.GasSide;
import org.isoblade.design.errors.ProblemLog;
import org.isoblade.design.toml.Value;
import org.isoblade.design.units.Dimension;
import org.isoblade.profiles.Figures;
import org.isoblade.profiles.MeanLine;
import org.isoblade.profiles.Point;
import org.isoblade.profiles.Ring;
import org.isoblade.profiles.Section;
import org.isoblade.relaxation.Conduction;

/** Reads {@code [[gas.film_row]]}. */
final class FilmRowReader {
  private static final List<String> SHAPED = List.of("area_ratio", "exit_width");
  private static final List<String> KEYS =
      CaseKeys.with(
          SHAPED,
          "name",
          "passage",
          "at",
          "side",
          "fraction",
          "shape",
          "diameter",
          "pitch",
          "angle",
          "mass_flow",
          "blowing_ratio",
          "length",
          "gas_velocity",
          "gas_pressure",
          "turbulence");

  private static final int MOST_ROWS = 100;

  /** In the gas, where no boundary layer gives it; the documented default. */
  private static final double TURBULENCE = 0.04;

  static final double MOST_TURBULENCE = 0.5;

  /** In diameters: holes longer than this probably name the wrong passage. */
  private static final double LONGEST_HOLE = 15;

  private final Value root;
  private final Conduction given;
  private final Section section;
  private final Ring outline;
  private final GasSide gas;
  private final List<Feed> feeds;
  private final ProblemLog log;
  private final List<FilmRow> rows = new ArrayList<>();

  FilmRowReader(Value root, Conduction given, GasSide gas, List<Feed> feeds, ProblemLog log) {
    this.root = root;
    this.given = given;
    this.gas = gas;
    this.feeds = feeds;
    this.log = log;
    section = given.section();
    outline = section.outline().ring();
  }

  /** The gas side with its rows, which trip its boundary layer. */
  GasSide read() {
    List<Value> tables = root.get("gas").items("film_row");
    if (tables.size() > MOST_ROWS) {
      throw tables.get(MOST_ROWS).error("is past the limit of " + MOST_ROWS + " rows; use fewer");
    }
    tables.forEach(table -> log.attempt(() -> rows.add(row(table.only(KEYS)))));
    if (log.hasProblems()) {
      throw log.failure();
    }
    feeds.forEach(feed -> refuseMoreThanItsFlow(feed, tables));
    GasSide.Source source = gas.source();
    if (source instanceof MarchedLayer layer) {
      source = layer.trippedBy(rows);
    } else if (source instanceof GasSide.Layered && !rows.isEmpty()) {
      log.warn(
          "the integral boundary layer may stay laminar behind film holes, which would trip it; use the differential method");
    }
    return new GasSide(
        gas.template(), gas.perimeter(), gas.temperature(), source, gas.film(), gas.stated(), rows);
  }

  private FilmRow row(Value table) {
    String name = table.has("name") ? table.get("name").text() : "row " + (rows.size() + 1);
    if (rows.stream().anyMatch(row -> row.name().equals(name))) {
      throw table.error("has the name of an earlier row; rename it");
    }
    int wall = SerpentineReader.wallNamed(table.get("passage"), section);
    FilmRow.Place place = place(table);
    Point holes = outline.pointAt(place.station());
    double inlet = section.wall(wall).ring().station(holes);
    Optional<Channel> source = source(table.get("passage"), wall, inlet);
    double diameter = table.get("diameter").positive(Dimension.LENGTH);
    double pitch = table.get("pitch").positive(Dimension.LENGTH);
    if (pitch <= diameter) {
      throw table.get("pitch").error("makes the holes overlap; give more than their diameter");
    }
    if (section.mouthAt(0, place.station()).isPresent()) {
      throw table.error("is in the mouth of an open passage; move it onto the metal");
    }
    if (place.reach() < diameter) {
      throw table.error("is at the trailing edge, and covers no wall; move it upstream");
    }
    double depth = section.wall(wall).ring().distance(holes) / diameter;
    if (depth > LONGEST_HOLE) {
      log.warn(
          "film row \""
              + name
              + "\" is "
              + Figures.of(depth, 3)
              + " diameters from its passage; check its place and its passage");
    }
    FilmRow.MainStream stream = mainStream(table, place);
    String flow = ShapeReader.oneOf(table, "flow", "mass_flow", "blowing_ratio");
    double area = length(table, source, flow) / pitch * Math.PI * diameter * diameter / 4;
    double flux =
        flow.equals("mass_flow")
            ? table.get(flow).positive(Dimension.MASS_FLOW) / area
            : table.get(flow).between(0.01, 20) * stream.density() * stream.speed();
    FilmHoles kind = holes(table, diameter, pitch);
    return new FilmRow(name, wall, inlet, place, kind, diameter, flux * area, flux, stream);
  }

  /** Empty for a passage whose h and temperature are given outright. */
  private Optional<Channel> source(Value named, int wall, double inlet) {
    for (Feed feed : feeds) {
      Optional<Channel> channel = feed.channels().stream().filter(c -> c.wall() == wall).findAny();
      if (channel.isPresent()) {
        if (feed.fluid() instanceof Water) {
          throw named.error("holds water, and the film correlations are for gases; name another");
        }
        return channel;
      }
    }
    if (!(given.walls().get(wall).at(inlet) instanceof WallCondition.Convective)) {
      throw named.error("has no coolant to draw; give that passage a flow, or h and temperature");
    }
    return Optional.empty();
  }

  /** NaN if the row's flow need not be known. */
  private double length(Value table, Optional<Channel> source, String flow) {
    if (root.has("span")) {
      if (table.has("length")) {
        throw table.get("length").error("cannot differ from span.length; remove it");
      }
      return root.get("span").get("length").positive(Dimension.LENGTH);
    }
    double length =
        table
            .positiveIfGiven("length", Dimension.LENGTH)
            .orElse(source.map(Channel::length).orElse(Double.NaN));
    if (!Double.isFinite(length) && (source.isPresent() || flow.equals("mass_flow"))) {
      throw table.error("has no length, so its holes cannot be counted; give length here");
    }
    return length;
  }

  private static FilmHoles holes(Value table, double diameter, double pitch) {
    double angle = Math.toRadians(table.get("angle").between(10, 90));
    boolean shaped =
        table.has("shape") && table.get("shape").choice("round", "shaped").equals("shaped");
    if (!shaped) {
      for (String key : SHAPED) {
        if (table.has(key)) {
          throw table.get(key).error("is for shaped holes; add shape = \"shaped\", or remove it");
        }
      }
      return new FilmHoles.Round(pitch / diameter, angle);
    }
    double width = table.get("exit_width").positive(Dimension.LENGTH);
    if (width < diameter || width > pitch) {
      throw table
          .get("exit_width")
          .error("must lie between the holes' diameter and their pitch; correct it");
    }
    return new FilmHoles.Shaped(
        pitch / diameter, angle, table.get("area_ratio").between(1, 20), width / pitch);
  }

  /** The film runs from the stagnation point or, if none is known, from the leading edge. */
  private FilmRow.Place place(Value table) {
    MeanLine line = GasReader.meanLine(table, section);
    double leading = outline.station(line.leadingEdge());
    double trailing = outline.station(line.trailingEdge());
    double station;
    if (ShapeReader.oneOf(table, "place", "at", "side").equals("at")) {
      GasReader.oneOf(table, List.of("at", "fraction"));
      station = WallReader.station(table.get("at"), section.outline());
    } else {
      int side = SurfaceReader.way(table.get("side"), line);
      double share = table.get("fraction").between(0, 1);
      // A hair off the edge keeps a row there on its own side.
      double distance =
          Math.max(1e-9, Math.min(share, 1 - 1e-9)) * outline.wrap(side * (trailing - leading));
      station = outline.wrap(leading + side * distance);
    }
    double start =
        gas.source() instanceof GasSide.Layered layer
            ? layer.surface().forward().places().get(0).station()
            : leading;
    int way = outline.wrap(station - start) <= outline.wrap(trailing - start) ? 1 : -1;
    return new FilmRow.Place(station, way, outline.wrap(way * (trailing - station)));
  }

  private FilmRow.MainStream mainStream(Value table, FilmRow.Place place) {
    Gas fluid = Gas.AIR;
    double speed = Double.NaN;
    double pressure = Double.NaN;
    double turbulence = TURBULENCE;
    if (gas.source() instanceof GasSide.Mean mean) {
      fluid = mean.correlation().gas();
      speed = mean.correlation().velocity();
      pressure = mean.correlation().pressure();
    } else if (gas.source() instanceof GasSide.Layered layer) {
      fluid = layer.stream().gas();
      speed =
          speedAt(place.way() > 0 ? layer.surface().forward() : layer.surface().backward(), place);
      PerfectGas perfect = layer.stream().perfect();
      double cooled = perfect.staticTemperature(speed, gas.temperature()) / gas.temperature();
      pressure = layer.stream().totalPressure() * perfect.pressureRatio(cooled);
      turbulence = layer.turbulenceAt(speed);
    }
    speed = table.positiveIfGiven("gas_velocity", Dimension.VELOCITY).orElse(speed);
    pressure = table.positiveIfGiven("gas_pressure", Dimension.PRESSURE).orElse(pressure);
    if (Double.isNaN(speed + pressure)) {
      throw table.error(
          "needs the gas's flow at its holes; give gas_velocity and gas_pressure here, or predict the gas's h");
    }
    PerfectGas perfect = fluid.perfectAt(gas.temperature());
    if (speed > perfect.speed(2, gas.temperature())) {
      throw table.get("gas_velocity").error("is above Mach 2; check it and its unit");
    }
    if (speed < perfect.speed(0.002, gas.temperature())) {
      throw table.error("is at the stagnation point, where no gas carries its film; move it aside");
    }
    double density =
        pressure / (fluid.gasConstant() * perfect.staticTemperature(speed, gas.temperature()));
    return new FilmRow.MainStream(
        density,
        speed,
        pressure,
        table.has("turbulence") ? table.get("turbulence").between(0, MOST_TURBULENCE) : turbulence);
  }

  private static double speedAt(SurfaceFlow.Side side, FilmRow.Place place) {
    List<SurfaceFlow.Place> places = side.places();
    double distance = places.get(places.size() - 1).distance() - place.reach();
    int i = 1;
    while (i + 1 < places.size() && places.get(i).distance() < distance) {
      i++;
    }
    SurfaceFlow.Place before = places.get(i - 1);
    double share = (distance - before.distance()) / (places.get(i).distance() - before.distance());
    return before.speed() + share * (places.get(i).speed() - before.speed());
  }

  /** The rows may take all of a flow only if that empties the last passage of its one route. */
  private void refuseMoreThanItsFlow(Feed feed, List<Value> tables) {
    List<Route> routes = feed.routes(rows);
    double share =
        routes.stream().mapToDouble(Route::bleed).sum() / feed.massFlow().orElse(Double.NaN);
    Leg last = routes.get(0).legs().get(routes.get(0).legs().size() - 1);
    Augmentation.Chordwise across = feed.channels().get(last.place()).chordwise();
    boolean mayEmpty =
        routes.size() == 1 && last.bleed() > 0 && (across == null || !across.isOpen());
    if (!(share > (mayEmpty ? 1 + 1e-9 : 1 - 1e-4))) {
      return;
    }
    int row = rows.size() - 1;
    while (!draws(rows.get(row), feed)) {
      row--;
    }
    throw tables
        .get(row)
        .error(
            "brings the film rows to "
                + Figures.of(100 * share, 3)
                + " % of the flow that feeds their passages"
                + (share > 1 + 1e-9 ? "" : ", and leaves none for the rest of its way")
                + "; lower the rows' flows, or raise that mass_flow, which includes them");
  }

  private static boolean draws(FilmRow row, Feed feed) {
    return feed.channels().stream().anyMatch(channel -> channel.wall() == row.wall());
  }
}
