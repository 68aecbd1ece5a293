package org.isoblade.relaxation;

import org.isoblade.boundary.WallCondition;
import org.isoblade.boundary.WallCondition.Convective;

/**
 * The heat flux into the metal at each wall point, as a straight line in the potential that the
 * point sees: source − conductance · u. With k(T) or radiation it is the tangent, renewed by
 * Newton's method.
 */
final class WallFluxes {
  final WallPoints points;
  final double[] source;
  final double[] conductance;

  /** What each point sees beyond the bilinear field, from the {@link Sinks}. */
  final double[] detail;

  /** The potential of the wall itself, at which the tangent was taken. */
  private final double[] wall;

  private final Conductivity conductivity;

  /** Turns slack in cells into a resistance. */
  private final double resistancePerCell;

  WallFluxes(WallPoints points, Conductivity conductivity, double spacing, double[] potential) {
    this.points = points;
    this.conductivity = conductivity;
    resistancePerCell = spacing / conductivity.reference();
    source = new double[points.size];
    detail = new double[points.size];
    conductance = new double[points.size];
    wall = new double[points.size];
    for (int point = 0; point < points.size; point++) {
      wall[point] = points.value(point, potential);
      takeTangent(point);
    }
  }

  private void takeTangent(int point) {
    WallCondition condition = points.condition[point];
    double resistance = points.slack[point] * resistancePerCell;
    if (condition instanceof Convective film) {
      double metal = conductivity.temperature(wall[point]);
      double face = film.face(points.h[point], points.fluid[point], metal);
      double slope =
          film.conductance(points.h[point], face)
              * conductivity.reference()
              / conductivity.at(metal);
      double series = 1 / (1 + slope * resistance);
      conductance[point] = slope * series;
      source[point] =
          (film.flux(points.h[point], points.fluid[point], face) + slope * wall[point]) * series;
    } else if (condition instanceof WallCondition.Held held) {
      conductance[point] = 1 / resistance;
      source[point] = conductivity.potential(held.temperature()) / resistance;
    } else if (condition instanceof WallCondition.Flux given) {
      source[point] = given.intoMetal();
    }
  }

  /**
   * Moves each tangent the given share of the way to the new field. Gives the largest error of the
   * old tangents, as a shift of the fluid's temperature: by the maximum principle it bounds what
   * they did to the field.
   */
  double follow(double[] potential, double share) {
    double largest = 0;
    for (int point = 0; point < points.size; point++) {
      double seen = seen(point, potential);
      double before = source[point] - conductance[point] * seen;
      wall[point] +=
          share * (seen + points.slack[point] * resistancePerCell * before - wall[point]);
      takeTangent(point);
      double defect = Math.abs(source[point] - conductance[point] * seen - before);
      if (defect > largest * conductance[point] && conductance[point] > 0) {
        largest = defect / conductance[point];
      }
    }
    return largest;
  }

  double flux(int point, double[] potential) {
    return source[point] - conductance[point] * seen(point, potential);
  }

  private double seen(int point, double[] potential) {
    return points.value(point, potential) + detail[point];
  }

  /** The share of a change in a convective wall's flux that gets past the slack. */
  double passed(int point) {
    return 1 - conductance[point] * points.slack[point] * resistancePerCell;
  }

  /** The potential of the wall itself, beyond any slack. */
  double wallPotential(int point, double[] potential) {
    double seen = seen(point, potential);
    double flux = source[point] - conductance[point] * seen;
    return seen + points.slack[point] * resistancePerCell * flux;
  }
}
