package org.isoblade.report.drawing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.isoblade.profiles.Point;
import org.isoblade.report.drawing.Drawing.Label;
import org.isoblade.report.drawing.Drawing.Mark;
import org.isoblade.report.drawing.Drawing.Path;
import org.isoblade.report.drawing.Drawing.Pen;
import org.isoblade.report.drawing.Drawing.Pin;
import org.isoblade.report.drawing.Room.Offset;

/**
 * Writes the values on a field's contours. A label lies along its line where the metal has room for
 * it between the walls and the next contours. Where it has none, as in the wall of a hollow blade,
 * the label stands outside the outline, on a leader. A level with room for neither gets no label.
 */
final class ContourLabels {
  /** Lines are walked in steps of this many pixels. */
  private static final double STEP = 4;

  /** Labels of one level keep this far apart. */
  private static final double REPEAT = 150;

  private static final double FROM_WALLS = 2.5;

  /** How deep in the metal, as a share of the frame, a leader may start. */
  private static final double DEEPEST = 0.05;

  /** An anchor this near to the outline is on it. */
  private static final double SURFACE = 1;

  private static final int MOST_LINES = 40;
  private static final int MOST_SITES = 400;
  private static final double[] LEADERS = {6, 13, 22};
  private static final double[] TURNS = {0, 0.45, -0.45, 0.9, -0.9};

  /** A straight stretch of a line, which costs more the less straight it is. */
  private record Stretch(Point middle, Point along, double cost) {}

  /** A point of a line, with the way out of the blade and the distance to go. */
  private record Anchor(Point place, Point outward, double depth) {}

  /** One level's lines, and the places where it is labelled so far. */
  private record Level(int index, String text, List<List<Point>> lines, List<Point> labelled) {
    boolean isLabelledNear(Point place) {
      for (Point other : labelled) {
        if (other.distance(place) < REPEAT) {
          return true;
        }
      }
      return false;
    }

    double halfWidth() {
      return Typeface.width(text, Sheet.SMALL) / 2;
    }
  }

  final List<Mark> marks = new ArrayList<>();
  private final Room room;
  private final Levels scale;
  private final List<Level> levels = new ArrayList<>();
  private final Obstacles contours;
  private final List<Point> outline;

  /** The lines are in pixels, for each of the scale's levels. */
  ContourLabels(Room room, List<Point> outline, Levels scale, List<List<List<Point>>> lines) {
    this.room = room;
    this.scale = scale;
    this.outline = Polylines.paced(Polylines.closed(outline), STEP);
    contours = new Obstacles(room.frame);
    for (int index = 0; index < lines.size(); index++) {
      List<List<Point>> paced = new ArrayList<>();
      for (List<Point> line : lines.get(index)) {
        if (line.size() > 1) {
          paced.add(Polylines.paced(line, STEP));
          contours.addLine(paced.get(paced.size() - 1), index);
        }
      }
      paced.sort(Comparator.comparingInt(line -> -line.size()));
      List<List<Point>> longest = paced.subList(0, Math.min(paced.size(), MOST_LINES));
      levels.add(new Level(index, scale.label(index), longest, new ArrayList<>()));
    }
  }

  /** Every level gets its first label before any gets a second. */
  void placeAll() {
    List<List<Stretch>> stretches = levels.stream().map(ContourLabels::stretches).toList();
    levels.forEach(level -> along(level, stretches.get(level.index()), 1));
    firstOutside(Colors.INK);
    levels.forEach(level -> along(level, stretches.get(level.index()), Integer.MAX_VALUE));
    levels.forEach(level -> outside(level, SURFACE, Integer.MAX_VALUE, Colors.INK));
  }

  /** For the lines of a second field, which leave the metal to the labels of the first. */
  void placeOutside(int color) {
    firstOutside(color);
    levels.forEach(level -> outside(level, SURFACE, Integer.MAX_VALUE, color));
  }

  /** For a field under a second one, which leaves the outside to that one's labels. */
  void placeBetween(ContourLabels second) {
    second.levels.forEach(level -> level.lines().forEach(contours::addLine));
    levels.forEach(level -> along(level, stretches(level), Integer.MAX_VALUE));
  }

  /** Lines that reach the outline come first, since their leaders need cross no other line. */
  private void firstOutside(int color) {
    for (double deepest : new double[] {SURFACE, DEEPEST * room.frame.maxExtent()}) {
      levels.stream()
          .filter(level -> level.labelled().isEmpty())
          .forEach(level -> outside(level, deepest, 1, color));
    }
  }

  private static List<Stretch> stretches(Level level) {
    int reach = (int) Math.ceil(level.halfWidth() / STEP);
    List<Stretch> stretches = new ArrayList<>();
    for (List<Point> line : level.lines()) {
      for (int i = reach; i + reach < line.size() - 1; i++) {
        Point chord = line.get(i + reach).minus(line.get(i - reach));
        double crookedness = 1 - chord.length() / (2 * reach * STEP);
        if (crookedness < 0.06) {
          double offCenter = Math.abs(i / (line.size() - 1.0) - 0.5);
          // Labels that are nearly upright all read upward, whichever way they lean.
          Point along = chord.unit().times(chord.x() < 0.4 * chord.y() ? -1 : 1);
          stretches.add(new Stretch(line.get(i), along, crookedness + 0.03 * offCenter));
        }
      }
    }
    stretches.sort(Comparator.comparingDouble(Stretch::cost));
    return stretches.subList(0, Math.min(stretches.size(), MOST_SITES));
  }

  /** A label that is centred on a contour and touches no wall lies wholly on the metal. */
  private void along(Level level, List<Stretch> stretches, int most) {
    for (Stretch stretch : stretches) {
      if (level.labelled().size() >= most || level.isLabelledNear(stretch.middle())) {
        continue;
      }
      Footprint label =
          new Footprint(
              stretch.middle(),
              stretch.along(),
              level.halfWidth(),
              Typeface.halfHeight(Sheet.SMALL));
      if (!contours.block(label.grown(1), level.index())
          && !room.walls.block(label.grown(FROM_WALLS))
          && !room.taken.block(label.grown(2))
          && !room.strokes.block(label.grown(2))) {
        room.taken.add(label.grown(2));
        level.labelled().add(stretch.middle());
        int background = scale.color(level.index() + 1);
        Label text =
            new Label(
                level.text(),
                new Point(0, 0),
                Sheet.SMALL,
                0.5,
                Math.atan2(stretch.along().y(), stretch.along().x()),
                Colors.over(background),
                background);
        marks.add(new Pin(stretch.middle(), List.of(text)));
      }
    }
  }

  private void outside(Level level, double deepest, int most, int color) {
    List<Anchor> anchors = new ArrayList<>();
    for (List<Point> line : level.lines()) {
      int last = line.size() - 1;
      // Only an end can lie on the outline; deeper anchors are sought all along the line.
      int stride = deepest > SURFACE ? Math.max(2, last / 16) : Math.max(1, last);
      for (int i = 0; i < last + stride; i += stride) {
        Point place = line.get(Math.min(i, last));
        if (!level.isLabelledNear(place)) {
          anchors.add(anchor(place));
        }
      }
    }
    anchors.removeIf(anchor -> anchor.depth() > deepest);
    anchors.sort(Comparator.comparingInt(anchor -> (int) (anchor.depth() / SURFACE)));
    for (Anchor anchor : anchors.subList(0, Math.min(anchors.size(), MOST_LINES))) {
      if (level.labelled().size() < most && !level.isLabelledNear(anchor.place())) {
        lead(level, anchor, most == 1 ? LEADERS.length : 1, color);
      }
    }
  }

  private Anchor anchor(Point place) {
    int count = outline.size() - 1;
    int nearest = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < count; i++) {
      double dx = outline.get(i).x() - place.x();
      double dy = outline.get(i).y() - place.y();
      if (dx * dx + dy * dy < least) {
        least = dx * dx + dy * dy;
        nearest = i;
      }
    }
    // The outline runs counter-clockwise, and y points downward here.
    Point along = outline.get(nearest + 1).minus(outline.get((nearest + count - 1) % count)).unit();
    Point outward = new Point(-along.y(), along.x());
    return new Anchor(place, outward, Math.abs(outline.get(nearest).minus(place).dot(outward)));
  }

  /** Tries so many lengths of leader. One that ends within the metal has a dot on its line. */
  private void lead(Level level, Anchor anchor, int lengths, int color) {
    for (int i = 0; i < lengths * TURNS.length; i++) {
      double turn = TURNS[i % TURNS.length];
      Offset site =
          Offset.of(
              anchor.place(),
              anchor.outward().turned(turn),
              anchor.depth() / Math.cos(turn) + LEADERS[i / TURNS.length],
              level.halfWidth() + 1.5,
              Typeface.halfHeight(Sheet.SMALL) + 2);
      if (room.isClearOutside(site, 0) && !room.passages.block(site.leader(1))) {
        room.take(site);
        level.labelled().add(anchor.place());
        List<Mark> parts = new ArrayList<>();
        Point tip = site.tip().minus(anchor.place());
        Point origin = new Point(0, 0);
        if (anchor.depth() > SURFACE) {
          // Black on a white casing while it crosses the bands, whatever their colours.
          Point exit = tip.unit().times(anchor.depth() / Math.cos(turn));
          parts.add(Path.line(new Pen(Colors.WHITE, 1.9), origin, exit));
          parts.add(Path.line(new Pen(Colors.BLACK, 0.7), origin, exit));
          parts.add(Sheet.polygon(10, 1.9, 0, Colors.BLACK, new Pen(Colors.WHITE, 0.7)));
          origin = exit;
          room.taken.add(Footprint.level(anchor.place(), 6, 6));
        }
        parts.add(Path.line(new Pen(color, 0.7), origin, tip));
        Point at = site.label().center().minus(anchor.place());
        parts.add(new Label(level.text(), at, Sheet.SMALL, 0.5, 0, color, Drawing.NONE));
        marks.add(new Pin(anchor.place(), parts));
        return;
      }
    }
  }
}
