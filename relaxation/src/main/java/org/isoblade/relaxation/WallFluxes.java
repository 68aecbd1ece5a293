package org.isoblade.relaxation;

import org.isoblade.boundary.Exchange;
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

  /** The potential that each point saw at the last {@link #look}, detail included. */
  final double[] seen;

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
    seen = new double[points.size];
    look(potential);
    wall = seen.clone();
    for (int point = 0; point < points.size; point++) {
      takeTangent(point);
    }
  }

  /** The fluxes and wall potentials are those of the field last looked at. */
  void look(double[] potential) {
    double[] shapes = points.shapes;
    int[] nodes = points.nodes;
    for (int point = 0, p = 0; point < seen.length; point++, p += 4) {
      seen[point] =
          (shapes[p] * potential[nodes[p]] + shapes[p + 1] * potential[nodes[p + 1]])
              + (shapes[p + 2] * potential[nodes[p + 2]] + shapes[p + 3] * potential[nodes[p + 3]])
              + detail[point];
    }
  }

  /** Adds to the nodes' balances the part of the walls' heat that is not in the matrix. */
  void addSources(double[] balance) {
    double[] shapes = points.shapes;
    int[] nodes = points.nodes;
    double perConductivity = 1 / conductivity.reference();
    for (int point = 0, p = 0; point < seen.length; point++, p += 4) {
      double flux = source[point] - conductance[point] * detail[point];
      double heat = flux * points.length[point] * perConductivity;
      balance[nodes[p]] += heat * shapes[p];
      balance[nodes[p + 1]] += heat * shapes[p + 1];
      balance[nodes[p + 2]] += heat * shapes[p + 2];
      balance[nodes[p + 3]] += heat * shapes[p + 3];
    }
  }

  private void takeTangent(int point) {
    WallCondition condition = points.condition[point];
    double resistance = points.slack[point] * resistancePerCell;
    if (condition instanceof Convective film) {
      double metal = conductivity.temperature(wall[point]);
      double slope = points.h[point];
      double flux = slope * (points.fluid[point] - metal);
      if (film.emissivity() > 0 || film.coatingResistance() > 0 || film.coatingThickness() > 0) {
        Exchange exchange = points.exchange(point, film);
        double face = exchange.face(metal);
        slope = exchange.conductance(face);
        flux = exchange.flux(face);
      }
      slope *= conductivity.isConstant() ? 1 : conductivity.reference() / conductivity.at(metal);
      double series = resistance > 0 ? 1 / (1 + slope * resistance) : 1;
      conductance[point] = slope * series;
      source[point] = (flux + slope * wall[point]) * series;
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
  double follow(double share) {
    double largest = 0;
    for (int point = 0; point < points.size; point++) {
      double before = flux(point);
      wall[point] += share * (wallPotential(point) - wall[point]);
      takeTangent(point);
      double defect = Math.abs(flux(point) - before);
      if (defect > largest * conductance[point] && conductance[point] > 0) {
        largest = defect / conductance[point];
      }
    }
    return largest;
  }

  double flux(int point) {
    return source[point] - conductance[point] * seen[point];
  }

  /** The share of a change in a convective wall's flux that gets past the slack. */
  double passed(int point) {
    return 1 - conductance[point] * points.slack[point] * resistancePerCell;
  }

  /** The potential of the wall itself, beyond any slack. */
  double wallPotential(int point) {
    return seen[point] + points.slack[point] * resistancePerCell * flux(point);
  }
}
