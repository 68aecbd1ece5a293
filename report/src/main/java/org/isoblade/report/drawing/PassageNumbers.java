package org.isoblade.report.drawing;

import java.util.ArrayList;
import java.util.List;
import org.isoblade.profiles.Geometries;
import org.isoblade.profiles.Point;
import org.isoblade.report.drawing.Drawing.Label;
import org.isoblade.report.drawing.Drawing.Mark;
import org.isoblade.report.drawing.Drawing.Path;
import org.isoblade.report.drawing.Drawing.Pen;
import org.isoblade.report.drawing.Drawing.Pin;
import org.isoblade.report.drawing.Room.Offset;
import org.locationtech.jts.geom.Envelope;

/**
 * Numbers the passages. A number that does not fit in its passage goes beside the blade in a
 * balloon, as on an engineering drawing, so that it is not read as an isotherm's value.
 */
final class PassageNumbers {
  /** More balloons than this would hide the section; only every few passages then get one. */
  private static final double PIXELS_PER_BALLOON = 26;

  /** Balloons for fewer than one passage in so many are no help in counting the rest. */
  private static final int SPARSEST = 4;

  private static final int DIRECTIONS = 16;

  /** The middle of the widest gap on a level line through a passage, and half that gap. */
  private record Gap(int number, Point middle, double half) {}

  final List<Mark> marks = new ArrayList<>();
  private final Room room;
  private final List<Gap> tooSmall = new ArrayList<>();

  /** Writes the numbers that fit in their passages. */
  PassageNumbers(Room room, List<List<Point>> walls) {
    this.room = room;
    for (int number = 1; number < walls.size(); number++) {
      Gap gap = gap(number, walls.get(number));
      if (!inside(gap, Sheet.NOTE, 2) && !inside(gap, Sheet.SMALL, 0.2)) {
        tooSmall.add(gap);
      }
    }
  }

  private static Gap gap(int number, List<Point> wall) {
    Envelope box = Geometries.bounds(wall);
    Point center = new Point(box.centre().x, box.centre().y);
    double y = center.y() + 1e-6;
    List<Double> xs = new ArrayList<>();
    for (int i = 0; i < wall.size(); i++) {
      Point a = wall.get(i);
      Point b = wall.get((i + 1) % wall.size());
      if ((a.y() > y) != (b.y() > y)) {
        xs.add(a.toward(b, (y - a.y()) / (b.y() - a.y())).x());
      }
    }
    xs.sort(null);
    Gap widest = new Gap(number, center, 0);
    for (int i = 0; i + 1 < xs.size(); i += 2) {
      double half = (xs.get(i + 1) - xs.get(i)) / 2;
      if (half > widest.half()) {
        widest = new Gap(number, new Point(xs.get(i) + half, y), half);
      }
    }
    return widest;
  }

  /** Off the middle if an arrow or a marker lies there. */
  private boolean inside(Gap gap, double size, double margin) {
    String text = Integer.toString(gap.number());
    double half = Typeface.width(text, size) / 2;
    for (int i = 0; i <= 16 && half < gap.half(); i++) {
      double aside = i == 0 ? 0 : i <= 8 ? 8 : 13;
      Point at = gap.middle().plus(new Point(0, -aside).turned(Math.PI / 4 * i));
      Footprint label = Footprint.level(at, half, Typeface.halfHeight(size));
      if (!room.walls.block(label.grown(margin + 0.4))
          && !room.taken.block(label)
          && !room.strokes.block(label.grown(1))
          && !room.walls.block(Footprint.segment(gap.middle(), at))) {
        room.taken.add(label.grown(1));
        double x = half + margin;
        double y = label.halfHeight() + margin;
        Path backing = Path.box(new Envelope(-x, x, -y, y), Colors.PAPER, Pen.NO);
        marks.add(new Pin(at, List.of(backing, new Label(text, new Point(0, 0), size, 0.5))));
        return true;
      }
    }
    return false;
  }

  /** Writes the rest, as far as there is room. */
  void addBalloons() {
    int most = (int) (room.frame.maxExtent() / PIXELS_PER_BALLOON);
    int every = (int) Math.ceil((double) tooSmall.size() / most);
    for (int i = 0; i < tooSmall.size() && every <= SPARSEST; i += every) {
      balloon(tooSmall.get(i));
    }
  }

  private void balloon(Gap gap) {
    String text = Integer.toString(gap.number());
    double radius = Math.max(7.5, Typeface.width(text, Sheet.SMALL) / 2 + 2.5);
    double start = Math.min(gap.half(), 9) + 2;
    for (double length = start + 6; length < 80; length += 5) {
      for (int turn = 0; turn < DIRECTIONS; turn++) {
        Point way = new Point(1, 0).turned(-2 * Math.PI * turn / DIRECTIONS);
        Point tip = gap.middle().plus(way.times(length));
        Point center = tip.plus(way.times(radius));
        Offset site = new Offset(gap.middle(), tip, Footprint.level(center, radius, radius));
        if (room.isClearOutside(site, start) && !room.passages.block(site.leader(start))) {
          room.take(site);
          Pen pen = new Pen(Colors.INK, 0.7);
          Point at = center.minus(gap.middle());
          marks.add(
              new Pin(
                  gap.middle(),
                  List.of(
                      Path.line(pen, new Point(0, 0), way.times(length)),
                      Sheet.polygon(20, radius, 0, Colors.PAPER, pen).moved(at),
                      new Label(text, at, Sheet.SMALL, 0.5))));
          return;
        }
      }
    }
  }
}
