package org.isoblade.report.drawing;

import java.util.ArrayList;
import java.util.List;
import org.isoblade.profiles.Point;
import org.isoblade.report.drawing.Drawing.Label;
import org.isoblade.report.drawing.Drawing.Mark;
import org.isoblade.report.drawing.Drawing.Path;
import org.isoblade.report.drawing.Drawing.Pen;
import org.isoblade.report.drawing.Drawing.Pin;
import org.isoblade.report.drawing.Room.Offset;

/** Names the marked places of a section picture, beside the blade wherever there is room. */
final class Callouts {
  private static final double LINE = 15;
  private static final double PADDING = 3;
  private static final int DIRECTIONS = 24;
  private static final double[] LEADERS = {9, 16, 24, 34, 46, 60, 78, 100, 130};

  /** A leader starts this far from its place, to clear the marker. */
  private static final double MARKER = 9;

  // A site's cost is counted in pixels of leader.
  private static final double CROWDED = 8;
  private static final double ON_METAL = 130;
  private static final double ON_STROKE = 60;
  private static final double LEADER_CROSSING = 40;
  private static final double ON_PASSAGE_OR_WALL = 400;
  private static final double UNREADABLE = 2000;

  private Callouts() {}

  /**
   * The text at its cheapest site; a line break in it starts a new line.
   *
   * @param essential whether it is written even where it can only cover another label
   */
  static List<Mark> place(Room room, String text, Point place, int color, boolean essential) {
    double widest = Math.max(190, 0.4 * room.frame.getWidth());
    List<String> lines =
        text.lines()
            .flatMap(line -> Typeface.wrapped(line, Sheet.NOTE, widest, 2).stream())
            .limit(4)
            .toList();
    if (lines.isEmpty()) {
      return List.of();
    }
    double halfWidth = PADDING + Typeface.widest(lines, Sheet.NOTE) / 2;
    double halfHeight = LINE * lines.size() / 2;
    Offset best = Offset.of(place, new Point(1, 0), LEADERS[0], halfWidth, halfHeight);
    double least = Double.POSITIVE_INFINITY;
    for (int ring = 0; ring < LEADERS.length && LEADERS[ring] < least; ring++) {
      for (int turn = 0; turn < DIRECTIONS; turn++) {
        Point way = new Point(1, 0).turned(-2 * Math.PI * turn / DIRECTIONS);
        Offset site = Offset.of(place, way, LEADERS[ring], halfWidth, halfHeight);
        double cost = LEADERS[ring] + 3 * Math.abs(way.y()) + cost(room, site);
        if (cost < least) {
          least = cost;
          best = site;
        }
      }
    }
    if (least >= UNREADABLE && !essential) {
      return List.of();
    }
    room.take(best);
    List<Mark> marks = new ArrayList<>();
    Point tip = best.tip().minus(place);
    if (tip.length() > MARKER + 1) {
      marks.add(Path.line(new Pen(color, 0.7), new Point(0, 0), tip));
    }
    // The lines are flush with the side on which the leader arrives.
    Point center = best.label().center().minus(place);
    double side = Math.rint((tip.x() - center.x()) / halfWidth);
    for (int i = 0; i < lines.size(); i++) {
      Point at =
          center.plus(new Point(side * (halfWidth - PADDING), LINE * (i + 0.5) - halfHeight));
      marks.add(new Label(lines.get(i), at, Sheet.NOTE, (1 + side) / 2, 0, color, Colors.PAPER));
    }
    return List.of(new Pin(place, marks));
  }

  private static double cost(Room room, Offset site) {
    Footprint label = site.label();
    if (!room.taken.frames(label.grown(1))) {
      return 2 * UNREADABLE;
    }
    if (room.taken.block(label)) {
      return UNREADABLE;
    }
    double cost = room.strokes.block(label) ? ON_STROKE : 0;
    cost += room.taken.block(label.grown(4)) ? CROWDED : 0;
    if (room.walls.block(label.grown(1.5))) {
      cost += ON_PASSAGE_OR_WALL + (room.passages.block(label.grown(1.5)) ? ON_METAL : 0);
    } else if (!room.isOutside(label.center())) {
      cost += ON_METAL + (room.isInPassage(label.center()) ? ON_PASSAGE_OR_WALL : 0);
    }
    if (site.anchor().distance(site.tip()) > MARKER + 1) {
      Footprint leader = site.leader(MARKER + 1);
      cost += room.taken.block(leader) ? ON_PASSAGE_OR_WALL : 0;
      cost += room.strokes.block(leader) ? LEADER_CROSSING : 0;
      cost += room.walls.block(leader) ? LEADER_CROSSING / 2 : 0;
      cost += room.passages.block(leader) ? LEADER_CROSSING / 2 : 0;
    }
    return cost;
  }
}
