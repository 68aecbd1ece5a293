package org.isoblade.design.study;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Function;
import org.isoblade.design.Progress;

/** Runs independent solves on all cores. */
public final class Cores {
  private Cores() {}

  /** The results in the items' order. The first failure stops the rest, and is thrown as it is. */
  public static <T, R> List<R> map(List<T> items, Function<T, R> work, Progress progress) {
    AtomicReferenceArray<R> results = new AtomicReferenceArray<>(items.size());
    AtomicReference<RuntimeException> failure = new AtomicReference<>();
    AtomicInteger next = new AtomicInteger();
    AtomicInteger done = new AtomicInteger();
    Runnable worker =
        () -> {
          for (int i; failure.get() == null && (i = next.getAndIncrement()) < items.size(); ) {
            try {
              results.set(i, work.apply(items.get(i)));
            } catch (RuntimeException e) {
              failure.compareAndSet(null, e);
            }
            synchronized (done) {
              progress.at(done.incrementAndGet(), items.size());
            }
          }
        };
    if (ForkJoinTask.inForkJoinPool()) {
      worker.run();
    } else {
      onEachCore(worker);
    }
    RuntimeException failed = failure.get();
    if (failed != null) {
      throw failed;
    }
    List<R> ordered = new ArrayList<>();
    for (int i = 0; i < items.size(); i++) {
      ordered.add(results.get(i));
    }
    return ordered;
  }

  /** In a pool, so that each solve knows to keep to its own core and its share of the heap. */
  private static void onEachCore(Runnable worker) {
    ForkJoinPool pool = new ForkJoinPool();
    try {
      List<ForkJoinTask<?>> tasks = new ArrayList<>();
      for (int core = 0; core < pool.getParallelism(); core++) {
        tasks.add(pool.submit(worker));
      }
      tasks.forEach(ForkJoinTask::join);
    } finally {
      pool.shutdown();
    }
  }
}
