package org.isoblade.editor;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.List;
import org.isoblade.profiles.Point;
import org.isoblade.profiles.Shape;
import org.isoblade.report.drawing.Polylines;

/** Points to be drawn. In JSON they are one list of x and y by turns, with a float's few digits. */
record Line(List<Point> points) {
  /** Without the points that stray from the rest by less than a tolerance. */
  static Line of(List<Point> points, double tolerance) {
    return new Line(Polylines.thinned(points, tolerance));
  }

  /** To the same detail whatever its size, so that it may be resized. */
  static Line of(Shape shape) {
    return of(shape.ring().points(), 2e-4 * shape.hydraulicDiameter());
  }

  @JsonValue
  float[] flat() {
    float[] xy = new float[2 * points.size()];
    for (int i = 0; i < points.size(); i++) {
      xy[2 * i] = (float) points.get(i).x();
      xy[2 * i + 1] = (float) points.get(i).y();
    }
    return xy;
  }
}
