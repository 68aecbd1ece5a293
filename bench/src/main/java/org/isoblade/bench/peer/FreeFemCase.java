package org.isoblade.bench.peer;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.isoblade.bench.peer.InnerNodes.MeshNode;
import org.isoblade.boundary.WallCondition.Convective;
import org.isoblade.profiles.Figures;
import org.isoblade.profiles.Point;
import org.isoblade.profiles.Ring;
import org.isoblade.profiles.Section;
import org.isoblade.relaxation.Conductivity;

/**
 * FreeFEM as its expert would run it. Its elements are straight-sided, so boundary nodes are graded
 * by curvature and set just outside the curve, where they keep its area. That is worked out here,
 * outside FreeFEM's time.
 *
 * @param edge the longest boundary edge, over the square root of the metal's area
 * @param perTurn the edges that a full turn of the outline gets
 * @param perPassage the fewest edges that a passage gets
 */
record FreeFemCase(Subject subject, double edge, int perTurn, int perPassage, String solver)
    implements Configuration {
  private static final int FINE_STEPS = 4000;

  /** FreeFEM's parser takes no longer list. */
  private static final int LONGEST_ARRAY = 1020;

  private static final Path SCRIPT = Path.of("bench/target/section.edp");

  @Override
  public String label() {
    return "edge "
        + Figures.of(edge, 2)
        + ", "
        + perTurn
        + " a turn, "
        + perPassage
        + " a passage, "
        + solver;
  }

  FreeFemCase with(String otherSolver) {
    return new FreeFemCase(subject, edge, perTurn, perPassage, otherSolver);
  }

  @Override
  public List<String> command(int variants) {
    try (InputStream body = Objects.requireNonNull(getClass().getResourceAsStream("section.edp"))) {
      String options =
          (solver.equals("UMFPACK") ? "" : "sym = 1, positive = 1, ")
              + "solver = \""
              + solver
              + "\"";
      String script =
          new String(body.readAllBytes(), StandardCharsets.UTF_8).replace("SOLVER", options);
      Files.writeString(SCRIPT, data(variants) + script);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return List.of("FreeFem++-nw", "-v", "0", "-ne", SCRIPT.toString());
  }

  @Override
  public List<Answer> parse(String output) {
    return output
        .lines()
        .filter(line -> line.startsWith("@ "))
        .map(line -> line.split(" ", -1))
        .map(
            w ->
                new Answer(
                    Double.parseDouble(w[1]),
                    Double.parseDouble(w[2]),
                    Double.parseDouble(w[3]),
                    Integer.parseInt(w[4])))
        .toList();
  }

  private String data(int variants) {
    Section section = subject.problem.section();
    double unit = Math.sqrt(section.area());
    Ring ring = section.outline().ring();
    List<Double> stations = stations(ring, edge * unit);
    List<Point> nodes = nodes(ring, stations).stream().map(p -> p.times(1 / unit)).toList();
    int edges = stations.size() - 1;
    int holes = section.passages().size();
    List<Point> slopes = new ArrayList<>();
    List<Double> levels = new ArrayList<>();
    for (int i = 0; i < edges; i++) {
      SimpleRegression h = new SimpleRegression();
      for (double t = 1.0 / 64; t < 1; t += 1.0 / 32) {
        h.addData(
            t,
            film(0)
                .h()
                .at(ring.wrap(stations.get(i) + t * (stations.get(i + 1) - stations.get(i)))));
      }
      Point along = nodes.get(i + 1).minus(nodes.get(i));
      slopes.add(along.times(h.getSlope() / along.dot(along)));
      levels.add(h.getIntercept() - slopes.get(i).dot(nodes.get(i)));
    }
    IntToDoubleFunction sides =
        i -> Math.max(perPassage, Math.ceil(section.wall(i + 1).perimeter() / (edge * unit)));
    Conductivity k = subject.problem.conductivity();
    double level = subject.problem.lumpedTemperature();
    double slope = k.at(level + 0.5) - k.at(level - 0.5);
    return innerNodes(nodes, sides, unit)
        + array("real", "px", edges + 1, i -> nodes.get(i).x())
        + array("real", "py", edges + 1, i -> nodes.get(i).y())
        + array("real", "cx", holes, i -> section.wall(i + 1).center().x() / unit)
        + array("real", "cy", holes, i -> section.wall(i + 1).center().y() / unit)
        + array("real", "radius", holes, i -> section.wall(i + 1).hydraulicDiameter() / 2 / unit)
        + array("real", "grow", holes, i -> grow(2 * Math.PI / sides.applyAsDouble(i)))
        + array("int", "sides", holes, i -> -sides.applyAsDouble(i))
        + array(
            "real",
            "h0",
            edges + holes,
            i -> i < edges ? levels.get(i) : film(i - edges + 1).h().at(0))
        + array("real", "hx", edges + holes, i -> i < edges ? slopes.get(i).x() : 0)
        + array("real", "hy", edges + holes, i -> i < edges ? slopes.get(i).y() : 0)
        + array(
            "real",
            "fluid",
            edges + holes,
            i -> film(Math.max(0, i - edges + 1)).temperature().at(0))
        + ("real unit = "
            + unit
            + ", level = "
            + level
            + ", slope = "
            + slope
            + ", k0 = "
            + (k.at(level) - slope * level))
        + (", firstRadius = "
            + subject.diameter(0) / 2 / unit
            + ", lastRadius = "
            + subject.diameter(1) / 2 / unit)
        + (", settled = 0.02;\nint variants = "
            + variants
            + ", varied = "
            + (subject.passage - 1)
            + ";\n");
  }

  /** Rows of x, y and size. They keep clear of the varied passage at its widest. */
  private String innerNodes(List<Point> outline, IntToDoubleFunction sides, double unit) {
    Section section = subject.problem.section();
    List<MeshNode> onWalls = new ArrayList<>();
    for (int i = 1; i < outline.size(); i++) {
      onWalls.add(
          new MeshNode(
              outline.get(i).times(unit), outline.get(i).distance(outline.get(i - 1)) * unit));
    }
    for (int wall = 1; wall < section.wallCount(); wall++) {
      double diameter =
          wall == subject.passage ? subject.diameter(1) : section.wall(wall).hydraulicDiameter();
      double turn = 2 * Math.PI / sides.applyAsDouble(wall - 1);
      for (int i = 0; i < sides.applyAsDouble(wall - 1); i++) {
        Point spoke = new Point(diameter / 2, 0).turned(i * turn);
        onWalls.add(new MeshNode(section.wall(wall).center().plus(spoke), turn * diameter / 2));
      }
    }
    List<MeshNode> inner = InnerNodes.of(section, onWalls);
    return inner.isEmpty()
        ? "real[int, int] inner(0, 3);\n"
        : inner.stream()
            .limit(LONGEST_ARRAY)
            .map(n -> List.of(n.at().x() / unit, n.at().y() / unit, n.size() / unit).toString())
            .collect(Collectors.joining(", ", "real[int, int] inner = [", "];\n"));
  }

  /** Gives a regular polygon its circle's perimeter, which with a convective wall is its heat. */
  private static double grow(double turn) {
    return turn / 2 / Math.sin(turn / 2);
  }

  private Convective film(int wall) {
    return (Convective) subject.problem.walls().get(wall).at(0);
  }

  private static String array(String type, String name, int size, IntToDoubleFunction value) {
    return IntStream.range(0, size)
        .mapToObj(value::applyAsDouble)
        .map(v -> type.equals("int") ? Long.toString(Math.round(v)) : v.toString())
        .collect(Collectors.joining(", ", type + "[int] " + name + " = [", "];\n"));
  }

  /** From the trailing edge, where the hot spot is, once round. */
  private List<Double> stations(Ring ring, double longest) {
    double start =
        subject
            .problem
            .section()
            .meanLine()
            .map(line -> ring.station(line.trailingEdge()))
            .orElse(0.0);
    double step = ring.perimeter() / FINE_STEPS;
    double reach = 12 * step;
    double[] size = new double[FINE_STEPS];
    for (int i = 0; i < FINE_STEPS; i++) {
      Point here = ring.pointAt(start + (i + 0.5) * step);
      Point in = here.minus(ring.pointAt(start + (i + 0.5) * step - reach));
      Point out = ring.pointAt(start + (i + 0.5) * step + reach).minus(here);
      double curvature = Math.abs(Math.atan2(in.cross(out), in.dot(out))) / reach;
      size[i] = Math.min(longest, 2 * Math.PI / perTurn / curvature);
    }
    // Sizes may grow only gradually, or the mesher makes needles.
    for (int i = 1; i < 2 * FINE_STEPS; i++) {
      int back = 2 * FINE_STEPS - i;
      size[i % FINE_STEPS] =
          Math.min(size[i % FINE_STEPS], size[(i - 1) % FINE_STEPS] + 0.5 * step);
      size[back % FINE_STEPS] =
          Math.min(size[back % FINE_STEPS], size[(back + 1) % FINE_STEPS] + 0.5 * step);
    }
    double total = IntStream.range(0, FINE_STEPS).mapToDouble(i -> step / size[i]).sum();
    long edges = Math.round(total);
    List<Double> stations = new ArrayList<>(List.of(start));
    double passed = 0;
    for (int i = 0; i < FINE_STEPS; i++) {
      double gain = step / size[i] * edges / total;
      for (; stations.size() <= passed + gain && stations.size() < edges; ) {
        stations.add(start + step * (i + (stations.size() - passed) / gain));
      }
      passed += gain;
    }
    stations.add(start + ring.perimeter());
    return stations;
  }

  /** Each is moved out by half the sagittas beside it, between keeping length and keeping area. */
  private static List<Point> nodes(Ring ring, List<Double> stations) {
    int n = stations.size() - 1;
    List<Point> nodes = new ArrayList<>();
    for (int i = 0; i < n; i++) {
      int before = (i + n - 1) % n;
      nodes.add(
          ring.pointAt(stations.get(i))
              .plus(bulge(ring, stations, before).plus(bulge(ring, stations, i)).times(0.25)));
    }
    nodes.add(nodes.get(0));
    return nodes;
  }

  private static Point bulge(Ring ring, List<Double> stations, int i) {
    Point chord = ring.pointAt(stations.get(i)).toward(ring.pointAt(stations.get(i + 1)), 0.5);
    return ring.pointAt((stations.get(i) + stations.get(i + 1)) / 2).minus(chord);
  }
}
