package org.isoblade.profiles.files;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.isoblade.profiles.recognition.Plane;
import org.isoblade.profiles.recognition.Point3;

/** Sorts runs of points in space into sections, in the order in which the file first lists each. */
final class SectionStack {
  /** The least number of points in a row that make a side of a section. */
  private static final int SHORTEST_RUN = 4;

  /** The share of a section's extent by which its ends may miss each other. */
  private static final double GAP = 0.25;

  private SectionStack() {}

  /** For each section, its runs. None if the points are no stack of sections. */
  static List<List<List<Point3>>> of(List<List<Point3>> runs) {
    List<Point3> all = Sections.joined(runs);
    double reach = Plane.FLAT * Point3.extent(all);
    // In a double-spaced file, the empty lines part nothing.
    List<List<Point3>> given = all.size() < 2 * runs.size() ? List.of(all) : runs;
    for (boolean flat : List.of(true, false)) {
      for (int i = 2; i >= 0; i--) {
        int axis = i;
        List<List<List<Point3>>> found =
            byLevel(given, p -> flat ? p.along(axis) : p.radius(axis), reach);
        if (!found.isEmpty()) {
          return found;
        }
      }
    }
    return byEnds(partedAtReturns(given));
  }

  /** Sections at one height or radius each, which may have holes, and sides listed apart. */
  private static List<List<List<Point3>>> byLevel(
      List<List<Point3>> runs, ToDoubleFunction<Point3> level, double reach) {
    List<List<List<Point3>>> sections = new ArrayList<>();
    TreeMap<Double, List<List<Point3>>> known = new TreeMap<>();
    for (List<Point3> run : runs) {
      for (int from = 0, to = 0; from < run.size(); from = to) {
        double here = level.applyAsDouble(run.get(from));
        while (to < run.size() && Math.abs(level.applyAsDouble(run.get(to)) - here) <= reach) {
          to++;
        }
        // A sloping section also keeps within reach for a few points, but leaves by a small step.
        boolean creeps =
            to < run.size()
                && Math.abs(level.applyAsDouble(run.get(to)) - level.applyAsDouble(run.get(to - 1)))
                    < 3 * reach;
        if (to - from < SHORTEST_RUN || creeps) {
          return List.of();
        }
        Map.Entry<Double, List<List<Point3>>> near = known.ceilingEntry(here - reach);
        if (near == null || near.getKey() > here + reach) {
          near = Map.entry(here, new ArrayList<>());
          known.put(here, near.getValue());
          sections.add(near.getValue());
        }
        near.getValue().add(run.subList(from, to));
      }
    }
    return sections;
  }

  private static List<List<Point3>> partedAtReturns(List<List<Point3>> runs) {
    List<List<Point3>> parted = new ArrayList<>();
    for (List<Point3> run : runs) {
      int from = 0;
      for (int i = SHORTEST_RUN; i + SHORTEST_RUN < run.size(); i++) {
        if (i >= from + SHORTEST_RUN && run.get(i).distance(run.get(from)) == 0) {
          parted.add(run.subList(from, i + 1));
          from = i + 1;
        }
      }
      parted.add(run.subList(from, run.size()));
    }
    return parted;
  }

  /** Each run a loop, or else a side, whose other side comes next or in the file's second half. */
  private static List<List<List<Point3>>> byEnds(List<List<Point3>> runs) {
    if (runs.stream().anyMatch(run -> run.size() < SHORTEST_RUN)) {
      return List.of();
    }
    if (runs.stream().allMatch(run -> run.get(0).distance(last(run)) <= GAP * Point3.extent(run))) {
      return runs.stream().map(List::of).toList();
    }
    int half = runs.size() / 2;
    List<List<List<Point3>>> adjacent = new ArrayList<>();
    List<List<List<Point3>>> apart = new ArrayList<>();
    for (int i = 0; i < half; i++) {
      adjacent.add(runs.subList(2 * i, 2 * i + 2));
      apart.add(List.of(runs.get(i), runs.get(half + i)));
    }
    List<List<List<Point3>>> pairs = widestGap(adjacent) <= widestGap(apart) ? adjacent : apart;
    return runs.size() % 2 == 0 && widestGap(pairs) <= GAP ? pairs : List.of();
  }

  /** Between the ends of two sides, as a share of their extent. */
  private static double widestGap(List<List<List<Point3>>> pairs) {
    double widest = 0;
    for (List<List<Point3>> pair : pairs) {
      List<Point3> one = pair.get(0);
      List<Point3> two = pair.get(1);
      double alike = one.get(0).distance(two.get(0)) + last(one).distance(last(two));
      double opposed = one.get(0).distance(last(two)) + last(one).distance(two.get(0));
      widest = Math.max(widest, Math.min(alike, opposed) / Point3.extent(one));
    }
    return widest;
  }

  private static Point3 last(List<Point3> run) {
    return run.get(run.size() - 1);
  }
}
