package org.isoblade.design.validation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** The chapters of the validation, in the order of the page. */
public final class Chapters {
  private Chapters() {}

  public static List<Supplier<Chapter>> all() {
    List<Supplier<Chapter>> all =
        new ArrayList<>(List.of(ExactSolutions::chapter, LivingoodSams::chapter, C3xVane::chapter));
    all.addAll(CoolingChapters.all());
    return all;
  }
}
