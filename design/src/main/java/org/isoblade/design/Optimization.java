package org.isoblade.design;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.isoblade.design.model.Model;
import org.isoblade.design.optimize.Rules;
import org.isoblade.design.optimize.Search;
import org.isoblade.design.units.Dimension;
import org.isoblade.profiles.Point;
import org.isoblade.profiles.Section;

/**
 * A case's passages, moved and sized to lower its hot spot under the rules of {@code [optimize]}.
 * The result keeps those rules, and is a fresh solve of the new case at its full tolerance.
 */
public final class Optimization {
  private final Result before;
  private final Result after;
  private final int steps;
  private final List<String> warnings = new ArrayList<>();

  public static Optimization of(Case blade) {
    return of(blade, hottest -> {}, () -> false);
  }

  /**
   * The same, watched and stoppable.
   *
   * @param progress hears the hottest temperature so far, in kelvin, after each step
   * @param stop asked before each step; once true, the best design so far is checked and given
   */
  public static Optimization of(Case blade, DoubleConsumer progress, BooleanSupplier stop) {
    return new Optimization(blade, best -> progress.accept(best.max()), stop);
  }

  /** The same, telling the best design so far, on the search's own grid and without probes. */
  @Internal
  public static Optimization watched(Case blade, Consumer<Result> progress, BooleanSupplier stop) {
    return new Optimization(blade, progress, stop);
  }

  private Optimization(Case source, Consumer<Result> progress, BooleanSupplier stop) {
    Model model = source.model();
    Rules rules = Rules.of(model);
    warnings.addAll(rules.warnings());
    before = Result.of(source, model);
    Search search = new Search(rules, before);
    search.run(progress, stop);
    steps = search.steps();
    double broken = rules.violation(search.best());
    if (broken > 0) {
      throw rules
          .limits()
          .location()
          .error(
              "cannot be met: the nearest design found breaks a minimum by "
                  + model.units().show(broken, Dimension.LENGTH)
                  + "; lower min_wall, min_ligament or min_diameter, or use less passage area");
    }
    Result checked = source.withPassages(search.best(), lostProbes(model, search.best())).solve();
    boolean startWasValid = rules.violation(model.section()) == 0;
    after = startWasValid && checked.max() >= before.max() ? before : checked;
    if (!startWasValid) {
      warnings.add(
          "the case as given breaks a minimum of [optimize], so the hot spot may have to rise");
    } else if (after.equals(before)) {
      warnings.add("no nearby design is cooler; the case is returned as it was");
    }
    if (stop.getAsBoolean() || steps == Search.MOST_STEPS) {
      warnings.add(
          "the search stopped after " + steps + " steps, unfinished; optimize the result to go on");
    }
    // The new case's passages have no lines of their own, so the input's warnings are the old
    // case's.
    List<String> ofResult = new ArrayList<>(after.warnings());
    ofResult.removeAll(after.model().warnings());
    warnings.addAll(model.warnings());
    warnings.addAll(ofResult);
  }

  /** The probes that the moved passages cover, the last first, each with a warning. */
  private List<Integer> lostProbes(Model model, Section section) {
    List<Integer> lost = new ArrayList<>();
    List<Point> probes = model.conduction().probes();
    for (int i = probes.size() - 1; i >= 0; i--) {
      if (!section.holds(probes.get(i), 1e-5 * section.outline().perimeter())) {
        warnings.add(
            "probe \"" + model.probeNames().get(i) + "\" now lies in a passage, and is left out");
        lost.add(i);
      }
    }
    return lost;
  }

  public Result before() {
    return before;
  }

  public Result after() {
    return after;
  }

  /** The new case, for a file in the given folder. */
  public String toToml(Path folder) {
    return after.source().toToml(folder);
  }

  public int steps() {
    return steps;
  }

  public List<String> warnings() {
    return List.copyOf(warnings);
  }
}
