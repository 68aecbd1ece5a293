package org.isoblade.profiles.formats;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.isoblade.profiles.InputException;
import org.isoblade.profiles.recognition.Point3;
import org.jspecify.annotations.Nullable;

/** NUMECA's .geomTurbo: for each blade, its suction and its pressure side, section by section. */
public final class GeomTurbo {
  /** One section's two sides, and the name of the blade or its row. */
  public record Profile(String blade, List<List<Point3>> sides) {}

  private static final Map<Double, String> FACTORS =
      Map.of(1.0, "m", 0.1, "dm", 0.01, "cm", 0.001, "mm", 1e-6, "um", 0.0254, "in", 0.3048, "ft");
  private static final Map<String, String> WORDS =
      Map.of("met", "m", "mil", "mm", "cen", "cm", "inc", "in", "fee", "ft", "foo", "ft");

  private final List<String> lines;
  private final List<Profile> profiles = new ArrayList<>();
  private @Nullable String unit;
  private int at;

  public static boolean wrote(String text) {
    String head = Lines.head(text);
    return head.contains("GEOMETRY TURBO")
        || head.contains("NI_BEGIN")
        || head.contains("\nSECTIONAL");
  }

  public GeomTurbo(String text) {
    lines = Lines.of(text);
    String row = "";
    String blade = "";
    String block = "";
    List<List<Point3>> firstSide = List.of();
    for (List<String> words = next(); !words.isEmpty(); words = next()) {
      String value = words.size() > 1 ? words.get(1).toLowerCase(Locale.ROOT) : "";
      switch (words.get(0).toLowerCase(Locale.ROOT)) {
        case "ni_begin" -> block = value;
        case "ni_end" -> block = "";
        case "name" -> {
          String name = String.join(" ", words.subList(1, words.size()));
          row = block.equals("nirow") ? name : row;
          blade = block.equals("niblade") ? name : block.equals("nirow") ? "" : blade;
        }
        case "units", "units-factor" -> readUnit(value);
        case "suction", "pressure" -> {
          if (words.size() > 1) {
            continue;
          }
          List<List<Point3>> side = side();
          if (!firstSide.isEmpty()) {
            pair((row + " " + blade).strip(), firstSide, side);
          }
          firstSide = firstSide.isEmpty() ? side : List.of();
        }
        default -> {}
      }
    }
    if (profiles.isEmpty() || !firstSide.isEmpty()) {
      throw new InputException(
          "this geomTurbo file lacks a blade's suction or pressure sections; export it with the blade's geometry included");
    }
  }

  /** In the file's order, blade after blade. */
  public List<Profile> profiles() {
    return profiles;
  }

  public @Nullable String unit() {
    return unit;
  }

  /** The file's head names the unit; a blade's own line counts only without that. */
  private void readUnit(String value) {
    double factor = Lines.number(value);
    if (unit == null) {
      unit =
          Double.isNaN(factor)
              ? WORDS.get(value.substring(0, Math.min(3, value.length())))
              : FACTORS.getOrDefault(factor, value + " m");
    }
  }

  private void pair(String blade, List<List<Point3>> first, List<List<Point3>> second) {
    if (first.size() != second.size()) {
      throw fault("one side has " + first.size() + " sections and the other " + second.size());
    }
    for (int i = 0; i < first.size(); i++) {
      profiles.add(new Profile(blade, List.of(first.get(i), second.get(i))));
    }
  }

  private List<List<Point3>> side() {
    if (!word().equals("SECTIONAL")) {
      throw fault("the side is not given as SECTIONAL curves");
    }
    List<List<Point3>> sections = new ArrayList<>();
    for (int left = count(); left > 0; left--) {
      // The letters name the columns, in their order; T stands for the angle TH, in radians.
      String columns = word().replace("THETA", "T").replace("TH", "T");
      boolean polar = columns.contains("R");
      String axes = polar ? "RTZ" : "XYZ";
      if (columns.length() != 3 || axes.chars().anyMatch(axis -> columns.indexOf(axis) < 0)) {
        throw fault("the coordinates should be named here, as XYZ or ZRTH");
      }
      List<Point3> points = new ArrayList<>();
      for (int count = count(); points.size() < count; ) {
        List<String> words = next();
        double[] p = new double[3];
        for (int i = 0; i < 3; i++) {
          p[i] =
              words.size() < 3
                  ? Double.NaN
                  : Lines.number(words.get(columns.indexOf(axes.charAt(i))));
          if (!(Math.abs(p[i]) < 1e12) || words.size() > 3) {
            throw fault(
                "point "
                    + (points.size() + 1)
                    + " of the section's "
                    + count
                    + " should stand here");
          }
        }
        points.add(
            polar
                ? new Point3(p[0] * Math.cos(p[1]), p[0] * Math.sin(p[1]), p[2])
                : new Point3(p[0], p[1], p[2]));
      }
      sections.add(points);
    }
    int end = at;
    if (Lines.startsLikeANumber(word())) {
      throw fault("more points follow than the section counts");
    }
    at = end;
    return sections;
  }

  private int count() {
    int count = Lines.count(word());
    if (count < 1) {
      throw fault("a count should stand here");
    }
    return count;
  }

  private String word() {
    List<String> words = next();
    return words.isEmpty() ? "" : words.get(0).toUpperCase(Locale.ROOT);
  }

  /** The words of the next line that has any and is no comment; none at the end. */
  private List<String> next() {
    while (at < lines.size()) {
      List<String> words = Lines.words(lines.get(at++));
      if (!words.isEmpty() && !words.get(0).startsWith("#")) {
        return words;
      }
    }
    return List.of();
  }

  private InputException fault(String cause) {
    return Lines.fault(at, cause + "; correct the geomTurbo file, or export it again");
  }
}
