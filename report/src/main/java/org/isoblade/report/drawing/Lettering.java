package org.isoblade.report.drawing;

import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.isoblade.profiles.Geometries;
import org.isoblade.profiles.Point;
import org.isoblade.report.drawing.Drawing.Label;
import org.isoblade.report.drawing.Drawing.Mark;
import org.isoblade.report.drawing.Drawing.Pin;
import org.locationtech.jts.geom.Envelope;

/** Finds room on a section picture for its labels, first come first served. */
final class Lettering {
  private static final double LEVEL_SIZE = 10.5;
  private static final double NAME_SIZE = 12;

  /** Labels of one level keep this far apart. */
  private static final double REPEAT = 170;

  final List<Mark> marks = new ArrayList<>();
  private final List<Disc> taken = new ArrayList<>();
  private final Envelope frame;
  private final Path2D metal = new Path2D.Double(Path2D.WIND_EVEN_ODD);

  /** A label takes the room of a row of discs, whatever its angle. */
  private record Disc(Point center, double radius) {}

  Lettering(Envelope frame, List<List<Point>> walls) {
    this.frame = frame;
    for (List<Point> wall : walls) {
      metal.moveTo(wall.get(0).x(), wall.get(0).y());
      wall.forEach(p -> metal.lineTo(p.x(), p.y()));
      metal.closePath();
    }
  }

  void reserve(Point place, double radius) {
    taken.add(new Disc(place, radius));
  }

  /** Beside the place, off the metal if there is room. It is written even where there is none. */
  void name(String text, Point place, int color) {
    String fitted = Typeface.fitted(text, NAME_SIZE, 0.6 * frame.getWidth());
    double half = Typeface.width(fitted, NAME_SIZE) / 2;
    Point best = place;
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < 48 && least > 0.1; i++) {
      Point way = new Point(1, 0).turned(-i * Math.PI / 8);
      int ring = i / 16;
      Point center =
          place
              .plus(
                  new Point(
                      way.x() * 12 + Math.signum(Math.rint(way.x() * 9)) * half, way.y() * 17))
              .plus(way.times(22 * ring));
      double cost = 0.3 * Math.abs(way.y()) + 0.7 * ring;
      for (Disc disc : discs(center, 0, half, NAME_SIZE)) {
        Point rise = new Point(0, disc.radius());
        cost += (inFrame(disc) ? 0 : 100) + (isFree(disc) ? 0 : 10);
        cost += onMetal(disc.center().plus(rise)) || onMetal(disc.center().minus(rise)) ? 1 : 0;
      }
      best = cost < least ? center : best;
      least = Math.min(least, cost);
    }
    taken.addAll(discs(best, 0, half, NAME_SIZE));
    Point offset = best.minus(place);
    Point near =
        new Point(
            Math.max(offset.x() - half - 2, Math.min(offset.x() + half + 2, 0)),
            Math.max(offset.y() - 7, Math.min(offset.y() + 7, 0)));
    Mark label = new Label(fitted, offset, NAME_SIZE, 0.5, 0, color, Colors.PAPER);
    Mark leader = Drawing.Path.line(new Drawing.Pen(color, 0.7), new Point(0, 0), near);
    marks.add(new Pin(place, near.length() > 18 ? List.of(leader, label) : List.of(label)));
  }

  /** In the middle of a passage or, if that is too small, next to it. */
  void number(int number, Point place, double clearance) {
    String text = Integer.toString(number);
    double size = Math.max(9, Math.min(NAME_SIZE, 1.3 * clearance));
    double half = Typeface.width(text, size) / 2;
    int tries = Math.hypot(half, 0.3 * size) < clearance ? 1 : 8;
    for (int i = 0; i < tries; i++) {
      Point way = new Point(0, -1).turned(Math.PI / 2 * i + Math.PI / 4 * (i >= 4 ? 1 : 0));
      Point offset =
          tries == 1
              ? new Point(0, 0)
              : new Point(way.x() * (clearance + half + 2), way.y() * (clearance + 6));
      List<Disc> discs = discs(place.plus(offset), 0, half, size * 0.8);
      if (discs.stream().allMatch(this::isFree)) {
        taken.addAll(discs);
        marks.add(
            new Pin(
                place,
                List.of(
                    new Label(
                        text,
                        offset,
                        size,
                        0.5,
                        0,
                        Colors.INK,
                        tries == 1 ? Drawing.NONE : Colors.PAPER))));
        return;
      }
    }
  }

  /** Along the straightest free stretches of a level's lines that lie well inside the metal. */
  void level(String text, List<List<Point>> lines, int background) {
    double half = Typeface.width(text, LEVEL_SIZE) / 2;
    List<Site> sites = new ArrayList<>();
    for (List<Point> line : lines) {
      List<Point> steps = paced(line, half / 2);
      for (int i = 2; i + 2 < steps.size(); i++) {
        Point chord = steps.get(i + 2).minus(steps.get(i - 2));
        double crookedness = 1 - chord.length() / (2 * half);
        if (crookedness < 0.08) {
          double offCenter = Math.abs(i / (steps.size() - 1.0) - 0.5);
          sites.add(
              new Site(
                  steps.get(i), Math.atan(chord.y() / chord.x()), crookedness + 0.03 * offCenter));
        }
      }
    }
    sites.sort(Comparator.comparingDouble(Site::cost));
    List<Point> placed = new ArrayList<>();
    for (Site site : sites.subList(0, Math.min(sites.size(), 600))) {
      if (placed.stream().anyMatch(p -> p.distance(site.middle()) < REPEAT)) {
        continue;
      }
      List<Disc> discs = discs(site.middle(), site.angle(), half, LEVEL_SIZE + 2);
      if (discs.stream().allMatch(this::isFree) && liesOnMetal(site, half)) {
        taken.addAll(discs);
        placed.add(site.middle());
        Label label =
            new Label(
                text,
                new Point(0, 0),
                LEVEL_SIZE,
                0.5,
                site.angle(),
                Colors.over(background),
                background);
        marks.add(new Pin(site.middle(), List.of(label)));
      }
    }
  }

  private record Site(Point middle, double angle, double cost) {}

  private boolean liesOnMetal(Site site, double half) {
    for (int i = 0; i < 6; i++) {
      Point corner = new Point((i % 3 - 1) * (half + 1), (i < 3 ? -0.55 : 0.55) * LEVEL_SIZE);
      if (!onMetal(site.middle().plus(corner.turned(site.angle())))) {
        return false;
      }
    }
    return true;
  }

  /** Points at equal steps along the line. */
  private static List<Point> paced(List<Point> line, double step) {
    List<Point> points = new ArrayList<>();
    double ahead = 0;
    for (int i = 0; i + 1 < line.size(); i++) {
      double length = line.get(i).distance(line.get(i + 1));
      for (; ahead < length; ahead += step) {
        points.add(line.get(i).toward(line.get(i + 1), ahead / length));
      }
      ahead -= length;
    }
    return points;
  }

  private static List<Disc> discs(Point center, double angle, double half, double height) {
    double reach = Math.max(0, half - height / 3);
    int count = (int) Math.ceil(2 * reach / height);
    List<Disc> discs = new ArrayList<>();
    for (int i = 0; i <= count; i++) {
      double along = count == 0 ? 0 : reach * (2.0 * i / count - 1);
      discs.add(new Disc(center.plus(new Point(along, 0).turned(angle)), 0.55 * height));
    }
    return discs;
  }

  private boolean isFree(Disc disc) {
    for (Disc other : taken) {
      if (other.center().distance(disc.center()) < other.radius() + disc.radius()) {
        return false;
      }
    }
    return true;
  }

  private boolean inFrame(Disc disc) {
    return frame.contains(Geometries.around(disc.center(), disc.radius()));
  }

  private boolean onMetal(Point p) {
    return metal.contains(p.x(), p.y());
  }
}
