package org.isoblade.relaxation;

import java.util.List;
import org.isoblade.profiles.Point;
import org.isoblade.profiles.Ring;
import org.isoblade.profiles.Section;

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
record ErrorEstimate(double kelvin, double order) {
  static final double SAFETY = 1.7;

  /** One place may change by more than the r.m.s. of many, and its own change may hide that. */
  private static final double FLOOR = 1.5;

  /** The orders that a problem can have. A few grids measure the order only roughly. */
  record Orders(double lowest, double highest) {
    static final Orders SMOOTH = new Orders(1.5, 2);

    /** From near a crack's tip to far from a square corner. */
    private static final Orders SINGULAR = new Orders(0.6, 1.3);

    static Orders of(Conduction problem) {
      return problem.hasZones() || problem.section().hasInnerCorner() ? SINGULAR : SMOOTH;
    }
  }

  /** Places on the outline, and as many again over all the passages. */
  private static final int SAMPLES = 24;

  /** Of half the metal's mean thickness. */
  private static final double DEPTH = 0.3;

  /** What one grid gave. */
  static final class Reading {
    private final double spacing;
    private final double[] reported;

    /** Whether each reported temperature is that of a tip which the grid cannot resolve. */
    private final boolean[] atATip;

    private final double[] walls;

    Reading(TemperatureField field, Solution.Temperatures t) {
      spacing = field.grid().spacing();
      reported = new double[5 + t.probes().size()];
      reported[0] = t.max();
      reported[1] = t.min();
      reported[2] = t.mean();
      reported[3] = t.leadingEdge().orElse(0);
      reported[4] = t.trailingEdge().orElse(0);
      for (int i = 0; i < t.probes().size(); i++) {
        reported[5 + i] = t.probes().get(i);
      }
      Section section = field.grid().section();
      atATip = new boolean[reported.length];
      atATip[0] = isTip(section, t.hotSpot());
      if (section.meanLine().isPresent()) {
        atATip[3] = isTip(section, section.meanLine().get().leadingEdge());
        atATip[4] = isTip(section, section.meanLine().get().trailingEdge());
        // A tip that is cooled, not heated, is the coldest place.
        atATip[1] = atATip[4] && reported[4] - t.min() < t.max() - reported[4];
      }
      int passages = section.passages().size();
      walls = new double[passages == 0 ? SAMPLES : 2 * SAMPLES];
      for (int i = 0; i < walls.length; i++) {
        int wall = i < SAMPLES ? 0 : 1 + (i - SAMPLES) * passages / SAMPLES;
        // The golden ratio spreads any number of places evenly round a wall.
        double share = (i + 0.5) * 0.618034 % 1;
        walls[i] = sample(field, wall, section.wall(wall).perimeter() * share);
      }
    }

    /** Whether the outline turns by over 120° within a third of a cell either way. */
    private boolean isTip(Section section, Point place) {
      Ring ring = section.outline().ring();
      double station = ring.station(place);
      return ring.distance(place) < spacing
          && ring.inwardAt(station - spacing / 3).dot(ring.inwardAt(station + spacing / 3)) < -0.5;
    }

    /**
     * A wall that is held all round reads the same on every grid, so the metal a little way in is
     * read instead. Not so with zones: beside their ends, it changes far more than what is
     * reported.
     */
    private static double sample(TemperatureField field, int wall, double station) {
      if (field.isHeldAllRound(wall)) {
        Section section = field.grid().section();
        Ring ring = section.wall(wall).ring();
        double depth = (wall == 0 ? DEPTH : -DEPTH) * section.area() / section.wallLength();
        Point within = ring.pointAt(station).plus(ring.inwardAt(station).times(depth));
        if (section.holds(within, 0)) {
          return field.probe(within);
        }
      }
      return field.onWall(wall, station);
    }

    double typicalChange(Reading other) {
      double squares = 0;
      for (int i = 0; i < walls.length; i++) {
        squares += (walls[i] - other.walls[i]) * (walls[i] - other.walls[i]);
      }
      return Math.sqrt(squares / walls.length);
    }
  }

  /** For the last of three or more grids. */
  static ErrorEstimate of(List<Reading> grids, Orders orders) {
    int n = grids.size();
    ErrorEstimate last = of(grids.get(n - 3), grids.get(n - 2), grids.get(n - 1), orders);
    if (n == 3) {
      return last;
    }
    // No error falls faster than the spacing squared, so an estimate that does has been lucky.
    double ratio = grids.get(n - 1).spacing / grids.get(n - 2).spacing;
    double before = of(grids.get(n - 4), grids.get(n - 3), grids.get(n - 2), orders).kelvin;
    return new ErrorEstimate(Math.max(last.kelvin, before * ratio * ratio), last.order);
  }

  private static ErrorEstimate of(Reading coarse, Reading middle, Reading fine, Orders orders) {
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
