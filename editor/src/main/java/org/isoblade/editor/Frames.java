package org.isoblade.editor;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.isoblade.design.Case;
import org.isoblade.design.Result;
import org.isoblade.design.input.edit.Draft;
import org.isoblade.design.input.edit.Edit;
import org.isoblade.design.study.QuickSolve;
import org.isoblade.design.units.UnitSystem;
import org.isoblade.profiles.InputException;
import org.isoblade.relaxation.NoConvergenceException;
import org.isoblade.report.drawing.Levels;
import org.jspecify.annotations.Nullable;

/** Solves the designs that follow from one start, and draws them on a scale that they share. */
final class Frames {
  /** A field that would use less of the shared scale than this gets a scale of its own. */
  private static final double LEAST_SHARE = 0.4;

  private record Known(Draft draft, Result result, Assessment assessment) {
    static Known of(Draft draft) {
      Result result = withoutSampling(draft.toCase()).solve();
      return new Known(draft, result, Assessment.of(result, result.errorEstimate()));
    }
  }

  private final Path file;
  private final Start start;

  /** The last full solve. The page asks for it again when it loads, and when its units change. */
  private volatile @Nullable Known last;

  private Frames(Draft first, @Nullable Known solved) {
    file = first.toCase().file();
    start = Start.of(first, solved == null ? null : solved.result());
    last = solved;
  }

  /** Fails as {@code solve} would, unless every fault has a place in the section. */
  static Frames startingFrom(Draft first) {
    try {
      return new Frames(first, Known.of(first));
    } catch (InputException e) {
      if (e.problems().stream().anyMatch(problem -> problem.place() == null)) {
        throw e;
      }
      return new Frames(first, null);
    }
  }

  /** The band is the one from the derivatives, which needs no Monte Carlo run. */
  private static Case withoutSampling(Case source) {
    return source.without("uncertainty.samples");
  }

  Start start() {
    return start;
  }

  /** Exactly as {@code solve} would solve the design's text. */
  Frame full(Draft draft, UnitSystem units) {
    return attempt(
        () -> {
          Known known = last;
          if (known == null || !known.draft().text().equals(draft.text())) {
            known = Known.of(draft);
            last = known;
          }
          return frame(known.result(), known.assessment(), Detail.FINE, units);
        });
  }

  /** Of an edit that is being tried. */
  Frame coarse(Draft draft, Edit edit, UnitSystem units) {
    Known known = last;
    QuickSolve quick = new QuickSolve(known == null ? null : known.result());
    return attempt(
        () -> {
          Case tried = withoutSampling(draft.preview(edit));
          if (known != null
              && quick.hasCostlyGas()
              && edit instanceof Edit.Place
              && known.draft().settings().equals(draft.settings())) {
            Result result = quick.holdingTheGas(tried);
            Assessment held = Assessment.holding(result, quick.likelyError(), known.assessment());
            return frame(result, held, Detail.COARSE, units);
          }
          Result result = quick.of(tried);
          return frame(result, Assessment.of(result, quick.likelyError()), Detail.COARSE, units);
        });
  }

  /** Of a step of optimize, which has no use for arrows or a band. */
  Frame step(Result result, UnitSystem units) {
    return frame(result, Assessment.plain(result), Detail.COARSE, units);
  }

  private Frame frame(Result result, Assessment assessment, Detail detail, UnitSystem units) {
    return new Frame(Picture.of(result, detail, levels(result, units)), assessment, List.of());
  }

  private Frame attempt(Supplier<Frame> solve) {
    try {
      return solve.get();
    } catch (InputException e) {
      return new Frame(null, null, Fault.of(e, file));
    } catch (NoConvergenceException e) {
      return new Frame(null, null, List.of(new Fault(String.valueOf(e.getMessage()), null)));
    }
  }

  /** The start's range is kept in view, so that isotherms move and colours keep their meaning. */
  private Levels levels(Result result, UnitSystem units) {
    Start.Solved first = start.solved();
    double least = first == null ? result.min() : Math.min(result.min(), first.coldest());
    double most = first == null ? result.max() : Math.max(result.max(), first.hottest());
    return result.max() - result.min() < LEAST_SHARE * (most - least)
        ? Levels.ofTemperatures(result.min(), result.max(), units)
        : Levels.ofTemperatures(least, most, units);
  }
}
