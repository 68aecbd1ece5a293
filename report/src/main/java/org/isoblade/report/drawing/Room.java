package org.isoblade.report.drawing;

import java.awt.geom.Path2D;
import java.util.List;
import org.isoblade.profiles.Point;
import org.locationtech.jts.geom.Envelope;

/** The room for labels on a section picture, in pixels: what lies where, and what is taken. */
final class Room {
  /** The outline and the passages' walls. */
  final Obstacles walls;

  final Obstacles passages;

  /** Markers and the labels placed so far. */
  final Obstacles taken;

  /** Leaders, arrows and traces. */
  final Obstacles strokes;

  final Envelope frame;
  private final Path2D outline = new Path2D.Double();
  private final Path2D holes = new Path2D.Double(Path2D.WIND_EVEN_ODD);

  /** A label at the end of a leader. */
  record Offset(Point anchor, Point tip, Footprint label) {
    /** The leader meets the label on the side, or at the corner, that faces the anchor. */
    static Offset of(Point anchor, Point way, double length, double halfWidth, double halfHeight) {
      Point tip = anchor.plus(way.times(length));
      Point beyond = new Point(halfWidth * saturated(way.x()), halfHeight * saturated(way.y()));
      return new Offset(anchor, tip, Footprint.level(tip.plus(beyond), halfWidth, halfHeight));
    }

    private static double saturated(double component) {
      return Math.max(-1, Math.min(1, 1.5 * component));
    }

    /** The leader, from so far beyond its anchor, which may be a marker or lie on a wall. */
    Footprint leader(double start) {
      return Footprint.segment(anchor.toward(tip, Math.min(1, start / anchor.distance(tip))), tip);
    }
  }

  Room(Envelope frame, List<List<Point>> rings) {
    this.frame = frame;
    walls = new Obstacles(frame);
    passages = new Obstacles(frame);
    taken = new Obstacles(frame);
    strokes = new Obstacles(frame);
    for (int wall = 0; wall < rings.size(); wall++) {
      List<Point> ring = Polylines.closed(rings.get(wall));
      walls.addLine(ring);
      if (wall > 0) {
        passages.addLine(ring);
      }
      Path2D area = wall == 0 ? outline : holes;
      area.moveTo(ring.get(0).x(), ring.get(0).y());
      ring.forEach(p -> area.lineTo(p.x(), p.y()));
    }
  }

  boolean isOutside(Point p) {
    return !outline.contains(p.x(), p.y());
  }

  boolean isInPassage(Point p) {
    return holes.contains(p.x(), p.y());
  }

  /** Whether a label there would be within the frame, and touch no wall, stroke or label. */
  boolean isClear(Footprint label) {
    return taken.frames(label.grown(2))
        && !taken.block(label)
        && !walls.block(label.grown(1))
        && !strokes.block(label);
  }

  /** Whether the label is clear and beside the blade, and its leader crosses no other. */
  boolean isClearOutside(Offset offset, double start) {
    Footprint leader = offset.leader(start);
    return isClear(offset.label())
        && !taken.block(leader.grown(1))
        && !strokes.block(leader.grown(1))
        && isOutside(offset.label().center());
  }

  void take(Offset offset) {
    taken.add(offset.label().grown(1));
    strokes.add(offset.leader(0));
  }
}
