package org.isoblade.bench.peer;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.isoblade.design.units.Dimension;
import org.isoblade.design.units.UnitSystem;
import org.isoblade.mesh.Grid;
import org.isoblade.profiles.Figures;
import org.isoblade.report.drawing.Drawing;
import org.isoblade.report.drawing.Svg;
import org.isoblade.report.model.Chart;
import org.isoblade.report.model.Text;

/** Gives each program the coarsest setting that reaches an accuracy, and times the two in turn. */
public final class Comparison {
  private static final List<Double> ACCURACIES = List.of(0.5, 0.05);
  private static final int VARIANTS = 1000;

  /** FreeFEM has no warm-up to spread, so its sweep is cut to this long unless told otherwise. */
  private static final double PEER_SECONDS =
      Double.parseDouble(System.getenv().getOrDefault("PEER_SECONDS", "10"));

  private static final List<Integer> SIDES = List.of(6, 8, 12, 16, 24, 32, 48, 64, 96, 128, 192);
  private static final int MOST_PEER_UNKNOWNS = 40_000;
  private static final int SCREENED_VARIANTS = 5;
  private static final int SWEEP_ROUNDS = 3;
  private static final int SOLVE_ROUNDS = 15;

  private final Subject subject;
  private final List<Timed> ours = new ArrayList<>();
  private final List<Timed> theirs = new ArrayList<>();

  private final Map<Configuration, Timed> swept = new HashMap<>();

  private Comparison(Subject subject) {
    this.subject = subject;
  }

  /** The named cases, or all. */
  public static void run(List<String> names) throws IOException {
    for (String name :
        names.isEmpty() ? List.of("tube", "two-passage", "c3x", "thin-wall") : names) {
      Subject subject =
          switch (name) {
            case "tube" -> new Subject(name, Path.of("examples/exact/tube.toml"), 1);
            case "two-passage" -> new Subject(name, Path.of("bench/two-passage.toml"), 1);
            case "c3x" -> new Subject(name, Path.of("examples/c3x/run145.toml"), 9);
            case "thin-wall" -> new Subject(name, Path.of("bench/thin-wall.toml"), 40);
            default ->
                throw new IllegalArgumentException("use tube, two-passage, c3x or thin-wall");
          };
      new Comparison(subject).compare();
    }
  }

  private void compare() throws IOException {
    screenOurs();
    screenTheirs();
    System.out.printf(
        Locale.ROOT,
        "%n%s: FreeFEM failed on %d of %d meshes; its closest is %.3f K from the converged answers.%n",
        subject.name,
        theirs.stream().filter(tried -> Double.isInfinite(tried.error())).count(),
        theirs.size(),
        theirs.stream().mapToDouble(Timed::error).min().orElseThrow());
    for (double accuracy : ACCURACIES) {
      Timed our = sweep(ours, accuracy);
      Timed their = sweep(theirs, accuracy);
      compareSweeps(our, their, accuracy);
      compareSolves(our.configuration(), their.configuration(), accuracy);
    }
    plot();
  }

  private void compareSweeps(Timed our, Timed their, double accuracy) {
    double[] each =
        medians(
            SWEEP_ROUNDS,
            checked(our.configuration(), our.variants(), accuracy),
            checked(their.configuration(), their.variants(), accuracy));
    System.out.printf(
        Locale.ROOT,
        "  %s K, sweep: %s; %s; ratio %.1f%n",
        accuracy,
        perVariant("Isoblade", each[0], our),
        perVariant("FreeFEM", each[1], their),
        each[1] / each[0]);
  }

  private void compareSolves(Configuration our, Configuration their, double accuracy) {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    double[] whole =
        medians(
            SOLVE_ROUNDS,
            () -> Timed.process(List.of(java, "-version")).seconds(),
            checked(our, 1, accuracy),
            checked(new IsobladeCase(subject, "tolerance", accuracy + " K"), 1, accuracy),
            checked(their, 1, accuracy));
    System.out.printf(
        Locale.ROOT,
        "  %s K, one process: Isoblade %.0f ms (%.1f bare starts of %.0f ms; %.0f ms finding its own grid), FreeFEM %.0f ms%n",
        accuracy,
        1e3 * whole[1],
        whole[1] / whole[0],
        1e3 * whole[0],
        1e3 * whole[2],
        1e3 * whole[3]);
  }

  private static String perVariant(String program, double seconds, Timed timed) {
    return String.format(
        Locale.ROOT,
        "%s %.2f ms (%d variants, error %.3f K, %d unknowns, %s)",
        program,
        1e3 * seconds,
        timed.variants(),
        timed.error(),
        timed.unknowns(),
        timed.configuration().label());
  }

  /** From coarse to fine, on a few variants, until it is well within 0.05 K. */
  private void screenOurs() {
    for (double nodes = 40;
        ours.isEmpty() || ours.get(ours.size() - 1).error() > 0.02;
        nodes *= 1.3) {
      if (nodes > 1e6) {
        throw new IllegalStateException(
            "the converged answers are not smooth in this diameter; vary another passage");
      }
      String spacing =
          Figures.of(1e3 * Grid.spacingFor(subject.problem.section(), nodes), 3) + " mm";
      ours.add(
          Timed.run(subject, new IsobladeCase(subject, "spacing", spacing), SCREENED_VARIANTS));
    }
  }

  /** Every mesh of three ladders, short of those that are larger than one well within 0.05 K. */
  private void screenTheirs() {
    int enough = MOST_PEER_UNKNOWNS;
    for (double edge = 0.012; edge < 1; edge *= 1.6) {
      for (int perTurn : SIDES) {
        for (int perPassage : SIDES) {
          Timed tried =
              Timed.run(subject, new FreeFemCase(subject, edge, perTurn, perPassage, "CHOLMOD"), 1);
          theirs.add(tried);
          if (tried.error() < 0.03) {
            enough = Math.min(enough, tried.unknowns());
          }
          if (tried.unknowns() >= enough) {
            break;
          }
        }
      }
    }
  }

  /** A lucky error in one variant does not hold for the rest. */
  private double errorOverVariants(Timed tried) {
    return tried.variants() >= SCREENED_VARIANTS
        ? tried.error()
        : Timed.run(subject, tried.configuration(), SCREENED_VARIANTS).error();
  }

  /** The smallest setting whose every variant is within the accuracy. */
  private Timed sweep(List<Timed> screened, double accuracy) {
    return screened.stream()
        .filter(tried -> tried.error() <= accuracy)
        .sorted(Comparator.comparingInt(Timed::unknowns))
        .filter(tried -> errorOverVariants(tried) <= accuracy)
        .map(tried -> sweep(tried, PEER_SECONDS))
        .filter(timed -> timed.error() <= accuracy)
        .findFirst()
        .orElseThrow(() -> new IllegalStateException("no setting reached " + accuracy + " K"));
  }

  private Timed sweep(Timed screened, double peerSeconds) {
    if (!(screened.configuration() instanceof FreeFemCase peer)) {
      return swept.computeIfAbsent(
          screened.configuration(), own -> Timed.run(subject, own, VARIANTS));
    }
    int trial = screened.seconds() < 0.1 ? 4 * SCREENED_VARIANTS : 3;
    Timed fastest =
        Stream.of("CHOLMOD", "UMFPACK", "Cholesky")
            .map(solver -> Timed.run(subject, peer.with(solver), trial))
            .filter(timed -> timed.error() < 10)
            .min(Comparator.comparingDouble(Timed::seconds))
            .orElseThrow();
    return Timed.run(
        subject,
        fastest.configuration(),
        (int) Math.max(trial, Math.min(VARIANTS, peerSeconds / fastest.each())));
  }

  /** Seconds a variant, of a run that counts only if its answers are right. */
  private DoubleSupplier checked(Configuration configuration, int variants, double accuracy) {
    return () -> {
      Timed timed = Timed.run(subject, configuration, variants);
      if (!(timed.error() <= accuracy)) {
        throw new IllegalStateException(
            configuration.label() + " is off by " + timed.error() + " K");
      }
      return timed.each();
    };
  }

  /** The runs take turns, so that a machine whose speed drifts treats them alike. */
  private static double[] medians(int rounds, DoubleSupplier... runs) {
    double[][] seconds = new double[runs.length][rounds];
    for (int round = 0; round < rounds; round++) {
      for (int i = 0; i < runs.length; i++) {
        seconds[i][round] = runs[i].getAsDouble();
      }
    }
    return Stream.of(seconds).mapToDouble(new Median()::evaluate).toArray();
  }

  private void plot() throws IOException {
    Chart.Builder chart =
        Chart.of("", subject.name + ": error against time")
            .logX("Time for each variant of a sweep, on one core", Dimension.TIME)
            .logY("True error", Dimension.TEMPERATURE_DIFFERENCE);
    curve(chart, "Isoblade", ours);
    curve(chart, "FreeFEM", theirs);
    Files.writeString(
        Files.createDirectories(Path.of("docs/performance")).resolve(subject.name + ".svg"),
        Svg.document(Drawing.of(chart.build(), UnitSystem.SI)));
  }

  /** Each point has at most a third of the error of the one before. */
  private void curve(Chart.Builder chart, String program, List<Timed> screened) {
    List<Timed> points = new ArrayList<>();
    double wanted = 2;
    for (Timed tried :
        screened.stream().sorted(Comparator.comparingInt(Timed::unknowns)).toList()) {
      if (tried.error() < wanted && wanted > 0.03) {
        double error = errorOverVariants(tried);
        if (error < wanted) {
          points.add(sweep(tried, PEER_SECONDS / 5));
          wanted = error / 3;
        }
      }
    }
    chart.series(
        Text.of(program),
        Chart.Style.LINE_AND_MARKERS,
        points.stream().mapToDouble(Timed::each).toArray(),
        points.stream().mapToDouble(Timed::error).toArray());
  }
}
