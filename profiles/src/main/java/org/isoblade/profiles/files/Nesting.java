package org.isoblade.profiles.files;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.isoblade.profiles.InputException;
import org.isoblade.profiles.Polygon;
import org.isoblade.profiles.Section;
import org.isoblade.profiles.Shape;

/** Tells a file's outline from its passages. */
final class Nesting {
  private Nesting() {}

  /** The largest loop, then the others in their order. Crossings are left to the section. */
  static List<Shape> outerFirst(List<Shape> loops, Findings findings) {
    if (loops.size() == 1) {
      return loops;
    }
    if (loops.size() > Section.MOST_PASSAGES + 1) {
      throw new InputException(
          "the file holds "
              + (loops.size() - 1)
              + " inner loops, past the limit of "
              + Section.MOST_PASSAGES
              + " passages; export one section only");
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
      if (!loop.equals(largest)
          && largest.ring().bounds().contains(loop.ring().bounds())
          && largest.ring().contains(loop.center())
          && largest.ring().contains(loop.ring().vertex(0))) {
        throw Findings.faultAt(
            loop.center(),
            0,
            "a loop lies inside another inner loop, at "
                + Section.PLACE
                + "; remove the sheet's frame or the insert, or choose a drawing's layer");
      }
    }
    if (outer.ring().size() == 4
        && largest instanceof Polygon
        && new Section(largest, List.of()).meanLine().isPresent()) {
      findings.warn(
          "a rectangle round a blade-like shape is taken for the outline; if it is the sheet's frame, remove it or choose a layer");
    }
    inner.add(0, outer);
    return inner;
  }
}
