package org.isoblade.bench.reconstruction;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.special.Erf;
import org.isoblade.profiles.Point;
import org.isoblade.profiles.Ring;

/** The text of the example files, for a given profile. Lengths are in inches. */
record BladeFiles(Profile profile) {
  private static final double LONGEST_TAIL = 0.365;
  private static final double LAST_DIAMETER = 0.079;
  private static final double WALL = 0.06;
  private static final String CONSTANT_H = "\"217 Btu/(hr ft2 F)\"";

  private record Hole(Point center, double diameter) {}

  String outline() {
    StringBuilder text = new StringBuilder("Livingood and Sams' blade, reconstructed; inches\n");
    profile
        .outline()
        .forEach(p -> text.append(String.format(Locale.ROOT, "%.6f %.6f\n", p.x(), p.y())));
    return text.toString();
  }

  /** The nose and tail are the metal ahead of the first passage and behind the second. */
  String twoPassages(double nose, double tail, boolean varying) {
    List<Hole> holes =
        List.of(
            new Hole(Profile.camber(Profile.LENGTH - nose - 0.125), 0.25),
            new Hole(Profile.camber(tail + 0.125), 0.25));
    String h = "{ file = \"gas-h.csv\", column = \"h\", unit = \"Btu/(hr ft2 F)\" }";
    return varying
        ? caseFile("Two passages, varying h", "solve varying-h.toml", 1, h, 2370, holes)
        : caseFile(
            "Two passages, constant h", "solve two-passage.toml", 1, CONSTANT_H, 2370, holes);
  }

  String fivePassages() {
    return caseFile("Five passages", "tail five-passage.toml", 1, CONSTANT_H, 2134, row(5, 1));
  }

  String sevenPassages() {
    return caseFile(
        "Double size, seven passages", "tail seven-passage.toml", 2, CONSTANT_H, 2412, row(7, 2));
  }

  /** From the nose to the last passage, each as large as its wall allows, with equal ligaments. */
  private List<Hole> row(int count, double scale) {
    double gap =
        new BrentSolver(1e-9)
            .solve(
                100,
                g -> Profile.LENGTH - 0.17 - distances(count, scale, g).get(count - 1),
                0,
                0.12 * scale);
    List<Hole> holes = new ArrayList<>();
    for (double distance : distances(count, scale, gap)) {
      double diameter = holes.isEmpty() ? LAST_DIAMETER : diameter(distance, scale);
      holes.add(0, new Hole(Profile.camber(distance).times(scale), diameter));
    }
    return holes;
  }

  private double diameter(double distance, double scale) {
    return Math.max(
        LAST_DIAMETER, Math.min(0.2 * scale, 2 * (scale * profile.radius(distance) - WALL)));
  }

  /** On the profile of single size, from the trailing edge. */
  private List<Double> distances(int count, double scale, double gap) {
    double at = (LONGEST_TAIL + LAST_DIAMETER / 2) / scale;
    double diameter = LAST_DIAMETER;
    List<Double> distances = new ArrayList<>(List.of(at));
    while (distances.size() < count) {
      double wall = at + (diameter / 2 + gap) / scale;
      for (int pass = 0; pass < 20; pass++) {
        diameter = diameter(at, scale);
        at = wall + diameter / 2 / scale;
      }
      distances.add(at);
    }
    return distances;
  }

  private static String caseFile(
      String title, String command, int scale, String gasH, int waterH, List<Hole> holes) {
    StringBuilder text =
        new StringBuilder(
            String.format(
                Locale.ROOT,
                """
                # A water-cooled blade of Livingood and Sams, reconstructed: README.md tells what was fitted.
                # Run: isoblade %s
                title = "%s"
                units = "us"
                length_unit = "in"

                [outline]
                file = "blade.dat"
                scale = %d

                [material]
                conductivity = "15 Btu/(hr ft F)"

                [gas]
                temperature = "2000 F"
                h = %s

                [coolant]
                temperature = "200 F"
                h = "%d Btu/(hr ft2 F)"
                """,
                command,
                title,
                scale,
                gasH,
                waterH));
    for (Hole hole : holes) {
      text.append(
          String.format(
              Locale.ROOT,
              "\n[[passage]]\ncenter = [%.5f, %.5f]\ndiameter = %.3f\n",
              hole.center.x(),
              hole.center.y(),
              hole.diameter));
    }
    return text.toString();
  }

  /** A bell from 390 at the leading edge down to 182, as wide as makes its mean 217. */
  String gasH() {
    Ring ring = Ring.of(profile.outline());
    double perimeter = ring.perimeter();
    double width =
        new BrentSolver(1e-9)
            .solve(
                100,
                w ->
                    182
                        + 208 * w * Math.sqrt(Math.PI) * Erf.erf(perimeter / 2 / w) / perimeter
                        - 217,
                0.01,
                1);
    double nose = ring.station(Profile.camber(Profile.LENGTH));
    StringBuilder text = new StringBuilder("x,y,h\n");
    for (int i = -40; i < 40; i++) {
      double s = perimeter * i / 80;
      Point p = ring.pointAt(nose + s);
      text.append(
          String.format(
              Locale.ROOT,
              "%.5f,%.5f,%.1f\n",
              p.x(),
              p.y(),
              182 + 208 * Math.exp(-s * s / (width * width))));
    }
    return text.toString();
  }
}
