package org.isoblade.relaxation.accuracy;

import java.util.List;
import org.isoblade.boundary.Wall;
import org.isoblade.boundary.WallCondition;
import org.isoblade.profiles.Point;
import org.isoblade.profiles.Ring;
import org.isoblade.profiles.Section;
import org.isoblade.relaxation.Solution;
import org.isoblade.relaxation.TemperatureField;

/** The temperatures on one grid that the {@link ErrorEstimate} compares with those on the next. */
final class GridValues {
  /** Places on the outline, and as many again over all the passages. */
  private static final int SAMPLES = 24;

  /** How far in from a held wall to sample, as a share of half the metal's mean thickness. */
  private static final double DEPTH = 0.3;

  /** Where each reported temperature stands. */
  private static final int MAX = 0;

  private static final int MIN = 1;
  private static final int MEAN = 2;
  private static final int LEADING = 3;
  private static final int TRAILING = 4;
  private static final int PROBES = 5;

  final double spacing;
  final double[] reported;

  /** Whether each reported temperature is that of a tip which the grid cannot resolve. */
  final boolean[] atATip;

  private final double[] walls;

  GridValues(Solution solution) {
    Solution.Temperatures t = solution.temperatures();
    spacing = solution.finest().spacing();
    reported = new double[PROBES + t.probes().size()];
    reported[MAX] = t.max();
    reported[MIN] = t.min();
    reported[MEAN] = t.mean();
    reported[LEADING] = t.leadingEdge().orElse(0);
    reported[TRAILING] = t.trailingEdge().orElse(0);
    for (int i = 0; i < t.probes().size(); i++) {
      reported[PROBES + i] = t.probes().get(i);
    }
    Section section = solution.problem().section();
    atATip = new boolean[reported.length];
    atATip[MAX] = isTip(section, t.hotSpot());
    if (section.meanLine().isPresent()) {
      atATip[LEADING] = isTip(section, section.meanLine().get().leadingEdge());
      atATip[TRAILING] = isTip(section, section.meanLine().get().trailingEdge());
      // A tip that is cooled, not heated, is the coldest place.
      atATip[MIN] = atATip[TRAILING] && reported[TRAILING] - t.min() < t.max() - reported[TRAILING];
    }
    int passages = section.passages().size();
    walls = new double[passages == 0 ? SAMPLES : 2 * SAMPLES];
    for (int i = 0; i < walls.length; i++) {
      int wall = i < SAMPLES ? 0 : 1 + (i - SAMPLES) * passages / SAMPLES;
      // The golden ratio spreads any number of places evenly round a wall.
      double share = (i + 0.5) * 0.618034 % 1;
      walls[i] = sample(solution, wall, section.wall(wall).perimeter() * share);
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
   * read instead. Not so with zones: beside their ends, it changes far more than what is reported.
   */
  private static double sample(Solution solution, int wall, double station) {
    TemperatureField field = solution.field();
    List<Wall.Stretch> stretches = solution.problem().walls().get(wall).stretches();
    if (stretches.size() == 1 && stretches.get(0).condition() instanceof WallCondition.Held) {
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

  /** The root-mean-square change along the walls. */
  double typicalChange(GridValues other) {
    double squares = 0;
    for (int i = 0; i < walls.length; i++) {
      squares += (walls[i] - other.walls[i]) * (walls[i] - other.walls[i]);
    }
    return Math.sqrt(squares / walls.length);
  }
}
