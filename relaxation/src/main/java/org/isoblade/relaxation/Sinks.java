package org.isoblade.relaxation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.isoblade.mesh.Grid;
import org.isoblade.profiles.Ellipse;
import org.isoblade.profiles.Section;

/**
 * A {@link LineSink} in each round passage, with the strengths that the passage's own wall implies.
 * The strengths and the field are iterated together.
 */
final class Sinks {
  private final List<Round> rounds = new ArrayList<>();
  private final WallFluxes fluxes;
  private final double resistancePerCell;
  private final double[] before;
  private boolean dropped;

  private static final class Round {
    final int wall;
    final LineSink sink;
    final SinkPatch patch;
    final double[] strengths = new double[LineSink.MODES];
    private double factor = 1;
    private double lastX;
    private double lastY;

    Round(int wall, LineSink sink, SinkPatch patch) {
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
      double dx = toX - strengths[1];
      double dy = toY - strengths[2];
      double change = (dx - lastX) * (dx - lastX) + (dy - lastY) * (dy - lastY);
      double better = -factor * (lastX * (dx - lastX) + lastY * (dy - lastY)) / change;
      factor = better > 0 ? Math.max(0.7, Math.min(2, better)) : factor;
      strengths[1] += factor * dx;
      strengths[2] += factor * dy;
      lastX = dx;
      lastY = dy;
    }
  }

  Sinks(Conduction problem, Grid grid, GridMatrix conduction, WallFluxes fluxes) {
    this.fluxes = fluxes;
    double spacing = grid.spacing();
    resistancePerCell = spacing / problem.conductivity().reference();
    List<LineSink> sinks = new ArrayList<>();
    List<Integer> walls = new ArrayList<>();
    for (int wall = 1; wall < problem.walls().size(); wall++) {
      if (problem.section().wall(wall) instanceof Ellipse hole && hole.isCircle()) {
        walls.add(wall);
        sinks.add(
            new LineSink(
                (hole.center().x() - grid.x(0)) / spacing,
                (hole.center().y() - grid.y(0)) / spacing,
                hole.length() / 2 / spacing));
      }
    }
    SinkPatch[] patches = new SinkPatch[sinks.size()];
    Bands.sum(
        conduction.size(),
        patches.length,
        (from, to) -> {
          for (int i = from; i < to; i++) {
            patches[i] = new SinkPatch(sinks.get(i), grid, conduction, fluxes.points);
          }
          return 0;
        });
    for (int i = 0; i < patches.length; i++) {
      rounds.add(new Round(walls.get(i), sinks.get(i), patches[i]));
    }
    before = new double[fluxes.detail.length];
  }

  /** At most about what the patches will take. Where passages crowd, several cover one node. */
  static double expectedBytes(Section section, double spacing) {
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
    return rounds.isEmpty();
  }

  /** Takes the strengths from the walls. Gives the largest change that a wall point sees. */
  double follow() {
    for (Round round : rounds) {
      measure(round);
    }
    return apply();
  }

  /** Adds their share of each node's heat balance. */
  void addLoads(double[] balance) {
    for (Round round : rounds) {
      round.patch.addLoads(round.strengths, balance);
    }
  }

  /** Leaves the plain grid, for when the strengths do not settle. */
  double drop() {
    dropped |= !rounds.isEmpty();
    rounds.clear();
    return apply();
  }

  boolean wereDropped() {
    return dropped;
  }

  private double apply() {
    double[] detail = fluxes.detail;
    System.arraycopy(detail, 0, before, 0, detail.length);
    Arrays.fill(detail, 0);
    for (Round round : rounds) {
      round.patch.addDetails(round.strengths, detail);
    }
    double largest = 0;
    for (int point = 0; point < detail.length; point++) {
      double change = Math.abs(detail[point] - before[point]);
      largest = change <= largest ? largest : change;
    }
    return largest;
  }

  /**
   * On a circle, the mean of ρ ∂u/∂ρ is the sink's strength, and those of (u − ρ ∂u/∂ρ) times cos θ
   * and sin θ are the dipoles'. Fields that are smooth across the passage drop out of all three.
   */
  private void measure(Round round) {
    WallPoints points = fluxes.points;
    LineSink sink = round.sink;
    double length = 0;
    double level = 0;
    double slope = 0;
    double alongX = 0;
    double alongY = 0;
    double offX = 0;
    double offY = 0;
    for (int point = points.wallStart[round.wall];
        point < points.wallStart[round.wall + 1];
        point++) {
      double weight = points.length[point];
      double slopePerCell = fluxes.flux(point) * resistancePerCell;
      double outward = -slopePerCell * sink.radius();
      double part = weight * (fluxes.seen[point] + points.slack[point] * slopePerCell - outward);
      double dx = points.x[point] - sink.x();
      double dy = points.y[point] - sink.y();
      length += weight;
      level += part;
      slope += weight * outward;
      alongX += part * dx;
      alongY += part * dy;
      offX += weight * dx;
      offY += weight * dy;
    }
    round.strengths[0] = slope / length;
    round.moveDipoles(
        (alongX - level * offX / length) / (length * sink.radius()),
        (alongY - level * offY / length) / (length * sink.radius()));
  }
}
