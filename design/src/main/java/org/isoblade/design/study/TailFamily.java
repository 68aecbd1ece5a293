package org.isoblade.design.study;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoublePredicate;
import org.isoblade.boundary.Wall;
import org.isoblade.profiles.Clearances;
import org.isoblade.profiles.InputException;
import org.isoblade.profiles.MeanLine;
import org.isoblade.profiles.Passage;
import org.isoblade.profiles.Point;
import org.isoblade.profiles.Ring;
import org.isoblade.profiles.Section;
import org.isoblade.profiles.Shape;
import org.isoblade.profiles.TrimmedOutline;
import org.isoblade.relaxation.Conduction;
import org.jspecify.annotations.Nullable;

/**
 * One blade with every tail length that can be built: the distance from its last passage's wall to
 * its trailing edge. A member is named by how far, along the mean line, the edge is trimmed back or
 * the passage slid toward it.
 */
public final class TailFamily {
  private static final int SCAN = 48;
  private static final int HALVINGS = 18;

  /** A length this close to an end of the range, as a share of it, is that end, rounded. */
  private static final double ROUNDING = 2e-3;

  private final Conduction blade;
  private final MeanLine line;
  private final int last;
  private final boolean sliding;
  private final double minWall;
  private final double leastMove;
  private final double greatestMove;

  /** The section must have a mean line and a passage. */
  public TailFamily(Conduction problem, boolean sliding, double minWall) {
    // Probes could end up outside the metal.
    blade = new Conduction(problem.section(), problem.conductivity(), problem.walls());
    line = blade.section().meanLine().orElseThrow();
    last = blade.section().wallNearest(line.trailingEdge()) - 1;
    this.sliding = sliding;
    this.minWall = minWall;
    double step = 2 * lengthOf(blade.section()) / SCAN;
    double start = 0;
    // A larger minimum wall than the blade now has may be met further forward.
    while (!buildable(start)) {
      start -= step;
      if (!sliding || start < -line.length()) {
        throw new InputException(
            "no tail leaves that minimum wall round passage \"" + passageName() + "\"; lower it");
      }
    }
    leastMove = sliding ? limit(start, -step) : 0;
    greatestMove = limit(start, step);
  }

  private String passageName() {
    return blade.section().passages().get(last).name();
  }

  public double shortest() {
    return lengthAt(greatestMove);
  }

  public double longest() {
    return lengthAt(leastMove);
  }

  /** The blade with that tail; null if it cannot be built. */
  public @Nullable Conduction withLength(double length) {
    if (length < shortest() * (1 - ROUNDING) || length > longest() * (1 + ROUNDING)) {
      return null;
    }
    return at(lastWhere(move -> lengthAt(move) >= length, leastMove, greatestMove));
  }

  private double limit(double start, double step) {
    double move = start;
    while (buildable(move + step)) {
      move += step;
    }
    return lastWhere(this::buildable, move, move + step);
  }

  private static double lastWhere(DoublePredicate holds, double from, double to) {
    double good = from;
    double bad = to;
    for (int i = 0; i < HALVINGS; i++) {
      double middle = (good + bad) / 2;
      if (holds.test(middle)) {
        good = middle;
      } else {
        bad = middle;
      }
    }
    return good;
  }

  private boolean buildable(double move) {
    Section section;
    try {
      section = at(move).section();
    } catch (InputException crossing) {
      return false;
    }
    List<Shape> shapes = section.passages().stream().map(Passage::shape).toList();
    List<Clearances.Gap> gaps = new ArrayList<>(Clearances.betweenPassages(shapes, minWall));
    gaps.removeIf(gap -> gap.passage() != last && gap.other() != last);
    gaps.addAll(Clearances.toOutline(section.outline(), List.of(shapes.get(last))));
    return section.wallNearest(section.meanLine().orElseThrow().trailingEdge()) == last + 1
        && gaps.stream().allMatch(gap -> gap.thickness() >= minWall * (1 - 1e-9));
  }

  private double lengthAt(double move) {
    return lengthOf(at(move).section());
  }

  /** The tail length of a section with a mean line and a passage. */
  public static double lengthOf(Section section) {
    Point edge = section.meanLine().orElseThrow().trailingEdge();
    return section.wall(section.wallNearest(edge)).distance(edge);
  }

  private Conduction at(double move) {
    if (move == 0) {
      return blade;
    }
    return sliding ? slid(move) : trimmed(move);
  }

  /** The passage keeps its offset from the mean line, and its own direction. */
  private Conduction slid(double move) {
    List<Passage> passages = new ArrayList<>(blade.section().passages());
    Passage passage = passages.get(last);
    double from = line.distanceOf(passage.shape().center());
    Point shift = line.pointAt(from + move).minus(line.pointAt(from));
    passages.set(last, new Passage(passage.name(), passage.shape().moved(shift, 1)));
    return new Conduction(
        blade.section().withPassages(passages), blade.conductivity(), blade.walls());
  }

  private Conduction trimmed(double move) {
    // The mean line's last circle is the present edge's own.
    double center = line.distanceOf(line.points().get(line.points().size() - 2)) - move;
    Ring whole = blade.section().outline().ring();
    TrimmedOutline trimmed = new TrimmedOutline(whole, line, center);
    List<Wall> walls = new ArrayList<>(blade.walls());
    walls.set(0, walls.get(0).carried(trimmed::station, trimmed.outline().perimeter()));
    return new Conduction(
        Section.withMeanLine(trimmed.outline(), blade.section().passages(), trimmed.meanLine()),
        blade.conductivity(),
        walls);
  }
}
