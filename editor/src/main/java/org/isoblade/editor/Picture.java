package org.isoblade.editor;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.isoblade.design.Result;
import org.isoblade.mesh.Grid;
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
  /** How many nodes a picture is traced on, while something moves and at rest. */
  static final int COARSE = 2000;

  static final int FINE = 12_000;

  /** The metal at or above a temperature. */
  record Band(String color, List<Line> rings) {}

  static Picture of(Result result, int nodes, Levels levels) {
    Section section = result.model().section();
    TemperatureField field = fieldOf(result, nodes);
    List<Band> bands = new ArrayList<>();
    bands.add(new Band(color(levels, 0), section.boundaries().stream().map(Line::of).toList()));
    for (Isotherms.Contour contour : Isotherms.of(field, levels.si())) {
      List<Line> rings = contour.above().stream().map(Line::new).toList();
      bands.add(new Band(color(levels, bands.size()), rings));
    }
    return new Picture(bands, levels.borders(), WallPlot.of(section, field));
  }

  /**
   * The solve's own grid may be too coarse to trace smooth lines on, or too fine to trace quickly,
   * and then its problem is solved once more for the picture alone.
   */
  static TemperatureField fieldOf(Result result, int nodes) {
    Section section = result.model().section();
    TemperatureField own = result.solution().field();
    double coarsest = Grid.spacingFor(section, nodes);
    double spacing = Math.max(coarsest / 3, Math.min(coarsest, own.grid().spacing()));
    return spacing == own.grid().spacing()
        ? own
        : result.solution().problem().solveOn(Grid.of(section, spacing), own).field();
  }

  private static String color(Levels levels, int band) {
    return "#" + HexFormat.of().toHexDigits(levels.color(band + 0.5), 6);
  }
}
