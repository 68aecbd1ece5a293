package org.isoblade.report.model;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.isoblade.design.units.Dimension;
import org.isoblade.design.units.Unit;
import org.isoblade.design.units.UnitSystem;
import org.isoblade.profiles.Figures;
import org.isoblade.profiles.Point;

/** Words with quantities among them. The quantities stay in SI until they are shown. */
public final class Text {
  private sealed interface Segment {}

  private record Words(String words) implements Segment {}

  private record Amount(double si, Dimension dimension, int significant) implements Segment {}

  private record Whole(double si, Dimension dimension) implements Segment {}

  private record Spelled(String symbol) implements Segment {}

  private record Symbol(Dimension dimension) implements Segment {}

  private static final Text EMPTY = new Text(List.of());

  private final List<Segment> segments;

  private Text(List<Segment> segments) {
    this.segments = segments;
  }

  public static Text of(String words) {
    return EMPTY.and(words);
  }

  public static Text of(double si, Dimension dimension) {
    return EMPTY.and(si, dimension);
  }

  /** A unit's symbol that stays the same in both systems, as a case file spells it. */
  public static Text ofUnit(String symbol) {
    return EMPTY.with(new Spelled(symbol));
  }

  public Text and(String words) {
    return with(new Words(words));
  }

  /** To four figures; a temperature to a tenth of a degree. */
  public Text and(double si, Dimension dimension) {
    return and(si, dimension, 0);
  }

  public Text and(double si, Dimension dimension, int significant) {
    return with(new Amount(si, dimension, significant)).with(new Symbol(dimension));
  }

  /** To a whole number of the unit shown. */
  public Text andWhole(double si, Dimension dimension) {
    return with(new Whole(si, dimension)).with(new Symbol(dimension));
  }

  /** A range, as "400.0 to 650.0 K". */
  public Text and(double from, double to, Dimension dimension) {
    return with(new Amount(from, dimension, 0)).and(" to ").and(to, dimension);
  }

  public Text and(Text more) {
    List<Segment> both = new ArrayList<>(segments);
    both.addAll(more.segments);
    return new Text(both);
  }

  /** A place, as "(69.3, 20.2) mm". */
  public Text and(Point place) {
    double noise = 1e-5 * place.length();
    return and("(")
        .with(new Amount(Math.abs(place.x()) < noise ? 0 : place.x(), Dimension.LENGTH, 0))
        .and(", ")
        .with(new Amount(Math.abs(place.y()) < noise ? 0 : place.y(), Dimension.LENGTH, 0))
        .and(")")
        .with(new Symbol(Dimension.LENGTH));
  }

  private Text with(Segment segment) {
    List<Segment> longer = new ArrayList<>(segments);
    longer.add(segment);
    return new Text(longer);
  }

  /** With units as a case file spells them: W/(m2 K). */
  public String plain(UnitSystem units) {
    return show(units, symbol -> symbol);
  }

  /** With units as a printer sets them: W/(m² K). */
  public String typeset(UnitSystem units) {
    return show(units, Text::typeset);
  }

  /** A unit's symbol with raised powers and the degree sign. */
  public static String typeset(String symbol) {
    return symbol.replace('2', '²').replace('3', '³').replace("F", "°F");
  }

  private String show(UnitSystem units, UnaryOperator<String> spelling) {
    StringBuilder shown = new StringBuilder();
    for (Segment segment : segments) {
      if (segment instanceof Words words) {
        shown.append(words.words());
      } else if (segment instanceof Amount amount) {
        shown.append(number(amount, units.unit(amount.dimension())));
      } else if (segment instanceof Whole whole) {
        shown.append(fixed(units.unit(whole.dimension()).fromSi(whole.si()), 0));
      } else if (segment instanceof Spelled unit) {
        shown.append(spelling.apply(unit.symbol()));
      } else if (segment instanceof Symbol symbol && symbol.dimension() != Dimension.NUMBER) {
        shown.append(' ').append(spelling.apply(units.unit(symbol.dimension()).symbol()));
      }
    }
    return shown.toString();
  }

  private static String number(Amount amount, Unit unit) {
    double value = unit.fromSi(amount.si());
    if (amount.significant() > 0) {
      return Figures.of(value, amount.significant());
    }
    if (amount.dimension() == Dimension.TEMPERATURE) {
      return fixed(value, 1);
    }
    // Rounding leaves a trace of a length at the origin, and of a heat where all that enters
    // leaves.
    boolean noise =
        (amount.dimension() == Dimension.LENGTH && Math.abs(amount.si()) < 1e-12)
            || (amount.dimension() == Dimension.HEAT_PER_SPAN && Math.abs(amount.si()) < 1e-5);
    return noise ? "0" : Figures.of(value);
  }

  static String fixed(double value, int decimals) {
    return Double.isFinite(value)
        ? new BigDecimal(value, new MathContext(12))
            .setScale(decimals, RoundingMode.HALF_UP)
            .toPlainString()
        : Double.toString(value);
  }
}
