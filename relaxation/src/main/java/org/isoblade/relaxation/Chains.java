package org.isoblade.relaxation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.isoblade.profiles.Point;
import org.jspecify.annotations.Nullable;

/** Joins directed pieces of line, end to start. */
final class Chains {
  /** A place where pieces start or end. */
  private static final class Joint {
    final Point place;
    @Nullable Piece leaving;
    boolean entered;

    Joint(Point place) {
      this.place = place;
    }
  }

  /** It passes the points {@code by} on its way; {@code sibling} leaves the same joint. */
  private record Piece(List<Point> by, Joint end, @Nullable Piece sibling) {}

  private final Map<Point, Joint> joints = new HashMap<>();
  private final List<Joint> starts = new ArrayList<>();

  void add(Point from, Point to) {
    if (!from.equals(to)) {
      add(from, List.of(), to);
    }
  }

  void add(List<Point> line) {
    add(line.get(0), line.subList(1, line.size() - 1), line.get(line.size() - 1));
  }

  private void add(Point from, List<Point> by, Point to) {
    Joint start = joint(from);
    Joint end = joint(to);
    end.entered = true;
    start.leaving = new Piece(by, end, start.leaving);
    starts.add(start);
  }

  private Joint joint(Point place) {
    Joint made = new Joint(place);
    Joint known = joints.putIfAbsent(place, made);
    return known == null ? made : known;
  }

  /**
   * The open chains, then the closed ones, which repeat their first point. It uses the pieces up.
   */
  List<List<Point>> joined() {
    List<List<Point>> chains = new ArrayList<>();
    for (boolean open : new boolean[] {true, false}) {
      for (Joint start : starts) {
        if (start.leaving != null && !(open && start.entered)) {
          chains.add(follow(start));
        }
      }
    }
    return chains;
  }

  private static List<Point> follow(Joint start) {
    List<Point> chain = new ArrayList<>();
    chain.add(start.place);
    Joint joint = start;
    for (Piece piece = joint.leaving; piece != null; piece = joint.leaving) {
      joint.leaving = piece.sibling;
      joint = piece.end;
      if (!piece.by.isEmpty()) {
        chain.addAll(piece.by);
      }
      chain.add(joint.place);
    }
    return chain;
  }
}
