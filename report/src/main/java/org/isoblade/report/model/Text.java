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
  private sealed interface Part {}

  private record Words(String words) implements Part {}

  private record Figure(double si, Dimension dimension, int significant) implements Part {}

  private record Symbol(Dimension dimension) implements Part {}

  private static final Text EMPTY = new Text(List.of());

  private final List<Part> parts;

  private Text(List<Part> parts) {
    this.parts = parts;
  }

  public static Text of(String words) {
    return EMPTY.and(words);
  }

  public static Text of(double si, Dimension dimension) {
    return EMPTY.and(si, dimension);
  }

  public Text and(String words) {
    return with(new Words(words));
  }

  /** To four figures; a temperature to a tenth of a degree. */
  public Text and(double si, Dimension dimension) {
    return and(si, dimension, 0);
  }

  public Text and(double si, Dimension dimension, int significant) {
    return with(new Figure(si, dimension, significant)).with(new Symbol(dimension));
  }

  /** A range, as "400.0 to 650.0 K". */
  public Text and(double from, double to, Dimension dimension) {
    return with(new Figure(from, dimension, 0)).and(" to ").and(to, dimension);
  }

  public Text and(Text more) {
    List<Part> both = new ArrayList<>(parts);
    both.addAll(more.parts);
    return new Text(both);
  }

  /** A place, as "(69.3, 20.2) mm". */
  public Text and(Point place) {
    double noise = 1e-5 * place.length();
    return and("(")
        .with(new Figure(Math.abs(place.x()) < noise ? 0 : place.x(), Dimension.LENGTH, 0))
        .and(", ")
        .with(new Figure(Math.abs(place.y()) < noise ? 0 : place.y(), Dimension.LENGTH, 0))
        .and(")")
        .with(new Symbol(Dimension.LENGTH));
  }

  private Text with(Part part) {
    List<Part> longer = new ArrayList<>(parts);
    longer.add(part);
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
    for (Part part : parts) {
      if (part instanceof Words words) {
        shown.append(words.words());
      } else if (part instanceof Figure figure) {
        shown.append(number(figure, units.unit(figure.dimension())));
      } else if (part instanceof Symbol symbol && symbol.dimension() != Dimension.NUMBER) {
        shown.append(' ').append(spelling.apply(units.unit(symbol.dimension()).symbol()));
      }
    }
    return shown.toString();
  }

  private static String number(Figure figure, Unit unit) {
    double value = unit.fromSi(figure.si());
    if (figure.significant() > 0) {
      return Figures.of(value, figure.significant());
    }
    if (figure.dimension() == Dimension.TEMPERATURE) {
      return fixed(value, 1);
    }
    // Rounding leaves a trace of a length at the origin, and of a heat where all that enters
    // leaves.
    boolean noise =
        (figure.dimension() == Dimension.LENGTH && Math.abs(figure.si()) < 1e-12)
            || (figure.dimension() == Dimension.HEAT_PER_SPAN && Math.abs(figure.si()) < 1e-5);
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
