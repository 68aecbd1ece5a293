package org.isoblade.relaxation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.isoblade.boundary.Distribution;
import org.isoblade.boundary.Wall;
import org.isoblade.boundary.WallCondition;
import org.isoblade.boundary.WallCondition.Convective;
import org.isoblade.mesh.Grid;
import org.isoblade.profiles.InputException;
import org.isoblade.profiles.Passage;
import org.isoblade.profiles.Point;
import org.isoblade.profiles.Section;
import org.isoblade.profiles.Shape;
import org.isoblade.relaxation.accuracy.Refinement;
import org.jspecify.annotations.Nullable;

/**
 * Steady conduction in a section, all in SI.
 *
 * @param walls the outline's, then each passage's
 * @param probes places in the metal whose temperatures are reported, and held to the tolerance
 */
public record Conduction(
    Section section, Conductivity conductivity, List<Wall> walls, List<Point> probes) {
  public Conduction {
    walls = List.copyOf(walls);
    probes = List.copyOf(probes);
    if (walls.size() != section.wallCount()) {
      throw new IllegalArgumentException("the outline and each passage need one wall each");
    }
    if (Imposed.by(section, walls).conductance() == 0) {
      throw new InputException(
          "no wall fixes the temperature: all are insulated, heated by a given flux, or have h = 0;"
              + " give one of them h and temperature, or wall_temperature");
    }
  }

  public Conduction(Section section, Conductivity conductivity, List<Wall> walls) {
    this(section, conductivity, walls, List.of());
  }

  public Conduction withWalls(List<Wall> others) {
    return new Conduction(section, conductivity, others, probes);
  }

  public Conduction withWall(int index, Wall wall) {
    List<Wall> others = new ArrayList<>(walls);
    others.set(index, wall);
    return withWalls(others);
  }

  public Conduction withConductivity(Conductivity other) {
    return new Conduction(section, other, walls, probes);
  }

  /** A passage's shift, and its scaling about its centre. */
  public record Move(Point shift, double factor) {}

  /** With each passage moved, and its wall's conditions with it. */
  public Conduction moved(List<Move> moves) {
    List<Passage> passages = new ArrayList<>();
    for (int i = 0; i < moves.size(); i++) {
      Passage passage = section.passages().get(i);
      double factor = moves.get(i).factor();
      // An open passage grows about the centre of its part within the outline.
      Point offCenter = passage.shape().center().minus(section.wall(i + 1).center());
      Shape shape =
          passage.shape().moved(moves.get(i).shift().plus(offCenter.times(factor - 1)), factor);
      passages.add(new Passage(passage.name(), shape, passage.open()));
    }
    Section changed = section.withPassages(passages);
    List<Wall> carried = new ArrayList<>(List.of(walls.get(0)));
    for (int wall = 1; wall <= moves.size(); wall++) {
      Move move = moves.get(wall - 1);
      DoubleUnaryOperator stations =
          section.mouth(wall).isPresent()
              ? section.carried(wall, changed, move.shift(), move.factor())
              : station -> station * move.factor();
      carried.add(walls.get(wall).carried(stations, changed.wall(wall).perimeter()));
    }
    return new Conduction(changed, conductivity, carried, probes);
  }

  /** By multigrid, to the default tolerance. */
  public Solution solve() {
    return solve(Numerics.DEFAULT);
  }

  public Solution solve(Numerics numerics) {
    return Refinement.run(this, numerics, new GridSolver(this, numerics));
  }

  /**
   * By multigrid on one grid of this section, without an error estimate.
   *
   * @param near a field to start from, on any grid
   */
  public Solution solveOn(Grid grid, @Nullable TemperatureField near) {
    return new GridSolver(this, Numerics.DEFAULT).solve(grid, near).solution();
  }

  /**
   * The range of the imposed temperatures or, if there is only one, about the difference that the
   * given heat fluxes drive through the metal. Never zero.
   */
  public double temperatureScale() {
    Imposed imposed = Imposed.by(section, walls);
    double range = imposed.hottest() - imposed.coldest();
    if (range == 0) {
      double thickness = 2 * section.area() / section.wallLength();
      range = imposed.largestFlux() * thickness / conductivity.reference();
    }
    return Math.max(range, 1e-3 * Math.max(1, imposed.hottest()));
  }

  /** The temperature that metal of infinite conductivity would take, roughly. */
  public double lumpedTemperature() {
    return Imposed.by(section, walls).mean();
  }

  private record Imposed(
      double coldest, double hottest, double mean, double conductance, double largestFlux) {
    /** Stands for a held wall among film coefficients. */
    private static final double HELD_H = 1e5;

    static Imposed by(Section section, List<Wall> walls) {
      double coldest = Double.POSITIVE_INFINITY;
      double hottest = 0;
      double heat = 0;
      double conductance = 0;
      double largestFlux = 0;
      for (int wall = 0; wall < walls.size(); wall++) {
        List<Wall.Stretch> stretches = walls.get(wall).stretches();
        for (int i = 0; i < stretches.size(); i++) {
          double end =
              i + 1 < stretches.size()
                  ? stretches.get(i + 1).start()
                  : section.wall(wall).perimeter();
          double length = section.metalBetween(wall, stretches.get(i).start(), end);
          if (length < 1e-9 * (end - stretches.get(i).start())) {
            continue;
          }
          WallCondition condition = stretches.get(i).condition();
          if (condition instanceof WallCondition.Flux given) {
            largestFlux = Math.max(largestFlux, given.largest());
            continue;
          }
          Convective film =
              condition instanceof WallCondition.Held held
                  ? new Convective(Distribution.uniform(HELD_H), held.along(), 0, 0)
                  : (Convective) condition;
          double fluid = (film.temperature().least() + film.temperature().greatest()) / 2;
          double h =
              film.conductance((film.h().least() + film.h().greatest()) / 2, Math.max(fluid, 100));
          if (h > 0) {
            coldest = Math.min(coldest, film.temperature().least());
            hottest = Math.max(hottest, film.temperature().greatest());
            conductance += h * length;
            heat += h * length * fluid;
          }
        }
      }
      return new Imposed(coldest, hottest, heat / conductance, conductance, largestFlux);
    }
  }
}
