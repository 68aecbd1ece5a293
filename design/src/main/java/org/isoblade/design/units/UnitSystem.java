package org.isoblade.design.units;

import org.isoblade.profiles.Figures;

/** The units in which results are shown. Computation is always in SI. */
public enum UnitSystem {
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
}
