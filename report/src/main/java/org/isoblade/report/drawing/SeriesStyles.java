package org.isoblade.report.drawing;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.isoblade.design.units.UnitSystem;
import org.isoblade.profiles.Point;
import org.isoblade.report.drawing.Drawing.Mark;
import org.isoblade.report.drawing.Drawing.Path;
import org.isoblade.report.drawing.Drawing.Pen;
import org.isoblade.report.model.Chart;
import org.isoblade.report.model.Chart.Series;
import org.isoblade.report.model.Chart.Style;
import org.locationtech.jts.geom.Envelope;

/** The pen and the marker of each series of a chart, and the legend that explains them. */
final class SeriesStyles {
  private SeriesStyles() {}

  static Pen pen(Style style, int color) {
    return new Pen(Colors.series(color), 2, style == Style.DASHED || Colors.repeats(color));
  }

  /** Unless the style names a shape, shapes differ as colours do, for a page printed in grey. */
  static Mark marker(Style style, int index, double size) {
    int color = Colors.series(index);
    Pen pen = new Pen(color, 1.5 * size);
    double r = 4.2 * size;
    Point arm = new Point(0.8 * r, 0.8 * r);
    Point other = arm.turned(Math.PI / 2);
    return switch (style) {
      case RINGS -> Sheet.polygon(24, 1.2 * r, 0, Drawing.NONE, pen);
      case DIAMONDS -> Sheet.polygon(4, 1.25 * r, 0, color, new Pen(Colors.PAPER, 0.6));
      case CROSSES ->
          new Path(
              List.of(List.of(arm, arm.times(-1)), List.of(other, other.times(-1))),
              false,
              Drawing.NONE,
              pen);
      default -> shape(index, r, style == Style.MARKERS ? Colors.PAPER : color, pen);
    };
  }

  private static Mark shape(int index, double radius, int fill, Pen pen) {
    return switch (Math.floorMod(index, 5)) {
      case 0 -> Sheet.polygon(16, 0.8 * radius, 0, fill, pen);
      case 1 -> Sheet.polygon(4, radius, 0.5, fill, pen);
      case 2 -> Sheet.polygon(3, 1.05 * radius, 0, fill, pen);
      case 3 -> Sheet.polygon(4, radius, 0, fill, pen);
      default -> Sheet.polygon(3, 1.05 * radius, 0.5, fill, pen);
    };
  }

  /**
   * Series of one label and style share an entry. If their colours differ, it is in ink and comes
   * after those that explain the colours.
   */
  static void legend(Sheet sheet, List<Series> all, UnitSystem units) {
    Map<Map.Entry<String, Style>, List<Series>> alike = new LinkedHashMap<>();
    for (Series series : all) {
      String label = series.label().typeset(units);
      if (!label.isEmpty()) {
        alike.computeIfAbsent(Map.entry(label, series.style()), k -> new ArrayList<>()).add(series);
      }
    }
    List<Sheet.Key> own = new ArrayList<>();
    List<Sheet.Key> shared = new ArrayList<>();
    alike.forEach(
        (entry, group) -> {
          int color = group.get(0).color();
          // Plain markers take their shape from their colour, so no one sample stands for several.
          if (group.stream().allMatch(series -> series.color() == color)) {
            own.add(key(entry.getKey(), entry.getValue(), color));
          } else if (entry.getValue() == Style.MARKERS
              || entry.getValue() == Style.LINE_AND_MARKERS) {
            group.forEach(series -> own.add(key(entry.getKey(), series.style(), series.color())));
          } else {
            shared.add(key(entry.getKey(), entry.getValue(), Chart.INK));
          }
        });
    sheet.legend(own);
    sheet.legend(shared);
  }

  private static Sheet.Key key(String label, Style style, int color) {
    List<Mark> sample = new ArrayList<>();
    if (style == Style.BARS || style == Style.BAND) {
      int fill = style == Style.BAND ? Colors.METAL : Colors.series(color);
      sample.add(Path.box(new Envelope(-8, 8, -5, 5), fill, Pen.NO));
    }
    if (style.hasLine()) {
      sample.add(Sheet.sampleLine(pen(style, color)));
    }
    if (style.hasMarkers()) {
      sample.add(marker(style, color, 1));
    }
    return new Sheet.Key(label, sample);
  }
}
