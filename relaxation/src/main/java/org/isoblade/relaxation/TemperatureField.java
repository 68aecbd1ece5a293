package org.isoblade.relaxation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.isoblade.boundary.WallCondition;
import org.isoblade.mesh.CutCells;
import org.isoblade.mesh.Grid;
import org.isoblade.mesh.Grid.Location;
import org.isoblade.mesh.Lattice;
import org.isoblade.profiles.MeanLine;
import org.isoblade.profiles.Point;
import org.isoblade.profiles.Section;

/** The temperature throughout the metal, in SI. Wall 0 is the outline, 1 the first passage. */
public final class TemperatureField {
  /** In cells. */
  private static final double BESIDE_A_WALL = 0.05;

  final double[] potential;
  final WallFluxes fluxes;

  private final Conduction problem;
  private final Conductivity conductivity;
  private final Grid grid;
  private final SinkDetail detail;
  private final WallIntegral integral;
  private final double[] heat;
  private final double turnover;
  private final Solution.Temperatures temperatures;

  TemperatureField(Conduction problem, Grid grid, double[] potential, Equations solved) {
    this.problem = problem;
    this.conductivity = problem.conductivity();
    this.grid = grid;
    this.potential = potential;
    fluxes = solved.fluxes;
    detail = solved.sinks.detail();
    integral = new WallIntegral(grid, fluxes, potential, conductivity.reference());
    WallPoints points = fluxes.points;
    heat = new double[problem.walls().size()];
    double unsigned = 0;
    for (int wall = 0; wall < heat.length; wall++) {
      for (int point = points.wallStart[wall]; point < points.wallStart[wall + 1]; point++) {
        double part = fluxes.flux(point) * points.length[point];
        heat[wall] += part;
        unsigned += Math.abs(part);
      }
    }
    turnover = unsigned / 2;
    temperatures = findTemperatures();
  }

  public Grid grid() {
    return grid;
  }

  /** At a point in the metal or within a cell of it; NaN elsewhere. */
  public double at(Point p) {
    return bounded(rippling(p));
  }

  /** The cells' ripple can overshoot the extremes, which are the better known. */
  private double bounded(double temperature) {
    return between(temperatures.min(), temperatures.max(), temperature);
  }

  private static double between(double min, double max, double temperature) {
    return Math.max(min, Math.min(max, temperature));
  }

  private double rippling(Point p) {
    Location in = grid.locate(p.x(), p.y());
    double column = (p.x() - grid.x(0)) / grid.spacing();
    double row = (p.y() - grid.y(0)) / grid.spacing();
    return in == null ? Double.NaN : at(in, column, row);
  }

  private double at(Location in, double column, double row) {
    return conductivity.temperature(valueAt(in, potential) + detail.at(column, row));
  }

  /** The vector −k∇T, where {@link #at} gives a temperature; NaN elsewhere. */
  public Point heatFluxAt(Point p) {
    Location in = grid.locate(p.x(), p.y());
    if (in == null) {
      return new Point(Double.NaN, Double.NaN);
    }
    return slopeAt(in, potential).times(-conductivity.reference() / grid.spacing());
  }

  /** For each cell's length. */
  static Point slopeAt(Location in, double[] field) {
    double bottom = field[in.lowerRight()] - field[in.lowerLeft()];
    double top = field[in.upperRight()] - field[in.upperLeft()];
    double left = field[in.upperLeft()] - field[in.lowerLeft()];
    return new Point(bottom + in.y() * (top - bottom), left + in.x() * (top - bottom));
  }

  /** At one of the walls' quadrature points. */
  double wallTemperature(int point) {
    return conductivity.temperature(fluxes.wallPotential(point));
  }

  static double valueAt(Location in, double[] field) {
    return (1 - in.y()) * ((1 - in.x()) * field[in.lowerLeft()] + in.x() * field[in.lowerRight()])
        + in.y() * ((1 - in.x()) * field[in.upperLeft()] + in.x() * field[in.upperRight()]);
  }

  /** The metal's temperature at a station of a wall. It costs a pass over all the walls. */
  public double onWall(int wall, double station) {
    return conductivity.temperature(potentialOnWall(wall, station));
  }

  double potentialOnWall(int wall, double station) {
    return problem.walls().get(wall).at(station) instanceof WallCondition.Held held
        ? conductivity.potential(held.temperature())
        : integral.onWall(wall, station);
  }

  /** More closely than {@link #at}, for a pass over all the walls. The point is in the metal. */
  public double probe(Point p) {
    return bounded(integrated(p));
  }

  private double integrated(Point p) {
    Section section = problem.section();
    for (int wall = 0; wall < section.wallCount(); wall++) {
      // The grid's circles are polygons, which may leave a point beside the wall outside.
      if (section.wall(wall).distance(p) < BESIDE_A_WALL * grid.spacing()) {
        double station = section.wall(wall).ring().station(p);
        Point foot = section.wall(wall).nearest(p);
        double rise = rippling(p) - rippling(foot);
        return onWall(wall, station) + (Double.isNaN(rise) ? 0 : rise);
      }
    }
    return conductivity.temperature(integral.inside(p));
  }

  /** The heat that enters the metal through a wall, per length of span. */
  public double heatInto(int wall) {
    return heat[wall];
  }

  /** The heat that enters less that which leaves, over the heat that passes through. */
  public double imbalance() {
    double net = 0;
    for (double part : heat) {
      net += part;
    }
    // Where nothing flows, rounding is measured against what the temperature scale could drive.
    return Math.abs(net)
        / Math.max(turnover, 1e-3 * conductivity.reference() * problem.temperatureScale());
  }

  public double meanWallTemperature(int wall) {
    WallPoints points = fluxes.points;
    double sum = 0;
    double length = 0;
    for (int point = points.wallStart[wall]; point < points.wallStart[wall + 1]; point++) {
      sum += wallTemperature(point) * points.length[point];
      length += points.length[point];
    }
    return sum / length;
  }

  /** A sample for each cell that the wall passes through, by rising station. */
  public List<WallSample> wall(int wall) {
    WallPoints points = fluxes.points;
    List<WallSample> samples = new ArrayList<>();
    int end = points.wallStart[wall + 1];
    for (int from = points.wallStart[wall], to = from; from < end; from = to) {
      double length = 0;
      // A wall that only clips a cell's corner joins the next sample: its flux alone is noise.
      while (to < end
          && points.condition[to].equals(points.condition[from])
          && (length < grid.spacing() / 2 || points.cell[to] == points.cell[to - 1])) {
        length += points.length[to++];
      }
      samples.add(average(wall, from, to, length));
    }
    samples.sort(Comparator.comparingDouble(WallSample::station));
    return samples;
  }

  private WallSample average(int wall, int from, int to, double length) {
    WallPoints points = fluxes.points;
    double[] mean = new double[5];
    for (int point = from; point < to; point++) {
      double share = points.length[point] / length;
      mean[0] += share * points.station(point);
      mean[1] += share * wallTemperature(point);
      mean[2] += share * fluxes.flux(point);
      mean[3] += share * points.h[point];
      mean[4] += share * points.fluid[point];
    }
    boolean convective = points.condition[from] instanceof WallCondition.Convective;
    return new WallSample(
        mean[0],
        grid.section().wall(wall).ring().pointAt(mean[0]),
        length,
        bounded(mean[1]),
        mean[2],
        convective ? mean[3] : Double.NaN,
        convective ? mean[4] : Double.NaN);
  }

  /** Visits the metal cell by cell: the full cells, then the cut ones. */
  public void forEachCell(Consumer<MetalCell> visitor) {
    Lattice nodes = grid.nodes();
    for (int row = 0; row < nodes.rows(); row++) {
      int above = nodes.start(row + 1);
      for (int node = nodes.start(row); node < nodes.start(row + 1); node++) {
        if ((grid.fullCorners(node) & 1) == 1) {
          int column = nodes.column(node);
          above = nodes.seek(above, nodes.size(), column);
          int[] corners = {
            node,
            nodes.seek(node, above, column + 1),
            nodes.seek(above, nodes.size(), column + 1),
            above
          };
          MetalCell cell = new MetalCell(4);
          for (int v = 0; v < 4; v++) {
            cell.x[v] = grid.x(nodes.column(corners[v]));
            cell.y[v] = grid.y(v < 2 ? row : row + 1);
            cell.temperature[v] = bounded(conductivity.temperature(potential[corners[v]]));
          }
          visitor.accept(cell);
        }
      }
    }
    for (int cell = 0; cell < grid.cutCells().size(); cell++) {
      visitor.accept(cutCell(cell));
    }
  }

  private MetalCell cutCell(int index) {
    CutCells cells = grid.cutCells();
    int first = cells.firstVertex(index);
    MetalCell cell = new MetalCell(cells.firstVertex(index + 1) - first);
    for (int v = 0; v < cell.size(); v++) {
      double x = cells.vertexX(first + v);
      double y = cells.vertexY(first + v);
      cell.x[v] = grid.x(cells.column(index) + x);
      cell.y[v] = grid.y(cells.row(index) + y);
      cell.temperature[v] =
          bounded(at(grid.in(index, x, y), cells.column(index) + x, cells.row(index) + y));
      cell.wallFollows[v] = cells.wallFollows(first + v);
    }
    return cell;
  }

  Solution.Temperatures temperatures() {
    return temperatures;
  }

  private Solution.Temperatures findTemperatures() {
    WallExtreme hottest = WallExtreme.of(this, 1);
    double max = conductivity.temperature(hottest.height());
    double min = conductivity.temperature(-WallExtreme.of(this, -1).height());
    Optional<MeanLine> line = problem.section().meanLine();
    OptionalDouble leading =
        line.isEmpty() ? OptionalDouble.empty() : onOutline(line.get().leadingEdge());
    OptionalDouble trailing =
        line.isEmpty() ? OptionalDouble.empty() : onOutline(line.get().trailingEdge());
    // Fits about two places can differ by a hair, and no edge may read hotter than the hottest
    // metal.
    max = Math.max(max, Math.max(leading.orElse(max), trailing.orElse(max)));
    List<Double> probes = new ArrayList<>();
    for (Point probe : problem.probes()) {
      probes.add(between(min, max, integrated(probe)));
    }
    return new Solution.Temperatures(
        max, min, mean(), hottest.place(this), leading, trailing, probes);
  }

  private OptionalDouble onOutline(Point p) {
    return OptionalDouble.of(onWall(0, problem.section().outline().ring().station(p)));
  }

  private double mean() {
    double sum = 0;
    double area = 0;
    for (int node = 0; node < potential.length; node++) {
      double share = 0.25 * Integer.bitCount(grid.fullCorners(node));
      sum += share * conductivity.temperature(potential[node]);
      area += share;
    }
    CutCells cells = grid.cutCells();
    for (int cell = 0; cell < cells.size(); cell++) {
      Location centroid = grid.in(cell, cells.centroidX(cell), cells.centroidY(cell));
      sum += cells.area(cell) * conductivity.temperature(valueAt(centroid, potential));
      area += cells.area(cell);
    }
    return sum / area;
  }

  /** This field as a first guess on another grid, for metal of another conductivity. */
  double[] potentialOn(Grid other, Conductivity metal) {
    double[] guess =
        other.equals(grid) ? potential.clone() : Regridding.carry(grid, potential, other);
    if (!metal.equals(conductivity)) {
      for (int node = 0; node < guess.length; node++) {
        guess[node] = metal.potential(conductivity.temperature(guess[node]));
      }
    }
    return guess;
  }
}
