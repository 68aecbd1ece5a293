package org.isoblade.profiles;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.isoblade.profiles.Clearances.Gap;
import org.isoblade.profiles.InputException.Problem;
import org.jspecify.annotations.Nullable;

/**
 * A blade's cross-section: an outline and its passages, in metres. Every passage lies in the metal
 * and touches nothing. Walls are numbered: 0 is the outline, 1 the first passage.
 */
public final class Section {
  /** Stands in a problem's message for its place, which is shown in the user's own unit. */
  public static final String PLACE = "{place}";

  /** The most passages that a case or a drawing may have. */
  public static final int MOST_PASSAGES = 10_000;

  /** Walls closer than this share of the outline's perimeter count as touching. */
  private static final double TOUCHING = 1e-7;

  private final Shape outline;
  private final List<Passage> passages;
  private final @Nullable Gap thinnest;
  private final @Nullable MeanLine givenMeanLine;

  /** A fault in the layout, and the passage to blame, counted from 0. */
  public record Fault(int passage, Problem problem) {}

  /**
   * A section whose edges are found from its outline.
   *
   * @throws InputException if a passage touches or crosses a wall; {@link #faults} tells which
   */
  public Section(Shape outline, List<Passage> passages) {
    this(outline, passages, null);
  }

  private Section(Shape outline, List<Passage> passages, @Nullable MeanLine givenMeanLine) {
    this.outline = outline;
    this.passages = List.copyOf(passages);
    this.givenMeanLine = givenMeanLine;
    Gap least = null;
    for (Gap gap : gaps(outline, passages)) {
      least = least == null || gap.thickness() < least.thickness() ? gap : least;
    }
    thinnest = least;
    if (least != null && least.thickness() <= TOUCHING * outline.perimeter()) {
      throw new InputException(faults(outline, passages).stream().map(Fault::problem).toList());
    }
  }

  private static List<Gap> gaps(Shape outline, List<Passage> passages) {
    List<Shape> shapes = new ArrayList<>();
    for (Passage passage : passages) {
      shapes.add(passage.shape());
    }
    List<Gap> gaps = Clearances.toOutline(outline, shapes);
    double reach = Double.POSITIVE_INFINITY;
    for (Gap gap : gaps) {
      reach = Math.min(reach, Math.max(gap.thickness(), TOUCHING * outline.perimeter()));
    }
    gaps.addAll(Clearances.betweenPassages(shapes, reach));
    return gaps;
  }

  /** Everything that keeps these shapes from being a section. */
  public static List<Fault> faults(Shape outline, List<Passage> passages) {
    double touching = TOUCHING * outline.perimeter();
    List<Fault> faults = new ArrayList<>();
    for (Gap gap : gaps(outline, passages)) {
      if (gap.thickness() > touching) {
        continue;
      }
      String verb =
          gap.thickness() > -touching ? "touches or crosses" : gap.crosses() ? "crosses" : "";
      String fault;
      if (gap.other() >= 0) {
        fault =
            (verb.isEmpty() ? "overlaps" : verb)
                + " passage \""
                + passages.get(gap.other()).name()
                + "\" near "
                + PLACE
                + "; move them apart, or draw them as one shape";
      } else if (verb.isEmpty()) {
        fault = "lies outside the outline, at " + PLACE + "; check its position and length_unit";
      } else {
        fault = verb + " the outline near " + PLACE + "; move it inward or make it smaller";
      }
      String message = "passage \"" + passages.get(gap.passage()).name() + "\" " + fault;
      faults.add(new Fault(gap.passage(), new Problem(null, 0, message, gap.place())));
    }
    return faults;
  }

  /** The same section with its edges at the outline's points nearest to those given. */
  public Section withEdges(@Nullable Point leading, @Nullable Point trailing) {
    Ring ring = outline.ring();
    Optional<MeanLine> found = meanLine();
    if (leading == null && trailing != null) {
      leading = EdgeFinder.opposite(ring, found, trailing);
    }
    if (trailing == null && leading != null) {
      trailing = EdgeFinder.opposite(ring, found, leading);
    }
    if (leading == null || trailing == null) {
      return this;
    }
    if (ring.nearest(leading).distance(ring.nearest(trailing)) < 1e-3 * ring.perimeter()) {
      throw new InputException(
          "the leading and trailing edges fall on the same place; give a point near each end");
    }
    return new Section(outline, passages, MeanLine.between(ring, leading, trailing));
  }

  /** A section whose mean line is known already. */
  public static Section withMeanLine(Shape outline, List<Passage> passages, MeanLine line) {
    return new Section(outline, passages, line);
  }

  /** The same outline and edges with other passages. */
  public Section withPassages(List<Passage> others) {
    return new Section(outline, others, givenMeanLine);
  }

  public Shape outline() {
    return outline;
  }

  public List<Passage> passages() {
    return passages;
  }

  public int wallCount() {
    return passages.size() + 1;
  }

  public Shape wall(int index) {
    return index == 0 ? outline : passages.get(index - 1).shape();
  }

  /** The number of the passage's wall nearest to a point. There must be a passage. */
  public int wallNearest(Point p) {
    int nearest = 1;
    for (int wall = 2; wall < wallCount(); wall++) {
      nearest = wall(wall).distance(p) < wall(nearest).distance(p) ? wall : nearest;
    }
    return nearest;
  }

  /** The metal's area. */
  public double area() {
    double area = outline.area();
    for (Passage passage : passages) {
      area -= passage.shape().area();
    }
    return area;
  }

  /** The length of all walls together. */
  public double wallLength() {
    double length = 0;
    for (int wall = 0; wall < wallCount(); wall++) {
      length += wall(wall).perimeter();
    }
    return length;
  }

  /** The thinnest wall or ligament; empty without passages. */
  public Optional<Gap> thinnestWall() {
    return Optional.ofNullable(thinnest);
  }

  /** From leading to trailing edge; empty if the outline has no blunt end and thin end. */
  public Optional<MeanLine> meanLine() {
    if (givenMeanLine != null) {
      return Optional.of(givenMeanLine);
    }
    return outline instanceof Polygon polygon ? polygon.meanLine() : Optional.empty();
  }

  /** Whether the metal turns round a corner by more than 30°, as at a square passage or a notch. */
  public boolean hasInnerCorner() {
    for (int wall = 0; wall < wallCount(); wall++) {
      if (wall(wall) instanceof Polygon polygon
          && polygon.ring().turnsSharply(wall > 0, Math.toRadians(30))) {
        return true;
      }
    }
    return false;
  }

  /** Whether the point is in the metal, or within {@code margin} of it. */
  public boolean holds(Point p, double margin) {
    return nearestMetal(p).distance(p) <= margin;
  }

  /** The point itself if it is in the metal, or else the nearest on a wall. */
  public Point nearestMetal(Point p) {
    for (int wall = 0; wall < wallCount(); wall++) {
      if (Clearances.encloses(wall(wall), p) != (wall == 0)) {
        return wall(wall).nearest(p);
      }
    }
    return p;
  }
}
