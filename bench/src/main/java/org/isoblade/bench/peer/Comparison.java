package org.isoblade.bench.peer;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.isoblade.bench.peer.Searched.Choice;
import org.isoblade.design.Case;

/** Times the two programs in turn, each at its coarsest setting that reaches an accuracy. */
public final class Comparison {
  private static final int SWEEP_ROUNDS = 3;
  private static final int SOLVE_ROUNDS = 9;

  private final Table sweeps =
      new Table(
          "case",
          "accuracy, K",
          "Isoblade, ms a variant",
          "unknowns",
          "FreeFEM, ms",
          "unknowns",
          "ratio");
  private final Table solves =
      new Table(
          "case",
          "accuracy, K",
          "Isoblade, ms",
          "the same in bare starts",
          "Isoblade finding its own grid, with an error estimate, ms",
          "FreeFEM, ms");
  private final Table grids =
      new Table(
          "case",
          "unknowns at the default tolerance",
          "error, K",
          "at 0.05 K",
          "error, K",
          "at 0.005 K",
          "error, K",
          "converged answer from",
          "unknowns",
          "its doubt, K");

  private Comparison() {}

  /**
   * The named cases, or all. Progress goes to standard error, and the tables to standard output.
   */
  public static void run(List<String> names) throws IOException {
    Comparison comparison = new Comparison();
    try {
      for (Subject subject : Subject.named(names)) {
        Searched searched = Searched.read(subject);
        comparison.ownGrids(subject, searched.converged());
        searched
            .choices()
            .forEach(choice -> comparison.compare(subject, searched.converged(), choice));
      }
    } finally {
      Stream.of(comparison.sweeps, comparison.solves, comparison.grids)
          .forEach(System.out::println);
    }
  }

  private void ownGrids(Subject subject, Converged converged) {
    List<String> cells = new ArrayList<>(List.of(subject.name));
    for (Case tolerant :
        List.of(
            subject.base,
            subject.base.with("grid.tolerance", "0.05 K"),
            subject.base.with("grid.tolerance", "0.005 K"))) {
      Answer answer = Answer.of(tolerant.solve());
      cells.add(format("%,d | %.4f", answer.unknowns(), converged.error(List.of(answer))));
    }
    cells.add(
        format("%s | %,d | %.4f", converged.program(), converged.unknowns(), converged.doubt()));
    grids.add(String.join(" | ", cells));
  }

  private void compare(Subject subject, Converged converged, Choice choice) {
    double accuracy = choice.accuracy();
    String row = subject.name + " | " + accuracy;
    Optional<Timed> screened = SpacingScreen.sweep(subject, converged, accuracy);
    if (screened.isEmpty()) {
      sweeps.add(format("%s | not reached | | | %,d |", row, choice.unknowns()));
      return;
    }
    Timed our = screened.get();
    Configuration their = fastest(subject, converged, choice);
    System.err.println(
        format(
            "%s: %s, %d variants, error %.3f K; %s, %d variants",
            row,
            our.configuration().label(),
            our.variants(),
            our.error(),
            their.label(),
            choice.variants()));

    // The sweep that proved Isoblade's spacing serves as its first run.
    Iterator<Timed> proof = List.of(our).iterator();
    DoubleSupplier again = checked(converged, our.configuration(), our.variants(), accuracy);
    double[] each =
        medians(
            SWEEP_ROUNDS,
            () -> proof.hasNext() ? proof.next().each() : again.getAsDouble(),
            checked(converged, their, choice.variants(), accuracy));
    sweeps.add(
        format(
            "%s | %s | %,d | %s | %,d | %.1f",
            row,
            millis(each[0]),
            our.unknowns(),
            millis(each[1]),
            choice.unknowns(),
            each[1] / each[0]));

    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    double[] whole =
        medians(
            SOLVE_ROUNDS,
            () -> Timed.process(List.of(java, "-version")).seconds(),
            checked(converged, our.configuration(), 1, accuracy),
            checked(
                converged, new IsobladeCase(subject, "tolerance", accuracy + " K"), 1, accuracy),
            checked(converged, their, 1, accuracy));
    solves.add(
        format(
            "%s | %s | %.1f | %s | %s",
            row, millis(whole[1]), whole[1] / whole[0], millis(whole[2]), millis(whole[3])));
  }

  /** Which solver is best depends on the machine, so it is not stored. */
  private static Configuration fastest(Subject subject, Converged converged, Choice choice) {
    FreeFemMesh mesh = FreeFemMesh.of(subject, choice.fineness());
    int variants = Math.max(2, choice.variants() / 8);
    return FreeFemCase.SOLVERS.stream()
        .map(solver -> Timed.run(converged, new FreeFemCase(subject, mesh, solver), variants))
        .filter(timed -> timed.error() < 10 * choice.accuracy())
        .min(Comparator.comparingDouble(Timed::seconds))
        .orElseThrow(
            () -> new IllegalStateException("run bench/run search " + subject.name + " again"))
        .configuration();
  }

  /** Seconds a variant, or NaN for a run with a wrong answer. */
  private static DoubleSupplier checked(
      Converged converged, Configuration configuration, int variants, double accuracy) {
    return () -> {
      Timed timed = Timed.run(converged, configuration, variants);
      if (timed.error() <= accuracy) {
        return timed.each();
      }
      System.err.println(configuration.label() + " is off by " + timed.error() + " K");
      return Double.NaN;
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
    return Stream.of(seconds)
        .mapToDouble(
            run ->
                Arrays.stream(run).anyMatch(Double::isNaN)
                    ? Double.NaN
                    : new Median().evaluate(run))
        .toArray();
  }

  private static String millis(double seconds) {
    return Double.isNaN(seconds)
        ? "too inaccurate"
        : format(seconds < 0.01 ? "%.1f" : "%,.0f", 1e3 * seconds);
  }

  @SuppressWarnings("AnnotateFormatMethod") // Its annotations are not on the class path.
  private static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }
}
