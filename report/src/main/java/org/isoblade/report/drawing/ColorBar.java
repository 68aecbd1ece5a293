package org.isoblade.report.drawing;

import org.isoblade.profiles.Point;
import org.isoblade.report.drawing.Drawing.Label;
import org.isoblade.report.drawing.Drawing.Path;
import org.isoblade.report.drawing.Drawing.Pen;
import org.locationtech.jts.geom.Envelope;

/** The key to a field's bands: beside the frame or, where width is scarce, below it. */
final class ColorBar {
  private static final double THICKNESS = 14;
  private static final Pen BORDER = new Pen(Colors.BLACK, 0.45);

  private ColorBar() {}

  /** The room that {@link #beside} needs to the right of the frame. */
  static double width(Levels levels) {
    return THICKNESS + 50 + levels.scale.widestLabel(Sheet.TEXT);
  }

  static void beside(Sheet sheet, Levels levels) {
    Envelope frame = sheet.frame;
    double left = frame.getMaxX() + 14;
    double step = frame.getHeight() / levels.bands();
    for (int border = 0; border <= levels.bands(); border++) {
      double y = frame.getMaxY() - border * step;
      if (border < levels.bands()) {
        Envelope band = new Envelope(left, left + THICKNESS, y - step, y);
        sheet.marks.add(Path.box(band, levels.color(border + 0.5), BORDER));
      }
      if (isLabelled(levels, border, 17 / step)) {
        Point at = new Point(left + THICKNESS + 5, y);
        sheet.marks.add(new Label(levels.scale.ticks().get(border).label(), at, Sheet.TEXT, 0));
      }
    }
    double x = left + THICKNESS + 20 + levels.scale.widestLabel(Sheet.TEXT);
    sheet.upright(Typeface.fitted(levels.title(), Sheet.TEXT, frame.getHeight() + 30), x);
  }

  static void below(Sheet sheet, Levels levels) {
    double widest = levels.scale.widestLabel(Sheet.TEXT);
    double left = widest / 2 + 4;
    double step = (sheet.width - 2 * left) / levels.bands();
    double top = sheet.extend(THICKNESS + 26) + 4;
    for (int border = 0; border <= levels.bands(); border++) {
      double x = left + border * step;
      if (border < levels.bands()) {
        Envelope band = new Envelope(x, x + step, top, top + THICKNESS);
        sheet.marks.add(Path.box(band, levels.color(border + 0.5), BORDER));
      }
      if (isLabelled(levels, border, (widest + 10) / step)) {
        Point foot = new Point(x, top + THICKNESS);
        sheet.marks.add(Path.line(new Pen(Colors.INK, 1), foot, foot.plus(new Point(0, 4))));
        String label = levels.scale.ticks().get(border).label();
        sheet.marks.add(new Label(label, foot.plus(new Point(0, 13)), Sheet.TEXT, 0.5));
      }
    }
    sheet.caption(levels.title(), sheet.width / 2);
  }

  /** Labels stand at least so many bands apart, on the roundest values. */
  private static boolean isLabelled(Levels levels, int border, double bandsApart) {
    double interval = (levels.scale.to() - levels.scale.from()) / levels.bands();
    int every = (int) Math.ceil(bandsApart);
    return Math.round(levels.scale.ticks().get(border).value() / interval)
            % (every == 3 ? 4 : every)
        == 0;
  }
}
