package org.isoblade.bench.reconstruction;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.isoblade.design.reconstruction.Reconstruction;
import org.isoblade.profiles.Ellipse;

/** The text of the example files, for one reconstruction. Lengths are in inches. */
record BladeFiles(Reconstruction blade) {
  private static final String CONSTANT_H = "\"217 Btu/(hr ft2 F)\"";
  private static final String VARYING_H =
      "{ file = \"gas-h.csv\", column = \"h\", unit = \"Btu/(hr ft2 F)\" }";

  private static final String CLASSIC =
      """

      # The report's own procedure: one square net, a first guess from the wedge behind and from
      # concentric circles elsewhere, and relaxation until the residuals are small.
      [grid]
      spacing = 0.01
      rasterizer = "jts"

      [solver]
      name = "sor"
      start = "approximations"
      """;

  Map<String, String> all() {
    List<Ellipse> two = blade.twoPassages();
    return Map.of(
        "blade.dat", outline(),
        "gas-h.csv", gasH(),
        "two-passage.toml",
            caseFile("Two passages, constant h", "solve two-passage", 1, CONSTANT_H, 2370, two),
        "classic.toml",
            caseFile("Two passages, relaxed as in 1947", "solve classic", 1, CONSTANT_H, 2370, two)
                + CLASSIC,
        "varying-h.toml",
            caseFile("Two passages, varying h", "solve varying-h", 1, VARYING_H, 2370, two),
        "five-passage.toml",
            caseFile("Five passages", "tail five-passage", 1, CONSTANT_H, 2134, blade.row(5, 1)),
        "seven-passage.toml",
            caseFile(
                "Double size, seven passages",
                "tail seven-passage",
                2,
                CONSTANT_H,
                2412,
                blade.row(7, 2)));
  }

  private String outline() {
    StringBuilder text = new StringBuilder("Livingood and Sams' blade, reconstructed; inches\n");
    blade
        .outline()
        .points()
        .forEach(p -> text.append(String.format(Locale.ROOT, "%.6f %.6f\n", p.x(), p.y())));
    return text.toString();
  }

  private String gasH() {
    StringBuilder text = new StringBuilder("x,y,h\n");
    for (Reconstruction.GasFilm row : blade.varyingH()) {
      text.append(
          String.format(
              Locale.ROOT, "%.5f,%.5f,%.1f\n", row.place().x(), row.place().y(), row.h()));
    }
    return text.toString();
  }

  private static String caseFile(
      String title, String command, int scale, String gasH, int waterH, List<Ellipse> holes) {
    StringBuilder text =
        new StringBuilder(
            String.format(
                Locale.ROOT,
                """
                # A water-cooled blade of Livingood and Sams, reconstructed from the temperatures that they give.
                # Run: isoblade %s.toml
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
    for (Ellipse hole : holes) {
      text.append(
          String.format(
              Locale.ROOT,
              "\n[[passage]]\ncenter = [%.5f, %.5f]\ndiameter = %.3f\n",
              hole.center().x(),
              hole.center().y(),
              hole.length()));
    }
    return text.toString();
  }
}
