package org.isoblade.profiles.files;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.isoblade.profiles.InputException;
import org.isoblade.profiles.Section;
import org.isoblade.profiles.Shape;

/** Tells a file's outline from its passages. */
final class Nesting {
  private Nesting() {}

  /** The largest loop, then the others in their order. Crossings are left to the section. */
  static List<Shape> outerFirst(List<Shape> given, Findings findings) {
    refuseTooMany(given.size() - 1);
    List<Shape> loops = given.size() == 1 ? given : Surroundings.without(given, findings);
    if (loops.size() == 1) {
      return loops;
    }
    Shape outer = Collections.max(loops, Comparator.comparingDouble(Shape::area));
    List<Shape> inner = new ArrayList<>(loops);
    inner.remove(outer);
    Shape largest = Collections.max(inner, Comparator.comparingDouble(Shape::area));
    for (Shape loop : inner) {
      if (!outer.ring().contains(loop.ring().vertex(0)) && !outer.ring().contains(loop.center())) {
        throw Findings.faultAt(
            loop.center(),
            0,
            "a second shape lies outside the largest one, at "
                + Section.PLACE
                + "; keep one section in the file, or choose a drawing's layer");
      }
      if (!loop.equals(largest) && holds(largest, loop)) {
        throw Findings.faultAt(
            loop.center(),
            0,
            "a loop lies inside another inner loop, at "
                + Section.PLACE
                + "; remove the sheet's frame or the insert, or choose a drawing's layer");
      }
    }
    inner.add(0, outer);
    return inner;
  }

  /** The loops of a file that holds only passages. */
  static List<Shape> sideBySide(List<Shape> loops) {
    refuseTooMany(loops.size());
    Shape largest = Collections.max(loops, Comparator.comparingDouble(Shape::area));
    for (Shape loop : loops) {
      if (!loop.equals(largest) && holds(largest, loop)) {
        throw Findings.faultAt(
            loop.center(),
            0,
            "a loop lies inside another, at "
                + Section.PLACE
                + "; keep only passages in this file or layer, or give it as the outline's");
      }
    }
    return loops;
  }

  /** A thin cambered blade's centroid may lie outside it, so a second vertex is tried instead. */
  static boolean holds(Shape outer, Shape inner) {
    return outer.ring().bounds().contains(inner.ring().bounds())
        && outer.ring().contains(inner.ring().vertex(0))
        && outer.ring().contains(inner.ring().vertex(inner.ring().size() / 2));
  }

  private static void refuseTooMany(int passages) {
    if (passages > Section.MOST_PASSAGES) {
      throw new InputException(
          "the file holds "
              + passages
              + " inner loops, past the limit of "
              + Section.MOST_PASSAGES
              + " passages; export one section only");
    }
  }
}
