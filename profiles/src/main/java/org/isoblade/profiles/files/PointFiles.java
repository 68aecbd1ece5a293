package org.isoblade.profiles.files;

import java.util.ArrayList;
import java.util.List;
import org.isoblade.profiles.InputException;
import org.isoblade.profiles.Shape;
import org.isoblade.profiles.files.ShapeFile.Selection;
import org.isoblade.profiles.formats.AeroDyn;
import org.isoblade.profiles.formats.SolidWorksCurve;
import org.isoblade.profiles.formats.TurboGrid;
import org.isoblade.profiles.recognition.Point3;

/** The loops in lists of points, which may come in several files: one for each side. */
final class PointFiles {
  private PointFiles() {}

  static List<Shape> loops(List<DataFile> files, Selection selection, Findings findings) {
    List<List<Point3>> runs = new ArrayList<>();
    List<Shape> circles = new ArrayList<>();
    for (DataFile file : files) {
      String before = findings.unit;
      try {
        DataFile.Part part = part(withPointsOnly(file, findings), selection);
        PointColumns columns =
            new PointColumns(new PointRows(part.source(), part.rows(), findings), findings);
        List<Shape> listed = selection.passages() ? columns.circles() : List.of();
        circles.addAll(listed);
        runs.addAll(listed.isEmpty() ? columns.runs() : List.of());
      } catch (InputException e) {
        throw e.in(file.name(), 0);
      }
      if (before != null && !before.equals(findings.unit)) {
        throw new InputException("the files' headers give different units; convert one of them");
      }
    }
    if (!runs.isEmpty() || circles.isEmpty()) {
      boolean aboutZ = TurboGrid.wrote(files.get(0).text());
      circles.addAll(Loops.of(new Sections(selection, aboutZ, findings).of(runs), findings));
    }
    return circles;
  }

  private static DataFile withPointsOnly(DataFile file, Findings findings) {
    String text = file.text();
    if (AeroDyn.wrote(text)) {
      return DataFile.of(file.name(), AeroDyn.points(text));
    }
    if (SolidWorksCurve.wrote(text)) {
      SolidWorksCurve curve = SolidWorksCurve.of(text);
      findings.declare(curve.unit().isEmpty() ? null : curve.unit());
      return DataFile.of(file.name(), curve.points());
    }
    return TurboGrid.wrote(text) ? DataFile.of(file.name(), TurboGrid.points(text)) : file;
  }

  private static DataFile.Part part(DataFile file, Selection selection) {
    List<DataFile.Part> parts = file.parts(selection.sheet());
    List<DataFile.Part> fitting = parts.stream().filter(PointFiles::holdsPoints).toList();
    file.refuseSeveral(fitting.stream().map(DataFile.Part::sheet).toList());
    return (fitting.isEmpty() ? parts : fitting).get(0);
  }

  private static boolean holdsPoints(DataFile.Part part) {
    return part.rows().all.stream().filter(row -> row.numbers() > 1).limit(3).count() == 3;
  }
}
