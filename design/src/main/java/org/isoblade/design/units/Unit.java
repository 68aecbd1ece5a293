package org.isoblade.design.units;

import java.util.Locale;
import java.util.Optional;
import org.isoblade.profiles.InputException;
import org.jspecify.annotations.Nullable;

/** A unit: {@code si = (value + offset) * factor}. Only temperatures have an offset. */
public record Unit(String symbol, double factor, double offset) {
  public double toSi(double value) {
    return (value + offset) * factor;
  }

  public double fromSi(double si) {
    return si / factor - offset;
  }

  /**
   * Reads a unit as people type it: W/(m2 K), W/m²·K, W/m^2/K, W m-2 K-1, BTU/hr-ft2-°F.
   *
   * @throws InputException if it is unknown or of another dimension
   */
  public static Unit parse(String text, Dimension expected) {
    UnitParser.Product given = reading(text, expected);
    if (given == null) {
      throw new InputException(refusal(text, expected));
    }
    return new Unit(text, given.factor(), expected == Dimension.TEMPERATURE ? given.offset() : 0);
  }

  /** Whether the text is a unit of this dimension. */
  public static boolean isOf(String text, Dimension dimension) {
    return reading(text, dimension) != null;
  }

  /** A warning, if the unit is read against the case of a prefix, as Mm is. */
  public static Optional<String> doubt(String text) {
    UnitParser.Product given = UnitParser.parse(text);
    return given == null || given.doubt().isEmpty() ? Optional.empty() : Optional.of(given.doubt());
  }

  /** Pounds and kilograms are masses or forces, and only the dimension wanted tells which. */
  private static UnitParser.@Nullable Product reading(String text, Dimension expected) {
    UnitParser.Product given = UnitParser.parse(text);
    if (given == null || fits(given, expected)) {
      return given;
    }
    String lower = text.toLowerCase(Locale.ROOT);
    UnitParser.Product other =
        switch (expected) {
          case PRESSURE, STRESS -> given.weighed();
          // Kilograms given for a force are more likely the blade's mass.
          case FORCE -> lower.equals("lb") ? given.weighed() : null;
          case SPECIFIC_HEAT ->
              UnitParser.parse(lower.replace("lbf", "lb F").replace("kgf", "kg F"));
          default -> null;
        };
    return other != null && fits(other, expected) ? other : null;
  }

  private static String refusal(String text, Dimension expected) {
    if (expected == Dimension.PRESSURE && isGauge(text)) {
      return "\""
          + text
          + "\" is a gauge pressure, and pressures here are absolute; add the ambient pressure,"
          + " and write a unit such as kPa or psia";
    }
    UnitParser.Product given = UnitParser.parse(text);
    if (given == null) {
      return "the unit \"" + text + "\" is not known; " + wanted(expected);
    }
    for (Dimension other : Dimension.values()) {
      if (fits(given, other)) {
        return "\"" + text + "\" is the unit of " + other.description() + "; " + wanted(expected);
      }
    }
    return "\"" + text + "\" is of another kind; " + wanted(expected);
  }

  private static boolean isGauge(String text) {
    String bare = text.replaceFirst("(?i)[ ,_-]*\\(?(gauge|gage|g)\\.?\\)?$", "");
    return isOf(bare, Dimension.PRESSURE);
  }

  /** Whether the text is a unit of any dimension. */
  public static boolean isKnown(String text) {
    UnitParser.Product product = UnitParser.parse(text);
    return product != null && product.powers() != 0;
  }

  /** Whether this unit of length is the inch, the foot or the mil. */
  public boolean isCustomary() {
    return factor == 0.0254 || factor == 0.3048 || factor == 2.54e-5;
  }

  private static boolean fits(UnitParser.Product given, Dimension dimension) {
    UnitParser.Product model = UnitParser.parse(dimension.symbol(UnitSystem.SI));
    return model != null && model.powers() == given.powers();
  }

  /** Reads a number with its unit, such as "2000 F", and gives it in SI. */
  public static double quantity(String text, Dimension expected) {
    String clean = text.replace('−', '-').replace('\u00a0', ' ').replace('\u202f', ' ').strip();
    int end = endOfNumber(clean);
    String unit = clean.substring(end).strip();
    if (end > 0 && unit.length() > 1 && unit.charAt(0) == ',') {
      throw new InputException(
          "the comma in \""
              + text
              + "\" could mark decimals or thousands; write a decimal point and no separators");
    }
    double number;
    try {
      number = Double.parseDouble(clean.substring(0, end));
    } catch (NumberFormatException e) {
      throw new InputException(
          "\"" + text + "\" does not start with a number; " + wanted(expected));
    }
    if (unit.isEmpty() && expected != Dimension.NUMBER) {
      throw new InputException("\"" + text + "\" has no unit; " + wanted(expected));
    }
    double si = parse(unit, expected).toSi(number);
    if (!(Math.abs(si) < 1e30)) {
      throw new InputException("\"" + text + "\" is too large; check its exponent");
    }
    return si;
  }

  /** The length of the number with which the text starts. */
  public static int endOfNumber(String text) {
    int end = 0;
    for (; end < text.length(); end++) {
      char c = text.charAt(end);
      boolean sign =
          (c == '+' || c == '-') && (end == 0 || "eE".indexOf(text.charAt(end - 1)) >= 0);
      boolean exponent =
          (c == 'e' || c == 'E')
              && end > 0
              && end + 1 < text.length()
              && "+-0123456789".indexOf(text.charAt(end + 1)) >= 0;
      if (!(sign || exponent || c == '.' || (c >= '0' && c <= '9'))) {
        break;
      }
    }
    return end;
  }

  private static String wanted(Dimension expected) {
    String metric = expected.symbol(UnitSystem.SI);
    String customary = expected.symbol(UnitSystem.US);
    if (metric.isEmpty()) {
      return "give a pure number";
    }
    return "give "
        + expected.description()
        + " in a unit such as "
        + (metric.equals(customary) ? metric : metric + " or " + customary);
  }
}
