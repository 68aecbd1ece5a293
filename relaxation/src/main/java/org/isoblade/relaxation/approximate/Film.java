package org.isoblade.relaxation.approximate;

import org.isoblade.boundary.CoatedWall;
import org.isoblade.boundary.Exchange;
import org.isoblade.boundary.Wall;
import org.isoblade.boundary.WallCondition;
import org.isoblade.relaxation.Conduction;
import org.jspecify.annotations.Nullable;

/** One film coefficient and fluid temperature that stand for a stretch of wall. */
public record Film(double h, double temperature) {
  private static final int SAMPLES = 16;

  /** A coating gains its face in a short stretch round a thin edge. */
  private static final int COATED_SAMPLES = 256;

  /** Stands for a held wall. */
  private static final double HELD_H = 1e12;

  /**
   * The mean over {@code reach} either side of a station, with coating and radiation folded in at
   * the given metal temperature. Null if no fluid heats or cools the wall there.
   */
  static @Nullable Film mean(
      Conduction problem, int index, double station, double reach, double metal) {
    Wall wall = problem.walls().get(index);
    CoatedWall coated = CoatedWall.of(problem.section(), index, wall);
    double perimeter = problem.section().wall(index).perimeter();
    int samples = coated.isBare() ? SAMPLES : COATED_SAMPLES;
    double conductance = 0;
    double weighted = 0;
    for (int i = 0; i < samples; i++) {
      double s = (station + reach * ((2 * i + 1.0) / samples - 1) + perimeter) % perimeter;
      WallCondition condition = wall.at(s);
      if (condition instanceof WallCondition.Held held) {
        conductance += HELD_H;
        weighted += HELD_H * held.at(s);
      } else if (condition instanceof WallCondition.Convective film) {
        Exchange exchange = coated.exchange(film, s);
        double fluid = exchange.fluid();
        double face = exchange.face(metal);
        double secant =
            Math.abs(fluid - metal) > 1e-3
                ? exchange.flux(face) / (fluid - metal)
                : exchange.conductance(face);
        conductance += secant;
        weighted += secant * fluid;
      }
    }
    return conductance > 0 ? new Film(conductance / samples, weighted / conductance) : null;
  }
}
