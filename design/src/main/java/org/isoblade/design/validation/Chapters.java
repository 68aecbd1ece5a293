package org.isoblade.design.validation;

import java.util.List;
import java.util.function.Supplier;
import org.isoblade.design.Case;
import org.isoblade.design.examples.Examples;

/** The chapters of the validation, and the examples that they solve. */
public final class Chapters {
  private Chapters() {}

  /** In the order in which they are shown. Each is computed when its supplier is called. */
  public static List<Supplier<Chapter>> all() {
    return List.of(
        ExactSolutions::chapter,
        LivingoodSams::chapter,
        C3xVane::chapter,
        InferenceChapter::chapter,
        BoundaryLayerChapter::chapter,
        CorrelationsChapter::chapter,
        SpanChapter::chapter,
        StepkaChapter::chapter,
        ExtrudedBladesChapter::chapter,
        SupplyChapter::chapter,
        VanesChapter::chapter,
        StageChapter::chapter);
  }

  /** Reads the example of this name, such as "exact/tube". */
  static Case example(String name) {
    return Case.read(Examples.root().resolve(name + ".toml"));
  }
}
