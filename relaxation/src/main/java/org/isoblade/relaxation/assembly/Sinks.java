package org.isoblade.relaxation.assembly;

import static org.isoblade.relaxation.assembly.LineSink.DIPOLE_X;
import static org.isoblade.relaxation.assembly.LineSink.DIPOLE_Y;
import static org.isoblade.relaxation.assembly.LineSink.MODES;
import static org.isoblade.relaxation.assembly.LineSink.SINK;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.isoblade.mesh.Grid;
import org.isoblade.profiles.Ellipse;
import org.isoblade.profiles.Section;
import org.isoblade.relaxation.linear.GridMatrix;
import org.isoblade.relaxation.linear.ParallelLoop;

/**
 * The correction for round passages: a {@link LineSink} in each, with the strengths that the
 * passage's own wall implies. The strengths and the field are iterated together.
 */
public final class Sinks {
  private final List<Hole> holes = new ArrayList<>();
  private final WallFluxes fluxes;

  private final double[] before;
  private boolean dropped;

  private static final class Hole {
    final int wall;
    final LineSink sink;
    final SinkPatch patch;
    final double[] strengths = new double[MODES];
    private double relaxation = 1;
    private double lastX;
    private double lastY;

    Hole(int wall, LineSink sink, SinkPatch patch) {
      this.wall = wall;
      this.sink = sink;
      this.patch = patch;
    }

    /**
     * In a passage smaller than a cell, half of what is measured is the dipoles' own doing, so they
     * would only creep toward their values. Aitken's rule, in Irons and Tuck's form, lengthens the
     * step.
     */
    void moveDipoles(double toX, double toY) {
      double dx = toX - strengths[DIPOLE_X];
      double dy = toY - strengths[DIPOLE_Y];
      double change = (dx - lastX) * (dx - lastX) + (dy - lastY) * (dy - lastY);
      double aitken = -relaxation * (lastX * (dx - lastX) + lastY * (dy - lastY)) / change;
      relaxation = aitken > 0 ? Math.max(0.7, Math.min(2, aitken)) : relaxation;
      strengths[DIPOLE_X] += relaxation * dx;
      strengths[DIPOLE_Y] += relaxation * dy;
      lastX = dx;
      lastY = dy;
    }
  }

  Sinks(GridMatrix conduction, WallFluxes fluxes) {
    this.fluxes = fluxes;
    before = new double[fluxes.correction.length];
    Grid grid = fluxes.walls.grid;
    double spacing = grid.spacing();
    List<LineSink> sinks = new ArrayList<>();
    List<Integer> walls = new ArrayList<>();
    for (int wall = 1; wall < grid.section().wallCount(); wall++) {
      if (fluxes.walls.enrichment == null
          && grid.section().wall(wall) instanceof Ellipse hole
          && hole.isCircle()) {
        walls.add(wall);
        sinks.add(
            new LineSink(
                (hole.center().x() - grid.x(0)) / spacing,
                (hole.center().y() - grid.y(0)) / spacing,
                hole.length() / 2 / spacing));
      }
    }
    PointsByCell index = new PointsByCell(fluxes.walls);
    Hole[] made = new Hole[sinks.size()];
    ParallelLoop.forEach(
        conduction.size(),
        made.length,
        (from, to) -> {
          for (int i = from; i < to; i++) {
            made[i] =
                new Hole(
                    walls.get(i),
                    sinks.get(i),
                    new SinkPatch(sinks.get(i), conduction, fluxes, index));
          }
        });
    holes.addAll(Arrays.asList(made));
  }

  /** At most about what the patches will take. Where passages crowd, several cover one node. */
  public static double expectedBytes(Section section, double spacing) {
    double nodes = Grid.expectedNodes(section, spacing);
    double covered = 0;
    for (int wall = 1; wall < section.wallCount(); wall++) {
      if (section.wall(wall) instanceof Ellipse hole && hole.isCircle()) {
        double reach = new LineSink(0, 0, hole.length() / 2 / spacing).reach();
        covered += Math.min(nodes, Math.PI * reach * reach);
      }
    }
    return SinkPatch.BYTES_PER_NODE * covered;
  }

  boolean isEmpty() {
    return holes.isEmpty();
  }

  /** Takes the strengths from the walls. Gives the largest change in a wall point's correction. */
  double updateStrengths() {
    for (Hole hole : holes) {
      measure(hole);
    }
    return apply();
  }

  /** Adds their share of each node's heat balance. */
  void addToRightSide(double[] balance) {
    for (Hole hole : holes) {
      hole.patch.addToRightSide(hole.strengths, balance);
    }
  }

  /** Leaves the grid uncorrected, for when the strengths do not settle. */
  double drop() {
    dropped |= !holes.isEmpty();
    holes.clear();
    return apply();
  }

  boolean wereDropped() {
    return dropped;
  }

  private double apply() {
    double[] correction = fluxes.correction;
    System.arraycopy(correction, 0, before, 0, correction.length);
    Arrays.fill(correction, 0);
    for (Hole hole : holes) {
      hole.patch.addCorrections(hole.strengths, correction);
    }
    double largest = 0;
    for (int point = 0; point < correction.length; point++) {
      double change = Math.abs(correction[point] - before[point]);
      largest = change <= largest ? largest : change;
    }
    return largest;
  }

  /**
   * On a circle, the mean of ρ ∂u/∂ρ is the sink's strength, and those of (u − ρ ∂u/∂ρ) times cos θ
   * and sin θ are the dipoles'. Fields that are smooth across the passage drop out of all three.
   */
  private void measure(Hole hole) {
    WallQuadrature walls = fluxes.walls;
    LineSink sink = hole.sink;
    double length = 0;
    double level = 0;
    double slope = 0;
    double alongX = 0;
    double alongY = 0;
    double offX = 0;
    double offY = 0;
    for (int point = walls.wallStart[hole.wall]; point < walls.wallStart[hole.wall + 1]; point++) {
      double weight = walls.length[point];
      double slopePerCell = fluxes.flux(point) * fluxes.resistancePerCell;
      double outward = -slopePerCell * sink.radius();
      double part = weight * (fluxes.trace[point] + fluxes.gamma[point] * slopePerCell - outward);
      double dx = walls.x[point] - sink.x();
      double dy = walls.y[point] - sink.y();
      length += weight;
      level += part;
      slope += weight * outward;
      alongX += part * dx;
      alongY += part * dy;
      offX += weight * dx;
      offY += weight * dy;
    }
    hole.strengths[SINK] = slope / length;
    hole.moveDipoles(
        (alongX - level * offX / length) / (length * sink.radius()),
        (alongY - level * offY / length) / (length * sink.radius()));
  }
}
