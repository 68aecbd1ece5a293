package org.isoblade.profiles.formats;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.isoblade.profiles.InputException;

/** Formats that are not read. Each is refused by its name, with the way to one that is. */
public final class ForeignFormats {
  private static final String CUT_IN_CAD =
      "in your CAD program, cut the blade with a plane and export that face or sketch as DXF";
  private static final String STL =
      "this is an STL surface of triangles; slice it with a plane, as ParaView's Slice does, and save the slice's points as CSV";

  private ForeignFormats() {}

  public static void refuse(byte[] bytes) {
    String start = new String(bytes, 0, Math.min(bytes.length, 24), ISO_8859_1);
    if (start.startsWith("AC")
        && start.startsWith("\0", 6)
        && Lines.number(start.substring(2, 6)) > 0) {
      throw new InputException("this is a DWG drawing; in your CAD program, save it as DXF");
    }
    if (start.startsWith("\u00d0\u00cf\21\u00e0")) {
      throw new InputException(
          "this is an old .xls workbook, one with a password, or a CAD program's own file; save a sheet as .xlsx or CSV, or a section as DXF");
    }
    if (start.startsWith("#!TDV") || start.startsWith("#!SZPLT")) {
      throw new InputException(
          "this is a binary Tecplot file; write the wall's zone as ASCII with Write Data");
    }
    // A binary STL has no signature, but 50 bytes for each of the triangles that it counts.
    if (bytes.length > 84
        && bytes.length
            == 84 + 50L * ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).getInt(80)) {
      throw new InputException(STL);
    }
    // A binary mesh starts as text does.
    refuseGmsh(start);
  }

  public static void refuse(String text) {
    String head = Lines.head(text);
    String start = head.stripLeading();
    if (start.startsWith("ISO-10303-21")) {
      throw new InputException("this is a STEP model; " + CUT_IN_CAD);
    }
    // The first record of 80 columns ends in its section's letter and its number.
    if (head.length() > 80
        && head.indexOf('\n') % 80 == 0
        && "SG".indexOf(head.charAt(72)) >= 0
        && Lines.count(head.substring(73, 80).strip()) == 1) {
      throw new InputException("this is an IGES model; " + CUT_IN_CAD);
    }
    if (start.startsWith("**ABCDEFGHIJ")) {
      throw new InputException("this is a Parasolid model; " + CUT_IN_CAD);
    }
    if (start.regionMatches(true, 0, "solid", 0, 5)
        && (head.contains("facet") || head.contains("FACET"))) {
      throw new InputException(STL);
    }
    refuseGmsh(start);
    if ((text.contains("Point(") || text.contains("Point ("))
        && text.replace(" ", "").contains(")={")) {
      throw new InputException(
          "this is a gmsh geometry script; list the x and y of the wall's points in a file of their own, or export the section as DXF");
    }
  }

  private static void refuseGmsh(String start) {
    if (start.startsWith("$MeshFormat") || start.startsWith("$NOD")) {
      throw new InputException(
          "this is a gmsh mesh; export the x and y of the wall's nodes as CSV, or the section as DXF");
    }
  }
}
