package org.isoblade.profiles.files.dxf;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.isoblade.profiles.Geometries;
import org.isoblade.profiles.Point;
import org.isoblade.profiles.files.dxf.Omissions.Kind;
import org.isoblade.profiles.recognition.Outlines;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.operation.distance.DistanceOp;

/** Where three or more lines meet, takes away those that are plainly no wall. */
final class Forks {
  private static final int MOST_ROUNDS = 12;

  /** Two sides, a camber line and a chord, and one to spare. */
  private static final int MOST_AT_AN_EDGE = 5;

  private static final int SAMPLES = 9;

  private Forks() {}

  /** What is left may still have forks. */
  static List<Strand> untangled(List<Strand> given, Omissions omissions) {
    List<Strand> strands = given;
    for (int round = 0; round < MOST_ROUNDS; round++) {
      Map<Integer, List<Strand>> ends = Strand.byNode(strands);
      Map<Strand, Kind> dropped = new LinkedHashMap<>();
      // The surest kind goes first, since taking a line away can make two others one wall.
      for (Kind kind : List.of(Kind.STRAY, Kind.CAMBER, Kind.CHORD)) {
        if (dropped.isEmpty()) {
          ends.forEach(
              (node, meeting) ->
                  found(kind, node, meeting, ends).forEach(strand -> dropped.put(strand, kind)));
        }
      }
      dropped.forEach((strand, kind) -> omissions.add(kind, strand.points));
      int before = strands.size();
      strands = Chains.merged(strands.stream().filter(s -> !dropped.containsKey(s)).toList());
      if (strands.size() == before) {
        break;
      }
    }
    return strands;
  }

  private static List<Strand> found(
      Kind kind, int node, List<Strand> meeting, Map<Integer, List<Strand>> ends) {
    if (meeting.size() < 3 || (kind != Kind.STRAY && meeting.size() > MOST_AT_AN_EDGE)) {
      return List.of();
    }
    return switch (kind) {
      case CAMBER -> camber(meeting);
      case CHORD -> chords(meeting);
      default -> strays(node, meeting, ends);
    };
  }

  /** Straight lines that lead nowhere, from a line that goes on. */
  private static List<Strand> strays(
      int node, List<Strand> meeting, Map<Integer, List<Strand>> ends) {
    List<Strand> strays =
        meeting.stream()
            .filter(
                s -> ends.getOrDefault(s.otherEnd(node), List.of()).size() == 1 && s.isStraight())
            .toList();
    return meeting.size() - strays.size() < 2 ? List.of() : strays;
  }

  /** Straight lines about as long as two curved ones that end with them. */
  private static List<Strand> chords(List<Strand> meeting) {
    List<Strand> curved =
        meeting.stream().filter(s -> !s.isStraight() && !Outlines.isRectilinear(s.points)).toList();
    double extent = curved.stream().mapToDouble(Strand::extent).max().orElse(0);
    return meeting.stream()
        .filter(s -> curved.size() > 1 && s.isStraight() && s.gap() > extent / 2)
        .toList();
  }

  private static List<Strand> camber(List<Strand> meeting) {
    for (Strand middle : meeting) {
      List<Strand> others = new ArrayList<>(meeting);
      others.remove(middle);
      for (int i = 0; i < others.size() && middle.points.size() > 2; i++) {
        for (int j = 0; j < i; j++) {
          if (runsMidway(middle, others.get(i), others.get(j))) {
            return List.of(middle);
          }
        }
      }
    }
    return List.of();
  }

  private static boolean runsMidway(Strand middle, Strand one, Strand two) {
    // A pressure side lies roughly midway between the suction side and the chord.
    double tolerance = one.isStraight() || two.isStraight() ? 0.05 : 0.35;
    for (Point p : Strand.samples(middle.points, SAMPLES)) {
      Point a = nearest(one, p).minus(p);
      Point b = nearest(two, p).minus(p);
      if (a.dot(b) >= 0
          || Math.abs(a.length() - b.length()) > tolerance * (a.length() + b.length())) {
        return false;
      }
    }
    return true;
  }

  private static Point nearest(Strand strand, Point p) {
    Coordinate found =
        DistanceOp.nearestPoints(
            Geometries.line(strand.points),
            Geometries.FACTORY.createPoint(new Coordinate(p.x(), p.y())))[0];
    return new Point(found.x, found.y);
  }
}
