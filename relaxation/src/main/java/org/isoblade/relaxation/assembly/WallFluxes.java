package org.isoblade.relaxation.assembly;

import static org.isoblade.relaxation.assembly.Bilinear.CORNERS;

import org.isoblade.boundary.Exchange;
import org.isoblade.boundary.WallCondition;
import org.isoblade.relaxation.Conductivity;

/**
 * The heat flux into the metal at each wall point, as a straight line in the potential there: q =
 * source − conductance · u. With k(T) or radiation that line is a tangent, which Newton's method
 * renews.
 */
public final class WallFluxes {
  public final WallQuadrature walls;
  public final double[] conductance;
  final double[] source;

  /** What the {@link Sinks} add to the bilinear field at each point. */
  final double[] correction;

  /** u at each point as of the last {@link #interpolate}, with its correction. */
  final double[] trace;

  /** Of the {@link NitscheTerm}. On a stiff wall, the trace lies that far inside the metal. */
  final double[] gamma;

  /** The resistance of one cell's thickness of metal. */
  final double resistancePerCell;

  /** The wall's potential at which each tangent was taken. */
  private final double[] linearizedAt;

  private final Conductivity conductivity;

  WallFluxes(WallQuadrature walls, double[] gamma, Conductivity conductivity, double[] potential) {
    this.walls = walls;
    this.gamma = gamma;
    this.conductivity = conductivity;
    resistancePerCell = walls.grid.spacing() / conductivity.reference();
    source = new double[walls.size()];
    correction = new double[walls.size()];
    conductance = new double[walls.size()];
    trace = new double[walls.size()];
    interpolate(potential);
    linearizedAt = trace.clone();
    for (int point = 0; point < trace.length; point++) {
      linearize(point);
    }
  }

  /** Brings the fluxes and the wall potentials up to date with a field. */
  void interpolate(double[] potential) {
    if (walls.enrichment != null) {
      for (int point = 0; point < trace.length; point++) {
        trace[point] = walls.value(point, potential);
      }
      return;
    }
    double[] shapes = walls.shapes;
    int[] nodes = walls.nodes;
    for (int point = 0, p = 0; point < trace.length; point++, p += CORNERS) {
      trace[point] =
          (shapes[p] * potential[nodes[p]] + shapes[p + 1] * potential[nodes[p + 1]])
              + (shapes[p + 2] * potential[nodes[p + 2]] + shapes[p + 3] * potential[nodes[p + 3]])
              + correction[point];
    }
  }

  private void linearize(int point) {
    WallCondition condition = walls.points[point].condition();
    Exchange exchange = walls.points[point].exchange();
    double resistance = gamma[point] * resistancePerCell;
    if (exchange != null) {
      double metal = conductivity.temperature(linearizedAt[point]);
      double face = exchange.face(metal);
      double slope = exchange.conductance(face);
      slope *= conductivity.isConstant() ? 1 : conductivity.reference() / conductivity.at(metal);
      double series = resistance > 0 ? 1 / (1 + slope * resistance) : 1;
      conductance[point] = slope * series;
      source[point] = (exchange.flux(face) + slope * linearizedAt[point]) * series;
    } else if (condition instanceof WallCondition.Held held) {
      conductance[point] = 1 / resistance;
      source[point] = conductivity.potential(held.at(walls.points[point].station())) / resistance;
    } else if (condition instanceof WallCondition.Flux given) {
      source[point] = given.at(walls.points[point].station());
    }
  }

  /**
   * One Newton step: moves each tangent the share {@code damping} of the way to the present field.
   * Gives the largest error of the old tangents, as a shift of the fluid's temperature. By the
   * maximum principle, that bounds what they did to the field.
   */
  double relinearize(double damping) {
    double largest = 0;
    for (int point = 0; point < trace.length; point++) {
      double before = flux(point);
      linearizedAt[point] += damping * (wallPotential(point) - linearizedAt[point]);
      linearize(point);
      double defect = Math.abs(flux(point) - before);
      if (defect > largest * conductance[point] && conductance[point] > 0) {
        largest = defect / conductance[point];
      }
    }
    return largest;
  }

  public double flux(int point) {
    return source[point] - conductance[point] * trace[point];
  }

  /** The share of a change in a film's flux that gets through Nitsche's strip. */
  public double transmitted(int point) {
    return 1 - conductance[point] * gamma[point] * resistancePerCell;
  }

  /** The potential of the wall itself, beyond Nitsche's strip. */
  public double wallPotential(int point) {
    return trace[point] + gamma[point] * resistancePerCell * flux(point);
  }

  public double wallTemperature(int point) {
    return conductivity.temperature(wallPotential(point));
  }
}
