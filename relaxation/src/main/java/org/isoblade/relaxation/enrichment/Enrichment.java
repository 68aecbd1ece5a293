package org.isoblade.relaxation.enrichment;

import static org.isoblade.relaxation.enrichment.Band.SIDES;
import static org.isoblade.relaxation.enrichment.Serendipity.FIRST_BUBBLE;
import static org.isoblade.relaxation.enrichment.Serendipity.SIZE;

import java.util.ArrayList;
import java.util.List;
import org.isoblade.boundary.Wall;
import org.isoblade.boundary.WallCondition;
import org.isoblade.mesh.Grid;
import org.isoblade.profiles.Ellipse;
import org.isoblade.profiles.Section;
import org.isoblade.relaxation.Conduction;
import org.jspecify.annotations.Nullable;

/**
 * The functions that a field has beyond the bilinear ones: a bubble on each side of the cells near
 * the walls, which makes those cells quadratic, and a singular function at each inner corner. Each
 * has an unknown, numbered after the nodes. It is not changed once it is made.
 */
public final class Enrichment {
  /**
   * A passage so nearly round, but not quite, has no sink either, and shows the bare grid's error.
   */
  private static final double ROUND = 1e-10;

  /** A cell with more corners, as on a jagged wall, gets none: their cost goes as the cube. */
  private static final int MOST_IN_A_CELL = 4;

  private static final double BYTES_PER_CELL = 1200;
  private static final double BYTES_PER_CUT_CELL = 2400;

  private final Band band;
  private final EnrichedCell[] cells;
  private final boolean isQuadraticThroughout;
  private int unknowns;
  private boolean missesACorner;

  /** {@code bilinear} marks the cut cells that are to get no further functions. */
  public Enrichment(Grid grid, boolean[] bilinear) {
    band = new Band(grid);
    boolean whole = band.isWhole;
    for (boolean left : bilinear) {
      whole &= !left;
    }
    isQuadraticThroughout = whole;
    unknowns = grid.nodes().size();
    int[] bubbles = numberBubbles(bilinear);
    cells = new EnrichedCell[band.size()];
    double[] ofAFullCell = band.size() > band.cuts ? Serendipity.integrals(band, band.cuts) : null;
    for (int cell = 0; cell < cells.length; cell++) {
      int[] own = new int[SIZE];
      for (int i = 0; i < SIDES; i++) {
        own[i] = band.node(cell, i);
        own[FIRST_BUBBLE + i] = bubbles[SIDES * cell + i];
      }
      double[] integrals =
          cell < band.cuts || ofAFullCell == null ? Serendipity.integrals(band, cell) : ofAFullCell;
      cells[cell] = new EnrichedCell(band.column(cell), band.row(cell), own, integrals);
    }
    addCorners(bubbles);
  }

  /** Held walls stay bilinear, so a section whose passages are all held would gain nothing. */
  public static boolean suits(Conduction problem) {
    boolean allHeld = problem.walls().size() > 1;
    for (Wall wall : problem.walls().subList(1, problem.walls().size())) {
      for (Wall.Stretch stretch : wall.stretches()) {
        allHeld &= stretch.condition() instanceof WallCondition.Held;
      }
    }
    return !allHeld && suits(problem.section());
  }

  /** Round passages have their own correction, which costs less, and most blades need no other. */
  public static boolean suits(Section section) {
    for (int wall = 1; wall < section.wallCount(); wall++) {
      if (!(section.wall(wall) instanceof Ellipse hole
          && Math.abs(hole.length() / hole.width() - 1) < ROUND)) {
        return true;
      }
    }
    return section.hasInnerCorner();
  }

  /** About the heap that one takes, with its equations. */
  public static double expectedBytes(Section section, double spacing) {
    double cuts = 1.3 * section.wallLength() / spacing;
    double cells = Math.max(Band.ENOUGH + cuts, (Band.FEWEST_LAYERS + 1) * cuts);
    return BYTES_PER_CUT_CELL * cuts
        + BYTES_PER_CELL * Math.min(cells, Grid.expectedNodes(section, spacing));
  }

  /** In the nodes' order, so that neighbours lie close in memory. */
  private int[] numberBubbles(boolean[] bilinear) {
    int[] bubbles = new int[SIDES * band.size()];
    for (int cell : band.inOrder()) {
      for (int side = SIDES * cell; side < SIDES * (cell + 1); side++) {
        if (bubbles[side] == 0) {
          bubbles[side] = mayBulge(side, bilinear) ? unknowns++ : -1;
          for (int other = band.nextOnEdge(side); other != side; other = band.nextOnEdge(other)) {
            bubbles[other] = bubbles[side];
          }
        }
      }
    }
    return bubbles;
  }

  /** Not if a bilinear cell shares the side, since the field must stay continuous. */
  private boolean mayBulge(int side, boolean[] bilinear) {
    boolean free = side / SIDES < band.cuts || band.nextOnEdge(side) != side;
    int other = side;
    do {
      free &= other / SIDES >= band.cuts || !bilinear[other / SIDES];
      other = band.nextOnEdge(other);
    } while (other != side);
    return free;
  }

  private void addCorners(int[] bubbles) {
    List<CornerFunction> corners = new ArrayList<>();
    List<Corner> found = Corners.of(band.grid);
    int[] inCell = new int[band.cuts];
    for (Corner corner : found) {
      inCell[corner.cell()]++;
    }
    for (Corner corner : found) {
      CornerFunction function =
          inCell[corner.cell()] > MOST_IN_A_CELL ? null : CornerFunction.of(band, corner, bubbles);
      missesACorner |= function == null;
      if (function != null) {
        for (int i = 0; i < function.patch.cells.length; i++) {
          cells[function.patch.cells[i]].add(function, function.polynomials[i], unknowns);
        }
        unknowns++;
        corners.add(function);
      }
    }
    for (int cell = 0; cell < cells.length; cell++) {
      if (cells[cell].size() > SIZE) {
        cells[cell].integrals = CornerIntegrals.of(band, cell, cells[cell]);
      }
    }
    for (CornerFunction function : corners) {
      CornerIntegrals.close(function, cells);
    }
  }

  /** Whether each inner corner has its function. */
  public boolean hasEveryCorner() {
    return !missesACorner;
  }

  public boolean isQuadraticThroughout() {
    return isQuadraticThroughout;
  }

  /** The nodes included. */
  public int unknowns() {
    return unknowns;
  }

  /** The number of cells near the walls. The cut ones come first, with their own numbers. */
  public int cells() {
    return cells.length;
  }

  public EnrichedCell cell(int number) {
    return cells[number];
  }

  /** Null where the field is only bilinear. */
  public @Nullable EnrichedCell cellOf(Grid.Location in) {
    int cell = band.cellOf(in);
    return cell < 0 ? null : cells[cell];
  }
}
