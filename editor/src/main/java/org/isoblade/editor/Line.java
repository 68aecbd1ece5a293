package org.isoblade.editor;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.List;
import org.isoblade.profiles.Point;
import org.isoblade.profiles.Shape;

/** Points to be drawn. In JSON they are one list of x and y by turns, with a float's few digits. */
record Line(List<Point> points) {
  static Line of(Shape shape) {
    return new Line(shape.ring().points());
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
