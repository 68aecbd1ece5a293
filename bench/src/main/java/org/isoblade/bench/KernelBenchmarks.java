package org.isoblade.bench;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.isoblade.mesh.Grid;
import org.isoblade.relaxation.Conduction;
import org.isoblade.relaxation.assembly.Equations;
import org.isoblade.relaxation.linear.GaussSeidel;
import org.isoblade.relaxation.linear.MultigridCycle;
import org.isoblade.relaxation.linear.Preconditioner;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;

/** The inner steps on one core, for C3X on a grid far larger than the caches. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 8, time = 1)
@Measurement(iterations = 8, time = 1)
@Fork(
    value = 1,
    jvmArgsAppend = {
      "-XX:ActiveProcessorCount=1",
      "-Djava.util.concurrent.ForkJoinPool.common.parallelism=0"
    })
public class KernelBenchmarks {
  private static final int NODES = 10_000_000;

  /** A sweep must read x and b and write x; so does the triad that measures the memory. */
  private static final int BYTES_PER_NODE = 24;

  private final Conduction vane = Scaling.problem(Path.of("examples/c3x/run145.toml"));
  private final Grid grid = Grid.of(vane.section(), Grid.spacingFor(vane.section(), NODES));
  private final double[] x = warm();
  private final double[] scratch = new double[x.length];
  private final Equations equations = new Equations(vane, grid, x, false);
  private final Preconditioner cycle = MultigridCycle.of(equations.matrix, equations.cycle);

  private double[] warm() {
    double[] potential = new double[grid.nodes().size()];
    Arrays.fill(potential, 600);
    return potential;
  }

  /** Runs them all, and prints the time for each unknown. */
  public static void run() throws RunnerException {
    Map<String, Double> nanoseconds = new HashMap<>();
    for (RunResult result :
        new Runner(new OptionsBuilder().include("KernelBenchmarks").build()).run()) {
      String name = result.getPrimaryResult().getLabel();
      double each = result.getPrimaryResult().getScore() / NODES;
      nanoseconds.put(name, each);
      System.out.printf(Locale.ROOT, "%-10s %.2f ns per unknown%n", name, each);
    }
    double sweep = BYTES_PER_NODE / nanoseconds.getOrDefault("sweep", Double.NaN);
    double memory = BYTES_PER_NODE / nanoseconds.getOrDefault("triad", Double.NaN);
    System.out.printf(
        Locale.ROOT,
        "A sweep moves %.1f GB/s, %.0f %% of the triad's %.1f GB/s.%n",
        sweep,
        100 * sweep / memory,
        memory);
  }

  @Benchmark
  public Grid rasterize() {
    return Grid.of(vane.section(), grid.spacing());
  }

  @Benchmark
  public double[] assemble() {
    return new Equations(vane, grid, x, false).rightSide;
  }

  @Benchmark
  public int coarsen() {
    return System.identityHashCode(MultigridCycle.of(equations.matrix, equations.cycle));
  }

  @Benchmark
  public double[] sweep() {
    GaussSeidel.sweep(equations.matrix, x, equations.rightSide, 1);
    return x;
  }

  @Benchmark
  public double[] cycle() {
    cycle.apply(x, equations.rightSide, scratch);
    return x;
  }

  @Benchmark
  public double[] triad() {
    double[] b = equations.rightSide;
    for (int i = 0; i < x.length; i++) {
      x[i] += 0.5 * b[i];
    }
    return x;
  }
}
