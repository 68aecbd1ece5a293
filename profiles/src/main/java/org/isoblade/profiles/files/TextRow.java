package org.isoblade.profiles.files;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One line of a table, cut into cells. */
final class TextRow {
  final int line;
  final List<String> cells;

  /** Whether the line began with a comment sign, which is not in the cells. */
  final boolean comment;

  private final @Nullable Numeral[] numerals;
  private final int numbers;
  private long numericColumns;

  TextRow(int line, List<String> cells, boolean comment) {
    this.line = line;
    this.cells = cells;
    this.comment = comment;
    numerals = new Numeral[cells.size()];
    int count = 0;
    for (int i = 0; i < numerals.length && !comment; i++) {
      numerals[i] = Numeral.of(cells.get(i));
      count += numerals[i] == null ? 0 : 1;
      numericColumns |= numerals[i] != null && i < Long.SIZE ? 1L << i : 0;
    }
    numbers = count;
  }

  /** Empty beyond the row's end. */
  String cell(int column) {
    return column < cells.size() ? cells.get(column) : "";
  }

  @Nullable Numeral numeral(int column) {
    return column < numerals.length ? numerals[column] : null;
  }

  /** How many cells are numbers. */
  int numbers() {
    return numbers;
  }

  /** A bit for each of the first 64 columns that holds a number. */
  long numericColumns() {
    return numericColumns;
  }

  List<String> filled() {
    List<String> filled = new ArrayList<>(cells);
    filled.removeAll(List.of(""));
    return filled;
  }

  /** How many digits its numbers have. */
  int digits() {
    int digits = 0;
    for (int column = 0; column < numerals.length; column++) {
      for (char c : (numerals[column] == null ? "" : cells.get(column)).toCharArray()) {
        digits += c >= '0' && c <= '9' ? 1 : 0;
      }
    }
    return digits;
  }

  /** The first cell that is not empty; the row's length if all are. */
  int first() {
    int column = 0;
    while (column < cells.size() && cells.get(column).isEmpty()) {
      column++;
    }
    return column;
  }

  boolean isBlank() {
    return first() == cells.size();
  }

  /** Whether it starts as prose does and not as a number, even a mistyped one. */
  boolean startsWithWord() {
    String start = cell(first());
    int digits = 0;
    for (int i = 0; i < start.length(); i++) {
      digits += Numeral.isDigit(start, i) ? 1 : 0;
    }
    return numeral(first()) == null && (2 * digits <= start.length() || numbers == 0);
  }

  /** Whether it is a row of numbers that another separator parts, as in files joined by hand. */
  boolean isPartedOtherwise() {
    if (numbers > 0 || comment || filled().size() != 1 || cell(first()).length() > 1000) {
      return false;
    }
    List<String> parts =
        Arrays.stream(cell(first()).split("[;\\s]+|,(?=.*\\.)", 70))
            .filter(part -> !part.isEmpty())
            .toList();
    return parts.size() > 1
        && parts.stream().allMatch(part -> Numeral.of(part) != null)
        && cell(first()).matches("[^.,]*[.,].*");
  }

  /** Text from a file, short enough and plain enough for a message. */
  static String quoted(String text) {
    StringBuilder shown = new StringBuilder("\"");
    text.codePoints().limit(40).forEach(c -> shown.appendCodePoint(c < ' ' ? ' ' : c));
    return shown.append(text.length() > 40 ? "…\"" : "\"").toString();
  }
}
