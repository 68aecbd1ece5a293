package org.isoblade.bench.peer;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunctionLagrangeForm;
import org.isoblade.mesh.Grid;

/**
 * The true temperatures at evenly spaced variants of a sweep, and by a polynomial between them.
 *
 * @param doubt how far a solve half as fine lies from the polynomial, between those variants
 */
record Converged(
    String program,
    int unknowns,
    double doubt,
    List<Double> max,
    List<Double> min,
    List<Double> mean) {
  private static final int VARIANTS = 5;

  /** Most of a doubt is the coarser solve's own error, unless an extreme jumps between walls. */
  private static final double MOST_DOUBT = 0.01;

  private static final int GRID_NODES = 3_000_000;

  /** Isoblade's where every passage is round; elsewhere FreeFEM's, on the exact polygons. */
  static Converged of(Subject subject) {
    String program = subject.hasOnlyRoundPassages() ? "Isoblade" : "FreeFEM";
    List<Answer> fine = sweep(subject, 1, VARIANTS);
    List<Double> max = rounded(fine, Answer::max);
    List<Double> min = rounded(fine, Answer::min);
    List<Double> mean = rounded(fine, Answer::mean);
    int unknowns = fine.get(VARIANTS / 2).unknowns();
    double doubt =
        new Converged(program, unknowns, 0, max, min, mean).error(sweep(subject, 2, VARIANTS + 1));
    if (!(doubt <= MOST_DOUBT)) {
      throw new IllegalStateException(
          subject.name + " is in doubt by " + doubt + " K; refine it, or vary another passage");
    }
    return new Converged(program, unknowns, rounded(doubt), max, min, mean);
  }

  private static List<Answer> sweep(Subject subject, int coarser, int variants) {
    if (!subject.hasOnlyRoundPassages()) {
      FreeFemCase exact = new FreeFemCase(subject, FreeFemMesh.exact(subject, coarser), "CHOLMOD");
      List<Answer> answers = exact.parse(Timed.process(exact.command(variants)).output());
      if (answers.size() != variants) {
        throw new IllegalStateException("FreeFEM failed on the fine mesh of " + subject.name);
      }
      return answers;
    }
    String spacing = coarser * Grid.spacingFor(subject.section(), GRID_NODES) + " m";
    return IntStream.range(0, variants)
        .mapToObj(i -> subject.variant(Subject.share(i, variants)).with("grid.spacing", spacing))
        .map(variant -> Answer.of(variant.solve()))
        .toList();
  }

  private static List<Double> rounded(List<Answer> answers, ToDoubleFunction<Answer> value) {
    return answers.stream().map(answer -> rounded(value.applyAsDouble(answer))).toList();
  }

  private static double rounded(double kelvin) {
    return Math.rint(1e4 * kelvin) / 1e4;
  }

  /** The largest error of any variant of a sweep. */
  double error(List<Answer> answers) {
    double largest = 0;
    for (int i = 0; i < answers.size(); i++) {
      double share = Subject.share(i, answers.size());
      largest = Math.max(largest, Math.abs(answers.get(i).max() - at(share, max)));
      largest = Math.max(largest, Math.abs(answers.get(i).min() - at(share, min)));
      largest = Math.max(largest, Math.abs(answers.get(i).mean() - at(share, mean)));
    }
    return largest;
  }

  private static double at(double share, List<Double> values) {
    return PolynomialFunctionLagrangeForm.evaluate(
        IntStream.range(0, values.size())
            .mapToDouble(i -> Subject.share(i, values.size()))
            .toArray(),
        values.stream().mapToDouble(Double::doubleValue).toArray(),
        share);
  }
}
