package org.isoblade.relaxation;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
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

  private record Edge(Point from, Point to) {}

  private final double level;
  private final List<Edge> lines = new ArrayList<>();
  private final List<Edge> walls = new ArrayList<>();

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
    cells.forEach(
        cell -> {
          double[] values = cell.temperature;
          double least = Double.POSITIVE_INFINITY;
          double greatest = Double.NEGATIVE_INFINITY;
          boolean cut = false;
          for (int v = 0; v < values.length; v++) {
            least = Math.min(least, values[v]);
            greatest = Math.max(greatest, values[v]);
            cut |= cell.wallFollows[v];
          }
          for (Isotherms tracer : tracers) {
            if (tracer.level <= greatest && (cut || tracer.level > least)) {
              tracer.trace(cell, values);
            }
          }
        });
    return tracers.stream().map(Isotherms::contour).toList();
  }

  /** Round the cell, a line runs from each place where the value drops to where it rises again. */
  private void trace(MetalCell cell, double[] values) {
    int n = values.length;
    int start = 0;
    while (values[start] < level) {
      start++;
    }
    Point dropped = vertex(cell, start);
    for (int k = 0; k < n; k++) {
      int a = (start + k) % n;
      int b = (a + 1) % n;
      if (values[a] < level && values[b] < level) {
        continue;
      }
      Point from = values[a] >= level ? vertex(cell, a) : crossing(cell, values, b, a);
      Point to = values[b] >= level ? vertex(cell, b) : crossing(cell, values, a, b);
      if (values[a] < level) {
        add(lines, dropped, from);
      }
      if (cell.wallFollows[a]) {
        add(walls, from, to);
      }
      dropped = to;
    }
  }

  private static void add(List<Edge> edges, Point from, Point to) {
    if (!from.equals(to)) {
      edges.add(new Edge(from, to));
    }
  }

  private static Point vertex(MetalCell cell, int v) {
    return new Point(cell.x[v], cell.y[v]);
  }

  /** Always from the high end, so that the two cells on an edge find the very same point. */
  private Point crossing(MetalCell cell, double[] values, int high, int low) {
    return vertex(cell, high)
        .toward(vertex(cell, low), (values[high] - level) / (values[high] - values[low]));
  }

  private Contour contour() {
    List<Edge> boundary = new ArrayList<>(lines);
    boundary.addAll(walls);
    return new Contour(level, chains(lines), chains(boundary));
  }

  private static List<List<Point>> chains(List<Edge> edges) {
    Map<Point, Deque<Point>> leaving = new LinkedHashMap<>();
    Set<Point> entered = new HashSet<>();
    for (Edge edge : edges) {
      leaving.computeIfAbsent(edge.from, p -> new ArrayDeque<>(1)).add(edge.to);
      entered.add(edge.to);
    }
    List<List<Point>> chains = new ArrayList<>();
    for (boolean open : new boolean[] {true, false}) {
      for (Map.Entry<Point, Deque<Point>> start : leaving.entrySet()) {
        while (!start.getValue().isEmpty() && !(open && entered.contains(start.getKey()))) {
          List<Point> chain = new ArrayList<>(List.of(start.getKey()));
          Deque<Point> next = start.getValue();
          while (next != null && !next.isEmpty()) {
            chain.add(next.remove());
            next = leaving.get(chain.get(chain.size() - 1));
          }
          chains.add(chain);
        }
      }
    }
    return chains;
  }
}
