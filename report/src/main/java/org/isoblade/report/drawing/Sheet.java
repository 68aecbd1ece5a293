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
  static final double TEXT = 13;

  /** The size of a callout, and of the name of a line in a chart. */
  static final double NOTE = 12;

  /** The size of the smallest text in any figure. */
  static final double SMALL = 10.5;

  private static final double TITLE = 15;
  private static final double LINE = 19;
  private static final double WRAPPED_LINE = 16;
  private static final int MOST_KEYS = 24;

  /** One entry of the legend. The sample is drawn about its own origin. */
  record Key(String label, List<Mark> sample) {}

  /** One side of the frame, so many pixels long. */
  record Axis(String title, Scale scale, double length) {
    /** As a y axis: its title's lines. */
    private List<String> upright() {
      return Typeface.wrapped(title, TEXT, length + 30, 2);
    }

    /** As a y axis: the room that it needs to the left of the frame. */
    double margin(Layout layout) {
      return (layout == Layout.WIDE ? 38 : 29)
          + WRAPPED_LINE * Math.max(0, upright().size() - 1)
          + scale.widestLabel(TEXT);
    }
  }

  /**
   * What stands above the frame.
   *
   * @param gap the height left free below the subtitle
   */
  record Heading(String title, String subtitle, double gap) {}

  final List<Mark> marks = new ArrayList<>();
  final Envelope frame;
  final double width;
  private final Layout layout;
  private final String title;
  private final Axis x;
  private final Axis y;

  /** Where the title and the legend start. */
  private final double indent;

  private double bottom;

  /** A frame with so much room to its right. */
  Sheet(Layout layout, Heading heading, Axis x, Axis y, double right) {
    this.layout = layout;
    this.x = x;
    this.y = y;
    title = heading.title();
    double left = y.margin(layout);
    width = left + x.length() + right;
    indent = layout == Layout.WIDE ? left : 3;
    double top = 16;
    for (String line : Typeface.wrapped(title, TITLE, width - indent - 8, 4)) {
      marks.add(new Label(line, new Point(indent, top), TITLE, 0));
      top += LINE;
    }
    for (String line : Typeface.wrapped(heading.subtitle(), TEXT, width - indent - 8, 4)) {
      marks.add(new Label(line, new Point(indent, top), TEXT, 0, 0, Colors.MUTED, Drawing.NONE));
      top += WRAPPED_LINE + 1;
    }
    top += heading.gap();
    frame = new Envelope(left, left + x.length(), top, top + y.length());
    bottom = frame.getMaxY();
  }

  /** Where a pair of shown values lies. */
  Point at(double xValue, double yValue) {
    return new Point(
        frame.getMinX() + x.scale().share(xValue) * frame.getWidth(),
        frame.getMaxY() - y.scale().share(yValue) * frame.getHeight());
  }

  void grid(boolean vertical) {
    Pen pen = new Pen(Colors.GRID, 1);
    Scale across = x.scale();
    Scale up = y.scale();
    for (Scale.Tick tick : vertical ? across.ticks() : List.<Scale.Tick>of()) {
      marks.add(Path.line(pen, at(tick.value(), up.from()), at(tick.value(), up.to())));
    }
    for (Scale.Tick tick : up.ticks()) {
      marks.add(Path.line(pen, at(across.from(), tick.value()), at(across.to(), tick.value())));
    }
  }

  /** Draws the frame, and the ticks and titles round it. Along x stand names, or numbers. */
  void axes(boolean named) {
    Pen pen = new Pen(Colors.INK, 1);
    marks.add(Path.box(frame, Drawing.NONE, pen));
    List<Mark> ticks = new ArrayList<>();
    bottom += 10 + (named ? names(pen, ticks) : numbers(pen, ticks));
    for (Scale.Tick tick : y.scale().ticks()) {
      Point foot = at(x.scale().from(), tick.value());
      ticks.add(Path.line(pen, foot, foot.plus(new Point(-4, 0))));
      ticks.add(new Label(tick.label(), foot.plus(new Point(-7, 0)), TEXT, 1));
    }
    marks.add(new RoleGroup("ticks", ticks));
    caption(x.title(), frame.centre().x);
    double atX = layout == Layout.WIDE ? 14 : 9;
    for (String line : y.upright()) {
      upright(line, atX);
      atX += WRAPPED_LINE;
    }
  }

  /** A title that reads upward, beside the frame. */
  void upright(String text, double atX) {
    Point at = new Point(atX, frame.centre().y);
    marks.add(new Label(text, at, TEXT, 0.5, -Math.PI / 2, Colors.INK, Drawing.NONE));
  }

  /** A title below all that is drawn so far. */
  void caption(String text, double middle) {
    List<String> lines = Typeface.wrapped(text, TEXT, 2 * (width - middle) - 4, 3);
    for (String line : lines) {
      marks.add(new Label(line, new Point(middle, extend(WRAPPED_LINE) + 10), TEXT, 0.5));
    }
    bottom += lines.isEmpty() ? 0 : 5;
  }

  /** Makes the sheet so much longer, and gives the top of the new strip. */
  double extend(double height) {
    bottom += height;
    return bottom - height;
  }

  /** Gives the height of the labels. One that would touch the last, or be cut off, is left out. */
  private double numbers(Pen pen, List<Mark> ticks) {
    double half = x.scale().widestLabel(TEXT) / 2;
    double free = 0;
    for (Scale.Tick tick : x.scale().ticks()) {
      Point below = tick(tick, pen, ticks);
      if (below.x() - half > free && below.x() + Typeface.width(tick.label(), TEXT) / 2 < width) {
        ticks.add(new Label(tick.label(), below, TEXT, 0.5));
        free = below.x() + half + 5;
      }
    }
    return 14;
  }

  /** Gives the height of the labels, which wrap or, where a word is too long for that, slant. */
  private double names(Pen pen, List<Mark> ticks) {
    List<Scale.Tick> names = x.scale().ticks();
    double room = frame.getWidth() / (x.scale().to() - x.scale().from());
    List<List<String>> wrapped =
        names.stream().map(name -> Typeface.wrapped(name.label(), TEXT, room - 4, 3)).toList();
    if (wrapped.stream().flatMap(List::stream).noneMatch(line -> line.endsWith("…"))) {
      for (int i = 0; i < names.size(); i++) {
        Point below = tick(names.get(i), pen, ticks);
        for (String line : wrapped.get(i)) {
          ticks.add(new Label(line, below, TEXT, 0.5));
          below = below.plus(new Point(0, WRAPPED_LINE));
        }
      }
      return WRAPPED_LINE * wrapped.stream().mapToInt(List::size).max().orElse(1) - 2;
    }
    double widest = Math.min(x.scale().widestLabel(TEXT), 150);
    double first = at(names.get(0).value(), y.scale().from()).x();
    double slant = widest * Math.sqrt(0.5) < first - 6 ? Math.PI / 4 : Math.PI / 2;
    for (int i = 0; i < names.size(); i += (int) Math.ceil(TEXT / Math.sin(slant) / room)) {
      Point below = tick(names.get(i), pen, ticks).plus(new Point(0, -4));
      String name = Typeface.fitted(names.get(i).label(), TEXT, widest);
      ticks.add(new Label(name, below, TEXT, 1, -slant, Colors.INK, Drawing.NONE));
    }
    return 8 + widest * Math.sin(slant);
  }

  /** Draws a tick of the x axis, and gives the place of its label. */
  private Point tick(Scale.Tick tick, Pen pen, List<Mark> ticks) {
    Point foot = at(tick.value(), y.scale().from());
    ticks.add(Path.line(pen, foot, foot.plus(new Point(0, 4))));
    return foot.plus(new Point(0, 14));
  }

  /** Adds entries to the legend, starting on a new line. */
  void legend(List<Key> keys) {
    double next = Double.POSITIVE_INFINITY;
    for (int i = 0; i < Math.min(keys.size(), MOST_KEYS + 1); i++) {
      Key key =
          i < MOST_KEYS ? keys.get(i) : new Key("and " + (keys.size() - i) + " more", List.of());
      List<String> lines = Typeface.wrapped(key.label(), TEXT, width - indent - 40, 2);
      double length = lines.size() > 1 ? width : 32 + Typeface.widest(lines, TEXT);
      if (next + length > width - 6) {
        next = indent;
        bottom += LINE;
      }
      marks.add(new Pin(new Point(next + 13, bottom - 7), key.sample()));
      for (int line = 0; line < lines.size(); line++) {
        bottom += line > 0 ? WRAPPED_LINE : 0;
        marks.add(new Label(lines.get(line), new Point(next + 32, bottom - 7), TEXT, 0));
      }
      next += length + 16;
    }
  }

  Drawing finish() {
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
