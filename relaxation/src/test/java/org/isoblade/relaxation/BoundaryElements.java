package org.isoblade.relaxation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeSet;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.isoblade.boundary.Wall;
import org.isoblade.boundary.WallCondition;
import org.isoblade.profiles.Ellipse;
import org.isoblade.profiles.Point;
import org.isoblade.profiles.Ring;
import org.isoblade.profiles.Section;
import org.isoblade.profiles.Shape;

/**
 * An independent solver for the tests: Green's third identity, collocated at the three Gauss points
 * of quadratic panels that shrink toward corners and zone ends. It has no grid. It takes polygons
 * and true circles, a constant k, and bare walls without radiation.
 */
final class BoundaryElements {
  private static final double NODE = Math.sqrt(0.6);
  private static final double[] NODES = {-NODE, 0, NODE};
  private static final double[] WEIGHTS = {5.0 / 9, 8.0 / 9, 5.0 / 9};

  /** A straight edge or an arc, for t from −1 to 1. A straight one has a radius of zero. */
  private record Panel(int wall, double from, double to, Point start, Point end, double radius) {
    double station(double t) {
      return from + (to - from) * (t + 1) / 2;
    }

    /** An arc keeps its centre in {@code start}. */
    Point place(double t) {
      return radius == 0
          ? start.toward(end, (t + 1) / 2)
          : start.plus(new Point(radius, 0).turned(station(t) / radius));
    }

    Point outOfMetal(Point place) {
      Point out =
          radius == 0
              ? new Point(end.y() - start.y(), start.x() - end.x()).times(1 / (to - from))
              : place.minus(start).times(1 / radius);
      return wall == 0 ? out : out.times(-1);
    }
  }

  private final Conduction problem;
  private final Section section;
  private final List<Panel> panels = new ArrayList<>();
  private final Point[] places;
  private final Point[] normals;

  /** At each node: the temperature, and its slope out of the metal. */
  final double[] temperature;

  final double[] slope;

  static BoundaryElements solve(Conduction problem) {
    return new BoundaryElements(problem, 1).solved();
  }

  /** A {@code fineness} of 2 halves the panels, and grades them twice as deep. */
  BoundaryElements(Conduction problem, int fineness) {
    this.problem = problem;
    section = problem.section();
    for (int wall = 0; wall < section.wallCount(); wall++) {
      cut(wall, fineness);
    }
    places = new Point[3 * panels.size()];
    normals = new Point[places.length];
    for (int i = 0; i < places.length; i++) {
      places[i] = panels.get(i / 3).place(NODES[i % 3]);
      normals[i] = panels.get(i / 3).outOfMetal(places[i]);
    }
    temperature = new double[places.length];
    slope = new double[places.length];
  }

  private void cut(int wall, int fineness) {
    Shape shape = section.wall(wall);
    Ring ring = shape.ring();
    Wall conditions = problem.walls().get(wall);
    TreeSet<Double> marks = new TreeSet<>(List.of(0.0, shape.perimeter()));
    Arrays.stream(conditions.breaks()).forEach(marks::add);
    TreeSet<Double> singular = new TreeSet<>();
    if (conditions.stretches().size() > 1) {
      conditions.stretches().forEach(stretch -> singular.add(stretch.start()));
    }
    for (int v = 0; v < ring.size() && !(shape instanceof Ellipse); v++) {
      double station = ring.stationOfVertex(v);
      marks.add(station);
      if (ring.inwardAt(station - 1e-10).dot(ring.inwardAt(station + 1e-10)) < 0.88) {
        singular.add(station);
      }
    }
    if (singular.contains(0.0)) {
      singular.add(shape.perimeter());
    }
    TreeSet<Double> cuts = new TreeSet<>(marks);
    for (double from : marks.headSet(shape.perimeter())) {
      double to = marks.higher(from);
      int parts =
          (int) Math.ceil((to - from) * fineness * (wall == 0 ? 160 : 28) / shape.perimeter());
      double step = (to - from) / parts;
      for (int i = 1; i < parts; i++) {
        cuts.add(from + i * step);
      }
      for (int level = 1; level <= 6 * fineness; level++) {
        double near = step * Math.pow(0.35, level);
        cuts.add(singular.contains(from) ? from + near : from);
        cuts.add(singular.contains(to) ? to - near : to);
      }
    }
    for (double from : cuts.headSet(shape.perimeter())) {
      addPanels(wall, from, cuts.higher(from), fineness);
    }
  }

  /** Halves a panel while it is long for the gap to another wall. */
  private void addPanels(int wall, double from, double to, int fineness) {
    Shape shape = section.wall(wall);
    Ring ring = shape.ring();
    Panel panel =
        shape instanceof Ellipse circle
            ? new Panel(wall, from, to, circle.center(), circle.center(), circle.length() / 2)
            : new Panel(wall, from, to, ring.pointAt(from), ring.pointAt(to), 0);
    double gap = Double.POSITIVE_INFINITY;
    for (int other = 0; other < section.wallCount(); other++) {
      gap = other == wall ? gap : Math.min(gap, section.wall(other).distance(panel.place(0)));
    }
    if ((to - from) * fineness > gap) {
      addPanels(wall, from, (from + to) / 2, fineness);
      addPanels(wall, (from + to) / 2, to, fineness);
    } else if (to - from > 1e-12) {
      panels.add(panel);
    }
  }

  BoundaryElements solved() {
    int n = places.length;
    double k = problem.conductivity().at(0);
    // The temperature and the slope at each node are straight lines in its one unknown.
    double[] temperatureRate = new double[n];
    double[] slopeRate = new double[n];
    for (int i = 0; i < n; i++) {
      Panel panel = panels.get(i / 3);
      double station = panel.station(NODES[i % 3]);
      WallCondition condition = problem.walls().get(panel.wall).at(station);
      if (condition instanceof WallCondition.Held held) {
        temperature[i] = held.temperature();
        slopeRate[i] = 1 / (panel.to - panel.from);
      } else if (condition instanceof WallCondition.Convective film) {
        temperatureRate[i] = 1;
        slopeRate[i] = -film.h().at(station) / k;
        slope[i] = -slopeRate[i] * film.temperature().at(station);
      } else {
        temperatureRate[i] = 1;
        slope[i] = ((WallCondition.Flux) condition).intoMetal() / k;
      }
    }
    DMatrixRMaj matrix = new DMatrixRMaj(n, n);
    DMatrixRMaj known = new DMatrixRMaj(n, 1);
    for (int i = 0; i < n; i++) {
      Layers layers = new Layers(places[i]);
      layers.dipoles[i] -= Arrays.stream(layers.dipoles).sum();
      for (int j = 0; j < n; j++) {
        matrix.set(i, j, layers.dipoles[j] * temperatureRate[j] - layers.sources[j] * slopeRate[j]);
        known.data[i] -= layers.dipoles[j] * temperature[j] - layers.sources[j] * slope[j];
      }
    }
    DMatrixRMaj unknowns = new DMatrixRMaj(n, 1);
    CommonOps_DDRM.solve(matrix, known, unknowns);
    for (int i = 0; i < n; i++) {
      temperature[i] += temperatureRate[i] * unknowns.data[i];
      slope[i] += slopeRate[i] * unknowns.data[i];
    }
    return this;
  }

  /** Each node's weights in ∮ ln r ∂T/∂n ds and ∮ T ∂ln r/∂n ds, seen from one place. */
  private final class Layers {
    final double[] sources = new double[places.length];
    final double[] dipoles = new double[places.length];
    private final Point from;

    Layers(Point from) {
      this.from = from;
      for (int i = 0; i < places.length; i += 3) {
        Panel panel = panels.get(i / 3);
        double length = panel.to - panel.from;
        if (places[i + 1].distance(from) < 6 * length) {
          integrate(i, -1, 1);
          continue;
        }
        for (int g = 0; g < 3; g++) {
          add(i + g, places[i + g].minus(from), normals[i + g], WEIGHTS[g] * length / 2);
        }
      }
    }

    private void integrate(int first, double a, double b) {
      Panel panel = panels.get(first / 3);
      double length = (b - a) / 2 * (panel.to - panel.from);
      if (panel.place((a + b) / 2).distance(from) < 5 * length) {
        if (length > 1e-6 * (panel.to - panel.from) && length > 1e-13) {
          integrate(first, a, (a + b) / 2);
          integrate(first, (a + b) / 2, b);
        }
        return;
      }
      for (int g = 0; g < 3; g++) {
        double t = (a + b + (b - a) * NODES[g]) / 2;
        Point place = panel.place(t);
        Point normal = panel.outOfMetal(place);
        for (int node = 0; node < 3; node++) {
          add(first + node, place.minus(from), normal, shape(node, t) * WEIGHTS[g] * length / 2);
        }
      }
    }

    private void add(int node, Point r, Point normal, double weight) {
      sources[node] += weight * Math.log(r.dot(r)) / 2;
      dipoles[node] += weight * r.dot(normal) / r.dot(r);
    }
  }

  private static double shape(int node, double t) {
    double x = t / NODE;
    return node == 1 ? 1 - x * x : x * (x + node - 1) / 2;
  }

  /** In the metal, or on the wall nearest to a place outside it. */
  double at(Point p) {
    for (int wall = 0; wall < section.wallCount(); wall++) {
      if (section.wall(wall).distance(p) < 1e-9
          && problem.walls().get(wall).at(section.wall(wall).ring().station(p))
              instanceof WallCondition.Held held) {
        return held.temperature();
      }
    }
    Layers layers = new Layers(section.nearestMetal(p));
    double sum = 0;
    for (int j = 0; j < places.length; j++) {
      sum += layers.dipoles[j] * temperature[j] - layers.sources[j] * slope[j];
    }
    double angle = Arrays.stream(layers.dipoles).sum();
    // At a sharp tip, dividing by its small angle would magnify the quadrature's error.
    return angle > 1 ? sum / angle : along(0, section.outline().ring().station(p), temperature);
  }

  double fluxIntoMetal(int wall, double station) {
    return along(wall, station, slope) * problem.conductivity().at(0);
  }

  private double along(int wall, double station, double[] values) {
    int p = 0;
    while (panels.get(p).wall != wall || panels.get(p).to < station - 1e-12) {
      p++;
    }
    Panel panel = panels.get(p);
    double t = 2 * (station - panel.from) / (panel.to - panel.from) - 1;
    double sum = 0;
    for (int node = 0; node < 3; node++) {
      sum += shape(node, t) * values[3 * p + node];
    }
    return sum;
  }

  Solution.Temperatures temperatures() {
    return new Solution.Temperatures(
        extreme(1),
        -extreme(-1),
        mean(),
        places[0],
        section.meanLine().stream().mapToDouble(line -> at(line.leadingEdge())).findAny(),
        section.meanLine().stream().mapToDouble(line -> at(line.trailingEdge())).findAny(),
        problem.probes().stream().map(this::at).toList());
  }

  /** Searches every panel whose nodes come near the best. */
  private double extreme(int sign) {
    double roughly = Arrays.stream(temperature).map(t -> sign * t).max().orElseThrow();
    double best = roughly;
    for (int i = 0; i < places.length; i += 3) {
      double first = sign * temperature[i];
      double last = sign * temperature[i + 2];
      double middle = sign * temperature[i + 1];
      double rise = Math.abs(first - middle) + Math.abs(last - middle);
      for (int step = -5; step <= 5 && middle + 2 * rise > roughly; step++) {
        best = Math.max(best, sign * at(panels.get(i / 3).place(step / 5.0)));
      }
    }
    return best;
  }

  /** By Green's second identity with r² / 4, whose Laplacian is one. */
  private double mean() {
    double sum = 0;
    for (int i = 0; i < places.length; i++) {
      Panel panel = panels.get(i / 3);
      Point r = places[i].minus(section.outline().center());
      sum +=
          WEIGHTS[i % 3]
              * (panel.to - panel.from)
              / 2
              * (temperature[i] * r.dot(normals[i]) / 2 - slope[i] * r.dot(r) / 4);
    }
    return sum / section.area();
  }
}
