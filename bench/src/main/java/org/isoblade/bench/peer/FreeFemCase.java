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
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.isoblade.bench.peer.InnerNodes.MeshNode;
import org.isoblade.boundary.WallCondition.Convective;
import org.isoblade.profiles.Point;
import org.isoblade.profiles.Ring;
import org.isoblade.relaxation.Conductivity;

/** FreeFEM on one mesh: writes its script and the numbers that the script reads. */
record FreeFemCase(Subject subject, FreeFemMesh mesh, String solver) implements Configuration {
  static final List<String> SOLVERS = List.of("CHOLMOD", "UMFPACK", "Cholesky");

  private static final Path SCRIPT = Path.of("bench/target/section.edp");
  private static final Path DATA = Path.of("bench/target/section.txt");

  @Override
  public String label() {
    return "FreeFEM with " + solver;
  }

  @Override
  public List<String> command(int variants) {
    try (InputStream body = Objects.requireNonNull(getClass().getResourceAsStream("section.edp"))) {
      String options =
          (solver.equals("UMFPACK") ? "" : "sym = 1, positive = 1, ")
              + "solver = \""
              + solver
              + "\"";
      String script = new String(body.readAllBytes(), StandardCharsets.UTF_8);
      Files.writeString(SCRIPT, script.replace("SOLVER", options).replace("DATA", DATA.toString()));
      Files.write(DATA, data(variants));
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

  /** In the order in which the script reads them. */
  private List<String> data(int variants) {
    double unit = Math.sqrt(subject.section().area());
    List<WallNodes> walls = mesh.walls();
    List<Point> nodes =
        walls.stream().flatMap(wall -> wall.points().stream()).map(p -> p.times(1 / unit)).toList();
    Conductivity k = subject.problem.conductivity();
    double level = subject.problem.lumpedTemperature();
    double slope = k.at(level + 0.5) - k.at(level - 0.5);
    Point center = subject.section().wall(subject.passage).center().times(1 / unit);
    List<String> rows = new ArrayList<>();
    rows.add(row(nodes.size(), walls.get(0).edges(), walls.size() - 1, mesh.inner().size()));
    rows.add(row(unit, level, slope, k.at(level)));
    rows.add(row(variants, subject.passage - 1, center.x(), center.y()));
    rows.add(row(subject.scale(0), subject.scale(1)));
    nodes.forEach(p -> rows.add(row(p.x(), p.y())));
    for (MeshNode node : mesh.inner()) {
      rows.add(row(node.at().x() / unit, node.at().y() / unit, node.size() / unit));
    }
    for (int edge = 0; edge < walls.get(0).edges(); edge++) {
      rows.add(gas(edge, nodes));
    }
    for (int wall = 1; wall < walls.size(); wall++) {
      rows.add(row(film(wall).h().at(0), 0, 0, film(wall).temperature().at(0)));
    }
    walls.stream().skip(1).forEach(wall -> rows.add(row(wall.edges())));
    return rows;
  }

  /** The straight line that best fits h along an edge of the outline, and the gas's temperature. */
  private String gas(int edge, List<Point> nodes) {
    Ring ring = subject.section().outline().ring();
    double from = mesh.walls().get(0).stations().get(edge);
    double to = mesh.walls().get(0).stations().get(edge + 1);
    SimpleRegression h = new SimpleRegression();
    for (double t = 1.0 / 64; t < 1; t += 1.0 / 32) {
      h.addData(t, film(0).h().at(ring.wrap(from + t * (to - from))));
    }
    Point along = nodes.get(edge + 1).minus(nodes.get(edge));
    Point slope = along.times(h.getSlope() / along.dot(along));
    return row(
        h.getIntercept() - slope.dot(nodes.get(edge)),
        slope.x(),
        slope.y(),
        film(0).temperature().at(0));
  }

  private Convective film(int wall) {
    return (Convective) subject.problem.walls().get(wall).at(0);
  }

  private static String row(Number... values) {
    return Stream.of(values).map(String::valueOf).collect(Collectors.joining(" "));
  }
}
