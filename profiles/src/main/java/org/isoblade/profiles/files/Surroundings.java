package org.isoblade.profiles.files;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.isoblade.profiles.Geometries;
import org.isoblade.profiles.InputException;
import org.isoblade.profiles.Polygon;
import org.isoblade.profiles.Shape;
import org.isoblade.profiles.recognition.Outlines;
import org.locationtech.jts.geom.Envelope;

/** Leaves out what is drawn round a blade: a CFD far field, or a sheet's frame and title block. */
final class Surroundings {
  /** A wall round a tapered cavity is seldom this many times as long as it; a far field is. */
  private static final double FAR = 2.5;

  /** The outer loop's area over the blade's: below this it could be a strut round a cavity, */
  private static final double FILLED = 4;

  /** from this it is a far field, */
  private static final double ROOMY = 12;

  /** and from this it is a sheet, even with symbols where its title block would be. */
  private static final double SHEET = 40;

  /** The blade is sought among this many of the largest loops. */
  private static final int CANDIDATES = 16;

  private Surroundings() {}

  /** The loops in their order, without those round or beside a blade. */
  static List<Shape> without(List<Shape> loops, Findings findings) {
    List<Shape> largest =
        loops.stream()
            .sorted(Comparator.comparingDouble(Shape::area).reversed())
            .limit(CANDIDATES)
            .toList();
    Shape outer = largest.get(0);
    // Finding edges takes time, and most outlines are plainly no far field and no frame.
    if ((Outlines.isSlender(outer)
            && !Outlines.hasCornersAtBothEnds(outer)
            && !Outlines.isRectilinear(outer))
        || largest.stream().skip(1).noneMatch(Polygon.class::isInstance)) {
      return loops;
    }
    Shape blade = largest.stream().filter(Surroundings::isBlade).findFirst().orElse(outer);
    if (blade.equals(outer) || !Nesting.holds(outer, blade)) {
      return loops;
    }
    List<Shape> kept = new ArrayList<>();
    List<Shape> round = new ArrayList<>();
    List<Shape> beside = new ArrayList<>();
    for (Shape loop : loops) {
      boolean within = loop.equals(blade) || Nesting.holds(blade, loop);
      (within ? kept : Nesting.holds(loop, blade) ? round : beside).add(loop);
    }
    double room = outer.area() / blade.area();
    // Metal has no walls within its passages, though a cavity that fills it may hold an insert.
    boolean certain =
        (kept.size() > 1 || round.size() > 1) && (room >= FILLED || Outlines.isRectilinear(outer));
    boolean far = size(outer) >= FAR * size(blade) || room >= ROOMY;
    boolean alone =
        beside.stream()
            .allMatch(
                loop ->
                    Outlines.isRectilinear(loop) || (room >= SHEET && isInTitleBlock(loop, outer)));
    refuseOtherBlades(blade, largest.stream().filter(beside::contains).toList(), certain, room);
    if (!certain && !(far && alone)) {
      if (outer.ring().size() == 4 || (beside.isEmpty() ? room >= FILLED : room >= SHEET)) {
        findings.warn(
            "the loop round a blade-like shape is taken for the outline; if it is a frame or a far field, remove it or choose a layer");
      }
      return loops;
    }
    round.addAll(beside);
    round.forEach(loop -> findings.leaveOut(Geometries.points(loop.ring().toJts())));
    findings.warn(
        (Outlines.isRectilinear(outer)
                ? "the rectangle round the blade is taken for a frame or a CFD domain"
                : "the loop round the blade is taken for a CFD far field")
            + ", and is left out"
            + (round.size() > 1 ? ", with " + (round.size() - 1) + " more outside the blade" : "")
            + (certain
                ? ""
                : "; if it is metal, give it and its passage each a file or layer of its own"));
    return kept;
  }

  /** A strut's cavities may be alike too, but they fill much of it. */
  private static void refuseOtherBlades(
      Shape blade, List<Shape> beside, boolean certain, double room) {
    for (Shape other : beside) {
      boolean copy =
          Math.abs(other.area() / blade.area() - 1) < 1e-3 && room > FILLED * (beside.size() + 1);
      if ((certain || copy) && isBlade(other)) {
        throw new InputException(
            "a frame or a CFD domain holds more than one blade; keep one section in the file, or choose a drawing's layer");
      }
    }
  }

  /** A title block stands along the bottom of its sheet. */
  private static boolean isInTitleBlock(Shape loop, Shape sheet) {
    Envelope frame = sheet.ring().bounds();
    return loop.ring().bounds().getMaxY() < frame.getMinY() + frame.getHeight() / 4;
  }

  private static boolean isBlade(Shape loop) {
    return (Outlines.asBlade(loop).isPresent() || Outlines.isCrescent(loop))
        && !Outlines.hasCornersAtBothEnds(loop);
  }

  private static double size(Shape loop) {
    return loop.ring().bounds().maxExtent();
  }
}
