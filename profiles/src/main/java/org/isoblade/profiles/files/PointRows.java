package org.isoblade.profiles.files;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.isoblade.profiles.InputException;
import org.isoblade.profiles.files.DataTable.Column;
import org.jspecify.annotations.Nullable;

/**
 * Sorts the lines of a point file into points and the rest: titles, counts, notes. A line among the
 * points that might be a damaged point is an error, never skipped.
 */
final class PointRows {
  /** MISES parts the elements of a cascade with the point (999, 999). */
  private static final double MISES_BREAK = 999;

  private static final List<String> NO_NUMBER =
      List.of("nan", "inf", "infinity", "na", "div0", "value", "ref", "num");

  final String file;
  final char separator;

  /** The columns in which most rows have their numbers. */
  final List<Integer> numeric = new ArrayList<>();

  private final long numericBits;

  final List<Column> header;
  final List<TextRow> rows = new ArrayList<>();

  /** The indices in {@link #rows} of those that follow a gap or a line of words. */
  final List<Integer> starts = new ArrayList<>();

  PointRows(String file, TextRows cut, Findings findings) {
    this.file = file;
    separator = cut.separator;
    List<TextRow> all = cut.all;
    numericBits = commonestColumns(all);
    for (int column = 0; column < Long.SIZE; column++) {
      if ((numericBits >> column & 1) == 1) {
        numeric.add(column);
      }
    }
    int first = 0;
    while (!isPoint(all.get(first))) {
      first++;
    }
    all = all.subList(0, startOfNotes(all, first));
    int last = all.size() - 1;
    while (!isPoint(all.get(last))) {
      last--;
    }
    header =
        Header.withoutCopies(
            Header.of(all.subList(0, first), all.get(first).cells.size(), separator),
            all.stream().filter(this::isPoint).toList());
    boolean parted = true;
    for (int i = 0; i < all.size(); i++) {
      TextRow row = all.get(i);
      if (isPoint(row) && !isMisesBreak(row)) {
        if (parted || hasOtherLabel(row, rows.get(rows.size() - 1))) {
          starts.add(rows.size());
        }
        rows.add(row);
        parted = false;
      } else if (i > first && isHalfOfTwoSides(row)) {
        rows.add(row);
      } else if (isPlaceholder(row)) {
        findings.warn("line " + row.line + " gives no ordinate, and is skipped");
      } else {
        refuseIfDamaged(
            row,
            i > first && i < last,
            i > first,
            (i == first - 1 || i == last + 1) && lacksOneNumber(row, all.get(first)));
        parted = true;
      }
    }
    if (rows.isEmpty()) {
      throw noPoints();
    }
  }

  private static long commonestColumns(List<TextRow> all) {
    // A bit for each column that holds a number.
    Map<Long, Integer> counts = new HashMap<>();
    long best = 0;
    int most = 0;
    for (TextRow row : all) {
      long columns = row.numericColumns();
      if (Long.bitCount(columns) >= 2) {
        // Beside a side that has ended, the other's rows are no more typical for being many.
        int count = counts.getOrDefault(columns, 0) + Long.bitCount(columns);
        counts.put(columns, count);
        best = count >= most ? columns : best;
        most = Math.max(most, count);
      }
    }
    if (best == 0) {
      throw noPoints();
    }
    return best;
  }

  /** Closing notes start with a line of words after the last bare point, and may quote numbers. */
  private int startOfNotes(List<TextRow> all, int first) {
    int start = all.size();
    int cells = all.get(first).filled().size();
    int points = 0;
    for (int i = all.size() - 1; i > first && points < 3; i--) {
      TextRow row = all.get(i);
      if (isPoint(row) && row.filled().size() <= cells) {
        break;
      }
      points += isPoint(row) ? 1 : 0;
      start =
          points < 3
                  && !row.isBlank()
                  && (row.numbers() == 0 || row.filled().size() > cells || all.get(i - 1).isBlank())
                  && row.cell(row.first()).chars().anyMatch(Character::isLetter)
                  && row.startsWithWord()
              ? i
              : start;
    }
    return start;
  }

  private static InputException noPoints() {
    return new InputException(
        "the file holds no points; give x and y on each line, WKT, or a DXF drawing");
  }

  /** Numbers where the others have them. What follows them must start as a remark does. */
  private boolean isPoint(TextRow row) {
    long upToTheNext = (Long.highestOneBit(numericBits) << 2) - 1;
    return (row.numericColumns() & upToTheNext) == numericBits;
  }

  private boolean isMisesBreak(TextRow row) {
    return numeric.size() == 2
        && isBreak(row.numeral(numeric.get(0)))
        && isBreak(row.numeral(numeric.get(1)));
  }

  private static boolean isBreak(@Nullable Numeral numeral) {
    return numeral != null && numeral.value() == MISES_BREAK;
  }

  /** A column of words, such as "suction" and "pressure", parts runs where it changes. */
  private boolean hasOtherLabel(TextRow row, TextRow before) {
    int columns = row.numbers() == row.cells.size() ? 0 : Math.min(row.cells.size(), 64);
    for (int column = 0; column < columns; column++) {
      if (row.numeral(column) == null && !row.cell(column).equals(before.cell(column))) {
        return true;
      }
    }
    return false;
  }

  /** Where the sides stand next to each other, one may be the longer. */
  private boolean isHalfOfTwoSides(TextRow row) {
    int n = numeric.size();
    if (n < 4
        || n > 5
        || separator == ' '
        || row.numbers() != n - 2
        || row.filled().size() != n - 2) {
      return false;
    }
    return (row.numeral(numeric.get(n - 4)) != null && row.numeral(numeric.get(n - 3)) != null)
        || (row.numeral(numeric.get(n - 2)) != null && row.numeral(numeric.get(n - 1)) != null);
  }

  /** NACA's tables print a row of dots where there is no ordinate. */
  private static boolean isPlaceholder(TextRow row) {
    return row.numeral(0) != null
        && row.cells.size() == 2
        && row.cell(1).length() > 1
        && row.cell(1).chars().allMatch(c -> c == '.' || c == '-');
  }

  /** Under a header or with a gap in it, a row like the points is no title and no note. */
  private boolean lacksOneNumber(TextRow row, TextRow point) {
    List<String> others =
        numeric.stream().filter(column -> row.numeral(column) == null).map(row::cell).toList();
    if (others.size() != 1 || row.cells.size() != point.cells.size()) {
      return false;
    }
    String cell = Header.key(others.get(0));
    boolean headed =
        header.stream().anyMatch(column -> Header.namesOf('x').contains(Header.key(column.name())));
    return headed || NO_NUMBER.contains(cell);
  }

  private void refuseIfDamaged(
      TextRow row, boolean amongPoints, boolean afterFirst, boolean broken) {
    if (row.comment || row.isBlank() || isMisesBreak(row)) {
      return;
    }
    int filled = row.filled().size();
    boolean decimals = false;
    for (int column = 0; column < row.cells.size(); column++) {
      Numeral numeral = row.numeral(column);
      decimals |= numeral != null && numeral.mark() != 0 && !row.cell(column).endsWith(".");
    }
    if (!afterFirst && !broken && !decimals) {
      return;
    }
    boolean figures = row.filled().stream().allMatch(PointRows::looksNumeric);
    boolean count = filled == 1 && row.numbers() == 1 && !decimals;
    boolean damaged;
    if (amongPoints) {
      damaged =
          !count && (figures || (filled <= numeric.size() && (decimals || !row.startsWithWord())));
    } else if (afterFirst) {
      damaged =
          !count
              && ((figures && (decimals || filled > 1))
                  || (filled <= numeric.size() && decimals && !row.startsWithWord()));
    } else {
      // Above the points stand titles, counts, and MISES's line of four or five numbers.
      damaged =
          filled == numeric.size()
              && row.numbers() == filled - 1
              && decimals
              && (figures || !row.startsWithWord())
              && row.filled().stream().allMatch(cell -> cell.chars().anyMatch(Character::isDigit));
    }
    if (damaged || broken) {
      throw new InputException(
          file,
          row.line,
          TextRow.quoted(String.join(" ", row.filled()))
              + " is not a point of "
              + numeric.size()
              + " numbers, as the other lines are; correct it, or start it with #");
    }
  }

  private static boolean looksNumeric(String cell) {
    return 2 * cell.chars().filter(c -> Character.isDigit(c) || c == '.').count() >= cell.length()
        && !Character.isLetter(cell.charAt(0));
  }
}
