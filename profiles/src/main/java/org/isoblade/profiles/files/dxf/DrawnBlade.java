package org.isoblade.profiles.files.dxf;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.isoblade.profiles.Geometries;
import org.isoblade.profiles.MeanLine;
import org.isoblade.profiles.Point;
import org.isoblade.profiles.Ring;
import org.isoblade.profiles.recognition.Outlines;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;

/** The loop of a drawing that looks like a blade, by which the lines near it can be judged. */
final class DrawnBlade {
  private static final int CANDIDATES = 16;
  private static final int SAMPLES = 20;

  private final Ring ring;
  private final MeanLine meanLine;
  private final PreparedGeometry metal;

  /** Whether it could be a cavity, because a larger curved loop is drawn too. */
  private final boolean enclosed;

  private DrawnBlade(Ring ring, MeanLine meanLine, boolean enclosed) {
    this.ring = ring;
    this.meanLine = meanLine;
    this.enclosed = enclosed;
    metal = PreparedGeometryFactory.prepare(Geometries.FACTORY.createPolygon(ring.toJts()));
  }

  /** The extent is that of the drawing's largest circle or ellipse. */
  static Optional<DrawnBlade> among(List<Strand> loops, double ovalExtent) {
    // A camber line and its chord make a loop as long as the blade, which must not be taken for it.
    List<Strand> curved =
        loops.stream()
            .filter(loop -> !Outlines.isRectilinear(loop.points))
            .sorted(Comparator.comparingDouble(loop -> -loop.extent() * (hasChord(loop) ? 0.7 : 1)))
            .limit(CANDIDATES)
            .toList();
    for (Strand loop : curved) {
      Optional<MeanLine> line = Outlines.asBlade(loop.loop());
      if (line.isPresent()) {
        boolean enclosed = !loop.equals(curved.get(0)) || ovalExtent > loop.extent();
        return Optional.of(new DrawnBlade(Ring.of(loop.loop()), line.get(), enclosed));
      }
    }
    return Optional.empty();
  }

  /** Whether a loop is one long straight edge and a curve. */
  static boolean hasChord(Strand loop) {
    int edge = longestEdge(loop.points);
    return loop.points.size() > 6
        && loop.points.get(edge).distance(loop.points.get(edge + 1)) > 0.7 * loop.extent();
  }

  private static int longestEdge(List<Point> points) {
    int longest = 0;
    for (int i = 1; i + 1 < points.size(); i++) {
      if (points.get(i).distance(points.get(i + 1))
          > points.get(longest).distance(points.get(longest + 1))) {
        longest = i;
      }
    }
    return longest;
  }

  /** Whether a loop is this blade's camber line, closed by its chord. */
  boolean isCamberAndChord(Strand loop) {
    List<Point> curve = new ArrayList<>(loop.loop());
    Collections.rotate(curve, -1 - longestEdge(loop.points));
    return hasChord(loop) && isCamber(curve, 0.9);
  }

  boolean isCamber(Strand open) {
    return isCamber(open.points, 0.5);
  }

  /** Its ends must be this share of the chord apart. It may run on a little beyond the edges. */
  private boolean isCamber(List<Point> line, double span) {
    if (line.get(0).distance(line.get(line.size() - 1)) < span * meanLine.chord()) {
      return false;
    }
    int near = 0;
    for (Point p : Strand.samples(line, SAMPLES)) {
      double along = meanLine.distanceOf(p);
      near += meanLine.pointAt(along).distance(p) < 0.25 * meanLine.thicknessAt(along) ? 1 : 0;
    }
    return near >= 0.7 * SAMPLES;
  }

  /** Whether a line is a few long straight ones that meet the outline, as no passage's can. */
  boolean isConstruction(Strand open) {
    return open.points.size() <= 4
        && open.extent() > meanLine.chord() / 2
        && Geometries.line(open.points).isWithinDistance(ring.toJts(), 1e-3 * meanLine.chord());
  }

  /** Whether a line belongs to the sheet: a frame's or a title block's, or one well clear. */
  boolean isOutside(Strand open) {
    LineString line = Geometries.line(open.points);
    return !enclosed
        && (!ring.bounds().intersects(line.getEnvelopeInternal())
            || (Outlines.isRectilinear(open.points) && !metal.intersects(line)));
  }
}
