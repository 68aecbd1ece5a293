package org.isoblade.design.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import org.isoblade.boundary.Distribution;
import org.isoblade.boundary.Wall;
import org.isoblade.boundary.WallCondition;
import org.isoblade.boundary.film.Duct;
import org.isoblade.boundary.film.DuctLaw;
import org.isoblade.boundary.film.Impingement;
import org.isoblade.boundary.film.Insert;
import org.isoblade.boundary.fluid.Fluid;
import org.isoblade.boundary.fluid.Gas;
import org.isoblade.boundary.fluid.Water;
import org.isoblade.cooling.section.Channel;
import org.isoblade.cooling.section.Feed;
import org.isoblade.design.errors.ProblemLog;
import org.isoblade.design.toml.Value;
import org.isoblade.design.units.Dimension;
import org.isoblade.profiles.Section;
import org.isoblade.profiles.Shape;

/**
 * Reads the keys of {@code [coolant]} and {@code [[passage]]} that give a flow in place of h.
 * Passages without a flow of their own share that of {@code [coolant]}.
 */
public final class FeedReader {
  /** What the passages of one feed have in common. */
  private static final List<String> STATE =
      List.of("fluid", "fuel_air_ratio", "temperature", "pressure", "exit_pressure");

  private static final List<String> SURFACES = List.of("h", "fins", "corrugation", "impingement");

  private static final String NO_PRESSURE = "has no pressure; give the coolant's, absolute";

  private final Value root;
  private final ProblemLog log;
  private final List<Feed> feeds = new ArrayList<>();
  private final List<Channel> sharing = new ArrayList<>();

  FeedReader(Value root, ProblemLog log) {
    this.root = root;
    this.log = log;
  }

  /** Takes one passage, whose tables are {@code [coolant]}, if there is one, and then its own. */
  FeedReader add(Section section, int wall, Wall conditions, List<Value> layers) {
    List<Value> own = layers.subList(root.has("coolant") ? 1 : 0, layers.size());
    boolean convective =
        conditions.stretches().stream()
            .anyMatch(s -> s.condition() instanceof WallCondition.Convective);
    if (!convective || isGivenOutright(own)) {
      return this;
    }
    if (WallReader.last(layers, "fluid") == null) {
      Value flow = Objects.requireNonNull(WallReader.last(layers, CaseKeys.FLOW));
      String fault = " needs a fluid; add fluid = \"air\" or \"water\"";
      log.add(flow.here(flow.key() + fault, null), "coolant.fluid", wall);
      return this;
    }
    if (WallReader.last(layers, List.of("pressure", "exit_pressure")) == null) {
      Value table = layers.get(0);
      log.add(table.here(table.key() + " " + NO_PRESSURE, null), "coolant.pressure", wall);
      return this;
    }
    for (Value table : own) {
      Value stated = WallReader.last(table.items("zone"), "temperature");
      if (stated != null) {
        throw stated.error("cannot differ from that of the passage's flow; remove it");
      }
    }
    Shape shape = section.wall(wall);
    Channel channel =
        channel(
            section.passages().get(wall - 1).name(),
            wall,
            Duct.of(shape),
            surface(section, wall, layers),
            layers,
            root);
    Value state = WallReader.last(own, STATE);
    if (WallReader.last(own, "mass_flow") != null || !root.has("coolant")) {
      feeds.add(feed(List.of(channel), layers));
    } else if (state == null) {
      sharing.add(channel);
    } else if (layers.get(0).has("mass_flow")) {
      throw state.error(
          "cannot differ in a passage that shares coolant.mass_flow; give the passage a mass_flow of its own");
    } else {
      feeds.add(feed(List.of(channel), layers));
    }
    return this;
  }

  /** Whether a passage's tables give both h and temperature after their last word on a flow. */
  private static boolean isGivenOutright(List<Value> own) {
    boolean h = false;
    boolean temperature = false;
    for (int i = own.size() - 1; i >= 0 && CaseKeys.FLOW.stream().noneMatch(own.get(i)::has); i--) {
      h |= own.get(i).has("h");
      temperature |= own.get(i).has("temperature");
    }
    return h && temperature;
  }

  List<Feed> feeds() {
    List<Feed> all = new ArrayList<>(feeds);
    if (!sharing.isEmpty()) {
      all.add(0, feed(sharing, List.of(root.get("coolant"))));
    }
    return all;
  }

  /** A passage's correlation and losses. Its length is the span's, unless it gives its own. */
  public static Channel channel(
      String name, int wall, Duct duct, Channel.Surface surface, List<Value> layers, Value root) {
    Value law = WallReader.last(layers, "correlation");
    Value length = WallReader.last(layers, "length");
    length = length == null && root.has("span") ? root.get("span").get("length") : length;
    double reach = length == null ? Double.POSITIVE_INFINITY : length.positive(Dimension.LENGTH);
    DuctLaw named =
        law == null
            ? DuctLaw.GNIELINSKI
            : GasReader.named(law, List.of(DuctLaw.values()), DuctLaw::key);
    double enhancement = number(layers, "enhancement", 0.1, 1);
    double friction = number(layers, "friction_enhancement", 0.1, 1);
    double entry = number(layers, "entry_loss", 0, 0);
    if (surface instanceof Channel.Known && enhancement != 1) {
      throw need(layers, "enhancement")
          .error("multiplies a correlation, and h is given; keep one of them");
    }
    Value blamed = WallReader.last(layers, SURFACES);
    return (blamed != null ? blamed : root)
        .blame(
            () ->
                new Channel(name, wall, duct, reach, named, surface, enhancement, friction, entry));
  }

  private static double number(List<Value> layers, String key, double least, double absent) {
    Value given = WallReader.last(layers, key);
    return given == null ? absent : given.between(least, 100);
  }

  private static Value need(List<Value> layers, String key) {
    Value given = WallReader.last(layers, key);
    return given != null ? given : layers.get(layers.size() - 1).get(key);
  }

  private static OptionalDouble positive(List<Value> layers, String key, Dimension dimension) {
    Value given = WallReader.last(layers, key);
    return given == null ? OptionalDouble.empty() : OptionalDouble.of(given.positive(dimension));
  }

  /** The supply that the tables describe, the later winning. */
  public static Feed feed(List<Channel> channels, List<Value> layers) {
    Value own = layers.get(layers.size() - 1);
    Fluid fluid =
        switch (need(layers, "fluid").choice("air", "water", "combustion-gas")) {
          case "air" -> Gas.AIR;
          case "water" -> Water.LIQUID;
          default -> Gas.burnt(need(layers, "fuel_air_ratio").between(0, Gas.STOICHIOMETRIC));
        };
    OptionalDouble flow = positive(layers, "mass_flow", Dimension.MASS_FLOW);
    OptionalDouble supply = positive(layers, "pressure", Dimension.PRESSURE);
    OptionalDouble exit = positive(layers, "exit_pressure", Dimension.PRESSURE);
    if (supply.isEmpty() && exit.isEmpty()) {
      throw own.error(NO_PRESSURE);
    }
    if (flow.isEmpty() && (supply.isEmpty() || exit.isEmpty())) {
      throw own.error(
          "has no mass_flow; add it, or give both pressure and exit_pressure for a span");
    }
    double temperature = GasReader.fluidTemperature(need(layers, "temperature"));
    for (String key : List.of("pressure", "exit_pressure")) {
      double pressure = positive(layers, key, Dimension.PRESSURE).orElse(1e5);
      if (pressure < 100 || pressure > (fluid instanceof Gas ? 2e7 : 1e8)) {
        throw need(layers, key).error("is beyond this fluid's properties; check its unit");
      }
    }
    long measured = channels.stream().filter(channel -> Double.isFinite(channel.length())).count();
    boolean entries = channels.stream().anyMatch(c -> c.entryDrag(1) > 0);
    if (channels.size() > 1 && measured < channels.size() && (measured > 0 || entries)) {
      throw own.error("needs every passage's length to split its flow; give length here");
    }
    double area = channels.stream().mapToDouble(channel -> channel.duct().area()).sum();
    if (flow.isPresent() && (flow.getAsDouble() > 1e6 * area || flow.getAsDouble() < 1e-12)) {
      throw need(layers, "mass_flow")
          .error("is out of scale with the passages; check its unit and length_unit");
    }
    return new Feed(channels, fluid, temperature, flow, supply, exit);
  }

  private Channel.Surface surface(Section section, int wall, List<Value> layers) {
    layers.forEach(layer -> GasReader.oneOf(layer, SURFACES));
    Value given = WallReader.last(layers, SURFACES);
    Value h = WallReader.last(layers, "h");
    if (given == null) {
      return new Channel.Smooth();
    }
    if (h != null) {
      if (!h.key().equals(given.key())) {
        throw given.error("needs h from a correlation, and [coolant] gives h; remove one of them");
      }

      Distribution known =
          DistributionReader.read(h, Dimension.FILM_COEFFICIENT, section, wall, log);
      if (known.greatest() == 0) {
        throw h.error("is zero; write insulated = true instead");
      }
      return new Channel.Known((known.least() + known.greatest()) / 2, 1, 0);
    }
    Shape shape = section.wall(wall);
    if (!given.key().endsWith("impingement")) {
      return insert(given, shape.perimeter());
    }
    given.only("holes", "diameter", "row_length", "reach", "correlation", "at");
    Impingement.Law law =
        given.has("correlation")
            ? GasReader.named(
                given.get("correlation"), List.of(Impingement.Law.values()), Impingement.Law::key)
            : Impingement.Law.BURGGRAF;
    int holes = given.get("holes").count(1, 10_000);
    double diameter = given.get("diameter").positive(Dimension.LENGTH);
    double row = given.get("row_length").positive(Dimension.LENGTH);
    double reach = given.positiveIfGiven("reach", Dimension.LENGTH).orElse(shape.perimeter() / 4);
    double station =
        given.has("at")
            ? WallReader.station(given.get("at"), shape)
            : shape.ring().station(GasReader.meanLine(given, section).leadingEdge());
    return new Channel.Jets(
        given.blame(() -> new Impingement(law, holes, diameter, row, reach)), station);
  }

  /** The value of {@code fins} or of {@code corrugation}. */
  private static Channel.Surface insert(Value given, double perimeter) {
    if (given.key().endsWith("corrugation")) {
      given.only("height", "pitch", "thickness");
      double height = given.get("height").positive(Dimension.LENGTH);
      double pitch = given.get("pitch").positive(Dimension.LENGTH);
      double thickness = given.get("thickness").positive(Dimension.LENGTH);
      return new Channel.Finned(
          given.blame(() -> new Insert.Corrugation(height, pitch, thickness)));
    }
    List<Insert.Fins.Row> rows = new ArrayList<>();
    for (Value row : given.isList() ? given.items() : List.of(given)) {
      row.only("count", "spacing", "height", "thickness");
      double thickness = row.get("thickness").positive(Dimension.LENGTH);
      double count =
          GasReader.oneOf(row, List.of("count", "spacing")).equals("spacing")
              ? perimeter / (row.get("spacing").positive(Dimension.LENGTH) + thickness)
              : row.get("count").count(1, 10_000);
      rows.add(new Insert.Fins.Row(count, row.get("height").positive(Dimension.LENGTH), thickness));
    }
    return rows.isEmpty() ? new Channel.Smooth() : new Channel.Finned(new Insert.Fins(rows));
  }
}
