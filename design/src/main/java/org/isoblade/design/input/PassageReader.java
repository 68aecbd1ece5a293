package org.isoblade.design.input;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.isoblade.design.errors.ProblemLog;
import org.isoblade.design.toml.Value;
import org.isoblade.design.units.Dimension;
import org.isoblade.profiles.Ellipse;
import org.isoblade.profiles.MeanLine;
import org.isoblade.profiles.Point;
import org.isoblade.profiles.Section;
import org.isoblade.profiles.Shape;
import org.isoblade.profiles.generators.Placement;
import org.isoblade.profiles.generators.Shell;

/**
 * Reads the shapes that one {@code [[passage]]} table gives: one, a file's, a row, or a shell's
 * cavities.
 */
final class PassageReader {
  static final List<String> KEYS =
      List.of("mean_line", "offset", "wall", "count", "last_center", "shell");
  static final List<String> SHELL = List.of("wall", "ribs", "rib_thickness", "fillet", "end");

  /** The keys by which a table without a shape picks passages that came from elsewhere. */
  static final List<String> PICKS = List.of("number", "around");

  private static final String[] DRAWN = {
    "points", "file", "layer", "sheet", "unit", "smooth", "scale"
  };

  private record Made(List<Shape> shapes) {}

  private PassageReader() {}

  /** The section is the outline with its edges, and no passages. */
  static List<Shape> shapes(Value table, Section solid, ProblemLog log, List<List<Point>> sketch) {
    if (!isGenerated(table)) {
      ShapeReader.oneOf(table, "shape", "diameter", "axes", "points", "file", "shell");
      ShapeReader.Drawn drawn = ShapeReader.read(table, sketch);
      drawn.tell(log);
      List<Shape> shapes = new ArrayList<>(drawn.inner());
      shapes.add(0, drawn.outer());
      return shapes;
    }
    List<Point> line = solid.meanLine().map(MeanLine::points).orElse(List.of());
    Supplier<List<Shape>> make =
        () -> table.has("shell") ? cavities(table, solid) : row(table, solid);
    List<?> context = List.of(solid.outline(), line, table.lengthUnit().factor());
    return table.remember(Made.class, context, () -> new Made(table.blame(make))).shapes();
  }

  /** A table that picks passages by this key may move and size them, but not draw them. */
  static void refuseShape(Value picker, String pick) {
    for (String key : picker.keys()) {
      if ((ShapeReader.KEYS.contains(key) || KEYS.contains(key))
          && !key.equals("center")
          && !key.equals("diameter")) {
        throw picker
            .get(key)
            .error("does not go with " + pick + "; remove it, or give center or diameter instead");
      }
    }
  }

  /** A picked passage at the table's center and of its hydraulic diameter, where it gives them. */
  static Shape adjusted(Shape shape, Value picker) {
    Value center = picker.find("center");
    Value diameter = picker.find("diameter");
    if (center == null && diameter == null) {
      return shape;
    }
    Point from = shape.center();
    Point to = center == null ? from : center.isTable() ? partly(center, from) : center.point();
    double size = shape.hydraulicDiameter();
    double factor = diameter == null ? 1 : diameter.positive(Dimension.LENGTH) / size;
    return picker.blame(() -> shape.moved(to.minus(from), factor));
  }

  private static Point partly(Value center, Point old) {
    center.only("x", "y");
    return new Point(
        center.has("x") ? center.get("x").quantity(Dimension.LENGTH) : old.x(),
        center.has("y") ? center.get("y").quantity(Dimension.LENGTH) : old.y());
  }

  static boolean isGenerated(Value table) {
    for (String key : KEYS) {
      if (table.has(key)) {
        return true;
      }
    }
    return false;
  }

  private static List<Shape> cavities(Value table, Section solid) {
    ShapeReader.refuseUnless(false, table, "shell", ShapeReader.KEYS.toArray(new String[0]));
    ShapeReader.refuseUnless(
        false, table, "shell", "mean_line", "offset", "wall", "count", "last_center");
    Value shell = table.get("shell").only(SHELL);
    List<Double> ribs = new ArrayList<>();
    if (shell.has("ribs") && shell.get("ribs").isList() && shell.get("ribs").items().size() > 200) {
      throw shell.get("ribs").error("is past the limit of 200 ribs; draw the passages instead");
    }
    for (Value rib : shell.items("ribs")) {
      ribs.add(rib.between(0, 1));
    }
    return new Shell(
            shell.get("wall").positive(Dimension.LENGTH),
            ribs,
            ribs.isEmpty() ? 0 : shell.get("rib_thickness").positive(Dimension.LENGTH),
            shell.has("fillet") ? shell.get("fillet").notNegative(Dimension.LENGTH) : 0,
            shell.has("end") ? shell.get("end").between(0, 1) : 1)
        .cavities(solid.outline(), solid.meanLine().orElse(null));
  }

  private static List<Shape> row(Value table, Section solid) {
    String place = ShapeReader.oneOf(table, "place", "center", "mean_line");
    String size = ShapeReader.oneOf(table, "size", "diameter", "axes", "wall");
    ShapeReader.refuseUnless(false, table, table.has("count") ? "count" : place, DRAWN);
    ShapeReader.refuseUnless(place.equals("mean_line"), table, place, "offset", "wall");
    ShapeReader.refuseUnless(place.equals("center"), table, place, "last_center");
    ShapeReader.refuseUnless(size.equals("axes"), table, size, "angle");
    List<Placement> places = places(table, solid);
    List<Shape> shapes = new ArrayList<>();
    for (Placement at : places) {
      Value given = table.get(size);
      if (size.equals("wall")) {
        shapes.add(at.leaving(given.positive(Dimension.LENGTH)));
      } else if (size.equals("diameter") && given.isList() && table.has("count")) {
        List<Value> ends = given.pair("[first, last]");
        double share = places.size() == 1 ? 0.5 : shapes.size() / (places.size() - 1.0);
        shapes.add(
            Ellipse.circle(
                at.center(),
                (1 - share) * ends.get(0).positive(Dimension.LENGTH)
                    + share * ends.get(1).positive(Dimension.LENGTH)));
      } else {
        shapes.add(
            ShapeReader.ellipse(table, at.center(), place.equals("center") ? 0 : at.angle()));
      }
    }
    return shapes;
  }

  private static List<Placement> places(Value table, Section solid) {
    if (table.has("center")) {
      return Placement.row(
          table.get("center").point(), table.get("last_center").point(), count(table));
    }
    Value along = table.get("mean_line");
    MeanLine line = solid.meanLine().orElse(null);
    if (line == null) {
      throw along.error(
          "needs an outline with two edges; give outline.leading_edge and outline.trailing_edge");
    }
    double offset = table.has("offset") ? table.get("offset").quantity(Dimension.LENGTH) : 0;
    if (!along.isList() && !table.has("count")) {
      return List.of(Placement.on(line, along.number(), offset));
    }
    List<Value> ends = along.pair("[first, last], for a row with a count");
    return Placement.row(line, ends.get(0).number(), ends.get(1).number(), count(table), offset);
  }

  private static int count(Value table) {
    return table.get("count").count(1, Section.MOST_PASSAGES);
  }
}
