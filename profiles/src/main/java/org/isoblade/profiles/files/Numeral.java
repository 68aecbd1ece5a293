package org.isoblade.profiles.files;

import java.text.Normalizer;
import org.jspecify.annotations.Nullable;

/**
 * A number as a file spells it: 1.5, 1,5, 1,234.5, 1 234,5, 0.15D+01.
 *
 * @param value with a lone mark taken as the decimal one
 * @param mark the decimal mark, '.' or ','; 0 if there is none
 * @param doubtful whether the mark could as well set off thousands, as in 1,234
 * @param grouped whether the spelling sets off thousands beyond doubt
 */
record Numeral(double value, char mark, boolean doubtful, boolean grouped) {
  private static final int LONGEST = 64;

  /** Null if the cell is no finite number. */
  static @Nullable Numeral of(String cell) {
    Numeral plain = plain(cell);
    return plain != null ? plain : spelt(cell);
  }

  /**
   * The usual spelling, as in -12.345, in one pass. Up to 15 digits and their power of ten are
   * exact doubles, so their quotient is rounded as the general reading is.
   */
  static @Nullable Numeral plain(String cell) {
    char[] text = cell.toCharArray();
    int start = text.length > 0 && text[0] == '-' ? 1 : 0;
    int point = -1;
    long digits = 0;
    double scale = 1;
    for (int i = start; i < text.length; i++) {
      if (text[i] >= '0' && text[i] <= '9') {
        digits = 10 * digits + (text[i] - '0');
        scale *= point < 0 ? 1 : 10;
      } else if (text[i] == '.' && point < 0) {
        point = i;
      } else {
        return null;
      }
    }
    if (point <= start || text.length - start > 16) {
      return null;
    }
    boolean doubtful = text.length - point == 4 && point - start <= 3 && text[start] != '0';
    return new Numeral((start == 1 ? -1 : 1) * (digits / scale), '.', doubtful, false);
  }

  static @Nullable Numeral spelt(String cell) {
    String text = narrow(cell).replace('−', '-').replace('–', '-');
    // Old airfoil tables put a computed ordinate in brackets.
    if (text.length() > 2 && text.startsWith("(") && text.endsWith(")")) {
      text = text.substring(1, text.length() - 1);
    }
    if (text.isEmpty() || text.length() > LONGEST) {
      return null;
    }
    int start = text.charAt(0) == '-' || text.charAt(0) == '+' ? 1 : 0;
    int end = start;
    while (end < text.length() && (isDigit(text, end) || isMark(text.charAt(end)))) {
      end++;
    }
    String exponent = exponent(text.substring(end));
    if (exponent == null || end == start) {
      return null;
    }
    String digits = text.substring(start, end);
    int at = Math.max(digits.lastIndexOf('.'), digits.lastIndexOf(','));
    if (at >= 0 && digits.indexOf(digits.charAt(at)) < at) {
      at = -1;
    }
    String whole = at < 0 ? digits : digits.substring(0, at);
    String fraction = at < 0 ? "" : digits.substring(at + 1);
    String plain = ungrouped(whole);
    if (plain == null || !allDigits(fraction) || plain.length() + fraction.length() == 0) {
      return null;
    }
    char mark = at < 0 ? 0 : digits.charAt(at);
    if (mark == ',' && fraction.isEmpty()) {
      return null;
    }
    double value = Double.parseDouble(text.substring(0, start) + plain + "." + fraction + exponent);
    boolean grouped = plain.length() < whole.length();
    boolean doubtful =
        fraction.length() == 3 && !grouped && exponent.isEmpty() && canLeadGroups(whole);
    return Double.isFinite(value) ? new Numeral(value, mark, doubtful, grouped) : null;
  }

  /** East Asian keyboards type full-width digits. */
  private static String narrow(String cell) {
    boolean wide = !cell.isEmpty() && cell.charAt(cell.length() - 1) > '\uff00';
    return wide ? Normalizer.normalize(cell, Normalizer.Form.NFKC) : cell;
  }

  /** Fortran writes D for E, and drops the letter before an exponent of three digits. */
  private static @Nullable String exponent(String tail) {
    if (tail.isEmpty()) {
      return "";
    }
    boolean lettered = "eEdD".indexOf(tail.charAt(0)) >= 0;
    String signed = lettered ? tail.substring(1) : tail;
    String digits = signed.startsWith("-") || signed.startsWith("+") ? signed.substring(1) : signed;
    boolean fits = lettered ? !digits.isEmpty() : tail.length() == 4 && digits.length() == 3;
    return fits && allDigits(digits) ? "e" + signed : null;
  }

  private static @Nullable String ungrouped(String whole) {
    int first = 0;
    while (first < whole.length() && isDigit(whole, first)) {
      first++;
    }
    if (first == whole.length()) {
      return whole;
    }
    if (!canLeadGroups(whole.substring(0, first)) || (whole.length() - first) % 4 != 0) {
      return null;
    }
    for (int i = first; i < whole.length(); i += 4) {
      if (whole.charAt(i) != whole.charAt(first) || !allDigits(whole.substring(i + 1, i + 4))) {
        return null;
      }
    }
    return whole.replace(whole.substring(first, first + 1), "");
  }

  private static boolean canLeadGroups(String digits) {
    return !digits.isEmpty() && digits.length() <= 3 && digits.charAt(0) != '0';
  }

  private static boolean isMark(char c) {
    return ".,'’ \u00a0\u202f".indexOf(c) >= 0;
  }

  private static boolean allDigits(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (!isDigit(text, i)) {
        return false;
      }
    }
    return true;
  }

  static boolean isDigit(String text, int at) {
    return text.charAt(at) >= '0' && text.charAt(at) <= '9';
  }
}
