package org.isoblade.editor;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.isoblade.design.Case;
import org.isoblade.design.Result;
import org.isoblade.design.input.edit.Draft;
import org.isoblade.design.model.Model;
import org.isoblade.design.units.UnitSystem;
import org.isoblade.profiles.InputException;
import org.isoblade.relaxation.NoConvergenceException;
import org.isoblade.relaxation.Numerics;
import org.isoblade.report.drawing.Levels;
import org.jspecify.annotations.Nullable;

/** Solves the designs that follow from one start, and draws them on a scale that they share. */
final class Frames {
  /** A field that would use less of the shared scale than this gets a scale of its own. */
  private static final double LEAST_SHARE = 0.4;

  private record Known(String text, Result result) {}

  private final Path file;
  private final Start start;

  /** The page asks again for the same design when it loads, and when its units change. */
  private volatile @Nullable Known last;

  private Frames(Draft first, @Nullable Result result) {
    file = first.toCase().file();
    start = Start.of(first, result);
    last = result == null ? null : new Known(first.text(), result);
  }

  /** Fails as {@code solve} would, unless every fault has a place in the section. */
  static Frames startingFrom(Draft first) {
    try {
      return new Frames(first, withoutSampling(first.toCase()).solve());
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
    return attempt(() -> solved(draft), Detail.FINE, units);
  }

  private Result solved(Draft draft) {
    Known known = last;
    if (known == null || !known.text().equals(draft.text())) {
      known = new Known(draft.text(), withoutSampling(draft.toCase()).solve());
      last = known;
    }
    return known.result();
  }

  /** On the three coarsest grids, which are the fewest that give an error estimate. */
  Frame coarse(Supplier<Case> tried, UnitSystem units) {
    return attempt(
        () -> {
          Case source = withoutSampling(tried.get());
          Model model = source.model();
          Numerics loose = Numerics.DEFAULT.withTolerance(model.conduction().temperatureScale());
          return Result.of(source, model.with(loose));
        },
        Detail.COARSE,
        units);
  }

  /** Of a step of optimize, which has no use for arrows or a band. */
  Frame step(Result result, UnitSystem units) {
    return new Frame(
        Picture.of(result, Detail.COARSE, levels(result, units)),
        Readings.plain(result),
        List.of());
  }

  private Frame attempt(Supplier<Result> solve, Detail detail, UnitSystem units) {
    try {
      Result result = solve.get();
      return new Frame(
          Picture.of(result, detail, levels(result, units)), Readings.of(result), List.of());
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
