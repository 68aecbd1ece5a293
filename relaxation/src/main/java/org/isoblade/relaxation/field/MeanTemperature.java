package org.isoblade.relaxation.field;

import org.isoblade.mesh.CutCells;
import org.isoblade.mesh.Grid;
import org.isoblade.relaxation.Conductivity;
import org.isoblade.relaxation.assembly.Bilinear;
import org.isoblade.relaxation.assembly.WallQuadrature;
import org.isoblade.relaxation.enrichment.EnrichedCell;
import org.isoblade.relaxation.enrichment.Enrichment;

/** The mean of the temperature over the metal, cell by cell. */
public final class MeanTemperature {
  /** In cells. A smaller sliver's mean is mostly rounding, and has no weight. */
  private static final double LEAST_AREA = 1e-9;

  private MeanTemperature() {}

  public static double of(WallQuadrature walls, double[] potential, Conductivity conductivity) {
    Grid grid = walls.grid;
    Enrichment enrichment = walls.enrichment;
    double sum = 0;
    double area = 0;
    for (int node = 0; node < grid.nodes().size(); node++) {
      double share = 0.25 * Integer.bitCount(grid.fullCorners(node));
      sum += share * conductivity.temperature(potential[node]);
      area += share;
    }
    CutCells cells = grid.cutCells();
    for (int cell = 0; cell < cells.size(); cell++) {
      area += cells.area(cell);
      if (enrichment == null) {
        Grid.Location centroid = grid.in(cell, cells.centroidX(cell), cells.centroidY(cell));
        sum += cells.area(cell) * conductivity.temperature(Bilinear.valueAt(centroid, potential));
      }
    }
    for (int number = 0; enrichment != null && number < enrichment.cells(); number++) {
      EnrichedCell cell = enrichment.cell(number);
      sum += integral(cell, potential, conductivity);
      // A full cell was counted above, as a bilinear one.
      for (int corner = 0; corner < 4 && number >= cells.size(); corner++) {
        sum -= conductivity.temperature(potential[cell.unknowns()[corner]]) / 4;
      }
    }
    return sum / area;
  }

  /**
   * With k(T) the temperature is curved in the potential, so that is read either side of its mean.
   */
  private static double integral(EnrichedCell cell, double[] potential, Conductivity conductivity) {
    double area = cell.area();
    if (area < LEAST_AREA) {
      return 0;
    }
    double mean = cell.integral(potential) / area;
    double spread =
        conductivity.isConstant() ? 0 : Math.sqrt(Math.max(0, cell.variance(potential)));
    return area
        * (conductivity.temperature(mean - spread) + conductivity.temperature(mean + spread))
        / 2;
  }
}
