package org.isoblade.design.input;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.isoblade.design.errors.AsRead;
import org.isoblade.design.input.table.FileUnit;
import org.isoblade.design.toml.Value;
import org.isoblade.design.units.Dimension;
import org.isoblade.design.units.Unit;
import org.isoblade.profiles.Figures;
import org.isoblade.profiles.InputException;
import org.isoblade.profiles.InputException.Problem;
import org.isoblade.profiles.Point;
import org.isoblade.profiles.Shape;
import org.isoblade.profiles.files.ShapeFile;
import org.locationtech.jts.geom.Envelope;

/** Reads a shape's {@code file}, and brings it from the file's unit to metres. */
final class ShapeFileReader {
  private ShapeFileReader() {}

  static ShapeReader.Drawn read(
      Value table, double scale, boolean smooth, List<List<Point>> sketch) {
    List<Path> paths = new ArrayList<>();
    for (Value name : table.get("file").oneOrMore()) {
      paths.add(name.path());
    }
    List<String> layers = new ArrayList<>();
    for (Value layer : table.has("layer") ? table.get("layer").oneOrMore() : List.<Value>of()) {
      layers.add(layer.text());
    }
    ShapeFile.Selection selection =
        new ShapeFile.Selection(
            layers,
            table.has("section") ? table.get("section").count(1, Integer.MAX_VALUE) : 0,
            table.has("sheet") ? table.get("sheet").text() : null,
            !table.key().equals("outline"));
    ShapeFile.Sketch read = new ShapeFile.Sketch();
    List<String> warnings = new ArrayList<>();
    ShapeFile file;
    try {
      file = ShapeFile.select(paths, selection, read);
    } catch (InputException e) {
      double metres = scale * FileUnit.of(table, "unit", read.unit(), "", warnings).factor();
      read.lines().forEach(line -> sketch.add(scaled(line, metres)));
      List<Problem> inMetres = new ArrayList<>();
      for (Problem p : e.problems()) {
        Point place = p.place() == null ? null : p.place().times(metres);
        inMetres.add(new Problem(p.file(), p.line(), p.message(), place));
      }
      throw new InputException(inMetres);
    }
    warnings.addAll(file.warnings());
    Envelope box = file.outer().ring().bounds();
    file.inner().forEach(loop -> box.expandToInclude(loop.ring().bounds()));
    String declared = file.unit();
    double size = scale * box.maxExtent();
    if (declared != null && !table.has("unit") && isTemplates(declared, size, table.lengthUnit())) {
      warnings.add(
          paths.get(0)
              + ": in "
              + declared
              + ", as the file says, the section would be over "
              + Figures.of(SectionReader.LARGEST_USUAL)
              + " m long, so it is read in the case's "
              + table.lengthUnit().symbol()
              + "; to be sure, set "
              + table.key()
              + ".unit");
      declared = null;
    }
    Unit unit = FileUnit.of(table, "unit", declared, paths.get(0).toString(), warnings);
    if (!table.has("scale")
        && file.unit() == null
        && Math.abs(box.getMinX()) < 0.01
        && Math.abs(box.getMaxX() - 1) < 0.01
        && box.getHeight() < 0.5) {
      warnings.add(
          paths.get(0)
              + ": x runs from 0 to 1, so the chord is 1 "
              + unit.symbol()
              + "; give the true chord as "
              + table.key()
              + ".scale");
    }
    double metres = scale * unit.factor();
    List<Shape> inner = new ArrayList<>();
    for (Shape loop : file.inner()) {
      inner.add(ShapeReader.smoothed(ShapeReader.scaled(loop, metres), smooth));
    }
    List<AsRead.Amendment> amendments = new ArrayList<>();
    for (List<Point> line : read.leftOut()) {
      amendments.add(new AsRead.Amendment(true, scaled(line, metres)));
    }
    for (List<Point> line : read.added()) {
      amendments.add(new AsRead.Amendment(false, scaled(line, metres)));
    }
    return new ShapeReader.Drawn(
        ShapeReader.smoothed(ShapeReader.scaled(file.outer(), metres), smooth),
        inner,
        warnings,
        amendments);
  }

  private static List<Point> scaled(List<Point> line, double factor) {
    return line.stream().map(p -> p.times(factor)).toList();
  }

  /** Drawings often keep their template's metres or inches, whatever they were drawn in. */
  private static boolean isTemplates(String declared, double size, Unit usual) {
    return List.of("m", "in").contains(declared)
        && Unit.parse(declared, Dimension.LENGTH).toSi(size) > SectionReader.LARGEST_USUAL
        && usual.toSi(size) <= SectionReader.LARGEST_USUAL;
  }
}
