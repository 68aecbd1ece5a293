package org.isoblade.profiles.files;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.isoblade.profiles.Point;

/** A cambered blade whose area is known, and ways to write it down. */
final class Samples {
  static final int STATIONS = 41;

  private Samples() {}

  /** From leading to trailing edge, 100 long. The side is 1 for the upper and -1 for the lower. */
  static List<Point> side(int side, double trailingThickness) {
    List<Point> points = new ArrayList<>();
    for (int i = 0; i < STATIONS; i++) {
      double x = (1 - Math.cos(Math.PI * i / (STATIONS - 1))) / 2;
      double half = 20 * Math.sqrt(x) * (1 - x) + x * trailingThickness / 2;
      points.add(new Point(rounded(100 * x), rounded(70 * x * (1 - x) + side * half)));
    }
    return points;
  }

  private static double rounded(double value) {
    return Math.rint(value * 1e4) / 1e4 + 0.0;
  }

  /** By the trapezoidal rule between the sides, which is exact for straight edges. */
  static double area(double trailingThickness) {
    List<Point> upper = side(1, trailingThickness);
    List<Point> lower = side(-1, trailingThickness);
    double area = 0;
    for (int i = 1; i < STATIONS; i++) {
      double gaps =
          upper.get(i).y() - lower.get(i).y() + upper.get(i - 1).y() - lower.get(i - 1).y();
      area += gaps / 2 * (upper.get(i).x() - upper.get(i - 1).x());
    }
    return area;
  }

  /** From the trailing edge over the top and back, as Selig lists it. */
  static List<Point> loop(double trailingThickness) {
    List<Point> points = reversed(side(1, trailingThickness));
    points.addAll(side(-1, trailingThickness).subList(1, STATIONS));
    return points;
  }

  static List<Point> reversed(List<Point> points) {
    List<Point> copy = new ArrayList<>(points);
    Collections.reverse(copy);
    return copy;
  }

  /** The format takes x, y and the row's number. */
  static String lines(List<Point> points, String format) {
    int[] row = {0};
    return lines(points, p -> String.format(Locale.ROOT, format, p.x(), p.y(), ++row[0]));
  }

  static String lines(List<Point> points, Function<Point, String> line) {
    return points.stream().map(line).collect(Collectors.joining("\n", "", "\n"));
  }

  static ShapeFile read(String text, String... layers) {
    return ShapeFile.parse(
        List.of("shape"), List.of(text), List.of(layers), new ShapeFile.Sketch());
  }

  static double metal(ShapeFile file) {
    return file.outer().area() - file.inner().stream().mapToDouble(loop -> loop.area()).sum();
  }
}
