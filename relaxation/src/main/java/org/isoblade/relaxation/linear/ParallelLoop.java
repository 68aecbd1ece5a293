package org.isoblade.relaxation.linear;

import java.util.concurrent.ForkJoinTask;
import java.util.stream.IntStream;

/**
 * Shares a loop over {@code items} among the cores, in bands, when a grid of so many {@code nodes}
 * is large. The bands depend on the grid alone and their sums are added in order, so no result
 * depends on the number of threads.
 */
public final class ParallelLoop {
  private static final int NODES_PER_BAND = 1 << 15;
  private static final int FEWEST_BANDS = 4;

  /** Work on the items from {@code from} up to {@code to}. */
  public interface Action {
    void on(int from, int to);
  }

  /** The same, giving a partial sum or maximum. */
  public interface Work {
    double on(int from, int to);
  }

  private ParallelLoop() {}

  public static void forEach(int nodes, int items, Action action) {
    if (nodes < FEWEST_BANDS * NODES_PER_BAND) {
      action.on(0, items);
    } else {
      parts(
          nodes,
          items,
          (from, to) -> {
            action.on(from, to);
            return 0;
          });
    }
  }

  static double sum(int nodes, int items, Work work) {
    if (nodes < FEWEST_BANDS * NODES_PER_BAND) {
      return work.on(0, items);
    }
    double sum = 0;
    for (double part : parts(nodes, items, work)) {
      sum += part;
    }
    return sum;
  }

  public static double max(int nodes, int items, Work work) {
    if (nodes < FEWEST_BANDS * NODES_PER_BAND) {
      return work.on(0, items);
    }
    double max = 0;
    for (double part : parts(nodes, items, work)) {
      max = Math.max(max, part);
    }
    return max;
  }

  private static double[] parts(int nodes, int items, Work work) {
    int bands = nodes / NODES_PER_BAND;
    IntStream each = IntStream.range(0, bands);
    // In a study every core already has a solve of its own.
    return (ForkJoinTask.inForkJoinPool() ? each : each.parallel())
        .mapToDouble(
            b -> work.on((int) ((long) items * b / bands), (int) (items * (b + 1L) / bands)))
        .toArray();
  }
}
