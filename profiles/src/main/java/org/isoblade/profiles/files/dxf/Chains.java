package org.isoblade.profiles.files.dxf;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.isoblade.profiles.Figures;
import org.isoblade.profiles.Geometries;
import org.isoblade.profiles.InputException;
import org.isoblade.profiles.InputException.Problem;
import org.isoblade.profiles.Point;
import org.isoblade.profiles.Section;
import org.isoblade.profiles.files.Findings;
import org.locationtech.jts.index.strtree.STRtree;

/** Joins loose pieces end to end into loops. Piece i has the ends 2i and 2i + 1. */
final class Chains {
  /**
   * Shares of the drawing's extent. The closest ends join first, so short pieces keep their place.
   */
  private static final double[] REACHES = {1e-9, 1e-7, 1e-6, 1e-5, 1e-4};

  private static final int MOST_GAPS = 10;
  private static final int FREE = -1;

  private final List<Piece> pieces;
  private final int[] mates;

  private Chains(List<Piece> pieces) {
    this.pieces = pieces;
    mates = new int[2 * pieces.size()];
    Arrays.fill(mates, FREE);
  }

  /**
   * The loops, each as one piece.
   *
   * @throws InputException with the places of gaps, or of a fork
   */
  static List<Piece> loops(List<Piece> pieces, double extent, Findings findings) {
    Chains chains = new Chains(pieces);
    for (double reach : REACHES) {
      chains.join(reach * extent);
    }
    boolean[] used = new boolean[pieces.size()];
    int strays = 0;
    for (int i = 0; i < used.length; i++) {
      used[i] =
          chains.mates[2 * i] == FREE
              && chains.mates[2 * i + 1] == FREE
              && pieces.get(i).points().size() == 2;
      strays += used[i] ? 1 : 0;
    }
    chains.refuseGaps(used);
    if (strays > 0) {
      findings.warn(
          "skipped "
              + strays
              + " straight "
              + (strays == 1 ? "line that joins" : "lines that join")
              + " nothing");
    }
    List<Piece> loops = new ArrayList<>();
    for (int first = 0; first < used.length; first++) {
      List<Point> loop = new ArrayList<>();
      for (int end = 2 * first; !used[end / 2]; end = chains.mates[end ^ 1]) {
        used[end / 2] = true;
        List<Point> points = new ArrayList<>(pieces.get(end / 2).points());
        if (end % 2 == 1) {
          Collections.reverse(points);
        }
        loop.addAll(points.subList(0, points.size() - 1));
      }
      if (!loop.isEmpty()) {
        loops.add(new Piece(loop, false, pieces.get(first).line()));
      }
    }
    return loops;
  }

  private Point place(int end) {
    List<Point> points = pieces.get(end / 2).points();
    return points.get(end % 2 == 0 ? 0 : points.size() - 1);
  }

  private void join(double reach) {
    STRtree tree = new STRtree();
    for (int end = 0; end < mates.length; end += 2) {
      // A piece that closes on itself is a loop, whatever touches it.
      if (mates[end] == FREE
          && mates[end + 1] == FREE
          && pieces.get(end / 2).points().size() > 3
          && place(end).distance(place(end + 1)) <= reach) {
        mates[end] = end + 1;
        mates[end + 1] = end;
      }
    }
    int[] free = IntStream.range(0, mates.length).filter(end -> mates[end] == FREE).toArray();
    for (int end : free) {
      tree.insert(Geometries.around(place(end), 0), end);
    }
    for (int end : free) {
      List<Integer> near = new ArrayList<>();
      tree.query(Geometries.around(place(end), reach), other -> near.add((Integer) other));
      near.removeIf(other -> other / 2 == end / 2);
      if (near.size() > 1) {
        throw Findings.faultAt(
            place(end),
            pieces.get(end / 2).line(),
            "three or more lines meet at "
                + Section.PLACE
                + "; delete those that are no wall, or choose the walls' layer");
      }
      if (near.size() == 1 && mates[end] == FREE && mates[near.get(0)] == FREE) {
        mates[end] = near.get(0);
        mates[near.get(0)] = end;
      }
    }
  }

  private void refuseGaps(boolean[] skipped) {
    List<Integer> free =
        new ArrayList<>(
            IntStream.range(0, mates.length)
                .filter(end -> mates[end] == FREE && !skipped[end / 2])
                .boxed()
                .toList());
    List<Problem> gaps = new ArrayList<>();
    while (free.size() > 1 && gaps.size() < MOST_GAPS) {
      int end = free.remove(0);
      Integer other =
          Collections.min(free, Comparator.comparingDouble(e -> place(e).distance(place(end))));
      free.remove(other);
      gaps.add(
          new Problem(
              null,
              pieces.get(end / 2).line(),
              "a wall ends at "
                  + Section.PLACE
                  + ", with a gap of "
                  + Figures.of(place(end).distance(place(other)), 3)
                  + " drawing units to the nearest loose end; close the gap, or choose the walls' layer",
              place(end)));
    }
    if (!gaps.isEmpty()) {
      throw new InputException(gaps);
    }
  }
}
