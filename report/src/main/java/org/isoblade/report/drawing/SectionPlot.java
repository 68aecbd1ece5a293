package org.isoblade.report.drawing;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.isoblade.design.units.Dimension;
import org.isoblade.design.units.Unit;
import org.isoblade.design.units.UnitSystem;
import org.isoblade.profiles.Geometries;
import org.isoblade.profiles.Point;
import org.isoblade.report.drawing.Drawing.Label;
import org.isoblade.report.drawing.Drawing.Mark;
import org.isoblade.report.drawing.Drawing.Path;
import org.isoblade.report.drawing.Drawing.Pen;
import org.isoblade.report.drawing.Drawing.Pin;
import org.isoblade.report.drawing.Drawing.RoleGroup;
import org.isoblade.report.drawing.Drawing.Viewport;
import org.isoblade.report.model.ScalarField;
import org.isoblade.report.model.SectionPicture;
import org.locationtech.jts.geom.Envelope;

/** Lays out a section picture, on equal axes. */
final class SectionPlot {
  private static final double WIDEST = 720;
  private static final double TALLEST = 620;
  private static final double NARROWEST = 380;
  private static final double LOWEST = 230;
  private static final double MARGIN = 34;
  private static final double BAR = 14;

  private final SectionPicture picture;
  private final UnitSystem units;
  private final Unit length;
  private final Sheet sheet;
  private final double pixelsPerMetre;
  private final Point origin;
  private final List<Mark> marks = new ArrayList<>();

  private SectionPlot(SectionPicture picture, UnitSystem units, double right) {
    this.picture = picture;
    this.units = units;
    length = units.unit(Dimension.LENGTH);
    Envelope box = bounds(picture);
    pixelsPerMetre =
        Math.min((WIDEST - 2 * MARGIN) / box.getWidth(), (TALLEST - 2 * MARGIN) / box.getHeight());
    double width = Math.max(NARROWEST, pixelsPerMetre * box.getWidth() + 2 * MARGIN);
    double height = Math.max(LOWEST, pixelsPerMetre * box.getHeight() + 2 * MARGIN);
    sheet =
        new Sheet(
            picture.title(),
            axis(box.centre().x, width),
            axis(box.centre().y, height),
            width,
            height,
            right);
    origin = sheet.at(0, 0);
  }

  static Drawing draw(SectionPicture picture, UnitSystem units) {
    ScalarField field = picture.field();
    Levels levels = field == null ? null : new Levels(field, units);
    double right = levels == null ? 20 : BAR + 50 + levels.scale.widestLabel(Sheet.TEXT);
    SectionPlot plot = new SectionPlot(picture, units, right);
    List<List<Point>> walls = plot.pixels(picture.walls());
    Lettering lettering = new Lettering(plot.sheet.frame, walls);
    List<Mark> symbols = plot.markers(lettering);
    number(walls, lettering);
    plot.marks.add(new RoleGroup("metal", List.of(new Path(walls, true, Colors.METAL, Pen.NO))));
    if (field != null && levels != null) {
      plot.bands(walls, field.contours().apply(levels.si()), levels, lettering);
      plot.colorBar(field, levels);
    }
    plot.marks.add(
        new Path(walls, true, Drawing.NONE, new Pen(Colors.INK, walls.size() > 200 ? 0.5 : 1.1)));
    List<Sheet.Key> keys = new ArrayList<>(plot.traces());
    if (picture.overlay() != null && levels != null) {
      keys.add(plot.overlay(picture.overlay(), levels));
    }
    picture.arrows().forEach(plot::arrow);
    plot.marks.addAll(lettering.marks);
    plot.marks.addAll(symbols);
    plot.sheet.marks.add(
        new Viewport(plot.sheet.frame, plot.origin, plot.pixelsPerMetre, plot.marks));
    plot.sheet.axes(Scale.title("x", plot.length), Scale.title("y", plot.length));
    return plot.sheet.finish(keys);
  }

  private static Envelope bounds(SectionPicture picture) {
    Envelope box = new Envelope();
    picture.walls().forEach(wall -> box.expandToInclude(Geometries.bounds(wall)));
    picture.traces().forEach(trace -> box.expandToInclude(Geometries.bounds(trace.points())));
    picture.markers().forEach(marker -> box.expandToInclude(Geometries.around(marker.place(), 0)));
    if (box.isNull()) {
      box.init(0, 0, 0, 0);
    }
    box.expandBy(box.maxExtent() > 0 ? 0 : 1e-3);
    return box;
  }

  /** Both axes have the same step. */
  private Scale axis(double middle, double pixels) {
    double half = pixels / pixelsPerMetre / 2;
    return Scale.stepped(
        length.fromSi(middle - half),
        length.fromSi(middle + half),
        Scale.step(length.fromSi(55 / pixelsPerMetre)));
  }

  private Point pixel(Point p) {
    return new Point(origin.x() + pixelsPerMetre * p.x(), origin.y() - pixelsPerMetre * p.y());
  }

  private List<List<Point>> pixels(List<List<Point>> lines) {
    return lines.stream()
        .map(
            line ->
                Polylines.thinnedAmong(
                    picture.walls().size(), line.stream().map(this::pixel).toList()))
        .toList();
  }

  /** Each band is painted over the one below, so no seam can show between them. */
  private void bands(
      List<List<Point>> walls, ScalarField.Contours contours, Levels levels, Lettering lettering) {
    marks.add(new Path(walls, true, levels.color(0.5), Pen.NO));
    for (int level = 0; level < contours.above().size(); level++) {
      marks.add(
          new Path(pixels(contours.above().get(level)), true, levels.color(level + 1.5), Pen.NO));
    }
    for (int level = 0; level < contours.lines().size(); level++) {
      List<List<Point>> lines = pixels(contours.lines().get(level));
      marks.add(new Path(lines, false, Drawing.NONE, new Pen(Colors.BLACK, 0.45)));
      if (picture.arrows().isEmpty()) {
        lettering.level(
            levels.scale.ticks().get(level + 1).label(), lines, levels.color(level + 1));
      }
    }
  }

  private Sheet.Key overlay(ScalarField other, Levels levels) {
    List<List<List<Point>>> lines = other.contours().apply(levels.si()).lines();
    for (int level = 0; level < lines.size(); level++) {
      marks.add(
          new Path(
              pixels(lines.get(level)),
              false,
              Drawing.NONE,
              new Pen(Colors.over(levels.color(level + 1)), 1.1, true)));
    }
    return new Sheet.Key(other.label(), List.of(Sheet.sampleLine(new Pen(Colors.INK, 1.1, true))));
  }

  private void colorBar(ScalarField field, Levels levels) {
    Envelope frame = sheet.frame;
    double left = frame.getMaxX() + 14;
    double step = frame.getHeight() / levels.bands();
    for (int band = 0; band < levels.bands(); band++) {
      double foot = frame.getMaxY() - band * step;
      sheet.marks.add(
          Path.box(
              new Envelope(left, left + BAR, foot - step, foot),
              levels.color(band + 0.5),
              new Pen(Colors.BLACK, 0.45)));
    }
    int every = (int) Math.ceil(17 / step);
    double interval = (levels.scale.to() - levels.scale.from()) / levels.bands();
    for (int border = 0; border <= levels.bands(); border++) {
      Scale.Tick tick = levels.scale.ticks().get(border);
      if (Math.round(tick.value() / interval) % every == 0) {
        sheet.marks.add(
            new Label(
                tick.label(),
                new Point(left + BAR + 5, frame.getMaxY() - border * step),
                Sheet.TEXT,
                0));
      }
    }
    sheet.marks.add(
        sheet.upright(
            Scale.title(field.label(), levels.unit),
            left + BAR + 20 + levels.scale.widestLabel(Sheet.TEXT)));
  }

  /** Each number goes in the middle of the widest gap on a level line through its passage. */
  private static void number(List<List<Point>> walls, Lettering lettering) {
    for (int index = 1; index < walls.size(); index++) {
      List<Point> wall = walls.get(index);
      Envelope box = Geometries.bounds(wall);
      double y = box.centre().y + 1e-6;
      List<Double> xs = new ArrayList<>();
      for (int i = 0; i < wall.size(); i++) {
        Point a = wall.get(i);
        Point b = wall.get((i + 1) % wall.size());
        if ((a.y() > y) != (b.y() > y)) {
          xs.add(a.toward(b, (y - a.y()) / (b.y() - a.y())).x());
        }
      }
      xs.sort(null);
      double gap = 0;
      double x = box.centre().x;
      for (int i = 0; i + 1 < xs.size(); i += 2) {
        if (xs.get(i + 1) - xs.get(i) > gap) {
          gap = xs.get(i + 1) - xs.get(i);
          x = xs.get(i) + gap / 2;
        }
      }
      // Among very many small passages the numbers would hide the section.
      if (gap > 9 || walls.size() <= 60) {
        lettering.number(index, new Point(x, y), Math.min(gap, box.getHeight()) / 2);
      }
    }
  }

  private List<Mark> markers(Lettering lettering) {
    picture.markers().forEach(marker -> lettering.reserve(pixel(marker.place()), 4));
    List<Mark> symbols = new ArrayList<>();
    for (SectionPicture.Marker marker : picture.markers()) {
      Pen rim = new Pen(Colors.BLACK, 1.1);
      List<Mark> symbol =
          switch (marker.sign()) {
            case HOT_SPOT ->
                List.of(
                    Sheet.polygon(4, 6.5, 0, Colors.WHITE, rim),
                    Sheet.polygon(4, 3.4, 0, Colors.ALARM, Pen.NO));
            case POINT -> List.of(Sheet.polygon(16, 3, 0, Colors.WHITE, rim));
            case FAULT ->
                List.of(Sheet.polygon(24, 9, 0, Drawing.NONE, new Pen(Colors.ALARM, 2.2)));
          };
      symbols.add(new Pin(pixel(marker.place()), symbol));
      String label = marker.label().typeset(units);
      if (!label.isEmpty()) {
        lettering.name(
            label,
            pixel(marker.place()),
            marker.sign() == SectionPicture.Sign.FAULT ? Colors.ALARM : Colors.INK);
      }
    }
    return symbols;
  }

  private List<Sheet.Key> traces() {
    Map<String, Pen> pens = new LinkedHashMap<>();
    int zones = 0;
    for (SectionPicture.Trace trace : picture.traces()) {
      Pen pen =
          switch (trace.stroke()) {
            case PLAIN -> new Pen(Colors.INK, 1.1);
            case DASHED -> new Pen(Colors.MUTED, 1.1, true);
            case BOLD ->
                pens.containsKey(trace.label())
                    ? pens.get(trace.label())
                    : new Pen(Colors.series(zones++), 3.5);
          };
      pens.put(trace.label(), pen);
      marks.add(new Path(pixels(List.of(trace.points())), false, Drawing.NONE, pen));
    }
    pens.remove("");
    return pens.entrySet().stream()
        .map(pen -> new Sheet.Key(pen.getKey(), List.of(Sheet.sampleLine(pen.getValue()))))
        .toList();
  }

  private void arrow(SectionPicture.Arrow arrow) {
    Point tail = pixel(arrow.from());
    Point tip = pixel(arrow.to());
    if (tail.distance(tip) > 1.5) {
      Point barb = tail.minus(tip).unit().times(Math.min(5, 0.5 * tail.distance(tip)));
      List<List<Point>> lines =
          List.of(
              List.of(tail, tip),
              List.of(tip.plus(barb.turned(0.45)), tip, tip.plus(barb.turned(-0.45))));
      marks.add(new Path(lines, false, Drawing.NONE, new Pen(Colors.BLACK, 2)));
      marks.add(new Path(lines, false, Drawing.NONE, new Pen(Colors.WHITE, 1)));
    }
  }
}
