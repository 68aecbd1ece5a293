package org.isoblade.relaxation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.isoblade.mesh.Grid;
import org.isoblade.profiles.MeanLine;
import org.isoblade.profiles.Point;
import org.isoblade.profiles.Ring;
import org.isoblade.relaxation.accuracy.Regridding;
import org.isoblade.relaxation.assembly.Equations;
import org.isoblade.relaxation.assembly.WallFluxes;
import org.isoblade.relaxation.assembly.WallQuadrature;
import org.isoblade.relaxation.field.FieldReader;
import org.isoblade.relaxation.field.LayerPeaks;
import org.isoblade.relaxation.field.Lips;
import org.isoblade.relaxation.field.MeanTemperature;
import org.isoblade.relaxation.field.NarrowTip;
import org.isoblade.relaxation.field.WallExtreme;
import org.isoblade.relaxation.field.WallSamples;
import org.isoblade.relaxation.field.WallValues;
import org.jspecify.annotations.Nullable;

/** The temperature throughout the metal, in SI. Wall 0 is the outline, 1 the first passage. */
public final class TemperatureField {
  final double[] potential;
  final Equations.Converged solved;

  private final Conduction problem;
  private final Conductivity conductivity;
  private final Grid grid;
  private final WallFluxes fluxes;
  private final WallValues wallValues;
  private final FieldReader direct;
  private final double[] heat;
  private final double turnover;

  /** These are made on demand: the reported temperatures do not need them. */
  private volatile @Nullable FieldReader multipole;

  private @Nullable MetalCells cells;

  TemperatureField(Conduction problem, double[] potential, Equations.Converged solved) {
    this.potential = potential;
    this.problem = problem;
    this.solved = solved;
    conductivity = problem.conductivity();
    fluxes = solved.fluxes();
    WallQuadrature walls = fluxes.walls;
    grid = walls.grid;
    wallValues = new WallValues(fluxes, potential, conductivity.reference());
    direct = new FieldReader(problem, wallValues, false);
    heat = new double[problem.walls().size()];
    double unsigned = 0;
    for (int wall = 0; wall < heat.length; wall++) {
      for (int point = walls.wallStart[wall]; point < walls.wallStart[wall + 1]; point++) {
        double part = fluxes.flux(point) * walls.length[point];
        heat[wall] += part;
        unsigned += Math.abs(part);
      }
    }
    turnover = unsigned / 2;
  }

  public Grid grid() {
    return grid;
  }

  /**
   * At a point in the metal or within a cell of it; NaN elsewhere. It is what {@link #probe} reads,
   * and quicker for more than a few hundred points.
   */
  public double at(Point p) {
    return grid.locate(p.x(), p.y()) == null ? Double.NaN : multipole().at(p);
  }

  /** The vector −k∇T, where {@link #at} gives a temperature; NaN elsewhere. */
  public Point heatFluxAt(Point p) {
    return grid.locate(p.x(), p.y()) == null
        ? new Point(Double.NaN, Double.NaN)
        : multipole().heatFluxAt(p);
  }

  /** For reading many places. Two threads may each make one, and the two are the same. */
  FieldReader multipole() {
    FieldReader made = multipole;
    if (made == null) {
      made = new FieldReader(problem, wallValues, true);
      multipole = made;
    }
    return made;
  }

  double atNode(int node) {
    return conductivity.temperature(potential[node]);
  }

  /**
   * The metal's temperature at a station of a wall. Across a mouth it runs straight from one lip's
   * to the other's. It costs a pass over all the walls.
   */
  public double onWall(int wall, double station) {
    return direct.onWall(wall, station);
  }

  /** At a point in the metal. It costs a pass over all the walls. */
  public double probe(Point p) {
    return direct.at(p);
  }

  /** The hottest metal on one wall. */
  public double hottestOn(int wall) {
    return conductivity.temperature(WallExtreme.on(direct, fluxes, wall, 1).height());
  }

  /**
   * The hottest point of each layer of the outline's coating, from the metal outward; empty if it
   * is bare. It costs about ten passes over all the walls for each layer.
   */
  public List<LayerPeak> layerPeaks() {
    return LayerPeaks.of(direct, fluxes);
  }

  /**
   * Whether this grid was solved without the correction for round passages, as it did not settle.
   */
  public boolean lacksRoundPassageCorrection() {
    return solved.sinksDropped();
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
    return Math.abs(solved.surplus())
        / Math.max(turnover, 1e-3 * conductivity.reference() * problem.temperatureScale());
  }

  public double meanWallTemperature(int wall) {
    WallQuadrature walls = fluxes.walls;
    double sum = 0;
    double length = 0;
    for (int point = walls.wallStart[wall]; point < walls.wallStart[wall + 1]; point++) {
      sum += fluxes.wallTemperature(point) * walls.length[point];
      length += walls.length[point];
    }
    return sum / length;
  }

  /** Samples a cell apart or closer, by rising station; each is what a probe there would read. */
  public List<WallSample> wall(int wall) {
    return new WallSamples(multipole(), wall).every(grid.spacing());
  }

  /** Visits the metal cell by cell: the full cells, then the cut ones. */
  public void forEachCell(Consumer<MetalCell> visitor) {
    cells().forEach(visitor);
  }

  synchronized MetalCells cells() {
    if (cells == null) {
      cells = MetalCells.of(multipole(), grid);
    }
    return cells;
  }

  /** The hottest metal for a {@code sign} of 1, the coldest for −1. */
  WallExtreme extreme(int sign) {
    return WallExtreme.of(direct, fluxes, sign);
  }

  /** In kelvin; see {@link NarrowTip}. */
  double errorAtATip(WallExtreme extreme, double temperature) {
    return NarrowTip.error(direct, extreme)
        * conductivity.reference()
        / conductivity.at(temperature);
  }

  Solution.Temperatures findTemperatures(WallExtreme hottest, WallExtreme coldest) {
    double max = conductivity.temperature(hottest.height());
    double min = conductivity.temperature(-coldest.height());
    Optional<MeanLine> line = problem.section().meanLine();
    OptionalDouble leading =
        line.isEmpty() ? OptionalDouble.empty() : onOutline(line.get().leadingEdge());
    OptionalDouble trailing =
        line.isEmpty() ? OptionalDouble.empty() : onOutline(line.get().trailingEdge());
    // The search may stop a hair below an edge, which is then the hottest metal.
    max = Math.max(max, Math.max(leading.orElse(max), trailing.orElse(max)));
    List<Double> probes = new ArrayList<>();
    for (Point probe : problem.probes()) {
      probes.add(probe(probe));
    }
    Point hotSpot = problem.section().wall(hottest.wall()).ring().pointAt(hottest.station());
    return new Solution.Temperatures(
        max,
        min,
        MeanTemperature.of(fluxes.walls, potential, conductivity),
        hotSpot,
        leading,
        trailing,
        probes);
  }

  private OptionalDouble onOutline(Point p) {
    return OptionalDouble.of(onWall(0, stationOfEdge(p)));
  }

  /**
   * The metal that stands for an edge of the outline: the edge itself or, in a mouth, the hotter
   * lip.
   */
  public Point metalAtEdge(Point edge) {
    Ring ring = problem.section().outline().ring();
    double station = stationOfEdge(edge);
    return station == ring.station(edge) ? edge : ring.pointAt(station);
  }

  private double stationOfEdge(Point edge) {
    double station = problem.section().outline().ring().station(edge);
    Lips lips = Lips.around(problem.section(), 0, station);
    if (lips == null) {
      return station;
    }
    return onWall(0, lips.before()) > onWall(0, lips.after()) ? lips.before() : lips.after();
  }

  /** This field as a first guess on another grid, for metal of another conductivity. */
  double[] potentialOn(Grid other, Conductivity metal) {
    double[] guess =
        other.equals(grid) ? potential.clone() : Regridding.carry(grid, potential, other);
    if (!metal.equals(conductivity)) {
      for (int node = 0; node < other.nodes().size(); node++) {
        guess[node] = metal.potential(conductivity.temperature(guess[node]));
      }
    }
    return guess;
  }
}
