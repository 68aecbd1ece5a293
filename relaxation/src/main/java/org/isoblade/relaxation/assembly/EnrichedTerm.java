package org.isoblade.relaxation.assembly;

import static org.isoblade.relaxation.assembly.Bilinear.CORNERS;
import static org.isoblade.relaxation.enrichment.EnrichedCell.POLYNOMIALS;

import java.util.ArrayList;
import java.util.List;
import org.isoblade.mesh.CutCells;
import org.isoblade.relaxation.enrichment.EnrichedCell;
import org.isoblade.relaxation.enrichment.Enrichment;
import org.isoblade.relaxation.linear.EnrichedMatrix;
import org.isoblade.relaxation.linear.EnrichedMatrix.Element;
import org.isoblade.relaxation.linear.GridMatrix;

/**
 * What an {@link Enrichment} adds to the {@link Stiffness} and the {@link RobinTerm}: the same two
 * integrals, for the pairs of functions that are not both bilinear.
 */
final class EnrichedTerm {
  /**
   * In a sliver of metal some sums of polynomials all but vanish. This share of the area, as a cost
   * of each bubble and of twist, bounds their unknowns.
   */
  private static final double LEAST_COST = 2e-3;

  /** Two corners that nearly coincide have nearly one function. This tells the two apart. */
  private static final double LEAST_CORNER_COST = 1e-6;

  /** Relaxation diverges on a block that has doubled. */
  private static final double MOST_GROWTH = 1.5;

  private final WallFluxes fluxes;
  private final Enrichment enrichment;
  private final double perConductivity;
  private final List<Element> elements = new ArrayList<>();

  /** The walls' conductances when the solver last made its blocks. */
  private double[] earlier;

  EnrichedTerm(WallFluxes fluxes, Enrichment enrichment, double conductivity) {
    this.fluxes = fluxes;
    this.enrichment = enrichment;
    perConductivity = 1 / conductivity;
    earlier = fluxes.conductance.clone();
    int cuts = fluxes.walls.grid.cutCells().size();
    for (int number = 0; number < cuts; number++) {
      EnrichedCell cell = enrichment.cell(number);
      elements.add(new Element(cell.unknowns(), new double[cell.size() * cell.size()], true));
    }
    // Full cells without a corner all have the same matrix.
    double[] plain = null;
    for (int number = cuts; number < enrichment.cells(); number++) {
      EnrichedCell cell = enrichment.cell(number);
      boolean shared = cell.size() == POLYNOMIALS;
      double[] weights = shared ? plain : null;
      if (weights == null) {
        weights = new double[cell.size() * cell.size()];
        setConduction(cell, weights);
        plain = shared ? weights : plain;
      }
      elements.add(new Element(cell.unknowns(), weights, false));
    }
    renew();
  }

  /** The grid's matrix must have its Robin term. */
  EnrichedMatrix addedTo(GridMatrix grid) {
    return new EnrichedMatrix(grid, enrichment.unknowns(), elements);
  }

  /** Brings the cut cells up to date with the walls' conductances. */
  void renew() {
    WallQuadrature walls = fluxes.walls;
    CutCells cells = walls.grid.cutCells();
    for (int cell = 0; cell < cells.size(); cell++) {
      double[] weights = elements.get(cell).weights();
      setConduction(enrichment.cell(cell), weights);
      if (walls.enrichedCell(cell) != null) {
        setLeastCosts(cells, cell, weights);
      }
    }
    for (int point = 0; point < walls.size(); point++) {
      addPoint(
          walls.enriched[point],
          fluxes.conductance[point] * walls.length[point] * perConductivity,
          elements.get(walls.points[point].cell()).weights());
    }
    for (int cell = 0; cell < cells.size(); cell++) {
      mirror(elements.get(cell).weights(), enrichment.cell(cell).size());
    }
  }

  /** Whether any wall point's conductance has grown so much that old blocks would overshoot. */
  boolean outgrown() {
    for (int point = 0; point < earlier.length; point++) {
      if (fluxes.conductance[point] > MOST_GROWTH * earlier[point]) {
        return true;
      }
    }
    return false;
  }

  /** The solver has made its blocks anew. */
  void markRebuilt() {
    earlier = fluxes.conductance.clone();
  }

  /** To the lower triangle. */
  private static void addPoint(double[] values, double conductance, double[] weights) {
    for (int i = CORNERS, n = values.length; i < n; i++) {
      double row = conductance * values[i];
      for (int j = 0, at = n * i; j <= i; j++) {
        weights[at++] += row * values[j];
      }
    }
  }

  private static void mirror(double[] weights, int n) {
    for (int i = CORNERS; i < n; i++) {
      for (int j = 0; j < i; j++) {
        weights[n * j + i] = weights[n * i + j];
      }
    }
  }

  private static void setConduction(EnrichedCell cell, double[] weights) {
    int n = cell.size();
    System.arraycopy(cell.conduction(), 0, weights, 0, n * n);
    for (int a = 0; a < CORNERS; a++) {
      for (int b = 0; b < CORNERS; b++) {
        weights[n * a + b] = 0;
      }
    }
    for (int i = POLYNOMIALS; i < n; i++) {
      weights[n * i + i] += LEAST_CORNER_COST;
    }
  }

  /** The far larger cost of twist that the grid's own relaxation needs is taken back. */
  private void setLeastCosts(CutCells cells, int cell, double[] weights) {
    int n = enrichment.cell(cell).size();
    double cost = LEAST_COST * Stiffness.area(cells, cell);
    double twist = Math.max(cells.polarMoment(cell), cost) - Stiffness.twist(cells, cell);
    for (int a = 0; a < CORNERS; a++) {
      for (int b = 0; b < CORNERS; b++) {
        weights[n * a + b] = a == b || a + b == 3 ? twist : -twist;
      }
      weights[(n + 1) * (CORNERS + a)] += cost;
    }
  }
}
