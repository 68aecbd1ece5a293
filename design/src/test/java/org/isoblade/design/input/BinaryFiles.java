package org.isoblade.design.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes the least that makes a workbook, after ECMA-376, or a binary drawing. */
final class BinaryFiles {
  private static final String RELATIONS =
      "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

  private BinaryFiles() {}

  /** A sheet's XML. Rows are parted by ~ and cells by commas; =7 is a formula whose value is 7. */
  static String sheet(String rows) {
    StringBuilder xml = new StringBuilder("<worksheet><sheetData>");
    int number = 0;
    for (String row : rows.split("~", -1)) {
      xml.append("<row r='").append(++number).append("'>");
      char column = 'A';
      for (String cell : row.split(",", -1)) {
        String start = "<c r='" + column++ + number + "'";
        if (cell.startsWith("=")) {
          xml.append(start + "><f>A1*2</f><v>" + cell.substring(1) + "</v></c>");
        } else if (cell.matches("[-\\d.E]+")) {
          xml.append(start + "><v>" + cell + "</v></c>");
        } else if (!cell.isEmpty()) {
          xml.append(start + " t='inlineStr'><is><t>" + cell + "</t></is></c>");
        }
      }
      xml.append("</row>");
    }
    return xml + "</sheetData></worksheet>";
  }

  /** The sheets are named "Run 1", "Run 2" and so on. */
  static byte[] workbook(List<String> sheets) throws IOException {
    StringBuilder names = new StringBuilder();
    StringBuilder links = new StringBuilder();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (int i = 1; i <= sheets.size(); i++) {
        names.append("<sheet name='Run %1$s' sheetId='%1$s' r:id='s%1$s'/>".formatted(i));
        links.append("<Relationship Id='s%1$s' Target='%1$s.xml'/>".formatted(i));
        put(zip, "xl/" + i + ".xml", sheets.get(i - 1));
      }
      put(zip, "[Content_Types].xml", "<Types/>");
      put(
          zip,
          "xl/workbook.xml",
          "<workbook xmlns:r='" + RELATIONS + "'><sheets>" + names + "</sheets></workbook>");
      put(zip, "xl/_rels/workbook.xml.rels", "<Relationships>" + links + "</Relationships>");
    }
    return bytes.toByteArray();
  }

  private static void put(ZipOutputStream zip, String name, String xml) throws IOException {
    zip.putNextEntry(new ZipEntry(name));
    zip.write(xml.getBytes(UTF_8));
  }

  /** From groups parted by blanks. Release 12 has codes of one byte, and later ones of two. */
  static byte[] drawing(String groups, Charset page, boolean release12) {
    ByteBuffer out = ByteBuffer.allocate(100 + 5 * groups.length()).order(ByteOrder.LITTLE_ENDIAN);
    out.put("AutoCAD Binary DXF\r\n\32\0".getBytes(ISO_8859_1));
    String[] words = groups.split(" ", -1);
    for (int i = 0; i < words.length; i += 2) {
      short code = Short.parseShort(words[i]);
      if (release12) {
        out.put((byte) Math.min(code, 255));
      }
      if (!release12 || code >= 255) {
        out.putShort(code);
      }
      if (code < 10) {
        out.put(words[i + 1].getBytes(page)).put((byte) 0);
      } else if (code >= 60 && code < 80) {
        out.putShort(Short.parseShort(words[i + 1]));
      } else if (code >= 90 && code < 100) {
        out.putInt(Integer.parseInt(words[i + 1]));
      } else {
        out.putDouble(Double.parseDouble(words[i + 1]));
      }
    }
    return Arrays.copyOf(out.array(), out.position());
  }
}
