package org.isoblade.boundary.fluid;

import org.isoblade.profiles.Figures;

/** How a message writes SI quantities, so that it can speak in its reader's units. */
public interface Wording {
  /** In K, kPa and MPa. */
  Wording SI = new Wording() {};

  default String temperature(double kelvin) {
    return Figures.of(kelvin) + " K";
  }

  default String pressure(double pascals) {
    return Figures.of(pascals / 1e3) + " kPa";
  }

  default String stress(double pascals) {
    return Figures.of(pascals / 1e6) + " MPa";
  }
}
