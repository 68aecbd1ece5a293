package org.isoblade.profiles.files.dxf;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.isoblade.profiles.Figures;
import org.isoblade.profiles.InputException;
import org.isoblade.profiles.InputException.Problem;
import org.isoblade.profiles.Point;
import org.isoblade.profiles.Section;
import org.isoblade.profiles.files.Findings;
import org.isoblade.profiles.files.dxf.Omissions.Kind;
import org.isoblade.profiles.recognition.Outlines;

/**
 * Sorts strands into closed walls and lines that are none. A line that might be one is an error.
 */
final class Walls {
  /** A blunt trailing edge is no thicker than this share of the blade's extent. */
  private static final double THICKEST_EDGE = 0.12;

  private static final int MOST_GAPS = 10;

  /** More open lines than this on a blade are no camber or construction lines. */
  private static final int MOST_ON_A_BLADE = 100;

  private record End(Point place, int line) {}

  private Walls() {}

  /**
   * The loops' points.
   *
   * @param ovalExtent that of the drawing's largest circle or ellipse
   * @throws InputException with the places of gaps, or of a fork
   */
  static List<List<Point>> of(List<Strand> given, double ovalExtent, Findings findings) {
    Omissions omissions = new Omissions(findings);
    List<Strand> strands = Forks.untangled(given, omissions);
    Map<Integer, List<Strand>> ends = Strand.byNode(strands);
    List<Strand> loops = new ArrayList<>();
    List<Strand> open = new ArrayList<>();
    List<Strand> largest =
        strands.stream()
            .filter(strand -> !strand.isClosed() && strand.gap() <= THICKEST_EDGE * strand.extent())
            .sorted(Comparator.comparingDouble(strand -> -strand.extent()))
            .limit(MOST_GAPS)
            .toList();
    for (Strand strand : strands) {
      boolean loose = !isFork(strand.from, ends) && !isFork(strand.to, ends);
      if (strand.isClosed()) {
        loops.add(strand);
      } else if (loose && strand.isStraight()) {
        omissions.add(Kind.STRAY, strand.points);
      } else if (loose && largest.contains(strand) && isOpenAtTheTrailingEdge(strand)) {
        loops.add(closed(strand, findings));
      } else {
        open.add(strand);
      }
    }
    if (!open.isEmpty() || (loops.size() > 1 && loops.stream().anyMatch(DrawnBlade::hasChord))) {
      DrawnBlade.among(loops, ovalExtent)
          .ifPresent(blade -> leaveOut(blade, loops, open, omissions));
    }
    refuse(open);
    omissions.warn();
    return loops.stream().map(Strand::loop).toList();
  }

  private static boolean isFork(int node, Map<Integer, List<Strand>> ends) {
    return ends.getOrDefault(node, List.of()).size() > 2;
  }

  private static boolean isOpenAtTheTrailingEdge(Strand strand) {
    Point middle = strand.place(strand.from).toward(strand.place(strand.to), 0.5);
    return Outlines.asBlade(strand.points)
        .filter(line -> line.trailingEdge().distance(middle) < strand.gap() + 0.01 * line.chord())
        .isPresent();
  }

  private static Strand closed(Strand strand, Findings findings) {
    List<Point> edge = List.of(strand.place(strand.to), strand.place(strand.from));
    findings.add(edge);
    findings.warn(
        "the wall is open across its trailing edge, from "
            + Findings.shown(edge.get(0))
            + " to "
            + Findings.shown(edge.get(1))
            + ", and a straight line closes it");
    List<Point> points = new ArrayList<>(strand.points);
    points.add(edge.get(1));
    return new Strand(points, strand.from, strand.from, strand.line);
  }

  private static void leaveOut(
      DrawnBlade blade, List<Strand> loops, List<Strand> open, Omissions omissions) {
    loops.removeIf(
        loop -> omissions.addIf(blade.isCamberAndChord(loop), Kind.CAMBER_AND_CHORD, loop));
    open.removeIf(strand -> omissions.addIf(blade.isOutside(strand), Kind.OUTSIDE, strand));
    if (open.size() <= MOST_ON_A_BLADE) {
      open.removeIf(strand -> omissions.addIf(blade.isCamber(strand), Kind.CAMBER, strand));
      open.removeIf(
          strand -> omissions.addIf(blade.isConstruction(strand), Kind.CONSTRUCTION, strand));
    }
  }

  private static void refuse(List<Strand> open) {
    Map<Integer, List<Strand>> ends = Strand.byNode(open);
    List<End> free = new ArrayList<>();
    for (Strand strand : open) {
      for (int node : List.of(strand.from, strand.to)) {
        if (ends.getOrDefault(node, List.of()).size() > 1) {
          throw Findings.faultAt(
              strand.place(node),
              strand.line,
              "three or more lines meet at "
                  + Section.PLACE
                  + "; delete those that are no wall, or choose the walls' layer");
        }
        free.add(new End(strand.place(node), strand.line));
      }
    }
    List<Problem> gaps = new ArrayList<>();
    while (free.size() > 1 && gaps.size() < MOST_GAPS) {
      End end = free.remove(0);
      End other =
          Collections.min(free, Comparator.comparingDouble(e -> e.place().distance(end.place())));
      free.remove(other);
      gaps.add(
          new Problem(
              null,
              end.line(),
              "a wall ends at "
                  + Section.PLACE
                  + ", with a gap of "
                  + Figures.of(end.place().distance(other.place()), 3)
                  + " drawing units to the nearest loose end; close the gap, or choose the walls' layer",
              end.place()));
    }
    if (!gaps.isEmpty()) {
      throw new InputException(gaps);
    }
  }
}
