package org.isoblade.design.input;

import java.util.ArrayList;
import java.util.List;
import org.isoblade.design.units.Dimension;
import org.isoblade.profiles.Ellipse;
import org.isoblade.profiles.InputException;
import org.isoblade.profiles.InputException.Problem;
import org.isoblade.profiles.Point;
import org.isoblade.profiles.Polygon;
import org.isoblade.profiles.Shape;
import org.isoblade.profiles.Smoothing;
import org.isoblade.profiles.files.ShapeFile;

/** Reads the keys that give a shape. */
final class ShapeReader {
  static final List<String> KEYS =
      List.of("center", "diameter", "axes", "angle", "points", "file", "smooth", "scale");

  /** A shape in metres, with the inner loops that its file brought. */
  record Drawn(Shape outer, List<Shape> inner, List<String> warnings) {}

  private ShapeReader() {}

  static Drawn read(Value table) {
    return table.remember(
        Drawn.class, List.of(table.lengthUnit().factor()), () -> table.blame(() -> draw(table)));
  }

  private static Drawn draw(Value table) {
    List<String> given = new ArrayList<>(List.of("diameter", "axes", "points", "file"));
    given.retainAll(table.keys());
    if (given.size() != 1) {
      throw table.error(
          (given.isEmpty() ? "has no shape" : "has both " + String.join(" and ", given))
              + "; give one of center + diameter, center + axes, points, or file");
    }
    String form = given.get(0);
    boolean round = form.equals("diameter") || form.equals("axes");
    refuseUnless(round, table, "center", form);
    refuseUnless(form.equals("axes"), table, "angle", form);
    refuseUnless(!round, table, "smooth", form);
    double scale = table.has("scale") ? table.get("scale").positive(Dimension.NUMBER) : 1;
    if (round) {
      return new Drawn(scaled(ellipse(table), scale), List.of(), List.of());
    }
    boolean smooth = table.has("smooth") && table.get("smooth").flag();
    if (form.equals("file")) {
      return fromFile(table.get("file"), scale * table.lengthUnit().factor(), smooth);
    }
    List<Point> points = new ArrayList<>();
    for (Value point : table.get("points").items()) {
      points.add(point.point().times(scale));
    }
    return new Drawn(smoothed(Polygon.of(points), smooth), List.of(), List.of());
  }

  private static void refuseUnless(boolean allowed, Value table, String key, String form) {
    if (!allowed && table.has(key)) {
      throw table.get(key).error("does not go with " + form + "; remove it");
    }
  }

  private static Ellipse ellipse(Value table) {
    Point center = table.get("center").point();
    if (table.has("diameter")) {
      return Ellipse.circle(center, table.get("diameter").positive(Dimension.LENGTH));
    }
    List<Value> axes = table.get("axes").pair("[length, width]");
    return new Ellipse(
        center,
        axes.get(0).positive(Dimension.LENGTH),
        axes.get(1).positive(Dimension.LENGTH),
        table.has("angle") ? table.get("angle").angle() : 0);
  }

  private static Drawn fromFile(Value name, double metres, boolean smooth) {
    ShapeFile file;
    try {
      file = ShapeFile.read(name.path());
    } catch (InputException e) {
      List<Problem> inMetres = new ArrayList<>();
      for (Problem p : e.problems()) {
        Point place = p.place() == null ? null : p.place().times(metres);
        inMetres.add(new Problem(p.file(), p.line(), p.message(), place));
      }
      throw new InputException(inMetres);
    }
    List<Shape> inner = new ArrayList<>();
    for (Shape loop : file.inner()) {
      inner.add(smoothed(scaled(loop, metres), smooth));
    }
    return new Drawn(smoothed(scaled(file.outer(), metres), smooth), inner, file.warnings());
  }

  /** About the origin. */
  private static Shape scaled(Shape shape, double factor) {
    return factor == 1 ? shape : shape.moved(shape.center().times(factor - 1), factor);
  }

  private static Shape smoothed(Shape shape, boolean smooth) {
    return smooth && shape instanceof Polygon
        ? Polygon.of(Smoothing.spline(shape.ring().points()))
        : shape;
  }
}
