package org.isoblade.profiles.files;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.isoblade.profiles.InputException;
import org.isoblade.profiles.InputException.Problem;
import org.isoblade.profiles.Point;
import org.isoblade.profiles.Shape;
import org.isoblade.profiles.files.dxf.Dxf;
import org.isoblade.profiles.formats.GeomTurbo;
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

    /** The file's lines that were taken for no wall, such as a frame or a camber line. */
    public List<List<Point>> leftOut() {
      return findings == null ? List.of() : findings.leftOut;
    }

    /** The lines by which an open wall was closed. */
    public List<List<Point>> added() {
      return findings == null ? List.of() : findings.added;
    }

    /** As {@link ShapeFile#unit}. */
    public @Nullable String unit() {
      return findings == null ? null : findings.unit;
    }
  }

  /**
   * What to take from a file.
   *
   * @param layers of a drawing; all visible ones if empty
   * @param section of a file that holds several, from 1; 0 if it should hold only one
   * @param sheet of a workbook; null for the only one with points
   * @param passages whether the loops lie side by side. The first is then given as the outer one,
   *     and the rest as the inner ones
   */
  public record Selection(
      List<String> layers, int section, @Nullable String sheet, boolean passages) {}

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
    return select(paths, new Selection(layers, 0, null, false), sketch);
  }

  /** As {@link #read(List, List, Sketch)}, for any part of a file. */
  public static ShapeFile select(List<Path> paths, Selection selection, Sketch sketch) {
    List<DataFile> files = new ArrayList<>();
    for (Path path : paths) {
      files.add(DataFile.read(path));
    }
    return of(files, selection, sketch);
  }

  static ShapeFile parse(
      List<String> names, List<String> texts, List<String> layers, Sketch sketch) {
    List<DataFile> files = new ArrayList<>();
    for (int i = 0; i < names.size(); i++) {
      files.add(DataFile.of(names.get(i), texts.get(i)));
    }
    return of(files, new Selection(layers, 0, null, false), sketch);
  }

  static ShapeFile of(List<DataFile> files, Selection selection, Sketch sketch) {
    String name = String.join(" and ", files.stream().map(DataFile::name).toList());
    Findings findings = new Findings(name, sketch.lines);
    sketch.findings = findings;
    try {
      List<Shape> found = loops(files, selection, findings);
      List<Shape> loops =
          selection.passages() ? Nesting.sideBySide(found) : Nesting.outerFirst(found, findings);
      return new ShapeFile(
          loops.get(0),
          List.copyOf(loops.subList(1, loops.size())),
          findings.unit,
          List.copyOf(findings.warnings));
    } catch (InputException e) {
      throw (files.get(0).hasLines() ? e : withoutLines(e)).in(name, 0);
    }
  }

  private static InputException withoutLines(InputException e) {
    return new InputException(
        e.problems().stream().map(p -> new Problem(p.file(), 0, p.message(), p.place())).toList());
  }

  private static List<Shape> loops(List<DataFile> files, Selection selection, Findings findings) {
    String text = files.size() == 1 ? files.get(0).text() : "";
    files.forEach(file -> file.refuseSheet(selection.sheet()));
    if (Dxf.isDrawing(text)) {
      Sections.refuseBeyond(1, selection.section());
      return Dxf.loops(text, selection.layers(), findings);
    }
    if (!selection.layers().isEmpty()
        && !(files.get(0).text().isBlank() && files.get(0).workbook().isEmpty())) {
      throw new InputException("only a DXF drawing has layers; remove layer");
    }
    if (Wkt.isWkt(text)) {
      Sections.refuseBeyond(1, selection.section());
      return Wkt.loops(text, findings);
    }
    if (GeomTurbo.wrote(text)) {
      GeomTurbo blades = new GeomTurbo(text);
      findings.declare(blades.unit());
      return Loops.of(new Sections(selection, true, findings).of(blades), findings);
    }
    return PointFiles.loops(files, selection, findings);
  }
}
