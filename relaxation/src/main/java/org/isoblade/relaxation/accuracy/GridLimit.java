package org.isoblade.relaxation.accuracy;

import java.util.concurrent.ForkJoinWorkerThread;
import org.isoblade.mesh.Grid;
import org.isoblade.profiles.Figures;
import org.isoblade.profiles.InputException;
import org.isoblade.profiles.Section;
import org.isoblade.relaxation.Solver;
import org.isoblade.relaxation.assembly.Sinks;

/** The finest grid that a solver may be given, judged before anything is allocated. */
public final class GridLimit {
  /** Refinement stops here: a few seconds of multigrid. A given spacing may go further. */
  private static final int MOST_AUTOMATIC_NODES = 4_000_000;

  private static final double BYTES_PER_NODE = 45;

  /** For each cell's length of wall: cut cells, wall points and stored rows, on all levels. */
  private static final double BYTES_PER_WALL_CELL = 1900;

  private static final double USABLE_HEAP = 0.6;

  private GridLimit() {}

  public static double finestAutomatic(Section section, Solver solver) {
    return finest(section, solver, Math.min(MOST_AUTOMATIC_NODES, solver.mostNodes() / 4));
  }

  static void check(Section section, Solver solver, double spacing) {
    if (fits(section, solver, spacing, solver.mostNodes())) {
      return;
    }
    double nodes = Grid.expectedNodes(section, spacing);
    boolean memory = nodes <= solver.mostNodes();
    throw new InputException(
        "a spacing of "
            + Figures.of(1e3 * spacing)
            + " mm makes about "
            + Figures.of(nodes, 2)
            + " unknowns, "
            + (memory
                ? "too many for a heap of " + (Runtime.getRuntime().maxMemory() >> 20) + " MB"
                : "above the " + solver.name() + " solver's limit of " + solver.mostNodes())
            + "; use a spacing of "
            + Figures.of(1.06e3 * finest(section, solver, solver.mostNodes()), 2)
            + " mm or more"
            + (memory ? ", or a larger heap (JAVA_OPTS=-Xmx…)" : ""));
  }

  private static double finest(Section section, Solver solver, int mostNodes) {
    double spacing = Grid.spacingFor(section, mostNodes);
    while (!fits(section, solver, spacing, mostNodes)) {
      spacing *= 1.03;
    }
    return spacing;
  }

  private static boolean fits(Section section, Solver solver, double spacing, int mostNodes) {
    double nodes = Grid.expectedNodes(section, spacing);
    double bytes =
        nodes * (BYTES_PER_NODE + solver.bytesPerNode(nodes))
            + BYTES_PER_WALL_CELL * section.wallLength() / spacing
            + Sinks.expectedBytes(section, spacing);
    // The solves of a study share the heap.
    if (Thread.currentThread() instanceof ForkJoinWorkerThread worker) {
      bytes *= worker.getPool().getParallelism();
    }
    return nodes <= mostNodes && bytes <= USABLE_HEAP * Runtime.getRuntime().maxMemory();
  }
}
