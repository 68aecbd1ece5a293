package org.isoblade.boundary.cascade;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The last few rows that were solved, or that failed. The variants of a study mostly change only
 * the inside of the blade, and so share one flow; threads that want the same one wait for the
 * first.
 */
final class CascadeCache {
  private static final int MOST_ROWS = 32;
  private static final Map<List<?>, CascadeCache> ROWS = new LinkedHashMap<>(64, 0.75f, true);

  private EulerCascade.@Nullable Solution solution;
  private @Nullable CascadeException failure;

  private CascadeCache() {}

  /** The key holds, by value, all that the solution depends on. */
  static EulerCascade.Solution of(List<?> key, Supplier<EulerCascade.Solution> solve) {
    CascadeCache entry;
    synchronized (ROWS) {
      entry = ROWS.computeIfAbsent(key, missing -> new CascadeCache());
      if (ROWS.size() > MOST_ROWS) {
        ROWS.remove(ROWS.keySet().iterator().next());
      }
    }
    return entry.get(solve);
  }

  private synchronized EulerCascade.Solution get(Supplier<EulerCascade.Solution> solve) {
    if (failure != null) {
      throw failure;
    }
    if (solution == null) {
      try {
        solution = solve.get();
      } catch (CascadeException e) {
        failure = e;
        throw e;
      }
    }
    return solution;
  }
}
