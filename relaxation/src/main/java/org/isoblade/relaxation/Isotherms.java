package org.isoblade.relaxation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.isoblade.profiles.Point;

/** Contours of a field, traced through the true metal of each cell. */
public final class Isotherms {
  /** A quantity that follows from the place and the temperature there. */
  public interface Quantity {
    double at(double x, double y, double temperature);
  }

  /**
   * One contour.
   *
   * @param lines each from wall to wall, or closed by a repeated first point
   * @param above closed loops round all the metal at or above the level, holes clockwise. Filled
   *     from the lowest level up, they paint the bands.
   */
  public record Contour(double level, List<List<Point>> lines, List<List<Point>> above) {}

  private final double level;
  private final Chains lines = new Chains();

  private Isotherms(double level) {
    this.level = level;
  }

  /** The isotherms at the given temperatures. */
  public static List<Contour> of(TemperatureField field, double... levels) {
    return of(field.cells(), levels);
  }

  /** The contours of another quantity, which must be continuous. */
  public static List<Contour> of(TemperatureField field, Quantity quantity, double... levels) {
    return of(field.cells().mapped(quantity), levels);
  }

  static List<Contour> of(MetalCells cells, double... levels) {
    List<Isotherms> tracers = new ArrayList<>();
    for (double level : levels) {
      tracers.add(new Isotherms(level));
    }
    Isotherms[] rising = tracers.toArray(new Isotherms[0]);
    Arrays.sort(rising, (one, other) -> Double.compare(one.level, other.level));
    WallLines walls = new WallLines();
    cells.scan(cell -> trace(cell, rising, walls));
    List<WallLines.Line> lines = walls.joined();
    return tracers.stream().map(tracer -> tracer.contour(lines)).toList();
  }

  /** Traces the levels that cross a cell, and keeps its pieces of wall. */
  private static void trace(MetalCell cell, Isotherms[] rising, WallLines walls) {
    double least = Double.POSITIVE_INFINITY;
    double greatest = Double.NEGATIVE_INFINITY;
    for (double value : cell.temperature) {
      if (Double.isNaN(value)) {
        return;
      }
      least = value < least ? value : least;
      greatest = value > greatest ? value : greatest;
    }
    walls.add(cell);
    int first = 0;
    for (int end = rising.length; first < end; ) {
      int middle = (first + end) / 2;
      if (rising[middle].level > least) {
        end = middle;
      } else {
        first = middle + 1;
      }
    }
    for (int i = first; i < rising.length && rising[i].level <= greatest; i++) {
      rising[i].trace(cell, cell.temperature);
    }
  }

  /** Round the cell, a line runs from each place where the value drops to where it rises again. */
  private void trace(MetalCell cell, double[] values) {
    int n = values.length;
    int start = 0;
    while (values[start] < level) {
      start++;
    }
    for (int k = 0, high = start; k < n; k++) {
      int a = (start + k) % n;
      int b = (a + 1) % n;
      if (values[b] >= level) {
        if (values[a] < level) {
          lines.add(crossing(cell, high, (high + 1) % n), crossing(cell, b, a));
        }
        high = b;
      }
    }
  }

  private Point crossing(MetalCell cell, int high, int low) {
    return crossing(
        new Point(cell.x[high], cell.y[high]),
        cell.temperature[high],
        new Point(cell.x[low], cell.y[low]),
        cell.temperature[low]);
  }

  private Point crossing(WallLines.Line wall, int high, int low) {
    return crossing(
        wall.points.get(high), wall.values[high], wall.points.get(low), wall.values[low]);
  }

  /** Always from the high end, so that all that share an edge find the very same point. */
  private Point crossing(Point high, double highValue, Point low, double lowValue) {
    return high.toward(low, (highValue - level) / (highValue - lowValue));
  }

  private Contour contour(List<WallLines.Line> walls) {
    List<List<Point>> traced = lines.joined();
    Chains boundary = new Chains();
    for (List<Point> line : traced) {
      boundary.add(line);
    }
    for (WallLines.Line wall : walls) {
      addAbove(wall, boundary);
    }
    return new Contour(level, traced, boundary.joined());
  }

  /** The stretches of a wall that are at or above the level. */
  private void addAbove(WallLines.Line wall, Chains boundary) {
    int n = wall.values.length;
    for (int from = 0, to = 0; from < n; from = ++to) {
      while (to < n && wall.values[to] >= level) {
        to++;
      }
      if (to > from && from > 0) {
        boundary.add(crossing(wall, from, from - 1), wall.points.get(from));
      }
      if (to > from + 1) {
        boundary.add(wall.points.subList(from, to));
      }
      if (to > from && to < n) {
        boundary.add(wall.points.get(to - 1), crossing(wall, to - 1, to));
      }
    }
  }
}
