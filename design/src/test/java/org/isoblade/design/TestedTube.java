package org.isoblade.design;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.isoblade.profiles.Point;

/**
 * A cooled tube with the exact field T = T_c + B (ln(r/a) + k/(h_c a)) + (C r² + D/r²) cos 2θ. The
 * gas's h that makes it so varies by a factor of 1.8 round the outline.
 */
final class TestedTube {
  static final double OUTER = 0.02;
  private static final double INNER = 0.014;
  private static final double K = 20;
  private static final double GAS = 1100;
  private static final double COOLANT = 400;
  private static final double COOLANT_H = 1500;
  private static final double B = 250;
  private static final double C = 7e4;
  private static final double D =
      C * Math.pow(INNER, 4) * (2 * K - COOLANT_H * INNER) / (2 * K + COOLANT_H * INNER);

  static final String CASE =
      """
      length_unit = "mm"
      outline = { center = [0, 0], diameter = 40 }
      material = { conductivity = "20 W/(m K)" }
      gas = { temperature = "1100 K" }
      passage = [{ name = "bore", center = [0, 0], diameter = 28, temperature = "400 K", h = "1500 W/(m2 K)" }]

      [measured]
      temperature = { file = "readings.csv", column = "T", unit = "K" }
      uncertainty = "1 K"
      """;

  private TestedTube() {}

  static Point at(double radius, double angle) {
    return new Point(radius, 0).turned(angle);
  }

  static double temperature(Point p) {
    double r = p.length();
    return COOLANT
        + B * (Math.log(r / INNER) + K / (COOLANT_H * INNER))
        + (C * r * r + D / (r * r)) * Math.cos(2 * Math.atan2(p.y(), p.x()));
  }

  static double h(double angle) {
    double slope = B / OUTER + 2 * (C * OUTER - D / Math.pow(OUTER, 3)) * Math.cos(2 * angle);
    return K * slope / (GAS - temperature(at(OUTER, angle)));
  }

  /** Rows of x, y and T, evenly over an arc of a circle. */
  static List<String> rows(int count, double radius, double arc, double noise, long seed) {
    Random random = new Random(seed);
    List<String> rows = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      Point p = at(radius, arc * (i + 0.5) / count);
      rows.add(row(p, temperature(p) + noise * random.nextGaussian()));
    }
    return rows;
  }

  static List<String> allRound(int count, double noise, long seed) {
    return rows(count, OUTER, 2 * Math.PI, noise, seed);
  }

  static String row(Point p, double temperature) {
    return 1e3 * p.x() + "," + 1e3 * p.y() + "," + temperature;
  }

  /** The first row is on line 2 of its file. */
  static Case with(List<String> rows, Path folder) {
    try {
      Files.writeString(folder.resolve("readings.csv"), "x,y,T\n" + String.join("\n", rows) + "\n");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return Case.parse(CASE, folder);
  }
}
