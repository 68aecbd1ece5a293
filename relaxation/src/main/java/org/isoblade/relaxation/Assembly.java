package org.isoblade.relaxation;

import org.isoblade.mesh.Grid;

/** One grid's matrix, per unit conductivity: conduction, plus the walls' present conductances. */
final class Assembly {
  final GridMatrix matrix;
  final WallFluxes fluxes;

  /** The sum of conductance times length over the walls. */
  double wallConductance;

  private final int[] slots;
  private final double perConductivity;

  /** The weights without the walls, kept where the walls' will change. */
  private final double[] conduction;

  /** The walls' tangents are taken at {@code potential}. */
  Assembly(Conduction problem, Grid grid, double[] potential) {
    Stiffness stiffness = new Stiffness(grid);
    WallPoints points = new WallPoints(grid, problem.walls(), problem.conductivity().reference());
    points.slacken(stiffness);
    matrix = stiffness.matrix;
    slots = stiffness.slots;
    perConductivity = 1 / problem.conductivity().reference();
    conduction = problem.isLinear() ? new double[0] : matrix.weights.clone();
    fluxes = new WallFluxes(points, problem.conductivity(), grid.spacing(), potential);
  }

  /** Puts the conductances in, in place of any earlier ones. */
  GridMatrix withWalls() {
    System.arraycopy(conduction, 0, matrix.weights, 0, conduction.length);
    wallConductance = 0;
    for (int point = 0; point < fluxes.points.size; ) {
      point = addCell(point);
    }
    return matrix;
  }

  /** Adds the points that follow each other in one cell, and gives the next. */
  private int addCell(int first) {
    WallPoints points = fluxes.points;
    double[] shapes = points.shapes;
    int cell = points.cell[first];
    // The lower triangle of the cell's four by four couplings.
    double aa = 0;
    double ba = 0;
    double bb = 0;
    double ca = 0;
    double cb = 0;
    double cc = 0;
    double da = 0;
    double db = 0;
    double dc = 0;
    double dd = 0;
    int point = first;
    for (; point < points.size && points.cell[point] == cell; point++) {
      double conductance = fluxes.conductance[point] * points.length[point] * perConductivity;
      wallConductance += conductance;
      double a = shapes[4 * point];
      double b = shapes[4 * point + 1];
      double c = shapes[4 * point + 2];
      double d = shapes[4 * point + 3];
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
    addRow(16 * cell, aa, ba, ca, da);
    addRow(16 * cell + 4, ba, bb, cb, db);
    addRow(16 * cell + 8, ca, cb, cc, dc);
    addRow(16 * cell + 12, da, db, dc, dd);
    return point;
  }

  private void addRow(int at, double a, double b, double c, double d) {
    double[] weights = matrix.weights;
    weights[slots[at]] += a;
    weights[slots[at + 1]] += b;
    weights[slots[at + 2]] += c;
    weights[slots[at + 3]] += d;
  }
}
