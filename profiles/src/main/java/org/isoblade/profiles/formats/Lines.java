package org.isoblade.profiles.formats;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.isoblade.profiles.InputException;

/** What the formats' readers share: lines, words, numbers and faults. */
final class Lines {
  private Lines() {}

  /** The list may be changed, and joined again. */
  static List<String> of(String text) {
    List<String> lines = new ArrayList<>(text.lines().limit(Sheet.MOST_LINES + 1).toList());
    Sheet.refuseIfLarge(lines.size(), 0);
    return lines;
  }

  /** The first 4000 characters or so, which is where a format shows itself. */
  static String head(String text) {
    return text.substring(0, Math.min(text.length(), 4000));
  }

  /** The head's lines that hold this word, in any case. The word is given in lower case. */
  static List<String> inHeadWith(String word, String text) {
    String head = head(text);
    return head.toLowerCase(Locale.ROOT).contains(word)
        ? head.lines().filter(line -> line.toLowerCase(Locale.ROOT).contains(word)).toList()
        : List.of();
  }

  /** Parted by blanks or commas. */
  static List<String> words(String line) {
    List<String> words = new ArrayList<>();
    for (int from = 0, i = 0; i <= line.length(); i++) {
      if (i == line.length()
          || line.charAt(i) == ','
          || line.charAt(i) <= ' '
          || line.charAt(i) == '\u00a0') {
        if (i > from) {
          words.add(line.substring(from, i));
          Sheet.refuseIfLarge(0, words.size());
        }
        from = i + 1;
      }
    }
    return words;
  }

  static boolean startsLikeANumber(String word) {
    return !word.isEmpty() && "0123456789+-.".indexOf(word.charAt(0)) >= 0;
  }

  /** NaN unless the word is a finite number, perhaps with Fortran's D. */
  static double number(String word) {
    try {
      double number =
          startsLikeANumber(word) && word.length() < 64
              ? Double.parseDouble(word.replace('D', 'E').replace('d', 'e'))
              : Double.NaN;
      return Double.isFinite(number) ? number : Double.NaN;
    } catch (NumberFormatException e) {
      return Double.NaN;
    }
  }

  /** −1 unless the word is a whole number from zero up. */
  static int count(String word) {
    double number = number(word);
    return number >= 0 && number < 1e9 && number == Math.rint(number) ? (int) number : -1;
  }

  static InputException fault(int line, String message) {
    return new InputException(List.of(new InputException.Problem(null, line, message, null)));
  }
}
