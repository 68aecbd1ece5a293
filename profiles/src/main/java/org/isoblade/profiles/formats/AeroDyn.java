package org.isoblade.profiles.formats;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * AeroDyn's airfoil coordinates, alone or within an airfoil file: a count labelled NumCoords, the
 * aerodynamic reference point, and then the shape.
 */
public final class AeroDyn {
  private AeroDyn() {}

  public static boolean wrote(String text) {
    for (String line : Lines.inHeadWith("numcoords", text)) {
      if (isCount(line)) {
        return true;
      }
    }
    return false;
  }

  private static boolean isCount(String line) {
    int label = line.toLowerCase(Locale.ROOT).indexOf("numcoords");
    return label > 0 && line.lastIndexOf('!', label) < 0 && !line.stripLeading().startsWith("#");
  }

  /** The shape's points only. Lines keep their numbers. */
  public static String points(String text) {
    List<String> lines = Lines.of(text);
    List<String> kept = new ArrayList<>();
    while (!isCount(lines.get(kept.size()))) {
      kept.add("");
    }
    int countLine = kept.size() + 1;
    String given = Lines.words(lines.get(kept.size())).get(0);
    int count = Lines.count(given);
    if (count <= 0) {
      throw Lines.fault(
          countLine,
          "this AeroDyn file holds no coordinates; name the file that does"
              + (given.startsWith("@") ? ", which this line gives" : ""));
    }
    kept.add("");
    int found = 0;
    for (String line : lines.subList(countLine, lines.size())) {
      List<String> words =
          Lines.words(line.indexOf('!') < 0 ? line : line.substring(0, line.indexOf('!')));
      // The tables of lift and drag follow, after settings such as "1 NumTabs".
      if (words.size() > 1 && Character.isLetter(words.get(1).charAt(0)) && found >= count - 1) {
        break;
      }
      found += words.isEmpty() ? 0 : 1;
      kept.add(words.isEmpty() || found == 1 ? "" : line);
    }
    if (found < count) {
      throw Lines.fault(
          countLine,
          "NumCoords is "
              + count
              + ", but "
              + found
              + " points follow; check that the file is whole");
    }
    return String.join("\n", kept);
  }
}
