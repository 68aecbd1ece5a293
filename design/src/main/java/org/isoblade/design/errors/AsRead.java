package org.isoblade.design.errors;

import java.util.List;
import org.isoblade.boundary.Distribution;
import org.isoblade.design.units.Dimension;
import org.isoblade.profiles.Point;

/** What the readers made of a case's data files, so that a misreading can be seen. */
public record AsRead(List<WallTable> tables, List<Amendment> amendments) {
  /**
   * A table that was put on a wall.
   *
   * @param key the case's key for it, such as gas.h
   * @param placement a sentence that says how its rows found their places
   */
  public record WallTable(
      String key,
      String file,
      int wall,
      Dimension dimension,
      Distribution values,
      String placement) {}

  /** A line of a shape file that was left out, or else one that was added to it. In metres. */
  public record Amendment(boolean leftOut, List<Point> line) {}
}
