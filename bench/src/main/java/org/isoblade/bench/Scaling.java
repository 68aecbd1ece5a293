package org.isoblade.bench;

import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Supplier;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.isoblade.design.Case;
import org.isoblade.mesh.Grid;
import org.isoblade.relaxation.Conduction;
import org.isoblade.relaxation.Numerics;
import org.isoblade.relaxation.Solution;
import org.isoblade.relaxation.Solver;
import org.isoblade.relaxation.approximate.FirstGuess;
import org.isoblade.relaxation.assembly.Equations;
import org.isoblade.relaxation.enrichment.Enrichment;
import org.isoblade.relaxation.linear.LinearSolver;

/** How iterations, time and memory grow with the grid, and how the solvers compare. */
public final class Scaling {
  private static final List<String> CASES =
      List.of(
          "examples/c3x/run145.toml",
          "bench/five-passage.toml",
          "bench/thin-wall.toml",
          "bench/slots.toml",
          "examples/exact/eccentric-tube.toml");

  private static final double REDUCTION = 1e-8;

  private Scaling() {}

  static Conduction problem(Path file) {
    return Case.read(file).model().conduction();
  }

  /** Grids from ten thousand to ten million nodes. */
  public static void grids() {
    System.out.println(
        "| case | nodes | iterations | one core, s | both, s | nodes/s, one core | bytes each |");
    for (String file : CASES) {
      Conduction problem = problem(Path.of(file));
      for (int nodes = 10_000; nodes <= 10_000_000; nodes *= 10) {
        row(file, problem, nodes);
      }
    }
  }

  /** SOR against multigrid, and what the approximations save it. */
  public static void solvers() {
    solvers(problem(Path.of(CASES.get(1))));
    for (String blade : List.of("two-passage", "five-passage")) {
      firstGuess(blade, problem(Path.of("bench/" + blade + ".toml")));
    }
  }

  private static void row(String name, Conduction problem, int nodes) {
    double spacing = Grid.spacingFor(problem.section(), nodes);
    Numerics numerics = Numerics.DEFAULT.withSpacing(spacing);
    int repeats = Math.max(2, 3_000_000 / nodes);
    double alone = onOneCore(() -> least(repeats, () -> problem.solve(numerics)));
    double together = least(repeats, () -> problem.solve(numerics));

    long before = heapInUse();
    Grid grid = Grid.of(problem.section(), spacing);
    double[] guess = new double[grid.nodes().size()];
    Arrays.fill(guess, problem.conductivity().potential(problem.lumpedTemperature()));
    Equations equations = new Equations(problem, grid, guess, Enrichment.suits(problem));
    double[] x = equations.potential;
    LinearSolver solver = equations.linearSolver(numerics.solver());
    double bytes = heapInUse() - before;
    int iterations = solver.solve(x, equations.rightSide, REDUCTION * problem.temperatureScale());
    System.out.printf(
        Locale.ROOT,
        "| %s | %d | %d | %.4f | %.4f | %.2g | %.0f |%n",
        name,
        guess.length,
        iterations,
        alone,
        together,
        guess.length / alone,
        bytes / guess.length);
  }

  private static void solvers(Conduction problem) {
    Numerics million = Numerics.DEFAULT.withSpacing(Grid.spacingFor(problem.section(), 1e6));
    for (double omega : new double[] {0, 1.992, 1.993, 1.994, 1.995, 1.996}) {
      Solver solver = new Solver.Sor(omega > 0 ? OptionalDouble.of(omega) : OptionalDouble.empty());
      // Multigrid is timed beside each SOR run, since the machine's speed drifts.
      double[] times = new double[9];
      Arrays.setAll(times, i -> onOneCore(() -> least(1, () -> problem.solve(million))));
      double multigrid = new Median().evaluate(times);
      long start = System.nanoTime();
      Solution solved = onOneCore(() -> problem.solve(million.withSolver(solver)));
      double seconds = (System.nanoTime() - start) / 1e9;
      System.out.printf(
          Locale.ROOT,
          "A million unknowns, SOR with %s: %d sweeps, %.1f s, %.0f times multigrid's %.2f s%n",
          omega > 0 ? "omega " + omega : "its own omega",
          solved.effort().iterations(),
          seconds,
          seconds / multigrid,
          multigrid);
    }
  }

  private static void firstGuess(String name, Conduction problem) {
    Numerics sor =
        Numerics.DEFAULT
            .withSolver(new Solver.Sor(OptionalDouble.empty()))
            .withSpacing(Grid.spacingFor(problem.section(), 1e4));
    System.out.printf(
        Locale.ROOT,
        "SOR on %s, 10,000 unknowns: %d sweeps from a uniform field, %d from the approximations%n",
        name,
        problem.solve(sor).effort().iterations(),
        problem.solve(sor.withFirstGuess(FirstGuess::of)).effort().iterations());
  }

  /** A solve inside a pool keeps to its own thread. */
  static <T> T onOneCore(Supplier<T> work) {
    ForkJoinPool single = new ForkJoinPool(1);
    try {
      return single.submit(work::get).join();
    } finally {
      single.shutdown();
    }
  }

  private static double least(int repeats, Runnable work) {
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < repeats; i++) {
      long start = System.nanoTime();
      work.run();
      least = Math.min(least, (System.nanoTime() - start) / 1e9);
    }
    return least;
  }

  private static long heapInUse() {
    ManagementFactory.getMemoryMXBean().gc();
    return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
  }
}
