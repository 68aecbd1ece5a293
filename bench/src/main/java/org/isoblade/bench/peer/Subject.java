package org.isoblade.bench.peer;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunctionLagrangeForm;
import org.isoblade.design.Case;
import org.isoblade.design.Result;
import org.isoblade.mesh.Grid;
import org.isoblade.relaxation.Conduction;

/** A case, the passage whose diameter a sweep varies by ±10 %, and the converged answers. */
final class Subject {
  private static final int CONVERGED_NODES = 3_000_000;
  private static final double[] SHARES = {0, 0.15, 0.5, 0.85, 1};

  final String name;
  final Path file;
  final Conduction problem;

  /** Counted from 1, in the case file and in the section alike. */
  final int passage;

  private final List<Answer> converged = new ArrayList<>();

  Subject(String name, Path file, int passage) {
    this.name = name;
    this.file = file;
    this.passage = passage;
    Case base = Case.read(file);
    problem = base.model().conduction();
    String spacing = Grid.spacingFor(problem.section(), CONVERGED_NODES) + " m";
    for (double share : SHARES) {
      Result fine = base.with(key(), diameter(share) + " m").with("grid.spacing", spacing).solve();
      converged.add(new Answer(fine.max(), fine.min(), fine.mean(), fine.unknowns()));
    }
  }

  String key() {
    return "passage." + passage + ".diameter";
  }

  /** At a share of the way through the sweep. */
  double diameter(double share) {
    return problem.section().wall(passage).hydraulicDiameter() * (0.9 + 0.2 * share);
  }

  /** The largest error of any variant. One answer alone is that of the case as it stands. */
  double error(List<Answer> answers) {
    double largest = 0;
    for (int i = 0; i < answers.size(); i++) {
      double share = answers.size() > 1 ? i / (answers.size() - 1.0) : 0.5;
      Answer truth =
          new Answer(at(share, Answer::max), at(share, Answer::min), at(share, Answer::mean), 0);
      largest = Math.max(largest, answers.get(i).distance(truth));
    }
    return largest;
  }

  private double at(double share, ToDoubleFunction<Answer> value) {
    return PolynomialFunctionLagrangeForm.evaluate(
        SHARES, converged.stream().mapToDouble(value).toArray(), share);
  }
}
