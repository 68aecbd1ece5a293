package org.isoblade.profiles.formats;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.isoblade.profiles.InputException;

/** An .xlsx workbook, through fastexcel. A formula gives the value that was saved with it. */
public final class Workbook {
  /** No sheet has a column of four letters, and the library would make room for all before it. */
  private static final Pattern FAR_COLUMN = Pattern.compile("\\sr\\s*+=\\s*+[\"'][^\"'\\d]{4}");

  /** Empty cells that only carry a format cost little, so more of them may pass. */
  private static final int EMPTY_CELLS_PER_CELL = 20;

  private long cells;
  private long emptyCells;

  private Workbook() {}

  /** The visible sheets. Unzipped, the file may have no more than {@code mostBytes}. */
  public static List<Sheet> sheets(byte[] bytes, int mostBytes) {
    try {
      checkParts(bytes, mostBytes);
      Workbook reader = new Workbook();
      List<Sheet> sheets = new ArrayList<>();
      try (ReadableWorkbook book = new ReadableWorkbook(new ByteArrayInputStream(bytes))) {
        for (org.dhatim.fastexcel.reader.Sheet sheet : book.getSheets().toList()) {
          if (sheet.getVisibility() == SheetVisibility.VISIBLE) {
            try (Stream<Row> rows = sheet.openStream()) {
              sheets.add(new Sheet(String.valueOf(sheet.getName()), reader.rows(rows.iterator())));
            }
          }
        }
      }
      if (sheets.isEmpty()) {
        throw damaged();
      }
      return sheets;
    } catch (InputException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      // The library tells of a faulty part by whatever exception it runs into.
      throw damaged();
    }
  }

  private static InputException damaged() {
    return new InputException(
        "the workbook is damaged, or of a kind that is not read; save it again as an Excel Workbook (.xlsx), or the sheet as CSV");
  }

  /** The sizes that an archive states may be false, so its parts are unzipped and counted. */
  private static void checkParts(byte[] bytes, int mostBytes) throws IOException {
    try (ZipFile zip = ZipFile.builder().setByteArray(bytes).get()) {
      if (zip.getEntry("[Content_Types].xml") == null) {
        throw new InputException(
            "this is an archive, but no .xlsx workbook; unpack it, or save the sheet as .xlsx or CSV");
      }
      int left = mostBytes;
      for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
        if (entry.getMethod() != ZipEntry.DEFLATED && entry.getMethod() != ZipEntry.STORED) {
          throw damaged();
        }
        byte[] part;
        try (InputStream in = zip.getInputStream(entry)) {
          part = in.readNBytes(left + 1);
        }
        left -= part.length;
        if (left < 0) {
          throw new InputException(
              "unzipped, the workbook is larger than the limit of "
                  + mostBytes / 1_000_000
                  + " MB; copy the sheet that you need into a workbook of its own");
        }
        String xml = new String(part, ISO_8859_1);
        if (xml.contains("sheetData") && FAR_COLUMN.matcher(xml).find()) {
          throw damaged();
        }
      }
    }
  }

  /** A gap between rows is kept as one empty row, since it may part two loops. */
  private List<Sheet.Row> rows(Iterator<Row> given) {
    List<Sheet.Row> rows = new ArrayList<>();
    int last = 0;
    while (given.hasNext()) {
      Row row = given.next();
      List<String> texts = new ArrayList<>();
      row.forEach(cell -> texts.add(cell == null ? "" : text(cell)));
      while (!texts.isEmpty() && texts.get(texts.size() - 1).isEmpty()) {
        texts.remove(texts.size() - 1);
        emptyCells++;
      }
      cells += texts.size();
      emptyCells++;
      Sheet.refuseIfLarge(rows.size(), cells + emptyCells / EMPTY_CELLS_PER_CELL);
      if (!texts.isEmpty()) {
        int number = Math.max(last + 1, row.getRowNum());
        if (number > last + 1) {
          rows.add(new Sheet.Row(last + 1, List.of("")));
        }
        rows.add(new Sheet.Row(number, List.copyOf(texts)));
        last = number;
      }
    }
    return rows;
  }

  private static String text(Cell cell) {
    String raw = cell.getRawValue();
    if (cell.getValue() == null || raw == null) {
      return cell.getFormula() == null ? "" : "a formula with no saved value";
    }
    if (cell.getValue() instanceof Boolean truth) {
      return truth.toString();
    }
    // A stored 1.234 is a decimal for certain, which a fourth place shows to the table's reader.
    boolean threePlaces = cell.getValue() instanceof BigDecimal number && number.scale() == 3;
    return threePlaces && raw.indexOf('E') < 0 && raw.indexOf('e') < 0 ? raw + "0" : raw;
  }
}
