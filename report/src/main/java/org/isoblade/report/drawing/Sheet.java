package org.isoblade.report.drawing;

import java.util.ArrayList;
import java.util.List;
import org.isoblade.profiles.Point;
import org.isoblade.report.drawing.Drawing.Label;
import org.isoblade.report.drawing.Drawing.Mark;
import org.isoblade.report.drawing.Drawing.Path;
import org.isoblade.report.drawing.Drawing.Pen;
import org.isoblade.report.drawing.Drawing.Pin;
import org.isoblade.report.drawing.Drawing.RoleGroup;
import org.locationtech.jts.geom.Envelope;

/** The layout that all figures share: a title, a frame with its axes, and a legend below. */
final class Sheet {
  static final double WIDTH = 620;
  static final double TEXT = 13;

  private static final double TITLE = 15;
  private static final double LINE = 19;
  private static final int MOST_KEYS = 24;

  /** One entry of the legend. The sample is drawn about its own origin. */
  record Key(String label, List<Mark> sample) {}

  final List<Mark> marks = new ArrayList<>();
  final Envelope frame;
  private final String title;
  private final Scale x;
  private final Scale y;
  private final double width;
  private double bottom;

  /** A frame of the given size, with room to its right. */
  Sheet(String title, Scale x, Scale y, double frameWidth, double frameHeight, double right) {
    this.title = title;
    this.x = x;
    this.y = y;
    double left = leftMargin(y);
    width = left + frameWidth + right;
    double top = 16;
    for (String line : Typeface.wrapped(title, TITLE, width - left - 8, 3)) {
      marks.add(new Label(line, new Point(left, top), TITLE, 0));
      top += LINE;
    }
    frame = new Envelope(left, left + frameWidth, top, top + frameHeight);
    bottom = frame.getMaxY();
  }

  static double leftMargin(Scale y) {
    return 38 + y.widestLabel(TEXT);
  }

  /** Where a pair of shown values lies. */
  Point at(double xValue, double yValue) {
    return new Point(
        frame.getMinX() + x.share(xValue) * frame.getWidth(),
        frame.getMaxY() - y.share(yValue) * frame.getHeight());
  }

  void grid(boolean vertical) {
    Pen pen = new Pen(Colors.GRID, 1);
    for (Scale.Tick tick : vertical ? x.ticks() : List.<Scale.Tick>of()) {
      marks.add(Path.line(pen, at(tick.value(), y.from()), at(tick.value(), y.to())));
    }
    for (Scale.Tick tick : y.ticks()) {
      marks.add(Path.line(pen, at(x.from(), tick.value()), at(x.to(), tick.value())));
    }
  }

  void axes(String xTitle, String yTitle) {
    Pen pen = new Pen(Colors.INK, 1);
    marks.add(Path.box(frame, Drawing.NONE, pen));
    List<Mark> ticks = new ArrayList<>();
    bottom += 10 + xTicks(pen, ticks);
    for (Scale.Tick tick : y.ticks()) {
      Point foot = at(x.from(), tick.value());
      ticks.add(Path.line(pen, foot, foot.plus(new Point(-4, 0))));
      ticks.add(new Label(tick.label(), foot.plus(new Point(-7, 0)), TEXT, 1));
    }
    marks.add(new RoleGroup("ticks", ticks));
    if (!xTitle.isEmpty()) {
      marks.add(
          new Label(
              Typeface.fitted(xTitle, TEXT, frame.getWidth() + 40),
              new Point(frame.centre().x, bottom + 10),
              TEXT,
              0.5));
      bottom += LINE + 2;
    }
    marks.add(upright(yTitle, 14));
  }

  /** A title that reads upward, beside the frame. */
  Label upright(String text, double atX) {
    String fitted = Typeface.fitted(text, TEXT, frame.getHeight() + 60);
    return new Label(
        fitted,
        new Point(atX, frame.centre().y),
        TEXT,
        0.5,
        -Math.PI / 2,
        Colors.INK,
        Drawing.NONE);
  }

  /** Gives the height of the labels, which slant where they would touch. */
  private double xTicks(Pen pen, List<Mark> ticks) {
    double room = frame.getWidth() / Math.max(1, x.ticks().size());
    double widest = Math.min(x.widestLabel(TEXT), 150);
    boolean slanted = x.widestLabel(TEXT) > room - 4 && x.ticks().size() > 1;
    int every = slanted ? (int) Math.ceil(LINE / room) : 1;
    for (int i = 0; i < x.ticks().size(); i += every) {
      Scale.Tick tick = x.ticks().get(i);
      Point foot = at(tick.value(), y.from());
      Point below = foot.plus(new Point(0, 14));
      ticks.add(Path.line(pen, foot, foot.plus(new Point(0, 4))));
      ticks.add(
          slanted
              ? new Label(
                  Typeface.fitted(tick.label(), TEXT, widest),
                  below,
                  TEXT,
                  1,
                  -Math.PI / 4,
                  Colors.INK,
                  Drawing.NONE)
              : new Label(tick.label(), below, TEXT, 0.5));
    }
    return slanted ? 12 + widest * Math.sqrt(0.5) : 14;
  }

  /** Adds the legend, and ends the drawing. */
  Drawing finish(List<Key> keys) {
    double left = frame.getMinX();
    double next = Double.POSITIVE_INFINITY;
    for (int i = 0; i < Math.min(keys.size(), MOST_KEYS + 1); i++) {
      Key key =
          i < MOST_KEYS ? keys.get(i) : new Key("and " + (keys.size() - i) + " more", List.of());
      String label = Typeface.fitted(key.label(), TEXT, width - left - 40);
      double length = 32 + Typeface.width(label, TEXT);
      if (next + length > width - 6) {
        next = left;
        bottom += LINE;
      }
      marks.add(new Pin(new Point(next + 13, bottom - 7), key.sample()));
      marks.add(new Label(label, new Point(next + 32, bottom - 7), TEXT, 0));
      next += length + 18;
    }
    return new Drawing(title, width, bottom + 8, marks);
  }

  static Path sampleLine(Pen pen) {
    return Path.line(pen, new Point(-13, 0), new Point(13, 0));
  }

  /** A regular polygon about the origin, with a corner straight up or, turned, a side. */
  static Path polygon(int corners, double radius, double turn, int fill, Pen pen) {
    List<Point> points = new ArrayList<>();
    for (int i = 0; i < corners; i++) {
      points.add(new Point(0, -radius).turned(2 * Math.PI * (i + turn) / corners));
    }
    return new Path(List.of(points), true, fill, pen);
  }
}
