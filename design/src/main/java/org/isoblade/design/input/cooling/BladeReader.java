package org.isoblade.design.input.cooling;

import java.util.List;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import org.isoblade.boundary.Wall;
import org.isoblade.boundary.WallCondition;
import org.isoblade.boundary.film.Duct;
import org.isoblade.cooling.section.Channel;
import org.isoblade.cooling.section.CooledSection;
import org.isoblade.cooling.section.Feed;
import org.isoblade.cooling.section.GasSide;
import org.isoblade.cooling.span.Blade;
import org.isoblade.cooling.span.Span;
import org.isoblade.cooling.span.SpanModel;
import org.isoblade.design.input.CaseReader;
import org.isoblade.design.input.FeedReader;
import org.isoblade.design.input.GasReader;
import org.isoblade.design.input.ModelReader;
import org.isoblade.design.model.Model;
import org.isoblade.design.model.PiecewiseLinear;
import org.isoblade.design.model.SpanCase;
import org.isoblade.design.toml.Document;
import org.isoblade.design.toml.Value;
import org.isoblade.design.units.Dimension;
import org.isoblade.relaxation.Conduction;
import org.isoblade.relaxation.Conductivity;
import org.isoblade.relaxation.Numerics;

/**
 * Reads a blade from root to tip: a section or {@code [blade]}'s perimeters, and {@code [span]}.
 */
public final class BladeReader {
  private static final int STATIONS = 21;

  /**
   * A passage of unknown area is taken to be so wide, in perimeters squared, that it loses nothing.
   */
  private static final double WIDE = 1e3;

  private BladeReader() {}

  public static SpanCase read(Document document) {
    Value root = document.root();
    if (root.has("blade") && !root.has("rotor")) {
      return lumped(CaseReader.only(root, "blade", "gas", "coolant", "span", "limit"));
    }
    if (root.has("outline") && !root.has("span")) {
      throw root.error("has no [span]; add it, with the blade's length");
    }
    Model model = ModelReader.readAsPart(document);
    Value table = root.get("span");
    CooledSection cooled = model.cooling();
    for (int wall = 1; wall < model.section().wallCount(); wall++) {
      if (losesHeat(model.conduction().walls().get(wall), cooled != null && isFed(wall, cooled))) {
        throw table.error(
            "follows the coolant, and passage \""
                + model.section().passages().get(wall - 1).name()
                + "\" passes heat that no flow carries; give it fluid, mass_flow and pressure, or insulate it");
      }
    }
    if (cooled == null || cooled.feeds().isEmpty()) {
      throw table.error(
          "follows the coolant, and the blade has none; add a passage with fluid, mass_flow and pressure");
    }
    Span span = span(table, cooled.gas().temperature(), model.section().outline().perimeter());
    Conduction section = cooled.template();
    Blade blade = new Blade(span, cooled.gas(), cooled.feeds(), section.conductivity(), section);
    SpanModel metal = model(table, model.numerics(), "two-dimensional");
    Value coolant = root.has("coolant") ? root.get("coolant") : table;
    return new SpanCase(blade, metal, model, true, table.location(), coolant.location());
  }

  private static boolean isFed(int wall, CooledSection cooled) {
    return cooled.feeds().stream()
        .flatMap(f -> f.channels().stream())
        .anyMatch(c -> c.wall() == wall);
  }

  /** Whether some stretch is neither insulated nor cooled by a flow. */
  private static boolean losesHeat(Wall wall, boolean fed) {
    return wall.stretches().stream()
        .map(Wall.Stretch::condition)
        .anyMatch(
            c ->
                c instanceof WallCondition.Flux flux
                    ? flux.largest() != 0
                    : !(fed && c instanceof WallCondition.Convective));
  }

  /** Reads the blade and any {@code [limit]}, for their errors and to know their data files. */
  public static SpanCase check(Document document) {
    SpanCase given = read(document);
    if (document.root().has("limit")) {
      LimitReader.read(document.root(), given);
    }
    return given;
  }

  private static SpanCase lumped(Value root) {
    Value table = root.get("blade");
    Value coolant =
        root.get("coolant")
            .only(
                "fluid",
                "fuel_air_ratio",
                "temperature",
                "mass_flow",
                "pressure",
                "exit_pressure",
                "correlation",
                "entry_loss",
                "enhancement",
                "friction_enhancement");
    Channel channel = channel(table, List.of(coolant), root);
    double perimeter = table.get("outer_perimeter").positive(Dimension.LENGTH);
    GasSide gas =
        GasReader.read(
            root.get("gas"), perimeter, () -> table.get("chord").positive(Dimension.LENGTH));
    if (!table.has("flow_area")
        && (!coolant.has("mass_flow")
            || (coolant.has("pressure") && coolant.has("exit_pressure")))) {
      throw table.error(
          "has no flow_area, so pressures cannot set its flow; add it, or give coolant.mass_flow and one pressure");
    }
    Feed feed = FeedReader.feed(List.of(channel), List.of(coolant));
    Value along = root.get("span");
    Span span = span(along, gas.temperature(), perimeter);
    Blade blade = new Blade(span, gas, List.of(feed), Conductivity.constant(1), null);
    SpanModel metal = model(along, Numerics.DEFAULT, "one-dimensional");
    return new SpanCase(
        blade, metal, null, table.has("flow_area"), along.location(), coolant.location());
  }

  /** All the passages of {@code [blade]} as one. */
  static Channel channel(Value table, List<Value> layers, Value root) {
    table.only("outer_perimeter", "inner_perimeter", "chord", "flow_area", "inside");
    double perimeter = table.get("inner_perimeter").positive(Dimension.LENGTH);
    Channel.Surface surface = new Channel.Smooth();
    if (table.has("inside") || layers.isEmpty()) {
      Value inside = table.get("inside").only("h", "mass_flow", "exponent");
      surface =
          new Channel.Known(
              inside.get("h").positive(Dimension.FILM_COEFFICIENT),
              inside.get("mass_flow").positive(Dimension.MASS_FLOW),
              inside.get("exponent").between(0, 1));
    } else if (!table.has("flow_area")) {
      throw table.error(
          "has neither flow_area nor inside; give the area for a correlation, or a known coefficient");
    }
    double area =
        table.positiveIfGiven("flow_area", Dimension.AREA).orElse(WIDE * perimeter * perimeter);
    if (table.has("flow_area") && 4 * Math.PI * area > 1.01 * perimeter * perimeter) {
      throw table.get("flow_area").error("is more than inner_perimeter can enclose; check both");
    }
    return FeedReader.channel("coolant", 1, Duct.like(area, perimeter), surface, layers, root);
  }

  private static Span span(Value table, double gasTemperature, double perimeter) {
    table.only(
        "length",
        "stations",
        "model",
        "speed",
        "root_radius",
        "supply_radius",
        "tip_scale",
        "gas_temperature",
        "conductance_ratio");
    double length = length(table.get("length"), perimeter);
    double speed =
        table.has("speed") ? table.get("speed").notNegative(Dimension.ROTATIONAL_SPEED) : 0;
    double root =
        table.has("speed") || table.has("root_radius")
            ? table.get("root_radius").notNegative(Dimension.LENGTH)
            : 0;
    if (speed * (root + length) > 1000) {
      throw table
          .get("speed")
          .error("drives the tip faster than 1000 m/s; check it, root_radius and length_unit");
    }
    double supply =
        table.has("supply_radius")
            ? table.get("supply_radius").notNegative(Dimension.LENGTH)
            : root;
    if (supply > root) {
      throw table.get("supply_radius").error("lies beyond the root; give at most root_radius");
    }
    return new Span(
        length,
        root,
        speed,
        supply,
        table.has("tip_scale") ? table.get("tip_scale").between(0.3, 2) : 1,
        table.has("stations") ? table.get("stations").count(3, 401) : STATIONS,
        table.has("gas_temperature")
            ? profile(table.get("gas_temperature"), gasTemperature)
            : x -> 0);
  }

  static double length(Value given, double perimeter) {
    double length = given.positive(Dimension.LENGTH);
    if (length > 100 * perimeter || length < perimeter / 100) {
      throw given.error("is out of scale with the section; check it and length_unit");
    }
    return length;
  }

  /** The gas's rise above its own temperature, against the share of the span. */
  private static DoubleUnaryOperator profile(Value table, double gasTemperature) {
    TreeMap<Double, Double> rises = new TreeMap<>();
    for (Value row : table.items()) {
      List<Value> pair = row.pair("[share of the span, temperature]");
      double rise = pair.get(1).quantity(Dimension.TEMPERATURE) - gasTemperature;
      if (rise < -gasTemperature / 2 || rise > gasTemperature) {
        throw row.error("is not within a factor of two of gas.temperature; check its unit");
      }
      if (rises.put(pair.get(0).between(0, 1), rise) != null) {
        throw row.error("repeats an earlier row's position; keep one of them");
      }
    }
    if (rises.isEmpty()) {
      throw table.error("has no rows; give rows of [share of the span, temperature]");
    }
    return new PiecewiseLinear(rises);
  }

  private static SpanModel model(Value table, Numerics numerics, String usual) {

    String name =
        table.has("model")
            ? table.get("model").choice("two-dimensional", "surface-and-core", "one-dimensional")
            : table.has("conductance_ratio") ? "surface-and-core" : usual;
    return switch (name) {
      case "two-dimensional" -> new SpanModel.Sections(numerics);
      case "one-dimensional" -> new SpanModel.OneDimensional();
      default ->
          new SpanModel.SurfaceAndCore(
              table.positiveIfGiven("conductance_ratio", Dimension.NUMBER), numerics);
    };
  }
}
