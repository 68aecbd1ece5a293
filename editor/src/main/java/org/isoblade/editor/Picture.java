package org.isoblade.editor;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.isoblade.design.Result;
import org.isoblade.profiles.Section;
import org.isoblade.relaxation.Isotherms;
import org.isoblade.relaxation.TemperatureField;
import org.isoblade.report.drawing.Levels;

/**
 * A solved field as lines to draw.
 *
 * @param bands from the coldest up, each to be painted over the last; the first is all the metal
 * @param borders the temperatures between the bands and at both ends, in the unit that is shown
 */
record Picture(List<Band> bands, List<String> borders, WallPlot wall) {
  /** The metal at or above a temperature. */
  record Band(String color, List<Line> rings) {}

  static Picture of(Result result, Detail detail, Levels levels) {
    Section section = result.model().section();
    TemperatureField field = detail.fieldOf(result);
    double tolerance = detail.tolerance(section);
    List<Band> bands = new ArrayList<>();
    bands.add(
        new Band(
            color(levels, 0),
            section.boundaries().stream()
                .map(wall -> Line.of(wall.ring().points(), tolerance))
                .toList()));
    for (Isotherms.Contour contour : Isotherms.of(field, levels.si())) {
      List<Line> rings = contour.above().stream().map(ring -> Line.of(ring, tolerance)).toList();
      bands.add(new Band(color(levels, bands.size()), rings));
    }
    return new Picture(bands, levels.borders(), WallPlot.of(section, field));
  }

  private static String color(Levels levels, int band) {
    return "#" + HexFormat.of().toHexDigits(levels.color(band + 0.5), 6);
  }
}
