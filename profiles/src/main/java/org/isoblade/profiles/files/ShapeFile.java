package org.isoblade.profiles.files;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.isoblade.profiles.InputException;
import org.isoblade.profiles.Point;
import org.isoblade.profiles.Polygon;
import org.isoblade.profiles.Shape;
import org.jspecify.annotations.Nullable;

/**
 * What a shape file holds, in the file's own units.
 *
 * @param inner the loops inside the outer one, in a stable order
 * @param unit the unit of length that the file declares, such as "mm"; null if it declares none
 * @param warnings what was mended or skipped, each naming the file
 */
public record ShapeFile(
    Shape outer, List<Shape> inner, @Nullable String unit, List<String> warnings) {
  public static ShapeFile read(Path path) {
    return read(path, List.of());
  }

  /**
   * Reads a file of points or a drawing.
   *
   * @param layers the layers of a drawing to read; all visible ones if empty
   * @throws InputException whose places are in the file's own units
   */
  public static ShapeFile read(Path path, List<String> layers) {
    Rows text = Rows.of(TextFile.read(path));
    List<Row> rows =
        text.all.stream().filter(row -> row.numbers() == 2 && !row.startsWithWord()).toList();
    DecimalMarks marks = new DecimalMarks(path.toString(), rows, text.separator);
    double[] x = marks.numbers(0, "x");
    double[] y = marks.numbers(1, "y");
    List<Point> points = new ArrayList<>();
    for (int i = 0; i < x.length; i++) {
      points.add(new Point(x[i], y[i]));
    }
    try {
      return new ShapeFile(Polygon.of(points), List.of(), null, List.of());
    } catch (InputException e) {
      throw e.in(path.toString(), 0);
    }
  }
}
