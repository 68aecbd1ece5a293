package org.isoblade.relaxation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.isoblade.boundary.Wall;
import org.isoblade.boundary.WallCondition;
import org.isoblade.mesh.CutCells;
import org.isoblade.mesh.Grid;
import org.isoblade.mesh.Grid.Location;
import org.isoblade.profiles.MeanLine;
import org.isoblade.profiles.Point;
import org.jspecify.annotations.Nullable;

/** The temperature throughout the metal, in SI. Wall 0 is the outline, 1 the first passage. */
public final class TemperatureField {
  final double[] potential;
  final WallFluxes fluxes;

  private final Conduction problem;
  private final Conductivity conductivity;
  private final Grid grid;
  private final WallValues walls;
  private final WallIntegral integral;
  private final double[] heat;
  private final double turnover;
  private final double surplus;
  private final boolean sinksDropped;
  private final Solution.Temperatures temperatures;

  /** These are made on demand: the reported temperatures do not need them. */
  private volatile @Nullable WallIntegral nested;

  private volatile @Nullable SlopeIntegral slopes;
  private @Nullable MetalCells cells;

  TemperatureField(Conduction problem, Grid grid, double[] potential, Equations solved) {
    this.problem = problem;
    this.conductivity = problem.conductivity();
    this.grid = grid;
    this.potential = potential;
    fluxes = solved.fluxes;
    surplus = solved.surplus();
    sinksDropped = solved.sinks.wereDropped();
    walls = new WallValues(grid, fluxes, potential, conductivity.reference());
    integral = new WallIntegral(walls, new PieceTree(grid, false));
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

  /**
   * At a point in the metal or within a cell of it; NaN elsewhere. It is what {@link #probe} reads,
   * and quicker for more than a few hundred points.
   */
  public double at(Point p) {
    return grid.locate(p.x(), p.y()) == null ? Double.NaN : amongMany(p);
  }

  /** The vector −k∇T, where {@link #at} gives a temperature; NaN elsewhere. */
  public Point heatFluxAt(Point p) {
    return grid.locate(p.x(), p.y()) == null ? new Point(Double.NaN, Double.NaN) : fluxAmongMany(p);
  }

  Point fluxAmongMany(Point p) {
    return slopes().at(p).times(-conductivity.reference() / grid.spacing());
  }

  double amongMany(Point p) {
    return conductivity.temperature(nested().at(p));
  }

  double amongManyOnWall(int wall, double station) {
    return conductivity.temperature(potentialOnWall(nested(), wall, station));
  }

  double amongManyOnWallNear(Point p) {
    return conductivity.temperature(nested().onWallNear(p));
  }

  double atNode(int node) {
    return conductivity.temperature(potential[node]);
  }

  boolean isHeldAllRound(int wall) {
    List<Wall.Stretch> stretches = problem.walls().get(wall).stretches();
    return stretches.size() == 1 && stretches.get(0).condition() instanceof WallCondition.Held;
  }

  boolean isStiff(int wall, double station) {
    return walls.stiff[grid.wallPieces().at(wall, station)];
  }

  /** The flux into the metal at a station, from the field's slope and not from the fluid. */
  double conductedInto(int wall, double station) {
    return slopes().outward(wall, station) * conductivity.reference() / grid.spacing();
  }

  /** Two threads may each make one, and the two are the same. */
  private WallIntegral nested() {
    WallIntegral made = nested;
    if (made == null) {
      made = new WallIntegral(walls, new PieceTree(grid, true));
      nested = made;
    }
    return made;
  }

  private SlopeIntegral slopes() {
    SlopeIntegral made = slopes;
    if (made == null) {
      made = new SlopeIntegral(walls, nested().tree);
      slopes = made;
    }
    return made;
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
    return potentialOnWall(integral, wall, station);
  }

  private double potentialOnWall(WallIntegral by, int wall, double station) {
    return problem.walls().get(wall).at(station) instanceof WallCondition.Held held
        ? conductivity.potential(held.temperature())
        : by.onWall(wall, station);
  }

  /** At a point in the metal. It costs a pass over all the walls. */
  public double probe(Point p) {
    return conductivity.temperature(integral.at(p));
  }

  /** The hottest metal on one wall. */
  public double hottestOn(int wall) {
    return conductivity.temperature(WallExtreme.on(this, wall, 1).height());
  }

  /**
   * Whether this grid was solved without the correction for round passages, as it did not settle.
   */
  public boolean lacksRoundPassageCorrection() {
    return sinksDropped;
  }

  /** The heat that enters the metal through a wall, per length of span. */
  public double heatInto(int wall) {
    return heat[wall];
  }

  /**
   * The heat that enters less that which leaves, over the heat that passes through, as the solver
   * left it. The heats themselves are taken after a last shift of the field that closes the
   * balance.
   */
  public double imbalance() {
    // Where nothing flows, rounding is measured against what the temperature scale could drive.
    return Math.abs(surplus)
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

  /** Samples a cell apart or closer, by rising station; each is what a probe there would read. */
  public List<WallSample> wall(int wall) {
    return new WallSamples(this, problem, wall).every(grid.spacing());
  }

  /** Visits the metal cell by cell: the full cells, then the cut ones. */
  public void forEachCell(Consumer<MetalCell> visitor) {
    cells().forEach(visitor);
  }

  synchronized MetalCells cells() {
    if (cells == null) {
      cells = MetalCells.of(this, grid, false);
    }
    return cells;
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
      probes.add(probe(probe));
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
