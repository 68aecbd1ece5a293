package org.isoblade.profiles.files.dxf;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.isoblade.profiles.Point;
import org.isoblade.profiles.files.Findings;

/** Counts the lines that are taken for no wall, so that one warning can tell of them all. */
final class Omissions {
  /** Why a line is none. */
  enum Kind {
    CAMBER("camber line", "camber lines"),
    CHORD("chord line", "chord lines"),
    CAMBER_AND_CHORD("camber line with its chord", "camber lines with their chords"),
    CONSTRUCTION("construction line", "construction lines"),
    STRAY("straight line that joins nothing", "straight lines that join nothing"),
    OUTSIDE("line outside the blade", "lines outside the blade");

    private final String one;
    private final String many;

    Kind(String one, String many) {
      this.one = one;
      this.many = many;
    }
  }

  private final Map<Kind, Integer> counts = new EnumMap<>(Kind.class);
  private final Findings findings;

  Omissions(Findings findings) {
    this.findings = findings;
  }

  void add(Kind kind, List<Point> line) {
    counts.merge(kind, 1, Integer::sum);
    findings.leaveOut(line);
  }

  /** Gives back whether it was added. */
  boolean addIf(boolean isSo, Kind kind, Strand strand) {
    if (isSo) {
      add(kind, strand.points);
    }
    return isSo;
  }

  void warn() {
    List<String> kinds = new ArrayList<>();
    counts.forEach((kind, count) -> kinds.add(count + " " + (count == 1 ? kind.one : kind.many)));
    if (!kinds.isEmpty()) {
      findings.warn("skipped " + String.join(", ", kinds));
    }
  }
}
