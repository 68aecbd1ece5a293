package org.isoblade.relaxation.accuracy;

import java.util.List;
import org.isoblade.boundary.Wall;
import org.isoblade.relaxation.Conduction;

/**
 * The error of the finest of three grids, by Richardson's argument: if the error goes as a power of
 * the spacing, the changes from grid to grid tell both the power and the error.
 *
 * <p>Cut cells converge unevenly, and one temperature may by chance hardly change. So the typical
 * change along all walls is a floor, the earlier pair of grids has a say, and there is a safety
 * factor.
 *
 * @param order the power at which the largest error is falling
 */
public record ErrorEstimate(double kelvin, double order) {
  public static final double SAFETY = 1.7;

  /** One place may change by more than the r.m.s. of many, and its own change may hide that. */
  private static final double FLOOR = 1.5;

  /** The orders that a problem can have. A few grids measure the order only roughly. */
  private record Orders(double lowest, double highest) {
    private static final Orders SMOOTH = new Orders(1.5, 2);

    /** From near a crack's tip to far from a square corner. */
    private static final Orders SINGULAR = new Orders(0.6, 1.3);

    /** Most errors fall with the third or fourth power, but those beside a corner with less. */
    private static final Orders QUADRATIC = new Orders(1.5, 2.6);

    static Orders of(Conduction problem, Refinement.Solved grid) {
      if (hasZones(problem) || (problem.section().hasInnerCorner() && !grid.hasEveryCorner())) {
        return SINGULAR;
      }
      return grid.isQuadratic() ? QUADRATIC : SMOOTH;
    }
  }

  /** Whether the field is free of the singularities that zones and inner corners make. */
  public static boolean isSmooth(Conduction problem) {
    return !hasZones(problem) && !problem.section().hasInnerCorner();
  }

  /** Whether the condition changes along a boundary of the metal: at a zone's end, or at a lip. */
  public static boolean hasZones(Conduction problem) {
    if (problem.section().notchedOutline().isPresent()) {
      return true;
    }
    for (Wall wall : problem.walls()) {
      if (wall.stretches().size() > 1) {
        return true;
      }
    }
    return false;
  }

  /** For the last of three or more grids. */
  static ErrorEstimate of(List<GridValues> grids, Conduction problem, Refinement.Solved finest) {
    Orders orders = Orders.of(problem, finest);
    int n = grids.size();
    ErrorEstimate last = of(grids.get(n - 3), grids.get(n - 2), grids.get(n - 1), orders);
    double kelvin = Math.max(last.kelvin, finest.leastError());
    if (n == 3) {
      return new ErrorEstimate(kelvin, last.order);
    }
    // An estimate that falls faster than the cells' own order has been lucky.
    double fall =
        Math.pow(grids.get(n - 1).spacing / grids.get(n - 2).spacing, Math.max(2, orders.highest));
    double before = of(grids.get(n - 4), grids.get(n - 3), grids.get(n - 2), orders).kelvin;
    return new ErrorEstimate(Math.max(kelvin, before * fall), last.order);
  }

  private static ErrorEstimate of(
      GridValues coarse, GridValues middle, GridValues fine, Orders orders) {
    Ratios ratios = new Ratios(coarse.spacing / fine.spacing, middle.spacing / fine.spacing);
    double earlier = FLOOR * coarse.typicalChange(middle);
    double later = FLOOR * middle.typicalChange(fine);
    double typicalOrder = ratios.order(earlier, later, orders);
    ErrorEstimate worst = ratios.error(earlier, later, typicalOrder);
    for (int i = 0; i < fine.reported.length; i++) {
      earlier = middle.reported[i] - coarse.reported[i];
      later = fine.reported[i] - middle.reported[i];
      Orders own = fine.atATip[i] ? Orders.SINGULAR : orders;
      // A value that turns back shows no order at all.
      double order =
          earlier * later > 0
              ? Math.min(typicalOrder, ratios.order(Math.abs(earlier), Math.abs(later), own))
              : own.lowest;
      ErrorEstimate one = ratios.error(Math.abs(earlier), Math.abs(later), order);
      worst = one.kelvin > worst.kelvin ? one : worst;
    }
    return worst;
  }

  /** The two coarser spacings over the finest. */
  private record Ratios(double coarse, double middle) {
    double order(double earlier, double later, Orders orders) {
      double order = orders.highest;
      while (order > orders.lowest + 0.01 && later * fall(order) > earlier) {
        order -= 0.1;
      }
      return order;
    }

    /** The earlier change over the later, at this order. */
    private double fall(double order) {
      return (Math.pow(coarse, order) - Math.pow(middle, order)) / (Math.pow(middle, order) - 1);
    }

    ErrorEstimate error(double earlier, double later, double order) {
      double change = Math.max(later, earlier / fall(order));
      return new ErrorEstimate(SAFETY * change / (Math.pow(middle, order) - 1), order);
    }
  }
}
