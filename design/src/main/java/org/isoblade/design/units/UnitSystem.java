package org.isoblade.design.units;

import org.isoblade.boundary.fluid.Wording;
import org.isoblade.profiles.Figures;

/** The units in which results are shown. Computation is always in SI. */
public enum UnitSystem implements Wording {
  SI,
  US;

  public Unit unit(Dimension dimension) {
    return Unit.parse(dimension.symbol(this), dimension);
  }

  /** An SI value to four figures with its unit, such as "572.7 K". */
  public String show(double si, Dimension dimension) {
    Unit unit = unit(dimension);
    return (Figures.of(unit.fromSi(si)) + " " + unit.symbol()).trim();
  }

  @Override
  public String temperature(double kelvin) {
    return show(kelvin, Dimension.TEMPERATURE);
  }

  @Override
  public String pressure(double pascals) {
    return show(pascals, Dimension.PRESSURE);
  }

  @Override
  public String stress(double pascals) {
    return show(pascals, Dimension.STRESS);
  }
}
