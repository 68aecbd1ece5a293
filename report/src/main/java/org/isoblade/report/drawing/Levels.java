package org.isoblade.report.drawing;

import java.util.List;
import org.isoblade.design.units.Dimension;
import org.isoblade.design.units.Unit;
import org.isoblade.design.units.UnitSystem;
import org.isoblade.report.model.ScalarField;

/** The round values at which a field is cut into bands, in the unit that is shown. */
public final class Levels {
  private static final int MOST_BANDS = 20;

  final Unit unit;

  /** Its ticks are the bands' borders, the two ends included. */
  final Scale scale;

  private final String quantity;
  private final Dimension dimension;

  public Levels(ScalarField field, UnitSystem units) {
    this(field, units, MOST_BANDS);
  }

  Levels(ScalarField field, UnitSystem units, int mostBands) {
    this(field.label(), field.dimension(), field.least(), field.most(), units, mostBands);
  }

  private Levels(
      String quantity,
      Dimension dimension,
      double least,
      double most,
      UnitSystem units,
      int mostBands) {
    this.quantity = quantity;
    this.dimension = dimension;
    unit = units.unit(dimension);
    scale = Scale.around(unit.fromSi(least), unit.fromSi(most), mostBands);
  }

  /** Those of a report's isotherms over this range, in kelvin. */
  public static Levels ofTemperatures(double least, double most, UnitSystem units) {
    return new Levels("Temperature", Dimension.TEMPERATURE, least, most, units, MOST_BANDS);
  }

  /** The borders between bands, in SI. */
  public double[] si() {
    List<Scale.Tick> ticks = scale.ticks();
    return ticks.subList(1, ticks.size() - 1).stream()
        .mapToDouble(t -> unit.toSi(t.value()))
        .toArray();
  }

  /** The value of a border between bands, counted as in {@link #si}. */
  String label(int level) {
    return scale.ticks().get(level + 1).label();
  }

  /** The quantity and its unit. */
  String title() {
    return Scale.title(quantity, unit);
  }

  /** The borders' values as they are shown, the two ends included. */
  public List<String> borders() {
    return scale.ticks().stream().map(Scale.Tick::label).toList();
  }

  int bands() {
    return scale.ticks().size() - 1;
  }

  /** The colour at a place counted in bands from the scale's start. */
  public int color(double place) {
    double value = scale.from() + (scale.to() - scale.from()) * place / bands();
    return Colors.scale(dimension, value, scale.from(), scale.to());
  }
}
