package org.isoblade.profiles;

import java.math.BigDecimal;
import java.math.MathContext;

/** Numbers as messages and labels show them: a few significant figures, alike in every locale. */
public final class Figures {
  private static final int QUICK_FIGURES = 10;

  private Figures() {}

  /** Four significant figures. */
  public static String of(double value) {
    return of(value, 4);
  }

  /** Without trailing zeros, and without an exponent between 1e-5 and 1e9. */
  public static String of(double value, int significant) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    double size = Math.abs(value);
    boolean plain = size == 0 || (size >= 1e-5 && size < 1e9);
    if (plain && size > 0 && significant <= QUICK_FIGURES) {
      // The exact decimal expansion of a double is slow to make, and tables need thousands.
      int decimals = significant - 1 - (int) Math.floor(Math.log10(size));
      double scale = Math.pow(10, Math.abs(decimals));
      long digits = Math.round(decimals > 0 ? size * scale : size / scale);
      for (; digits % 10 == 0; digits /= 10) {
        decimals--;
      }
      return BigDecimal.valueOf(value < 0 ? -digits : digits, decimals).toPlainString();
    }
    BigDecimal rounded =
        new BigDecimal(value).round(new MathContext(significant)).stripTrailingZeros();
    if (plain) {
      return rounded.toPlainString();
    }
    int exponent = rounded.precision() - rounded.scale() - 1;
    return rounded.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
  }
}
