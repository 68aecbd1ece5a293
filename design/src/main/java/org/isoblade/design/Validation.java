package org.isoblade.design;

import java.util.List;
import java.util.function.Supplier;
import org.isoblade.design.study.Cores;
import org.isoblade.design.validation.Chapter;
import org.isoblade.design.validation.Chapters;

/** Exact solutions and published results, recomputed now. */
public final class Validation {
  private final List<Chapter> chapters;

  private Validation(List<Chapter> chapters) {
    this.chapters = List.copyOf(chapters);
  }

  public static Validation run(Progress progress) {
    return new Validation(Cores.map(Chapters.all(), Supplier::get, progress));
  }

  /** Every check, whether it agrees or not. */
  public List<Check> checks() {
    return chapters.stream().flatMap(chapter -> chapter.checks().stream()).toList();
  }

  @Internal
  public List<Chapter> chapters() {
    return chapters;
  }
}
