package org.isoblade.report.drawing;

import java.util.ArrayList;
import java.util.List;
import org.isoblade.profiles.Point;
import org.isoblade.report.drawing.Drawing.Mark;
import org.isoblade.report.drawing.Drawing.Path;
import org.isoblade.report.drawing.Drawing.Pen;
import org.isoblade.report.model.SectionPicture;

/** The arrows of a section picture, on a casing so that they show over any colour. */
final class Arrows {
  /** The length in pixels below which an arrow's direction is hard to see. */
  private static final double LEGIBLE = 7;

  private Arrows() {}

  /** Whether they show a field's direction everywhere, and are not just one for each passage. */
  static boolean fillTheMetal(SectionPicture picture) {
    return picture.arrows().size() >= picture.walls().size();
  }

  /** Those of a field are white. The others are black, since they start in a passage. */
  static List<Mark> draw(SectionPicture picture, Placement placement, Room room) {
    boolean field = fillTheMetal(picture);
    List<List<Point>> lines = new ArrayList<>();
    for (SectionPicture.Arrow arrow : picture.arrows()) {
      Point tail = placement.pixel(arrow.from());
      Point tip = placement.pixel(arrow.to());
      if (field && tail.distance(tip) < LEGIBLE) {
        // A field's arrows show only a direction, so a small picture can have fewer and longer
        // ones.
        Point middle = tail.toward(tip, 0.5);
        Point half = tip.minus(tail).unit().times(LEGIBLE / 2);
        tail = middle.minus(half);
        tip = middle.plus(half);
        if (room.strokes.block(Footprint.segment(tail, tip).grown(2.5))) {
          continue;
        }
      }
      if (tail.distance(tip) > 3) {
        Point barb = tail.minus(tip).unit().times(Math.min(8, 0.45 * tail.distance(tip)));
        List<Point> head = List.of(tip.plus(barb.turned(0.45)), tip, tip.plus(barb.turned(-0.45)));
        for (List<Point> line : List.of(List.of(tail, tip), head)) {
          lines.add(line);
          room.strokes.addLine(line);
        }
      }
    }
    Pen casing = field ? new Pen(Colors.BLACK, 2) : new Pen(Colors.WHITE, 3);
    Pen core = field ? new Pen(Colors.WHITE, 1) : new Pen(Colors.BLACK, 1.5);
    return List.of(
        new Path(lines, false, Drawing.NONE, casing), new Path(lines, false, Drawing.NONE, core));
  }
}
