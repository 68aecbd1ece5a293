package org.isoblade.report.output;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ForkJoinTask;
import java.util.function.IntFunction;

/**
 * Shares a few jobs of very unequal length among the cores. A parallel stream would give neighbours
 * to one thread, and a report's longest jobs are neighbours.
 */
final class Tasks {
  private Tasks() {}

  /**
   * The results of the jobs from 0 up to {@code count}, in order. A job may have jobs of its own.
   */
  static <T> List<T> map(int count, IntFunction<T> job) {
    List<ForkJoinTask<T>> tasks = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      int index = i;
      tasks.add(ForkJoinTask.adapt(() -> job.apply(index)));
    }
    List<T> results = new ArrayList<>();
    for (ForkJoinTask<T> task : ForkJoinTask.invokeAll(tasks)) {
      results.add(task.join());
    }
    return results;
  }
}
