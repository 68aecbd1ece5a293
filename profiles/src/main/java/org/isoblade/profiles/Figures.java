package org.isoblade.profiles;

import java.math.BigDecimal;
import java.math.MathContext;

/** Numbers as messages and labels show them: a few significant figures, alike in every locale. */
public final class Figures {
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
    BigDecimal rounded =
        new BigDecimal(value).round(new MathContext(significant)).stripTrailingZeros();
    double size = Math.abs(value);
    if (size == 0 || (size >= 1e-5 && size < 1e9)) {
      return rounded.toPlainString();
    }
    int exponent = rounded.precision() - rounded.scale() - 1;
    return rounded.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
  }
}
