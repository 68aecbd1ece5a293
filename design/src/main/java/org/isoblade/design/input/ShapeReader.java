package org.isoblade.design.input;

import java.util.ArrayList;
import java.util.List;
import org.isoblade.design.errors.AsRead;
import org.isoblade.design.errors.ProblemLog;
import org.isoblade.design.toml.Value;
import org.isoblade.design.units.Dimension;
import org.isoblade.profiles.Ellipse;
import org.isoblade.profiles.Point;
import org.isoblade.profiles.Polygon;
import org.isoblade.profiles.Shape;
import org.isoblade.profiles.Smoothing;
import org.isoblade.profiles.generators.Naca;
import org.isoblade.profiles.generators.Pritchard;

/** Reads the keys that give one shape. */
final class ShapeReader {
  static final List<String> KEYS =
      List.of(
          "center",
          "diameter",
          "axes",
          "angle",
          "points",
          "file",
          "layer",
          "sheet",
          "unit",
          "smooth",
          "scale");

  static final List<String> PRITCHARD =
      List.of(
          "radius",
          "blades",
          "axial_chord",
          "tangential_chord",
          "inlet_angle",
          "exit_angle",
          "inlet_half_wedge",
          "unguided_turning",
          "leading_edge_radius",
          "trailing_edge_radius",
          "throat");

  /** A shape in metres, with the other loops that its file brought. */
  record Drawn(
      Shape outer, List<Shape> inner, List<String> warnings, List<AsRead.Amendment> amendments) {
    void tell(ProblemLog log) {
      warnings.forEach(log::warn);
      log.note(amendments);
    }
  }

  private ShapeReader() {}

  /** Lines that are read but make no shape are added to the sketch, in metres. */
  static Drawn read(Value table, List<List<Point>> sketch) {
    return table.remember(
        Drawn.class,
        List.of(table.lengthUnit().factor()),
        () -> table.blame(() -> draw(table, sketch)));
  }

  private static Drawn draw(Value table, List<List<Point>> sketch) {
    String form = oneOf(table, "shape", "diameter", "axes", "points", "file", "naca", "pritchard");
    boolean round = form.equals("diameter") || form.equals("axes");
    refuseUnless(round, table, form, "center");
    refuseUnless(form.equals("axes"), table, form, "angle");
    refuseUnless(form.equals("naca"), table, form, "chord");
    refuseUnless(form.equals("file"), table, form, "layer", "sheet", "section", "unit");
    refuseUnless(form.equals("file") || form.equals("points"), table, form, "smooth");
    double scale = table.has("scale") ? table.get("scale").positive(Dimension.NUMBER) : 1;
    boolean smooth = table.has("smooth") && table.get("smooth").flag();
    if (form.equals("file")) {
      return ShapeFileReader.read(table, scale, smooth, sketch);
    }
    Shape shape =
        switch (form) {
          case "points" -> smoothed(polygon(table.get("points"), scale, sketch), smooth);
          case "naca" -> scaled(naca(table), scale);
          case "pritchard" -> scaled(pritchard(table.get("pritchard").only(PRITCHARD)), scale);
          default -> scaled(ellipse(table, table.get("center").point(), 0), scale);
        };
    return new Drawn(shape, List.of(), List.of(), List.of());
  }

  /** The one of these keys that the table has. */
  static String oneOf(Value table, String what, String... keys) {
    List<String> given = new ArrayList<>(List.of(keys));
    given.retainAll(table.keys());
    if (given.size() != 1) {
      throw table.error(
          given.isEmpty()
              ? "has no " + what + "; give one of " + String.join(", ", keys)
              : "has both " + String.join(" and ", given) + "; keep one");
    }
    return given.get(0);
  }

  static void refuseUnless(boolean allowed, Value table, String form, String... keys) {
    for (String key : keys) {
      if (!allowed && table.has(key)) {
        throw table.get(key).error("does not go with " + form + "; remove it");
      }
    }
  }

  private static Polygon polygon(Value list, double scale, List<List<Point>> sketch) {
    List<Point> points = new ArrayList<>();
    for (Value point : list.items()) {
      points.add(point.point().times(scale));
    }
    sketch.add(points);
    Polygon polygon = Polygon.of(points);
    sketch.remove(sketch.size() - 1);
    return polygon;
  }

  /** The table's angle is counted from the given one. */
  static Ellipse ellipse(Value table, Point center, double angle) {
    if (table.has("diameter")) {
      return Ellipse.circle(center, table.get("diameter").positive(Dimension.LENGTH));
    }
    List<Value> axes = table.get("axes").pair("[length, width]");
    return new Ellipse(
        center,
        axes.get(0).positive(Dimension.LENGTH),
        axes.get(1).positive(Dimension.LENGTH),
        angle + (table.has("angle") ? table.get("angle").angle() : 0));
  }

  private static Shape naca(Value table) {
    String digits = table.get("naca").text().strip();
    boolean prefixed = digits.regionMatches(true, 0, "NACA", 0, 4);
    return Naca.of(
        prefixed ? digits.substring(4).strip() : digits,
        table.get("chord").positive(Dimension.LENGTH));
  }

  private static Shape pritchard(Value given) {
    double radius = given.get("radius").positive(Dimension.LENGTH);
    int blades = given.get("blades").count(1, 10_000);
    double exitAngle = given.get("exit_angle").angle();
    double trailing = given.get("trailing_edge_radius").positive(Dimension.LENGTH);
    return new Pritchard(
            radius,
            blades,
            given.get("axial_chord").positive(Dimension.LENGTH),
            given.get("tangential_chord").quantity(Dimension.LENGTH),
            given.get("inlet_angle").angle(),
            exitAngle,
            given.get("inlet_half_wedge").angle(),
            given.get("unguided_turning").angle(),
            given.get("leading_edge_radius").positive(Dimension.LENGTH),
            trailing,
            given
                .positiveIfGiven("throat", Dimension.LENGTH)
                .orElse(Pritchard.usualThroat(radius, blades, exitAngle, trailing)))
        .outline();
  }

  /** About the origin. */
  static Shape scaled(Shape shape, double factor) {
    return factor == 1 ? shape : shape.moved(shape.center().times(factor - 1), factor);
  }

  static Shape smoothed(Shape shape, boolean smooth) {
    return smooth && shape instanceof Polygon
        ? Polygon.of(Smoothing.spline(shape.ring().points()))
        : shape;
  }
}
