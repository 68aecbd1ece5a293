package org.isoblade.design.units;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Reads unit expressions. As engineers mean it, everything after a slash divides, up to the end of
 * its bracket: W/m2K is W/(m2 K). The JSR 385 parsers read it the other way.
 */
final class UnitParser {
  /** The powers of the base units are the digits of one number, so that they add as it does. */
  private static final long METRE = 1;

  private static final long KILOGRAM = 1L << 12;
  private static final long SECOND = 1L << 24;
  private static final long KELVIN = 1L << 36;
  private static final long RADIAN = 1L << 48;
  private static final long NEWTON = KILOGRAM + METRE - 2 * SECOND;
  private static final long JOULE = NEWTON + METRE;
  private static final long PASCAL = NEWTON - 2 * METRE;

  private static final int LONGEST = 60;
  private static final double GRAVITY = 9.80665;
  private static final double POUND_FORCE = 4.4482216152605;
  private static final double PSI = POUND_FORCE / (0.0254 * 0.0254);
  private static final Map<String, Product> SYMBOLS = new HashMap<>();
  private static final Map<String, Product> ANY_CASE = new HashMap<>();
  private static final Map<String, Product> PARSED = new ConcurrentHashMap<>();

  /**
   * A unit as a multiple of the base units.
   *
   * @param offset that of a temperature scale; it is lost in any product
   * @param doubt how a symbol was read against its prefix's case; else empty
   */
  record Product(double factor, long powers, double offset, String doubt) {
    static final Product ONE = new Product(1, 0, 0, "");

    Product times(Product other, int power) {
      boolean alone = powers == 0 && factor == 1 && power == 1;
      return new Product(
          factor * Math.pow(other.factor, power),
          powers + power * other.powers,
          alone ? other.offset : 0,
          doubt.isEmpty() ? other.doubt : doubt);
    }

    /** With the mass in it taken as its weight, as in lb/in2 and kg/cm2. */
    Product weighed() {
      return new Product(factor * GRAVITY, powers + METRE - 2 * SECOND, 0, doubt);
    }
  }

  static {
    define("m metre metres meter meters", 1, METRE, 0);
    define("km", 1e3, METRE, 0);
    define("dm", 0.1, METRE, 0);
    define("cm centimetre centimetres centimeter centimeters", 1e-2, METRE, 0);
    define("mm millimetre millimetres millimeter millimeters", 1e-3, METRE, 0);
    define("um µm μm micron microns", 1e-6, METRE, 0);
    define("in inch inches", 0.0254, METRE, 0);
    define("mil mils thou", 2.54e-5, METRE, 0);
    define("ft foot feet", 0.3048, METRE, 0);
    define("kg", 1, KILOGRAM, 0);
    define("g", 1e-3, KILOGRAM, 0);
    define("lb lbm lbs pound pounds", 0.45359237, KILOGRAM, 0);
    define("s sec second seconds", 1, SECOND, 0);
    define("min minute minutes", 60, SECOND, 0);
    define("h hr hrs hour hours", 3600, SECOND, 0);
    define("day days", 86400, SECOND, 0);
    define("K kelvin kelvins", 1, KELVIN, 0);
    define("C oC celsius", 1, KELVIN, 273.15);
    define("F oF fahrenheit", 1 / 1.8, KELVIN, 459.67);
    define("R oR rankine", 1 / 1.8, KELVIN, 0);
    define("rad", 1, RADIAN, 0);
    define("rev", 2 * Math.PI, RADIAN, 0);
    define("rpm", 2 * Math.PI / 60, RADIAN - SECOND, 0);
    define("N", 1, NEWTON, 0);
    define("kN", 1e3, NEWTON, 0);
    define("kgf", GRAVITY, NEWTON, 0);
    define("lbf", POUND_FORCE, NEWTON, 0);
    define("kip kips", 1e3 * POUND_FORCE, NEWTON, 0);
    define("J", 1, JOULE, 0);
    define("kJ", 1e3, JOULE, 0);
    define("MJ", 1e6, JOULE, 0);
    define("cal", 4.1868, JOULE, 0);
    define("kcal", 4186.8, JOULE, 0);
    define("Btu", 1055.05585262, JOULE, 0);
    define("Chu", 1.8 * 1055.05585262, JOULE, 0);
    define("W watt watts", 1, JOULE - SECOND, 0);
    define("kW", 1e3, JOULE - SECOND, 0);
    define("hp", 745.69987158227, JOULE - SECOND, 0);
    define("Pa", 1, PASCAL, 0);
    define("hPa", 1e2, PASCAL, 0);
    define("kPa kPaa", 1e3, PASCAL, 0);
    define("GPa", 1e9, PASCAL, 0);
    define("bar bara", 1e5, PASCAL, 0);
    define("mbar", 1e2, PASCAL, 0);
    define("atm", 101325, PASCAL, 0);
    define("torr", 101325 / 760.0, PASCAL, 0);
    // A liquid's weight per volume, so that a column of any length is a pressure.
    define("Hg", 3386.389 / 0.0254, PASCAL - METRE, 0);
    define("water", 1e3 * GRAVITY, PASCAL - METRE, 0);
    define("psi psia", PSI, PASCAL, 0);
    define("psf psfa", PSI / 144, PASCAL, 0);
    define("ksi", 1e3 * PSI, PASCAL, 0);
    define("%", 0.01, 0, 0);
    define("ppm", 1e-6, 0, 0);
    // Milli or mega: only the case tells.
    defineExactly("Mg", 1e3, KILOGRAM);
    defineExactly("MN", 1e6, NEWTON);
    defineExactly("MW Mw", 1e6, JOULE - SECOND);
    defineExactly("mW", 1e-3, JOULE - SECOND);
    defineExactly("MPa Mpa MPA", 1e6, PASCAL);
    defineExactly("mPa", 1e-3, PASCAL);
    defineExactly("Msi Mpsi", 1e6 * PSI, PASCAL);
  }

  private final String text;
  private int at;

  private UnitParser(String text) {
    this.text = text;
  }

  private static void define(String names, double factor, long powers, double offset) {
    for (String name : names.split(" ", -1)) {
      Product product = new Product(factor, powers, offset, "");
      SYMBOLS.put(name, product);
      ANY_CASE.put(name.toLowerCase(Locale.ROOT), product);
    }
  }

  private static void defineExactly(String names, double factor, long powers) {
    for (String name : names.split(" ", -1)) {
      SYMBOLS.put(name, new Product(factor, powers, 0, ""));
    }
  }

  /** Null if the text is no unit. */
  static @Nullable Product parse(String typed) {
    Product product = PARSED.get(typed);
    if (product == null && typed.length() <= LONGEST) {
      UnitParser parser = new UnitParser(plain(typed));
      product = parser.quotient();
      if (product == null || parser.at < parser.text.length()) {
        return null;
      }
      if (PARSED.size() < 1000) {
        PARSED.put(typed, product);
      }
    }
    return product;
  }

  private static String plain(String typed) {
    StringBuilder plain = new StringBuilder();
    String words = typed.replace("**", "").replace(" per ", "/");
    words = words.replace("H2O", " water").replace("H₂O", " water");
    words = words.replace(" of Hg", " Hg").replace(" of water", " water");
    for (String absolute : new String[] {"absolute", " abs", "(abs)", "(a)"}) {
      words = words.replace(absolute, " ");
    }
    // The full stop of an abbreviation, as in lb/in.2, parts nothing from its power.
    for (String power : new String[] {"2", "3", "²", "³", "^"}) {
      words = words.replace("." + power, power);
    }
    for (String degree : new String[] {"degrees", "degree", "deg", "Deg", "DEG"}) {
      words = words.replace(degree, " ");
    }
    for (char c : words.replace("℃", " C").replace("℉", " F").toCharArray()) {
      int special = "¹²³⁴⁻−–[]·⋅•∙×*._°º˚\u00a0\u212a".indexOf(c);
      if (c != '^' && c != '{' && c != '}') {
        plain.append(special < 0 ? c : "1234---()            K".charAt(special));
      }
    }
    return plain.toString();
  }

  private @Nullable Product quotient() {
    Product product = Product.ONE;
    int side = 1;
    while (at < text.length() && text.charAt(at) != ')') {
      char c = text.charAt(at);
      if (c == '/' || c == ' ' || c == '-' || (c == '1' && text.startsWith("/", at + 1))) {
        side = c == '/' ? -1 : side;
        at++;
        continue;
      }
      int prefix = took("square") || took("sq") ? 2 : took("cubic") || took("cu ") ? 3 : 1;
      Product factor = c == '(' ? bracket() : symbol();
      if (factor == null) {
        return null;
      }
      product = product.times(factor, side * prefix * power());
    }
    return product;
  }

  /** Passes over a word and the blanks after it, if it comes next. */
  private boolean took(String word) {
    if (!text.regionMatches(true, at, word, 0, word.length())) {
      return false;
    }
    at += word.length();
    while (text.startsWith(" ", at)) {
      at++;
    }
    return true;
  }

  private @Nullable Product bracket() {
    at++;
    Product inner = quotient();
    return at++ < text.length() ? inner : null;
  }

  /** The longest known symbol, so that run-together ones such as "mK" come apart. */
  private @Nullable Product symbol() {
    int last = at;
    while (last < text.length()
        && (Character.isLetter(text.charAt(last)) || text.charAt(last) == '%')) {
      last++;
    }
    for (int end = last; end > at; end--) {
      String name = text.substring(at, end);
      Product found = SYMBOLS.getOrDefault(name, ANY_CASE.get(name.toLowerCase(Locale.ROOT)));
      if (found != null) {
        at = end;
        return doubted(name, found);
      }
    }
    return null;
  }

  /** Mm is a megametre to SI and a millimetre to a hasty typist. All in capitals tells nothing. */
  private static Product doubted(String typed, Product found) {
    for (String meant : new String[] {"mm", "mbar", "MJ"}) {
      if (typed.equalsIgnoreCase(meant)
          && typed.charAt(0) != meant.charAt(0)
          && !typed.equals(typed.toUpperCase(Locale.ROOT))) {
        String doubt =
            "\""
                + typed
                + "\" is read as "
                + meant
                + (typed.charAt(0) == 'M' ? ", though M means mega" : ", though m means milli")
                + "; write "
                + meant
                + " if that is meant";
        return new Product(found.factor(), found.powers(), found.offset(), doubt);
      }
    }
    return found;
  }

  private int power() {
    int digit = text.startsWith("-", at) ? at + 1 : at;
    if (digit >= text.length() || text.charAt(digit) < '1' || text.charAt(digit) > '4') {
      return 1;
    }
    int power = (digit > at ? -1 : 1) * (text.charAt(digit) - '0');
    at = digit + 1;
    return power;
  }
}
