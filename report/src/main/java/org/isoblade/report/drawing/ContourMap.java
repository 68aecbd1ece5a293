package org.isoblade.report.drawing;

import java.util.ArrayList;
import java.util.List;
import org.isoblade.profiles.Point;
import org.isoblade.report.drawing.Drawing.FieldLayer;
import org.isoblade.report.drawing.Drawing.Mark;
import org.isoblade.report.drawing.Drawing.Path;
import org.isoblade.report.drawing.Drawing.Pen;
import org.isoblade.report.model.ScalarField;

/**
 * A field cut at its levels. That is the costly part of a picture, so it is done once, in the wide
 * layout's pixels, and scaled for the narrow one.
 *
 * @param lines for each level, its polylines
 * @param bands the fills between the lines; empty for lines alone
 */
record ContourMap(
    Levels levels, Placement placement, List<List<List<Point>>> lines, List<Mark> bands) {
  static final Pen LINE = new Pen(Colors.BLACK, 0.45);

  /** Each band is painted over the one below, so no seam can show. The walls are in pixels. */
  static ContourMap filled(
      ScalarField field, Levels levels, Placement placement, List<List<Point>> walls) {
    ScalarField.Contours contours = field.contours().apply(levels.si());
    List<Mark> bands = new ArrayList<>();
    bands.add(new Path(walls, true, levels.color(0.5), Pen.NO));
    for (int level = 0; level < contours.above().size(); level++) {
      List<List<Point>> rings = placement.pixels(contours.above().get(level), walls.size());
      bands.add(new Path(rings, true, levels.color(level + 1.5), Pen.NO));
    }
    return new ContourMap(levels, placement, lines(contours, placement, walls.size()), bands);
  }

  static ContourMap unfilled(ScalarField field, Levels levels, Placement placement, int walls) {
    ScalarField.Contours contours = field.contours().apply(levels.si());
    return new ContourMap(levels, placement, lines(contours, placement, walls), List.of());
  }

  private static List<List<List<Point>>> lines(
      ScalarField.Contours contours, Placement placement, int walls) {
    return contours.lines().stream().map(level -> placement.pixels(level, walls)).toList();
  }

  /** The bands with their lines, for a section that is placed so. */
  FieldLayer layer(Placement other) {
    List<Mark> marks = new ArrayList<>(bands);
    lines.forEach(level -> marks.add(new Path(level, false, Drawing.NONE, LINE)));
    return new FieldLayer(marks, other.scale() / placement.scale(), shift(other));
  }

  List<List<List<Point>>> lines(Placement other) {
    if (other.origin().equals(placement.origin()) && other.scale() == placement.scale()) {
      return lines;
    }
    double scale = other.scale() / placement.scale();
    Point shift = shift(other);
    List<List<List<Point>>> moved = new ArrayList<>();
    for (List<List<Point>> level : lines) {
      moved.add(
          level.stream()
              .map(line -> line.stream().map(p -> p.times(scale).plus(shift)).toList())
              .toList());
    }
    return moved;
  }

  private Point shift(Placement other) {
    return other.origin().minus(placement.origin().times(other.scale() / placement.scale()));
  }
}
