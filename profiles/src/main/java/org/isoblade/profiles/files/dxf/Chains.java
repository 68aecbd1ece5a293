package org.isoblade.profiles.files.dxf;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.isoblade.profiles.Geometries;
import org.isoblade.profiles.Point;
import org.locationtech.jts.index.strtree.STRtree;

/** Joins loose pieces end to end into strands. Piece i has the ends 2i and 2i + 1. */
final class Chains {
  /**
   * Shares of the drawing's extent. The closest ends join first, so short pieces keep their place.
   */
  private static final double[] REACHES = {1e-9, 1e-7, 1e-6, 1e-5, 1e-4};

  private final List<Piece> pieces;

  /** For each end. A node has the number of one of its ends. */
  private final int[] nodes;

  private final boolean[] joined;

  private Chains(List<Piece> pieces) {
    this.pieces = pieces;
    nodes = IntStream.range(0, 2 * pieces.size()).toArray();
    joined = new boolean[nodes.length];
  }

  /** Each is closed, or runs between loose ends and forks. */
  static List<Strand> of(List<Piece> pieces, double extent) {
    Chains chains = new Chains(pieces);
    for (double reach : REACHES) {
      chains.join(reach * extent);
    }
    chains.joinToNodes(REACHES[REACHES.length - 1] * extent);
    List<Strand> strands = new ArrayList<>();
    for (int i = 0; i < pieces.size(); i++) {
      Piece piece = pieces.get(i);
      Strand strand =
          new Strand(piece.points(), chains.nodes[2 * i], chains.nodes[2 * i + 1], piece.line());
      // A piece shorter than the reach has vanished into one node.
      if (!strand.isClosed() || piece.points().size() > 3) {
        strands.add(strand);
      }
    }
    return merged(strands);
  }

  private Point place(int end) {
    List<Point> points = pieces.get(end / 2).points();
    return points.get(end % 2 == 0 ? 0 : points.size() - 1);
  }

  private int[] freeEnds() {
    return IntStream.range(0, nodes.length).filter(end -> !joined[end]).toArray();
  }

  private void link(int free, int to) {
    nodes[free] = nodes[to];
    joined[free] = true;
    joined[to] = true;
  }

  private void join(double reach) {
    for (int end = 0; end < nodes.length; end += 2) {
      // A piece that closes on itself is a loop, whatever touches it.
      if (!joined[end]
          && !joined[end + 1]
          && pieces.get(end / 2).points().size() > 3
          && place(end).distance(place(end + 1)) <= reach) {
        link(end + 1, end);
      }
    }
    STRtree tree = new STRtree();
    int[] free = freeEnds();
    for (int end : free) {
      tree.insert(Geometries.around(place(end), 0), end);
    }
    for (int end : free) {
      if (!joined[end]) {
        tree.query(
            Geometries.around(place(end), reach),
            item -> {
              int other = (Integer) item;
              if (other / 2 != end / 2 && !joined[other]) {
                link(other, end);
              }
            });
      }
    }
  }

  /** Two of three lines may meet exactly, and the third only nearly. */
  private void joinToNodes(double reach) {
    int[] free = freeEnds();
    STRtree tree = new STRtree();
    for (int end = 0; end < nodes.length && free.length > 0; end++) {
      if (joined[end] && nodes[end] == end && nodes[end ^ 1] != end) {
        tree.insert(Geometries.around(place(end), 0), end);
      }
    }
    for (int end : free) {
      tree.query(
          Geometries.around(place(end), reach),
          node -> {
            if (!joined[end] && nodes[end ^ 1] != (Integer) node) {
              link(end, (Integer) node);
            }
          });
    }
  }

  /** With one strand wherever just two meet. */
  static List<Strand> merged(List<Strand> strands) {
    Map<Integer, List<Strand>> ends = Strand.byNode(strands);
    Set<Strand> used = new HashSet<>();
    List<Strand> merged = new ArrayList<>();
    // Open lines must be walked from an end. What is left after them is closed.
    for (boolean fromAnEnd : List.of(true, false)) {
      for (Strand strand : strands) {
        for (int node : List.of(strand.from, strand.to)) {
          boolean end = !strand.isClosed() && Objects.requireNonNull(ends.get(node)).size() != 2;
          if ((end || !fromAnEnd) && !used.contains(strand)) {
            merged.add(walked(strand, node, ends, used));
          }
        }
      }
    }
    return merged;
  }

  private static Strand walked(
      Strand first, int start, Map<Integer, List<Strand>> ends, Set<Strand> used) {
    List<Point> points = new ArrayList<>();
    int node = start;
    for (Strand strand = first; used.add(strand); ) {
      List<Point> next = new ArrayList<>(strand.points);
      if (strand.from != node) {
        Collections.reverse(next);
      }
      if (!points.isEmpty()) {
        points.remove(points.size() - 1);
      }
      points.addAll(next);
      node = strand.otherEnd(node);
      List<Strand> here = ends.getOrDefault(node, List.of());
      if (here.size() == 2 && !strand.isClosed()) {
        strand = here.get(here.get(0).equals(strand) ? 1 : 0);
      }
    }
    return new Strand(points, start, node, first.line);
  }
}
