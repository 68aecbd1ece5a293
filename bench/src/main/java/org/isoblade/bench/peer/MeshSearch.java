package org.isoblade.bench.peer;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.isoblade.bench.peer.Searched.Choice;

/**
 * Finds FreeFEM's smallest mesh for each accuracy. It starts from the coarsest, and always refines
 * the most promising mesh that it has not yet refined, by one step of each setting in turn.
 */
public final class MeshSearch {
  private static final List<Double> EDGES =
      List.of(0.82, 0.52, 0.32, 0.2, 0.126, 0.079, 0.049, 0.031, 0.019, 0.012);
  private static final List<Integer> SIDES = List.of(6, 8, 12, 16, 24, 32, 48, 64, 96, 128, 192);
  private static final List<Integer> GRADINGS = List.of(1, 2, 4, 8, 16, 32, 64, 128);

  /** All are tried only on meshes that come near an accuracy. */
  private static final List<Double> GROWTHS = List.of(0.6, 1.0, 1.5);

  /** FreeFEM has no warm-up to spread, so its sweep ends after this many unknowns in all. */
  private static final int SWEPT_UNKNOWNS = 300_000;

  private static final int FEWEST_VARIANTS = 11;

  /** Every mesh up to this size is refined, however poor. */
  private static final int SMALL = 5000;

  private record Tried(Fineness fineness, int unknowns, double error) {
    /** The fewest unknowns that it can lead to. At best, errors fall as their inverse square. */
    double promise(double accuracy) {
      return unknowns <= SMALL ? unknowns : unknowns * Math.sqrt(Math.max(1, error / accuracy));
    }
  }

  private final Subject subject;
  private final Converged converged;
  private final double usualGrowth;
  private final Map<Fineness, Tried> tried = new LinkedHashMap<>();

  private MeshSearch(Subject subject) {
    this.subject = subject;
    converged = Converged.of(subject);
    usualGrowth = subject.section().hasInnerCorner() ? 1 : 0.6;
  }

  /** The named cases, or all. */
  public static void run(List<String> names) throws IOException {
    for (Subject subject : Subject.named(names)) {
      Searched searched = new MeshSearch(subject).search();
      searched.write(subject);
      System.out.printf(Locale.ROOT, "%s: %s%n", subject.name, searched);
    }
  }

  private Searched search() {
    add(new Fineness(EDGES.get(0), SIDES.get(0), SIDES.get(0), GRADINGS.get(0), usualGrowth), 0, 0);
    List<Choice> choices = Subject.ACCURACIES.stream().map(this::choose).toList();
    return new Searched(converged, tried.size(), choices);
  }

  private Choice choose(double accuracy) {
    Set<Fineness> done = new HashSet<>();
    while (true) {
      Tried best =
          tried.values().stream()
              .filter(each -> !done.contains(each.fineness))
              .min(Comparator.comparingDouble(each -> each.promise(accuracy)))
              .orElseThrow(() -> new IllegalStateException("no mesh reached " + accuracy + " K"));
      done.add(best.fineness);
      int variants = Math.max(FEWEST_VARIANTS, SWEPT_UNKNOWNS / Math.max(300, best.unknowns));
      // A lucky error in one variant does not hold for the rest.
      if (best.error <= accuracy
          && solve(best.fineness, 4).error() <= accuracy
          && solve(best.fineness, variants).error() <= accuracy) {
        return new Choice(accuracy, best.fineness, best.unknowns, variants);
      }
      if (best.fineness.growth() == usualGrowth) {
        finer(best).forEach(next -> add(next, best.unknowns, accuracy));
      }
    }
  }

  /** A mesh on which FreeFEM fails counts as large as the one before. */
  private void add(Fineness fineness, int unknownsBefore, double accuracy) {
    if (!tried.containsKey(fineness)) {
      Timed timed = solve(fineness, 1);
      int unknowns = Double.isFinite(timed.error()) ? timed.unknowns() : unknownsBefore;
      tried.put(fineness, new Tried(fineness, unknowns, timed.error()));
    }
    if (tried.get(fineness).error < 1.5 * accuracy) {
      GROWTHS.forEach(growth -> add(fineness.withGrowth(growth), unknownsBefore, 0));
    }
  }

  private Timed solve(Fineness fineness, int variants) {
    return Timed.run(
        converged,
        new FreeFemCase(subject, FreeFemMesh.of(subject, fineness), "CHOLMOD"),
        variants);
  }

  private List<Fineness> finer(Tried tried) {
    Fineness f = tried.fineness;
    List<Fineness> finer = new ArrayList<>();
    finer.add(
        new Fineness(next(EDGES, f.edge()), f.perTurn(), f.perPassage(), f.grading(), f.growth()));
    finer.add(
        new Fineness(f.edge(), next(SIDES, f.perTurn()), f.perPassage(), f.grading(), f.growth()));
    // A mesh fails where its outline cuts through a passage, which finer passages do not mend.
    if (Double.isInfinite(tried.error)) {
      return finer;
    }
    // No case has both curved passages and corners.
    if (subject.section().hasInnerCorner()) {
      finer.add(
          new Fineness(
              f.edge(), f.perTurn(), f.perPassage(), next(GRADINGS, f.grading()), f.growth()));
    } else {
      finer.add(
          new Fineness(
              f.edge(), f.perTurn(), next(SIDES, f.perPassage()), f.grading(), f.growth()));
    }
    return finer;
  }

  private static <T> T next(List<T> ladder, T step) {
    return ladder.get(Math.min(ladder.indexOf(step) + 1, ladder.size() - 1));
  }
}
