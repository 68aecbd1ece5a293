package org.isoblade.relaxation;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.isoblade.mesh.Grid;
import org.isoblade.profiles.Point;
import org.isoblade.relaxation.assembly.WallFluxes;
import org.isoblade.relaxation.assembly.WallQuadrature;

/**
 * A temperature whose sensitivities are sought: its value, and the places whose mean it follows.
 */
public record Objective(double value, List<Part> parts) {
  /** Wall points cooler than the hottest by this many softnesses have no say. */
  private static final double NEGLIGIBLE = 20;

  /** {@code wall} is 0 for a place that does not move with a passage. */
  public record Part(Grid.Location location, double weight, Point place, int wall) {}

  /** At a fixed place in the metal. */
  public static Objective at(TemperatureField field, Point place) {
    Grid.Location location = Objects.requireNonNull(field.grid().locate(place.x(), place.y()));
    return new Objective(field.probe(place), List.of(new Part(location, 1, place, 0)));
  }

  /**
   * The hot spot, as τ ln ∮ exp(T/τ) ds over the outline's length. Unlike the maximum it has a
   * derivative where two places are equally hot; it weighs the wall within about τ of the hottest.
   */
  public static Objective hotSpot(TemperatureField field, double softness) {

    WallFluxes fluxes = field.solved.fluxes();
    WallQuadrature walls = fluxes.walls;
    double[] temperatures = new double[walls.size()];
    double hottest = Double.NEGATIVE_INFINITY;
    for (int point = 0; point < walls.size(); point++) {
      temperatures[point] = fluxes.wallTemperature(point);
      hottest = Math.max(hottest, temperatures[point]);
    }
    double sum = 0;
    for (int point = 0; point < walls.size(); point++) {
      sum += walls.length[point] * Math.exp((temperatures[point] - hottest) / softness);
    }
    List<Part> parts = new ArrayList<>();
    for (int wall = 0; wall + 1 < walls.wallStart.length; wall++) {
      for (int point = walls.wallStart[wall]; point < walls.wallStart[wall + 1]; point++) {
        double below = (hottest - temperatures[point]) / softness;
        if (below < NEGLIGIBLE) {

          double weight = walls.length[point] * Math.exp(-below) / sum;
          parts.add(new Part(walls.location(point), weight, walls.place(point), wall));
        }
      }
    }
    return new Objective(
        hottest + softness * Math.log(sum / field.grid().section().outline().perimeter()), parts);
  }
}
