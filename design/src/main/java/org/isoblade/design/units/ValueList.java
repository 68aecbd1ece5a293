package org.isoblade.design.units;

import java.util.ArrayList;
import java.util.List;
import org.isoblade.profiles.Figures;
import org.isoblade.profiles.InputException;

/**
 * Several values in one argument: {@code a,b,c} or {@code from:to:count}, or a list of both. A unit
 * written once, at the end, serves the bare numbers before it: {@code 15,30,60 W/(m K)}.
 */
public final class ValueList {
  public static final int MOST_VALUES = 100_000;

  private ValueList() {}

  /** Each value as it would be typed alone. Errors are blamed on {@code name}. */
  public static List<String> expand(String name, String text) {
    try {
      List<String> values = new ArrayList<>();
      for (String item : split(text, ',')) {
        List<String> parts = split(item, ':');
        values.addAll(parts.size() > 1 && isQuantity(parts.get(0)) ? range(parts) : List.of(item));
        if (values.size() > MOST_VALUES) {
          throw new InputException("there are more than " + MOST_VALUES + " values; give fewer");
        }
      }
      String unit = unitOf(values.get(values.size() - 1));
      values.replaceAll(v -> isQuantity(v) && unitOf(v).isEmpty() ? (v + " " + unit).strip() : v);
      return values;
    } catch (InputException e) {
      throw e.in(name + "=" + text, 0);
    }
  }

  /** The number with which a value starts, or NaN. */
  public static double numberOf(String value) {
    try {
      return Double.parseDouble(value.substring(0, Unit.endOfNumber(value)));
    } catch (NumberFormatException e) {
      return Double.NaN;
    }
  }

  /** What follows that number. */
  public static String unitOf(String value) {
    return isQuantity(value) ? value.substring(Unit.endOfNumber(value)).strip() : "";
  }

  private static boolean isQuantity(String value) {
    return Double.isFinite(numberOf(value));
  }

  private static List<String> range(List<String> parts) {
    double count = parts.size() == 3 ? numberOf(parts.get(2)) : 0;
    if (!(count >= 2
        && count <= MOST_VALUES
        && count == Math.rint(count)
        && isQuantity(parts.get(1)))) {
      throw new InputException(
          "this is no range; write from:to:count, with a count from 2 to " + MOST_VALUES);
    }
    List<String> units =
        parts.stream().map(ValueList::unitOf).filter(u -> !u.isEmpty()).distinct().toList();
    if (units.size() > 1) {
      throw new InputException("the ends of the range have different units; use one");
    }
    double from = numberOf(parts.get(0));
    double to = numberOf(parts.get(1));
    List<String> values = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      double value = (from * (count - 1 - i) + to * i) / (count - 1);
      values.add(Figures.of(value, 10) + (units.isEmpty() ? "" : " " + units.get(0)));
    }
    return values;
  }

  /** Splits the text at those separators that stand outside brackets and quotes. */
  private static List<String> split(String text, char separator) {
    List<String> parts = new ArrayList<>();
    int depth = 0;
    boolean quoted = false;
    for (int i = 0, start = 0; i <= text.length(); i++) {
      char c = i < text.length() ? text.charAt(i) : separator;
      quoted ^= c == '"';
      depth += quoted ? 0 : "([{".indexOf(c) >= 0 ? 1 : ")]}".indexOf(c) >= 0 ? -1 : 0;
      if (c == separator && ((depth == 0 && !quoted) || i == text.length())) {
        parts.add(text.substring(start, i).strip());
        start = i + 1;
      }
    }
    if (separator == ',' && parts.contains("")) {
      throw new InputException("a value is empty; write a,b,c or from:to:count");
    }
    return parts;
  }
}
