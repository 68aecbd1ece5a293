package org.isoblade.profiles.formats;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A SolidWorks curve through points (.sldcrv), in which each number may carry its unit.
 *
 * @param points the text without the units
 */
public record SolidWorksCurve(String points, String unit) {
  private static final String LENGTH =
      "(?<![\\w.])([-+]?[\\d.,]*\\d\\.?(?:[eE][-+]?\\d++)?) ?(mm|cm|um|m|in|ft|\")(?![a-z])";

  /** Whether the last line is two or three lengths, as in "1.5mm 2mm 0mm". */
  public static boolean wrote(String text) {
    String tail = text.substring(Math.max(0, text.length() - 300)).strip();
    String last = tail.substring(tail.lastIndexOf('\n') + 1).toLowerCase(Locale.ROOT);
    return Lines.startsLikeANumber(last)
        && (last.contains("m") || last.contains("in") || last.contains("ft") || last.contains("\""))
        && last.matches("([-+]?[\\d.,]++(e[-+]?\\d++)? ?(mm|cm|um|m|in|ft|\")[\\s,;]*+){2,3}0?");
  }

  public static SolidWorksCurve of(String text) {
    Pattern length = Pattern.compile(LENGTH, Pattern.CASE_INSENSITIVE);
    List<String> lines = Lines.of(text);
    String unit = "";
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i);
      if (line.length() > 300 || !Lines.startsLikeANumber(line.stripLeading())) {
        continue;
      }
      Matcher number = length.matcher(line);
      while (number.find()) {
        String own = number.group(2).equals("\"") ? "in" : number.group(2).toLowerCase(Locale.ROOT);
        boolean zero = number.group(1).chars().noneMatch(c -> c >= '1' && c <= '9');
        if (!zero && !unit.isEmpty() && !unit.equals(own)) {
          throw Lines.fault(
              i + 1,
              "the coordinates have different units, "
                  + unit
                  + " and "
                  + own
                  + "; convert them to one");
        }
        unit = zero ? unit : own;
      }
      lines.set(i, number.replaceAll("$1"));
    }
    return new SolidWorksCurve(String.join("\n", lines), unit);
  }
}
