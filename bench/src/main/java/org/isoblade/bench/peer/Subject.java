package org.isoblade.bench.peer;

import java.nio.file.Path;
import java.util.List;
import org.isoblade.design.Case;
import org.isoblade.profiles.Ellipse;
import org.isoblade.profiles.Section;
import org.isoblade.profiles.Shape;
import org.isoblade.relaxation.Conduction;

/** A case, and the passage that a sweep scales about its centre. */
final class Subject {
  static final List<Double> ACCURACIES = List.of(0.5, 0.05);

  private static final List<String> NAMES =
      List.of("tube", "two-passage", "c3x", "thin-wall", "ribs", "fins", "racetracks");

  final String name;
  final Path file;
  final Case base;
  final Conduction problem;

  /** Counted from 1. */
  final int passage;

  /** The share of its size by which the passage shrinks and grows. */
  private final double swing;

  private Subject(String name, String file, int passage, double swing) {
    this.name = name;
    this.file = Path.of(file);
    this.passage = passage;
    this.swing = swing;
    base = Case.read(this.file);
    problem = base.model().conduction();
  }

  /** The named cases, or all. */
  static List<Subject> named(List<String> names) {
    return (names.isEmpty() ? NAMES : names).stream().map(Subject::named).toList();
  }

  /** A cavity is so much wider than its walls that it can swing only a little. */
  private static Subject named(String name) {
    return switch (name) {
      case "tube" -> new Subject(name, "examples/exact/tube.toml", 1, 0.1);
      case "two-passage" -> new Subject(name, "bench/two-passage.toml", 1, 0.1);
      case "c3x" -> new Subject(name, "examples/c3x/run145.toml", 9, 0.1);
      case "thin-wall" -> new Subject(name, "bench/thin-wall.toml", 40, 0.1);
      case "ribs" -> new Subject(name, "bench/ribs.toml", 4, 0.03);
      case "fins" -> new Subject(name, "bench/fins.toml", 2, 0.03);
      case "racetracks" -> new Subject(name, "bench/racetracks.toml", 6, 0.1);
      default -> throw new IllegalArgumentException("use " + String.join(", ", NAMES));
    };
  }

  static boolean isRound(Shape shape) {
    return shape instanceof Ellipse ellipse && ellipse.isCircle();
  }

  boolean hasOnlyRoundPassages() {
    return section().passages().stream().allMatch(each -> isRound(each.shape()));
  }

  Section section() {
    return problem.section();
  }

  /** A drawn passage has no diameter in its table, but takes a hydraulic one by its number. */
  String key() {
    return "passage." + (isRound(section().wall(passage)) ? "" : "#") + passage + ".diameter";
  }

  /** At a share of the way through the sweep. */
  double scale(double share) {
    return 1 + swing * (2 * share - 1);
  }

  double diameter(double share) {
    return section().wall(passage).hydraulicDiameter() * scale(share);
  }

  Case variant(double share) {
    return base.with(key(), diameter(share) + " m");
  }

  /** Of a sweep's variants. One alone is the case as it stands. */
  static double share(int variant, int variants) {
    return variants > 1 ? variant / (variants - 1.0) : 0.5;
  }
}
