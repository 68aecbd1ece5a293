package org.isoblade.profiles.files;

import java.nio.file.Path;
import java.util.List;
import org.isoblade.profiles.InputException;
import org.isoblade.profiles.files.dxf.Dxf;
import org.isoblade.profiles.formats.CfdPost;
import org.isoblade.profiles.formats.FluentProfile;
import org.isoblade.profiles.formats.ForeignFormats;
import org.isoblade.profiles.formats.Sheet;
import org.isoblade.profiles.formats.Tecplot;
import org.isoblade.profiles.formats.Workbook;
import org.jspecify.annotations.Nullable;

/**
 * A shape file or a table, opened. Here its format is told from its content.
 *
 * @param text empty for a workbook
 * @param workbook its sheets; none for any other file
 * @param hasLines whether the text's lines are the file's own, as a binary drawing's are not
 */
record DataFile(String name, String text, List<Sheet> workbook, boolean hasLines) {
  /**
   * One table of the file.
   *
   * @param source as messages name it: the file, and the sheet if there are several
   */
  record Part(String source, String sheet, TextRows rows) {}

  static DataFile of(String name, String text) {
    return new DataFile(name, text, List.of(), true);
  }

  static DataFile read(Path path) {
    byte[] bytes = TextFile.bytes(path);
    try {
      if (TextFile.isArchive(bytes)) {
        return new DataFile(path.toString(), "", Workbook.sheets(bytes, TextFile.MOST_BYTES), true);
      }
      String text = TextFile.decode(Dxf.asUtf8(bytes));
      ForeignFormats.refuse(text);
      return new DataFile(path.toString(), text, List.of(), !Dxf.isBinary(bytes));
    } catch (InputException e) {
      throw e.in(path.toString(), 0);
    }
  }

  /** The tables that the file holds, or its one sheet of that name. There is at least one. */
  List<Part> parts(@Nullable String sheet) {
    if (workbook.isEmpty()) {
      refuseSheet(sheet);
      List<Sheet> sheets =
          Tecplot.wrote(text)
              ? Tecplot.sheets(text)
              : FluentProfile.wrote(text) ? FluentProfile.sheets(text) : List.of();
      return sheets.isEmpty()
          ? List.of(
              new Part(name, "", TextRows.of(CfdPost.wrote(text) ? CfdPost.table(text) : text)))
          : sheets.stream().map(one -> new Part(name, "", TextRows.of(one))).toList();
    }
    List<Sheet> chosen =
        workbook.stream()
            .filter(one -> sheet == null || one.name().strip().equalsIgnoreCase(sheet.strip()))
            .toList();
    if (chosen.isEmpty()) {
      throw new InputException(
          "no sheet is named "
              + TextRow.quoted(String.valueOf(sheet))
              + "; the sheets are "
              + listed(workbook.stream().map(Sheet::name).toList()));
    }
    return chosen.stream().map(one -> new Part(source(one), one.name(), TextRows.of(one))).toList();
  }

  void refuseSheet(@Nullable String sheet) {
    if (sheet != null && workbook.isEmpty()) {
      throw new InputException("only a workbook has sheets; remove sheet");
    }
  }

  private String source(Sheet sheet) {
    return workbook.size() == 1 ? name : name + "[" + sheet.name() + "]";
  }

  /** Of a workbook's sheets, only one may hold what is sought. */
  void refuseSeveral(List<String> sheets) {
    if (sheets.size() > 1 && !workbook.isEmpty()) {
      throw new InputException(
          "the sheets " + listed(sheets) + " could each be meant; choose one with sheet = \"…\"");
    }
  }

  private static String listed(List<String> names) {
    return String.join(", ", names.stream().limit(20).map(TextRow::quoted).toList());
  }
}
