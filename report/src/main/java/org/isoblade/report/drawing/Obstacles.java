package org.isoblade.report.drawing;

import java.util.ArrayList;
import java.util.List;
import org.isoblade.profiles.Point;
import org.locationtech.jts.geom.Envelope;

/** What a label must keep off, sorted into square buckets over a frame so that asking is cheap. */
final class Obstacles {
  private static final double BUCKET = 20;
  private static final int NO_OWNER = -1;

  private record Entry(Footprint footprint, int owner) {}

  private final Envelope frame;
  private final int columns;
  private final int rows;
  private final List<List<Entry>> buckets = new ArrayList<>();

  Obstacles(Envelope frame) {
    this.frame = frame;
    columns = (int) (frame.getWidth() / BUCKET) + 1;
    rows = (int) (frame.getHeight() / BUCKET) + 1;
    for (int i = 0; i < columns * rows; i++) {
      buckets.add(new ArrayList<>());
    }
  }

  void add(Footprint footprint) {
    add(footprint, NO_OWNER);
  }

  void addLine(List<Point> line) {
    addLine(line, NO_OWNER);
  }

  /** A line that a label with the same owner, counted from 0, may lie on. */
  void addLine(List<Point> line, int owner) {
    for (int i = 1; i < line.size(); i++) {
      add(Footprint.segment(line.get(i - 1), line.get(i)), owner);
    }
  }

  private void add(Footprint footprint, int owner) {
    Entry entry = new Entry(footprint, owner);
    for (int row = row(footprint, -1), last = row(footprint, 1); row <= last; row++) {
      for (int i = column(footprint, -1), end = column(footprint, 1); i <= end; i++) {
        buckets.get(row * columns + i).add(entry);
      }
    }
  }

  boolean block(Footprint footprint) {
    return block(footprint, Integer.MIN_VALUE);
  }

  /** Whether it overlaps any but the owner's own. */
  boolean block(Footprint footprint, int owner) {
    for (int row = row(footprint, -1), last = row(footprint, 1); row <= last; row++) {
      for (int i = column(footprint, -1), end = column(footprint, 1); i <= end; i++) {
        for (Entry entry : buckets.get(row * columns + i)) {
          if (entry.owner() != owner && entry.footprint().overlaps(footprint)) {
            return true;
          }
        }
      }
    }
    return false;
  }

  /** Whether it lies wholly within the frame. */
  boolean frames(Footprint footprint) {
    Point center = footprint.center();
    double x = footprint.reach(1, 0);
    double y = footprint.reach(0, 1);
    return frame.contains(center.x() - x, center.y() - y)
        && frame.contains(center.x() + x, center.y() + y);
  }

  private int column(Footprint footprint, int side) {
    double x = footprint.center().x() + side * footprint.reach(1, 0) - frame.getMinX();
    return Math.max(0, Math.min(columns - 1, (int) (x / BUCKET)));
  }

  private int row(Footprint footprint, int side) {
    double y = footprint.center().y() + side * footprint.reach(0, 1) - frame.getMinY();
    return Math.max(0, Math.min(rows - 1, (int) (y / BUCKET)));
  }
}
