package org.isoblade.design.validation;

import java.util.List;
import java.util.function.Supplier;

/** The chapters on the gas's side, the coolant's way and its cost, in the order of the page. */
final class CoolingChapters {
  private CoolingChapters() {}

  static List<Supplier<Chapter>> all() {
    return List.of(
        BoundaryLayerChapter::chapter,
        SpanChapter::chapter,
        StepkaChapter::chapter,
        ExtrudedBladesChapter::chapter,
        SupplyChapter::chapter,
        VanesChapter::chapter,
        StageChapter::chapter);
  }
}
