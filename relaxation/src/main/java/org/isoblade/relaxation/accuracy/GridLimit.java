package org.isoblade.relaxation.accuracy;

import java.util.concurrent.ForkJoinWorkerThread;
import org.isoblade.mesh.Grid;
import org.isoblade.profiles.Figures;
import org.isoblade.profiles.InputException;
import org.isoblade.profiles.Section;
import org.isoblade.relaxation.Conduction;
import org.isoblade.relaxation.Solver;
import org.isoblade.relaxation.assembly.Sinks;
import org.isoblade.relaxation.enrichment.Enrichment;

/** The finest grid that a solver may be given, judged before anything is allocated. */
public final class GridLimit {
  /** Refinement stops here: a few seconds of multigrid. A given spacing may go further. */
  private static final int MOST_AUTOMATIC_NODES = 4_000_000;

  private static final double BYTES_PER_NODE = 45;

  /** For each cell's length of wall: cut cells, wall points and stored rows, on all levels. */
  private static final double BYTES_PER_WALL_CELL = 1900;

  private static final double USABLE_HEAP = 0.6;

  /** Spacings are given to two figures, which changes one by less than this factor. */
  private static final double ROUNDED_UP = 1.06;

  private GridLimit() {}

  public static double finestAutomatic(Section section, Solver solver) {
    int mostNodes = Math.min(MOST_AUTOMATIC_NODES, solver.mostNodes() / 4);
    return finest(section, solver, mostNodes, Enrichment.suits(section));
  }

  /** A given spacing that fits the heap only with bilinear cells is solved with those. */
  public static boolean allowsEnrichment(Conduction problem, Solver solver, double spacing) {
    return Enrichment.suits(problem)
        && fits(problem.section(), solver, ROUNDED_UP * spacing, Integer.MAX_VALUE, true);
  }

  static void check(Section section, Solver solver, double spacing) {
    if (fits(section, solver, spacing, solver.mostNodes(), false)) {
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
            + Figures.of(1e3 * ROUNDED_UP * finest(section, solver, solver.mostNodes(), false), 2)
            + " mm or more"
            + (memory ? ", or a larger heap (JAVA_OPTS=-Xmx…)" : ""));
  }

  private static double finest(Section section, Solver solver, int mostNodes, boolean enriched) {
    double spacing = Grid.spacingFor(section, mostNodes);
    while (!fits(section, solver, spacing, mostNodes, enriched)) {
      spacing *= 1.03;
    }
    return spacing;
  }

  private static boolean fits(
      Section section, Solver solver, double spacing, int mostNodes, boolean enriched) {
    double nodes = Grid.expectedNodes(section, spacing);
    double bytes =
        nodes * (BYTES_PER_NODE + solver.bytesPerNode(nodes))
            + BYTES_PER_WALL_CELL * section.wallLength() / spacing
            + (enriched
                ? Enrichment.expectedBytes(section, spacing)
                : Sinks.expectedBytes(section, spacing));
    // The solves of a study share the heap.
    if (Thread.currentThread() instanceof ForkJoinWorkerThread worker) {
      bytes *= worker.getPool().getParallelism();
    }
    return nodes <= mostNodes && bytes <= USABLE_HEAP * Runtime.getRuntime().maxMemory();
  }
}
