package org.isoblade.design.errors;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.isoblade.design.units.Unit;
import org.isoblade.profiles.Figures;
import org.isoblade.profiles.InputException;
import org.isoblade.profiles.InputException.Problem;
import org.isoblade.profiles.Point;
import org.isoblade.profiles.Section;
import org.jspecify.annotations.Nullable;

/** The problems and warnings met in reading a case, so that one run can list them all. */
public final class ProblemLog {
  private static final int MOST_LISTED = 100;

  private final List<Problem> problems = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();
  private final Map<String, Shared> byCause = new LinkedHashMap<>();
  private final Map<String, AsRead.WallTable> tables = new LinkedHashMap<>();
  private final List<AsRead.Amendment> amendments = new ArrayList<>();
  private final Unit lengthUnit;

  /** One cause's first problem, and all the passages that it has struck. */
  private record Shared(Problem first, Set<Integer> passages) {
    Problem once() {
      int more = passages.size() - 1;
      String rest =
          more == 0
              ? ""
              : " (the same for " + more + (more == 1 ? " more passage)" : " more passages)");
      return new Problem(first.file(), first.line(), first.message() + rest, first.place());
    }
  }

  /** Places in messages are shown in the given unit. */
  public ProblemLog(Unit lengthUnit) {
    this.lengthUnit = lengthUnit;
  }

  /** The work's result; or null, with its problems kept. */
  public <T> @Nullable T attempt(Supplier<@Nullable T> work) {
    try {
      return work.get();
    } catch (InputException e) {
      problems.addAll(e.problems());
      return null;
    }
  }

  public void add(Problem problem) {
    problems.add(problem);
  }

  /**
   * A passage's problem. Of those with one cause only the first is listed, and the rest counted.
   */
  public void add(Problem problem, String cause, int passage) {
    byCause
        .computeIfAbsent(cause, c -> new Shared(problem, new HashSet<>()))
        .passages()
        .add(passage);
  }

  public void warn(String warning) {
    if (!warnings.contains(warning)) {
      warnings.add(warning);
    }
  }

  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  /** A table is read once for each stretch of its wall, and noted once. */
  public void note(AsRead.WallTable table) {
    tables.putIfAbsent(table.key() + " " + table.wall(), table);
  }

  public void note(List<AsRead.Amendment> more) {
    amendments.addAll(more);
  }

  public AsRead asRead() {
    return new AsRead(List.copyOf(tables.values()), List.copyOf(amendments));
  }

  public boolean hasProblems() {
    return problemCount() > 0;
  }

  public int problemCount() {
    return problems.size() + byCause.size();
  }

  /** All the problems, each once, by line. */
  public InputException failure() {
    List<Problem> distinct = new ArrayList<>();
    Set<String> listed = new HashSet<>();
    List<Problem> all = new ArrayList<>(problems);
    byCause.values().forEach(shared -> all.add(shared.once()));
    for (Problem p : all) {
      String message =
          p.place() == null ? p.message() : p.message().replace(Section.PLACE, show(p.place()));
      Problem shown = new Problem(p.file(), p.line(), message, p.place());
      if (listed.add(shown.toString())) {
        distinct.add(shown);
      }
    }
    distinct.sort(Comparator.comparingInt(Problem::line));
    if (distinct.size() > MOST_LISTED) {
      int more = distinct.size() - MOST_LISTED;
      distinct.subList(MOST_LISTED, distinct.size()).clear();
      distinct.add(new Problem(null, 0, "and " + more + " more problems; mend these first", null));
    }
    return new InputException(distinct);
  }

  /** A place as the user would type it. */
  public String show(Point p) {
    double size = Math.max(Math.abs(p.x()), Math.abs(p.y()));
    return "("
        + coordinate(p.x(), size)
        + ", "
        + coordinate(p.y(), size)
        + ") "
        + lengthUnit.symbol();
  }

  private String coordinate(double metres, double size) {
    return Figures.of(Math.abs(metres) < 1e-6 * size ? 0 : lengthUnit.fromSi(metres));
  }
}
