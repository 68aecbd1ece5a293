package org.isoblade.profiles.files;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.isoblade.profiles.InputException;
import org.isoblade.profiles.formats.Sheet;

/** Cuts text into rows and cells, by the separator under which most of its digits are numbers. */
final class TextRows {
  private static final int SAMPLE = 20_000;

  /** The earlier wins a tie. A space stands for any run of blanks. */
  private static final char[] SEPARATORS = {';', '\t', ',', '|', ' '};

  final char separator;
  final List<TextRow> all = new ArrayList<>();
  private int cellCount;

  private TextRows(String text, char separator) {
    this.separator = separator;
    if (separator != ' ' && text.indexOf('"') >= 0) {
      addQuoted(text);
      return;
    }
    for (int from = 0, line = 1; from < text.length(); line++) {
      int end = text.indexOf('\n', from);
      end = end < 0 ? text.length() : end;
      String content = text.substring(from, end);
      add(line, separator == ' ' ? words(content) : split(content));
      from = end + 1;
    }
  }

  /** For cells that their format has parted already. */
  static TextRows of(Sheet sheet) {
    TextRows rows = new TextRows("", ',');
    sheet.rows().forEach(row -> rows.add(row.line(), new ArrayList<>(row.cells())));
    return rows;
  }

  static TextRows of(String text) {
    // The middle of a long file is past any preamble.
    int from = text.length() <= SAMPLE ? 0 : text.indexOf('\n', (text.length() - SAMPLE) / 2) + 1;
    String sample = text.substring(from, Math.min(text.length(), from + SAMPLE));
    char best = ' ';
    int most = 0;
    TextRows whole = null;
    for (char separator : SEPARATORS) {
      if (separator == ' ' || sample.indexOf(separator) >= 0) {
        String scored = separator == ' ' ? sample : linesWith(separator, sample);
        TextRows tried = new TextRows(scored, separator);
        int score = tried.digitsRead();
        if (score > most) {
          best = separator;
          most = score;
          whole = scored.length() == text.length() ? tried : null;
        }
      }
    }
    TextRows rows = whole != null ? whole : new TextRows(text, best);
    if (best == '\t') {
      rows.closeUp();
    }
    for (TextRow row : rows.all) {
      if (row.line > 2 && row.isPartedOtherwise()) {
        throw new InputException(
            List.of(
                new InputException.Problem(
                    null,
                    row.line,
                    "this row has another separator than the rest; use one throughout",
                    null)));
      }
    }
    return rows;
  }

  /** The others are one cell each and cannot score, unless quotes join them. */
  private static String linesWith(char separator, String text) {
    if (text.indexOf('"') >= 0) {
      return text;
    }
    StringBuilder kept = new StringBuilder();
    for (int at = text.indexOf(separator), end; at >= 0; at = text.indexOf(separator, end)) {
      end = text.indexOf('\n', at) + 1;
      end = end == 0 ? text.length() : end;
      kept.append(text, text.lastIndexOf('\n', at) + 1, end);
    }
    return kept.toString();
  }

  /** Where every row of numbers has as many as the next, further tabs only line columns up. */
  private void closeUp() {
    List<TextRow> full = all.stream().filter(row -> row.numbers() > 1).toList();
    if (full.stream().map(row -> row.filled().size()).distinct().count() == 1
        && full.stream().anyMatch(row -> row.cells.subList(0, row.filled().size()).contains(""))) {
      int width = full.get(0).filled().size();
      all.replaceAll(
          row ->
              row.filled().size() == width
                  ? new TextRow(row.line, row.filled(), row.comment)
                  : row);
    }
  }

  private int digitsRead() {
    int digits = 0;
    for (TextRow row : all) {
      // A title's "145" must not outweigh a tie.
      digits += row.cells.size() > 1 && (separator != ' ' || !isProse(row)) ? row.digits() : 0;
    }
    return digits;
  }

  private static boolean isProse(TextRow row) {
    return 2 * row.numbers() < row.cells.size() || (row.numbers() < 2 && row.cells.size() > 2);
  }

  private void addQuoted(String text) {
    CSVFormat format =
        CSVFormat.RFC4180
            .builder()
            .setDelimiter(separator)
            .setIgnoreSurroundingSpaces(true)
            .setTrailingData(true)
            .setLenientEof(true)
            .get();
    try (CSVParser parser = CSVParser.parse(text, format)) {
      int line = 1;
      for (CSVRecord record : parser) {
        add(line, new ArrayList<>(record.toList()));
        line = (int) parser.getCurrentLineNumber() + 1;
      }
    } catch (IOException | UncheckedIOException e) {
      throw new InputException("the quotation marks do not pair up; save the table again as CSV");
    }
  }

  private List<String> split(String line) {
    List<String> cells = new ArrayList<>(4);
    int from = 0;
    for (int end; (end = line.indexOf(separator, from)) >= 0; from = end + 1) {
      refuseIfLarge(cells.size());
      cells.add(line.substring(from, end));
    }
    cells.add(line.substring(from));
    return cells;
  }

  /** Quotes and brackets hold a cell together. Fortran's "1.0-2.0" comes apart. */
  private List<String> words(String line) {
    List<String> cells = new ArrayList<>(4);
    char[] text = line.toCharArray();
    int from = 0;
    int depth = 0;
    boolean quoted = false;
    for (int i = 0; i <= text.length; i++) {
      char c = i < text.length ? text[i] : ' ';
      if (c >= '.' && c <= '9') {
        continue;
      }
      boolean parts = i == text.length || (isBlank(c) && depth <= 0 && !quoted);
      if (i > from && (parts || (c == '-' && runsTogether(line, from, i)))) {
        String cell = line.substring(from, i).replace("\"", "");
        if (!cell.isEmpty()) {
          refuseIfLarge(cells.size());
          cells.add(cell);
        }
        from = i;
      }
      from = parts ? i + 1 : from;
      quoted ^= c == '"';
      depth += c == '(' || c == '[' ? 1 : c == ')' || c == ']' ? -1 : 0;
    }
    return cells;
  }

  private static boolean runsTogether(String line, int from, int minus) {
    if (minus - from >= 32) {
      return false;
    }
    String before = line.substring(from, minus).replace("\"", "");
    int next = minus + 1;
    while (next < line.length() && Numeral.isDigit(line, next)) {
      next++;
    }
    return line.startsWith(".", next) && before.contains(".") && Numeral.of(before) != null;
  }

  private void add(int line, List<String> cells) {
    for (int i = 0; i < cells.size(); i++) {
      cells.set(i, stripped(cells.get(i)));
    }
    String first = cells.isEmpty() ? "" : cells.get(0);
    int sign = commentSign(first);
    if (sign > 0) {
      cells.set(0, stripped(first.substring(sign)));
      if (cells.get(0).isEmpty() && (separator == ' ' || separator == '\t')) {
        cells.remove(0);
      }
    } else {
      dropRemark(cells);
    }
    cellCount += cells.size();
    refuseIfLarge(0);
    all.add(new TextRow(line, cells, sign > 0));
  }

  /** A remark after the numbers of a row. "#N/A" is a spreadsheet's value, not a remark. */
  private static void dropRemark(List<String> cells) {
    for (int column = 0; column < cells.size(); column++) {
      String cell = cells.get(column);
      int at = Math.max(cell.indexOf('#'), Math.max(cell.indexOf('!'), cell.indexOf("//")));
      if (at > 0 && Numeral.of(stripped(cell.substring(0, at))) != null) {
        cells.set(column, stripped(cell.substring(0, at)));
        cells.subList(column + 1, cells.size()).clear();
      } else if (column > 1 && at == 0 && !isSpreadsheetError(cell)) {
        cells.subList(column, cells.size()).clear();
      }
    }
  }

  private static int commentSign(String cell) {
    int end = 0;
    while (end < cell.length() && "#!%".indexOf(cell.charAt(end)) >= 0) {
      end++;
    }
    return isSpreadsheetError(cell) ? 0 : cell.startsWith("//") ? 2 : end;
  }

  private static boolean isSpreadsheetError(String cell) {
    return cell.equals("#N/A")
        || cell.equals("#NV")
        || (cell.length() > 4
            && cell.startsWith("#")
            && !cell.contains(" ")
            && "!?".indexOf(cell.charAt(cell.length() - 1)) >= 0);
  }

  private void refuseIfLarge(int moreCells) {
    Sheet.refuseIfLarge(all.size(), cellCount + moreCells);
  }

  private static boolean isBlank(char c) {
    if (c >= ' ' && c < 127) {
      return c == ' ';
    }
    return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == '\u200b';
  }

  static String stripped(String cell) {
    int from = 0;
    int end = cell.length();
    while (from < end && isBlank(cell.charAt(from))) {
      from++;
    }
    while (end > from && isBlank(cell.charAt(end - 1))) {
      end--;
    }
    return cell.substring(from, end);
  }
}
