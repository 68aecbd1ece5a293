package org.isoblade.bench;

import java.io.IOException;
import java.util.List;
import org.isoblade.bench.batch.BatchCost;
import org.isoblade.bench.batch.BatchMemory;
import org.isoblade.bench.peer.Comparison;
import org.isoblade.bench.peer.MeshSearch;
import org.openjdk.jmh.runner.RunnerException;

/** What {@code bench/run} starts. */
public final class Bench {
  private Bench() {}

  public static void main(String[] args) throws IOException, RunnerException {
    String part = args.length > 0 ? args[0] : "all";
    List<String> cases = List.of(args).subList(Math.min(1, args.length), args.length);
    if (part.equals("search")) {
      MeshSearch.run(cases);
    }
    if (part.equals("all") || part.equals("peer")) {
      Comparison.run(cases);
    }
    if (part.equals("all") || part.equals("scale")) {
      Scaling.grids();
    }
    if (part.equals("all") || part.equals("crowds")) {
      Crowding.run();
    }
    if (part.equals("all") || part.equals("solvers")) {
      Scaling.solvers();
    }
    if (part.equals("all") || part.equals("kernels")) {
      KernelBenchmarks.run();
    }
    if (part.equals("all") || part.equals("batch")) {
      BatchCost.run();
      BatchMemory.run();
    }
  }
}
