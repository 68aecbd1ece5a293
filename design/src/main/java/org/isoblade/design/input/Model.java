package org.isoblade.design.input;

import java.util.List;
import org.isoblade.design.units.UnitSystem;
import org.isoblade.profiles.Section;
import org.isoblade.relaxation.Conduction;
import org.isoblade.relaxation.Numerics;

/**
 * A section's case file, checked and in SI.
 *
 * @param probeNames in the order of the conduction problem's probes
 */
public record Model(
    Document document,
    String title,
    UnitSystem units,
    Conduction conduction,
    Numerics numerics,
    List<String> probeNames,
    List<Zone> zones,
    List<String> warnings) {
  /** A stretch of a wall, counter-clockwise from one station to another, and its dotted key. */
  public record Zone(String key, int wall, double from, double to) {
    boolean covers(double station) {
      return from < to ? station >= from && station < to : station >= from || station < to;
    }
  }

  public static Model of(Document document) {
    return new ModelReader(document).read();
  }

  /** The case's title, or else its file's name. */
  public static String titleOf(Document document) {
    Value title = document.root().find("title");
    return title != null ? title.text() : String.valueOf(document.file().getFileName());
  }

  public static UnitSystem unitsOf(Document document) {
    Value units = document.root().find("units");
    return units != null && units.choice("si", "us").equals("us") ? UnitSystem.US : UnitSystem.SI;
  }

  public Section section() {
    return conduction.section();
  }

  /** The same case with another problem in it, such as a changed section. */
  public Model with(Conduction other) {
    return new Model(document, title, units, other, numerics, probeNames, zones, warnings);
  }

  public Model with(Numerics other) {
    return new Model(document, title, units, conduction, other, probeNames, zones, warnings);
  }
}
