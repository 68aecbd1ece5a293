package org.isoblade.design.input.edit;

import org.isoblade.design.input.CaseReader;
import org.isoblade.design.toml.TomlWriter;
import org.isoblade.design.toml.Value;
import org.isoblade.design.units.Dimension;
import org.isoblade.design.units.Unit;
import org.isoblade.profiles.Figures;
import org.isoblade.profiles.Point;
import org.jspecify.annotations.Nullable;

/**
 * How a case writes a quantity, so that a new value can be written in the same way.
 *
 * @param suffix what follows the number inside the quotes; null for a bare number
 */
record Notation(Unit unit, @Nullable String suffix) {
  private static final int FIGURES = 6;

  /** That of a value which has been read as this dimension. */
  static Notation of(Value given, Dimension dimension) {
    String text = given.peekText();
    if (text == null) {
      return usual(given, dimension);
    }
    String clean = text.replace('−', '-').replace('\u202f', ' ').strip();
    String suffix = clean.substring(Unit.endOfNumber(clean));
    return new Notation(Unit.parse(suffix.strip(), dimension), suffix);
  }

  /** For a new value in the same case as a given one: bare if it may be, or in the display unit. */
  static Notation usual(Value any, Dimension dimension) {
    if (dimension == Dimension.LENGTH || dimension == Dimension.NUMBER) {
      return new Notation(
          dimension == Dimension.LENGTH ? any.lengthUnit() : new Unit("", 1, 0), null);
    }
    Unit unit = CaseReader.units(any.root()).unit(dimension);
    return new Notation(unit, " " + unit.symbol());
  }

  /** As TOML. */
  String write(double si) {
    return quoted(Figures.of(unit.fromSi(si), FIGURES));
  }

  /** As TOML, to the first decimal place that is no coarser than the resolution. */
  String write(double metres, double resolution) {
    double step = Math.pow(10, Math.floor(Math.log10(unit.fromSi(resolution))));
    return quoted(Figures.of(Math.rint(unit.fromSi(metres) / step) * step, 12));
  }

  String write(Point point, double resolution) {
    return "[" + write(point.x(), resolution) + ", " + write(point.y(), resolution) + "]";
  }

  private String quoted(String number) {
    return suffix == null ? number : TomlWriter.quoted(number + suffix);
  }
}
