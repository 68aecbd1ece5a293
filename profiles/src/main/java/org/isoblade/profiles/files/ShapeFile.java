package org.isoblade.profiles.files;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.isoblade.profiles.InputException;
import org.isoblade.profiles.Point;
import org.isoblade.profiles.Shape;
import org.isoblade.profiles.files.dxf.Dxf;
import org.jspecify.annotations.Nullable;

/**
 * What a shape file holds, in the file's own units. Its kind is told from its text, not its name.
 *
 * @param inner the loops inside the outer one: a drawing's from left to right, others as listed
 * @param unit the unit of length that the file declares, such as "mm"; null if it declares none
 * @param warnings what was mended or skipped, each naming the file
 */
public record ShapeFile(
    Shape outer, List<Shape> inner, @Nullable String unit, List<String> warnings) {
  /** What could be read of a file, even a faulty one, so that the fault can be drawn. */
  public static final class Sketch {
    private final List<List<Point>> lines = new ArrayList<>();
    private @Nullable Findings findings;

    public List<List<Point>> lines() {
      return lines;
    }

    /** As {@link ShapeFile#unit}. */
    public @Nullable String unit() {
      return findings == null ? null : findings.unit;
    }
  }

  public static ShapeFile read(Path path) {
    return read(path, List.of());
  }

  public static ShapeFile read(Path path, List<String> layers) {
    return read(List.of(path), layers, new Sketch());
  }

  /**
   * Reads a drawing, WKT, or points, which may come in several files: one for each side.
   *
   * @param layers the layers of a drawing to read; all visible ones if empty
   * @throws InputException whose places are in the file's own units
   */
  public static ShapeFile read(List<Path> paths, List<String> layers, Sketch sketch) {
    List<String> names = new ArrayList<>();
    List<String> texts = new ArrayList<>();
    for (Path path : paths) {
      names.add(path.toString());
      texts.add(TextFile.read(path));
    }
    return parse(names, texts, layers, sketch);
  }

  static ShapeFile parse(
      List<String> names, List<String> texts, List<String> layers, Sketch sketch) {
    Findings findings = new Findings(String.join(" and ", names), sketch.lines);
    sketch.findings = findings;
    try {
      List<Shape> loops = Nesting.outerFirst(loops(names, texts, layers, findings), findings);
      return new ShapeFile(
          loops.get(0),
          List.copyOf(loops.subList(1, loops.size())),
          findings.unit,
          List.copyOf(findings.warnings));
    } catch (InputException e) {
      throw e.in(findings.file, 0);
    }
  }

  private static List<Shape> loops(
      List<String> names, List<String> texts, List<String> layers, Findings findings) {
    String text = texts.get(0);
    if (texts.size() == 1 && Dxf.isDrawing(text)) {
      return Dxf.loops(text, layers, findings);
    }
    if (!layers.isEmpty() && !text.isBlank()) {
      throw new InputException("only a DXF drawing has layers; remove layer");
    }
    if (texts.size() == 1 && Wkt.isWkt(text)) {
      return Wkt.loops(text, findings);
    }
    List<List<Point>> runs = new ArrayList<>();
    for (int i = 0; i < texts.size(); i++) {
      String before = findings.unit;
      try {
        runs.addAll(
            PointColumns.runs(new PointRows(names.get(i), texts.get(i), findings), findings));
      } catch (InputException e) {
        throw e.in(names.get(i), 0);
      }
      if (i > 0 && before != null && !before.equals(findings.unit)) {
        throw new InputException("the files' headers give different units; convert one of them");
      }
    }
    return Loops.of(runs, findings);
  }
}
