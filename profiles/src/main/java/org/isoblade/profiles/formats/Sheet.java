package org.isoblade.profiles.formats;

import java.util.List;
import org.isoblade.profiles.InputException;

/** Rows of cells, from a format that is not laid out as a plain table. */
public record Sheet(String name, List<Row> rows) {
  public static final int MOST_LINES = 500_000;
  public static final int MOST_CELLS = 5_000_000;

  /** The line is the file's, or a workbook's row number, counted from 1. */
  public record Row(int line, List<String> cells) {
    /** The name of the zone whose rows follow, as a comment. */
    static Row caption(int line, String name) {
      return new Row(line, List.of("# " + name));
    }
  }

  public static void refuseIfLarge(long lines, long cells) {
    if (lines > MOST_LINES || cells > MOST_CELLS) {
      throw new InputException(
          "the file is past the limit of "
              + MOST_LINES
              + " lines or "
              + MOST_CELLS
              + " cells; export only the wall and the columns that you need");
    }
  }
}
