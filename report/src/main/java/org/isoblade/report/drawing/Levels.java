package org.isoblade.report.drawing;

import java.util.List;
import org.isoblade.design.units.Unit;
import org.isoblade.design.units.UnitSystem;
import org.isoblade.report.model.ScalarField;

/** The round values at which a field is cut into bands, in the unit that is shown. */
public final class Levels {
  private static final int MOST_BANDS = 20;

  final Unit unit;

  /** Its ticks are the bands' borders, the two ends included. */
  final Scale scale;

  private final ScalarField field;

  public Levels(ScalarField field, UnitSystem units) {
    this(field, units, MOST_BANDS);
  }

  Levels(ScalarField field, UnitSystem units, int mostBands) {
    this.field = field;
    unit = units.unit(field.dimension());
    scale = Scale.around(unit.fromSi(field.least()), unit.fromSi(field.most()), mostBands);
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
    return Scale.title(field.label(), unit);
  }

  int bands() {
    return scale.ticks().size() - 1;
  }

  /** The colour at a place counted in bands from the scale's start. */
  int color(double place) {
    double value = scale.from() + (scale.to() - scale.from()) * place / bands();
    return Colors.scale(field.dimension(), value, scale.from(), scale.to());
  }
}
