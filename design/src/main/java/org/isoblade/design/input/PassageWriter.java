package org.isoblade.design.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.isoblade.design.errors.ProblemLog;
import org.isoblade.design.toml.Document;
import org.isoblade.design.toml.TomlWriter;
import org.isoblade.design.toml.Value;
import org.isoblade.profiles.Ellipse;
import org.isoblade.profiles.Figures;
import org.isoblade.profiles.Point;
import org.isoblade.profiles.Section;
import org.isoblade.profiles.Shape;

/** Puts a changed section's passages into its case, each written out, with its conditions kept. */
public final class PassageWriter {
  private final double unit;

  private PassageWriter(double unit) {
    this.unit = unit;
  }

  /**
   * The section has the case's outline, and its passages in their order.
   *
   * @param lostProbes those to leave out, counted from 0, the last first
   */
  public static Document write(Document document, Section section, List<Integer> lostProbes) {
    Value root = document.root();
    PassageWriter writer = new PassageWriter(root.lengthUnit().factor());
    List<List<Value>> layers =
        Objects.requireNonNull(SectionReader.read(root, new ProblemLog(root.lengthUnit())))
            .tables();
    List<List<String>> tables = new ArrayList<>();
    for (int i = 0; i < layers.size(); i++) {
      List<String> entries = writer.entries(section.passages().get(i).shape());
      if (section.passages().get(i).open()) {
        entries.add("open = true");
      }
      entries.add(0, "name = " + TomlWriter.quoted(section.passages().get(i).name()));
      tables.add(entries);
    }
    // A table that served several passages, or lay over another, goes on doing so by number.
    for (boolean picking : List.of(false, true)) {
      for (Value table : root.items("passage")) {
        if (picking == PassageReader.PICKS.stream().anyMatch(table::has)) {
          addConditions(table, layers, tables);
        }
      }
    }
    StringJoiner list = new StringJoiner(", ", "[", "]");
    tables.forEach(entries -> list.add(braces(entries)));
    // The overrides have had their effect, and these changes are not the user's.
    Document rewritten = document.readBy("").with("passage", list.toString());
    if (root.has("measured")) {
      // The readings are of the blade as it was.
      rewritten = rewritten.without("measured");
    }
    for (int probe : lostProbes) {
      rewritten = rewritten.without("probe." + (probe + 1));
    }
    return writer.withoutDrawnPassages(rewritten, section);
  }

  private static void addConditions(
      Value table, List<List<Value>> layers, List<List<String>> tables) {
    List<String> entries = new ArrayList<>();
    for (String key : table.keys()) {
      if (CaseKeys.COOLANT.contains(key) || CaseKeys.FLOW.contains(key) || key.equals("zone")) {
        entries.add(key + " = " + table.get(key).toToml());
      }
    }
    List<Integer> numbers =
        IntStream.rangeClosed(1, layers.size())
            .filter(
                n -> layers.get(n - 1).stream().anyMatch(layer -> layer.key().equals(table.key())))
            .boxed()
            .toList();
    if (numbers.size() == 1 && layers.get(numbers.get(0) - 1).get(0).key().equals(table.key())) {
      tables.get(numbers.get(0) - 1).addAll(entries);
    } else if (!entries.isEmpty()) {
      entries.add(0, "number = " + numbers);
      tables.add(entries);
    }
  }

  /** An outline's file would bring its inner loops again. */
  private Document withoutDrawnPassages(Document document, Section section) {
    Value outline = document.root().get("outline");
    if (ShapeReader.read(outline, new ArrayList<>()).inner().isEmpty()) {
      return document;
    }
    List<String> entries = entries(section.outline());
    for (String edge : List.of("leading_edge", "trailing_edge")) {
      if (outline.has(edge)) {
        entries.add(edge + " = " + outline.get(edge).toToml());
      }
    }
    return document.with("outline", braces(entries));
  }

  private static String braces(List<String> entries) {
    return "{ " + String.join(", ", entries) + " }";
  }

  private List<String> entries(Shape shape) {
    List<String> entries = new ArrayList<>();
    if (!(shape instanceof Ellipse ellipse)) {
      entries.add("points = " + shape.ring().points().stream().map(this::point).toList());
      return entries;
    }
    entries.add("center = " + point(ellipse.center()));
    if (ellipse.isCircle()) {
      entries.add("diameter = " + length(ellipse.length()));
    } else {
      entries.add("axes = " + point(new Point(ellipse.length(), ellipse.width())));
      entries.add("angle = " + Figures.of(Math.toDegrees(ellipse.angle()), 10));
    }
    return entries;
  }

  private String point(Point p) {
    return "[" + length(p.x()) + ", " + length(p.y()) + "]";
  }

  private String length(double metres) {
    return Figures.of(metres / unit, 9);
  }
}
