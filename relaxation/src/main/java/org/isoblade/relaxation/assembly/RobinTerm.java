package org.isoblade.relaxation.assembly;

import static org.isoblade.relaxation.assembly.Bilinear.CORNERS;

import org.isoblade.relaxation.enrichment.EnrichedCell;

/**
 * The walls' term, per unit conductivity. With a flux q = s − c u from {@link WallFluxes}, it puts
 * ∮ c φ φ in the matrix and ∮ s φ on the right side.
 */
final class RobinTerm {
  private final WallFluxes fluxes;
  private final WallQuadrature walls;
  private final Stiffness stiffness;
  private final double perConductivity;

  /** ∮ c, as it was last put in the matrix. */
  double totalConductance;

  RobinTerm(WallFluxes fluxes, Stiffness stiffness, double conductivity) {
    this.fluxes = fluxes;
    this.stiffness = stiffness;
    walls = fluxes.walls;
    perConductivity = 1 / conductivity;
  }

  void addToMatrix() {
    totalConductance = 0;
    for (int point = 0; point < walls.size(); ) {
      point = addCell(point);
    }
  }

  /** The sinks' correction to u is known, so its part of c u belongs here too. */
  void addToRightSide(double[] rightSide) {
    double[] shapes = walls.shapes;
    int[] nodes = walls.nodes;
    for (int point = 0, p = 0; p < nodes.length; point++, p += CORNERS) {
      double flux = fluxes.source[point] - fluxes.conductance[point] * fluxes.correction[point];
      double heat = flux * walls.length[point] * perConductivity;
      EnrichedCell cell =
          walls.enrichment == null ? null : walls.enrichedCell(walls.points[point].cell());
      if (cell != null) {
        cell.spread(walls.enriched[point], heat, rightSide);
        continue;
      }
      rightSide[nodes[p]] += heat * shapes[p];
      rightSide[nodes[p + 1]] += heat * shapes[p + 1];
      rightSide[nodes[p + 2]] += heat * shapes[p + 2];
      rightSide[nodes[p + 3]] += heat * shapes[p + 3];
    }
  }

  /** Adds the points that follow each other in one cell, and gives the next. */
  private int addCell(int first) {
    double[] shapes = walls.shapes;
    WallPoint[] points = walls.points;
    int cell = points[first].cell();
    // The lower triangle of the couplings among the corners a, b, c and d, kept in registers.
    double aa = 0, ba = 0, bb = 0, ca = 0, cb = 0, cc = 0, da = 0, db = 0, dc = 0, dd = 0;
    int point = first;
    for (; point < points.length && points[point].cell() == cell; point++) {
      double conductance = fluxes.conductance[point] * walls.length[point] * perConductivity;
      totalConductance += conductance;
      double a = shapes[CORNERS * point];
      double b = shapes[CORNERS * point + 1];
      double c = shapes[CORNERS * point + 2];
      double d = shapes[CORNERS * point + 3];
      aa += conductance * a * a;
      ba += conductance * b * a;
      bb += conductance * b * b;
      ca += conductance * c * a;
      cb += conductance * c * b;
      cc += conductance * c * c;
      da += conductance * d * a;
      db += conductance * d * b;
      dc += conductance * d * c;
      dd += conductance * d * d;
    }
    stiffness.addRow(cell, 0, aa, ba, ca, da);
    stiffness.addRow(cell, 1, ba, bb, cb, db);
    stiffness.addRow(cell, 2, ca, cb, cc, dc);
    stiffness.addRow(cell, 3, da, db, dc, dd);
    return point;
  }
}
