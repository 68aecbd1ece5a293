package org.isoblade.report.drawing;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.isoblade.design.units.Dimension;
import org.isoblade.design.units.Unit;
import org.isoblade.design.units.UnitSystem;
import org.isoblade.profiles.Geometries;
import org.isoblade.profiles.Point;
import org.isoblade.report.drawing.Drawing.Mark;
import org.isoblade.report.drawing.Drawing.Path;
import org.isoblade.report.drawing.Drawing.Pen;
import org.isoblade.report.drawing.Drawing.Pin;
import org.isoblade.report.drawing.Drawing.RoleGroup;
import org.isoblade.report.drawing.Drawing.Viewport;
import org.isoblade.report.model.ScalarField;
import org.isoblade.report.model.SectionPicture;
import org.isoblade.report.model.SectionPicture.Sign;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;

/** Lays out a section picture, on equal axes. */
final class SectionPlot {
  /** Few enough that the lines of a second field do not bury the first. */
  private static final int OVERLAY_BANDS = 10;

  private static final Pen CASING = new Pen(Colors.WHITE, 2);
  private static final Pen OVERLAY = new Pen(Colors.OVERLAY, 1.5, true);

  /**
   * The limits of a frame, in pixels.
   *
   * @param margin the least room round the section, where labels go
   * @param tickGap the least distance between ticks
   */
  private record Limits(
      double narrowest,
      double widest,
      double lowest,
      double tallest,
      double margin,
      double tickGap) {
    static final Limits WIDE = new Limits(380, 720, 230, 620, 34, 55);

    static Limits narrow(double width) {
      return new Limits(width, width, 170, 470, 16, 36);
    }

    double scale(Envelope box) {
      return Math.min(
          (widest - 2 * margin) / box.getWidth(), (tallest - 2 * WIDE.margin) / box.getHeight());
    }
  }

  private final SectionPicture picture;
  private final UnitSystem units;
  private final Layout layout;
  private final Sheet sheet;
  private final Placement placement;
  private final List<List<Point>> walls;
  private final List<List<Point>> metal;
  private final Room room;
  private final List<Mark> marks = new ArrayList<>();

  private SectionPlot(SectionPicture picture, UnitSystem units, Layout layout, double right) {
    this.picture = picture;
    this.units = units;
    this.layout = layout;
    Envelope box = bounds(picture);
    Limits limits = Limits.WIDE;
    if (layout == Layout.NARROW) {
      // The frame gets what the y axis's labels leave, and they depend a little on its size.
      double left = yAxis(box, Limits.narrow(layout.width - 60)).margin(layout);
      limits = Limits.narrow(layout.width - left - right);
    }
    double scale = limits.scale(box);
    double width = Math.max(limits.narrowest(), scale * box.getWidth() + 2 * limits.margin());
    sheet =
        new Sheet(
            layout,
            new Sheet.Heading(picture.title(), picture.subtitle().typeset(units), 0),
            axis("x", box.centre().x, width, scale, limits),
            yAxis(box, limits),
            right);
    placement = new Placement(sheet.at(0, 0), scale);
    walls = pixels(picture.walls());
    metal = picture.boundaries().equals(picture.walls()) ? walls : pixels(picture.boundaries());
    room = new Room(sheet.frame, walls);
  }

  static Drawing.Pair draw(SectionPicture picture, UnitSystem units) {
    ScalarField field = picture.field();
    Levels levels = field == null ? null : new Levels(field, units);
    SectionPlot wide =
        new SectionPlot(picture, units, Layout.WIDE, levels == null ? 20 : ColorBar.width(levels));
    ContourMap filled =
        field == null || levels == null
            ? null
            : ContourMap.filled(field, levels, wide.placement, wide.metal);
    SectionPicture.Overlay overlay = picture.overlay();
    ContourMap dashed =
        overlay == null
            ? null
            : ContourMap.unfilled(
                overlay.field(),
                new Levels(overlay.field(), units, OVERLAY_BANDS),
                wide.placement,
                picture.walls().size());
    return new Drawing.Pair(
        wide.draw(filled, dashed),
        () -> new SectionPlot(picture, units, Layout.NARROW, 4).draw(filled, dashed));
  }

  private Drawing draw(@Nullable ContourMap filled, @Nullable ContourMap dashed) {
    marks.add(new RoleGroup("metal", List.of(new Path(metal, true, Colors.METAL, Pen.NO))));
    if (filled != null) {
      marks.add(filled.layer(placement));
    }
    List<Sheet.Key> keys = new ArrayList<>(dashed == null ? List.of() : overlay(dashed));
    marks.add(
        new Path(metal, true, Drawing.NONE, new Pen(Colors.INK, walls.size() > 200 ? 0.5 : 1.1)));
    keys.addAll(traces());
    marks.add(new RoleGroup("arrows", Arrows.draw(picture, placement, room)));
    List<Mark> symbols = picture.markers().stream().map(this::symbol).toList();
    label(filled, dashed);
    marks.add(new RoleGroup("markers", symbols));
    sheet.marks.add(new Viewport(sheet.frame, placement.origin(), placement.scale(), marks));
    sheet.axes(false);
    if (filled != null && layout == Layout.WIDE) {
      ColorBar.beside(sheet, filled.levels());
    } else if (filled != null) {
      ColorBar.below(sheet, filled.levels());
    }
    sheet.legend(keys);
    return sheet.finish();
  }

  /** Labels take their room in this order: those that have the least choice of place go first. */
  private void label(@Nullable ContourMap filled, @Nullable ContourMap dashed) {
    PassageNumbers numbers = new PassageNumbers(room, walls);
    // A number stays in the middle of its passage, and breaks the mean line there.
    pixels(picture.traces().stream().map(SectionPicture.Trace::points).toList())
        .forEach(room.strokes::addLine);
    List<Mark> callouts = new ArrayList<>();
    for (SectionPicture.Marker marker : picture.markers()) {
      callouts.addAll(
          Callouts.place(
              room,
              marker.label().typeset(units),
              placement.pixel(marker.place()),
              marker.sign() == Sign.FAULT ? Colors.ALARM : Colors.INK,
              marker.sign() != Sign.POINT));
    }
    numbers.addBalloons();
    // An arrow for each passage leaves room for the levels' labels; a field of arrows does not.
    if (filled != null && !Arrows.fillTheMetal(picture)) {
      ContourLabels labels = labels(filled);
      if (dashed == null) {
        labels.placeAll();
      } else {
        ContourLabels others = labels(dashed);
        others.placeOutside(Colors.OVERLAY);
        labels.placeBetween(others);
        marks.add(new RoleGroup("overlay-levels", others.marks));
      }
      marks.add(new RoleGroup("levels", labels.marks));
    }
    marks.add(new RoleGroup("numbers", numbers.marks));
    marks.add(new RoleGroup("callouts", callouts));
  }

  private ContourLabels labels(ContourMap map) {
    return new ContourLabels(room, walls.get(0), map.levels(), map.lines(placement));
  }

  private static Envelope bounds(SectionPicture picture) {
    Envelope box = new Envelope();
    picture.walls().forEach(wall -> box.expandToInclude(Geometries.bounds(wall)));
    picture.traces().forEach(trace -> box.expandToInclude(Geometries.bounds(trace.points())));
    picture.markers().forEach(marker -> box.expandToInclude(Geometries.around(marker.place(), 0)));
    picture.arrows().forEach(arrow -> box.expandToInclude(Geometries.around(arrow.to(), 0)));
    if (box.isNull()) {
      box.init(0, 0, 0, 0);
    }
    box.expandBy(box.maxExtent() > 0 ? 0 : 1e-3);
    return box;
  }

  /**
   * Height is not scarce on a phone, so the room above and below the section is that of the wide
   * layout, and more where callouts of several lines can go nowhere else.
   */
  private Sheet.Axis yAxis(Envelope box, Limits limits) {
    boolean wordy = picture.markers().stream().anyMatch(m -> m.label().plain(units).contains("\n"));
    double margin = Limits.WIDE.margin() * (wordy && layout == Layout.NARROW ? 1.6 : 1);
    double scale = limits.scale(box);
    double height = Math.max(limits.lowest(), scale * box.getHeight() + 2 * margin);
    return axis("y", box.centre().y, height, scale, limits);
  }

  /** Both axes have the same step. */
  private Sheet.Axis axis(String name, double middle, double pixels, double scale, Limits limits) {
    Unit length = units.unit(Dimension.LENGTH);
    double half = pixels / scale / 2;
    return new Sheet.Axis(
        Scale.title(name, length),
        Scale.stepped(
            length.fromSi(middle - half),
            length.fromSi(middle + half),
            Scale.step(length.fromSi(limits.tickGap() / scale))),
        pixels);
  }

  private List<List<Point>> pixels(List<List<Point>> lines) {
    return placement.pixels(lines, picture.walls().size());
  }

  /** Dashes on a white casing, which show over a band of any colour. Gives both fields' keys. */
  private List<Sheet.Key> overlay(ContourMap dashed) {
    List<List<Point>> lines = dashed.lines(placement).stream().flatMap(List::stream).toList();
    marks.add(new Path(lines, false, Drawing.NONE, CASING));
    marks.add(new Path(lines, false, Drawing.NONE, OVERLAY));
    SectionPicture.Overlay overlay = Objects.requireNonNull(picture.overlay());
    Path band =
        Path.box(
            new Envelope(-13, 13, -5, 5),
            dashed.levels().color(0.65 * dashed.levels().bands()),
            Pen.NO);
    return List.of(
        new Sheet.Key(
            overlay.beneath().typeset(units), List.of(band, Sheet.sampleLine(ContourMap.LINE))),
        new Sheet.Key(
            overlay.label().typeset(units) + ", labelled outside the blade",
            List.of(Sheet.sampleLine(CASING), Sheet.sampleLine(OVERLAY))));
  }

  private Mark symbol(SectionPicture.Marker marker) {
    Point place = placement.pixel(marker.place());
    Pen rim = new Pen(Colors.BLACK, 1.1);
    double half = marker.sign() == Sign.POINT ? 3.5 : 6;
    room.taken.add(Footprint.level(place, half, half));
    return new Pin(
        place,
        switch (marker.sign()) {
          case HOT_SPOT ->
              List.of(
                  Sheet.polygon(4, 6.5, 0, Colors.WHITE, rim),
                  Sheet.polygon(4, 3.4, 0, Colors.ALARM, Pen.NO));
          case POINT -> List.of(Sheet.polygon(16, 3, 0, Colors.WHITE, rim));
          case FAULT -> List.of(Sheet.polygon(24, 9, 0, Drawing.NONE, new Pen(Colors.ALARM, 2.2)));
        });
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
}
