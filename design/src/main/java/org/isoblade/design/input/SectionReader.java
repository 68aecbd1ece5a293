package org.isoblade.design.input;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.isoblade.design.errors.ProblemLog;
import org.isoblade.design.toml.Document;
import org.isoblade.design.toml.Value;
import org.isoblade.design.units.Dimension;
import org.isoblade.profiles.Clearances;
import org.isoblade.profiles.Figures;
import org.isoblade.profiles.Geometries;
import org.isoblade.profiles.InputException;
import org.isoblade.profiles.InputException.Problem;
import org.isoblade.profiles.Passage;
import org.isoblade.profiles.Point;
import org.isoblade.profiles.Section;
import org.isoblade.profiles.Shape;
import org.jspecify.annotations.Nullable;

/**
 * Reads {@code [outline]} and the shapes of the passages. Passages are numbered in the order of
 * their tables, and the inner loops of the outline's file follow.
 */
public final class SectionReader {
  static final double LARGEST_USUAL = 2;
  private static final double SMALLEST_USUAL = 2e-4;

  /**
   * A section, and where its passages came from.
   *
   * @param tables for each passage, the tables that give its wall keys, the later winning; empty if
   *     it has only those of {@code [coolant]}
   */
  record Layout(Section section, List<List<Value>> tables) {}

  /** The same before any check that the passages fit the outline and one another. */
  public record Unchecked(Shape outline, List<Passage> passages, List<List<Value>> tables) {}

  private final ProblemLog log;
  private final List<Passage> passages = new ArrayList<>();
  private final List<List<Value>> tables = new ArrayList<>();
  private final List<List<Point>> sketch = new ArrayList<>();
  private @Nullable Shape outline;
  private boolean hasEveryShape;

  private SectionReader(ProblemLog log) {
    this.log = log;
  }

  /**
   * Faulty passages are left out, so that the rest of the case can still be checked. Null if there
   * is no outline. The reasons are in the log.
   */
  static @Nullable Layout read(Value root, ProblemLog log) {
    return new SectionReader(log).layout(root);
  }

  /** Every line of a case's geometry that can be read, valid or not, in metres. */
  public static List<List<Point>> sketch(Document document) {
    SectionReader reader = new SectionReader(new ProblemLog(document.root().lengthUnit()));
    reader.log.attempt(() -> reader.layout(document.root()));
    List<List<Point>> lines = new ArrayList<>(reader.sketch);
    if (reader.outline != null) {
      lines.add(Geometries.points(reader.outline.ring().toJts()));
    }
    reader.passages.forEach(
        passage -> lines.add(Geometries.points(passage.shape().ring().toJts())));
    return lines;
  }

  /** Fails only if a shape cannot be read, or a table picks a passage that is not there. */
  public static Unchecked unchecked(Value root) {
    SectionReader reader = new SectionReader(new ProblemLog(root.lengthUnit()));
    reader.log.attempt(() -> reader.layout(root));
    if (reader.outline == null || !reader.hasEveryShape) {
      throw reader.log.failure();
    }
    return new Unchecked(reader.outline, List.copyOf(reader.passages), List.copyOf(reader.tables));
  }

  private @Nullable Layout layout(Value root) {
    Value table = root.get("outline");
    List<Value> listed = root.items("passage");
    // An unknown key may be a misspelt one, whose absence would be a second, false problem.
    ShapeReader.Drawn drawn =
        log.attempt(() -> ShapeReader.read(table.only(CaseKeys.OUTLINE), sketch));
    Section solid = drawn == null ? null : log.attempt(() -> solid(table, drawn));
    List<Value> pickers = new ArrayList<>();
    for (Value passage : listed) {
      if (log.attempt(() -> add(passage.only(CaseKeys.PASSAGE), solid, pickers)) == null
          || solid == null) {
        checkPlainValues(passage);
      }
    }
    if (drawn == null || solid == null) {
      for (String wall : List.of("gas", "coolant")) {
        checkPlainValues(root.find(wall));
      }
      return null;
    }
    for (Shape loop : drawn.inner()) {
      passages.add(new Passage("passage " + (passages.size() + 1), loop));
      tables.add(List.of());
    }
    boolean numbersHold = !log.hasProblems();
    for (Value picker : numbersHold ? pickers : List.<Value>of()) {
      log.attempt(() -> pick(picker));
    }
    hasEveryShape = !log.hasProblems();
    refuseRepeatedNames(table);
    if (passages.size() > Section.MOST_PASSAGES) {
      throw tooMany(table);
    }
    try {
      return new Layout(solid.withPassages(passages), tables);
    } catch (InputException e) {
      return withoutFaults(solid, table);
    }
  }

  private Section solid(Value table, ShapeReader.Drawn drawn) {
    Shape shape = drawn.outer();
    outline = shape;
    drawn.tell(log);
    double size = shape.ring().bounds().maxExtent();
    if (size > LARGEST_USUAL || size < SMALLEST_USUAL) {
      log.warn(
          "the section is "
              + (size > 1 ? Figures.of(size, 3) + " m" : Figures.of(1e3 * size, 3) + " mm")
              + " long; if it should not be, check length_unit, which is "
              + table.lengthUnit().symbol()
              + ", and outline.scale");
    }
    Section section = new Section(shape, List.of());
    Point leading = edge(table, "leading_edge", shape);
    Point trailing = edge(table, "trailing_edge", shape);
    return leading == null && trailing == null
        ? section
        : table.blame(() -> section.withEdges(leading, trailing));
  }

  private static @Nullable Point edge(Value outline, String key, Shape shape) {
    Value given = outline.find(key);
    return given == null ? null : shape.ring().pointAt(WallReader.station(given, shape));
  }

  private Value add(Value table, @Nullable Section solid, List<Value> pickers) {
    if (table.has("number") || table.has("around")) {
      String key = ShapeReader.oneOf(table, "passage", "number", "around");
      PassageReader.refuseShape(table, key);
      pickers.add(table);
    } else if (solid != null) {
      List<Shape> shapes = PassageReader.shapes(table, solid, log, sketch);
      if (passages.size() + shapes.size() > Section.MOST_PASSAGES) {
        throw tooMany(table);
      }
      for (int i = 0; i < shapes.size(); i++) {
        passages.add(
            new Passage(
                name(table, passages.size(), i, shapes.size()),
                shapes.get(i),
                isOpen(table, false)));
        tables.add(List.of(table));
      }
    } else if (!PassageReader.isGenerated(table)) {
      passages.add(new Passage("", ShapeReader.read(table, sketch).outer()));
    }
    return table;
  }

  private static boolean isOpen(Value table, boolean otherwise) {
    return table.has("open") ? table.get("open").flag() : otherwise;
  }

  private static InputException tooMany(Value table) {
    return table.error(
        "takes the case past the limit of " + Section.MOST_PASSAGES + " passages; use fewer");
  }

  /** Several passages from one table have its name and their place in it. */
  private static String name(Value table, int index, int member, int members) {
    if (!table.has("name")) {
      return "passage " + (index + 1);
    }
    return table.get("name").text() + (members > 1 ? " " + (member + 1) : "");
  }

  /** Lays a table's name, place, size and wall keys over the passages that it picks. */
  private Value pick(Value table) {
    if (passages.isEmpty()) {
      throw table.error("picks a passage, and there are none; give it a shape instead");
    }
    List<Integer> picked = new ArrayList<>();
    if (table.has("number")) {
      for (Value number : table.get("number").oneOrMore()) {
        picked.add(number.count(1, passages.size()) - 1);
      }
    } else {
      picked.add(around(table.get("around")));
    }
    for (int member = 0; member < picked.size(); member++) {
      int index = picked.get(member);
      List<Value> layers = new ArrayList<>(tables.get(index));
      layers.add(table);
      tables.set(index, layers);
      Passage old = passages.get(index);
      String name = table.has("name") ? name(table, index, member, picked.size()) : old.name();
      passages.set(
          index,
          new Passage(name, PassageReader.adjusted(old.shape(), table), isOpen(table, old.open())));
    }
    return table;
  }

  private int around(Value point) {
    Point p = point.point();
    for (int index = 0; index < passages.size(); index++) {
      if (passages.get(index).shape().ring().contains(p)) {
        return index;
      }
    }
    throw new InputException(
        List.of(
            point.here(
                point.key() + ", " + Section.PLACE + ", is in no passage; give a point inside one",
                p)));
  }

  private void refuseRepeatedNames(Value outlineTable) {
    Set<String> names = new HashSet<>();
    for (int i = 0; i < passages.size(); i++) {
      if (!names.add(passages.get(i).name())) {
        log.add(
            owner(i, outlineTable)
                .here(
                    "two passages are named \"" + passages.get(i).name() + "\"; rename one", null));
      }
    }
  }

  /** The table that gave a passage its place and size. */
  private Value owner(int passage, Value outlineTable) {
    List<Value> layers = tables.get(passage);
    for (int i = layers.size() - 1; i > 0; i--) {
      if (layers.get(i).has("center") || layers.get(i).has("diameter")) {
        return layers.get(i);
      }
    }
    return layers.isEmpty() ? outlineTable : layers.get(0);
  }

  /** A passage that leaves the metal is told only that, whichever others it crosses on its way. */
  private Layout withoutFaults(Section solid, Value outlineTable) {
    List<Shape> shapes = passages.stream().map(Passage::shape).toList();
    List<Clearances.Gap> gaps = Clearances.toOutline(solid.outline(), shapes);
    IntPredicate leaves =
        i ->
            passages.get(i).open()
                ? !Section.faults(solid.outline(), List.of(passages.get(i))).isEmpty()
                : gaps.get(i).thickness() <= 0;
    Set<Integer> faulty = new TreeSet<>();
    for (boolean astray : List.of(true, false)) {
      List<Integer> group =
          IntStream.range(0, passages.size())
              .filter(i -> leaves.test(i) == astray)
              .boxed()
              .toList();
      for (Section.Fault fault :
          Section.faults(solid.outline(), group.stream().map(passages::get).toList())) {
        int passage = group.get(fault.passage());
        Value owner = owner(passage, outlineTable);
        if (faulty.add(passage)) {
          Problem problem = owner.here(fault.problem().message(), fault.problem().place());
          // A row is one cause, but each loop of a drawing is its own.
          boolean ofRow = PassageReader.isGenerated(owner);
          log.add(problem, ofRow ? owner.key() : "passage #" + passage, passage);
          checkPlainValues(owner);
        }
      }
    }
    List<Passage> sound = new ArrayList<>();
    List<List<Value>> theirs = new ArrayList<>();
    for (int i = 0; i < passages.size(); i++) {
      if (!faulty.contains(i)) {
        sound.add(passages.get(i));
        theirs.add(tables.get(i));
      }
    }
    return new Layout(solid.withPassages(sound), theirs);
  }

  /** A wall without a shape is never read, but a wrong unit in it can be listed all the same. */
  private void checkPlainValues(@Nullable Value table) {
    for (String key :
        table != null && table.isTable() ? List.of("h", "temperature") : List.<String>of()) {
      Value value = table == null ? null : table.find(key);
      if (value != null
          && !value.isTable()
          && !(value.isText()
              && !value.text().isEmpty()
              && Character.isLetter(value.text().charAt(0)))) {
        log.attempt(
            () ->
                value.notNegative(
                    key.equals("h") ? Dimension.FILM_COEFFICIENT : Dimension.TEMPERATURE));
      }
    }
  }
}
