package org.isoblade.design;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.solvers.AllowedSolution;
import org.apache.commons.math3.analysis.solvers.PegasusSolver;
import org.isoblade.design.input.Document;
import org.isoblade.design.input.Model;
import org.isoblade.design.input.Value;
import org.isoblade.design.study.Cores;
import org.isoblade.design.study.TailFamily;
import org.isoblade.design.study.ValueList;
import org.isoblade.design.units.Dimension;
import org.isoblade.profiles.MeanLine;
import org.isoblade.profiles.Section;
import org.isoblade.relaxation.Conduction;
import org.isoblade.relaxation.Conductivity;
import org.isoblade.relaxation.approximate.Tail;
import org.jspecify.annotations.Nullable;

/**
 * Trailing-edge temperature against tail length: the distance from the last passage's wall to the
 * trailing edge. All results are SI.
 *
 * <pre>{@code
 * TailStudy study = TailStudy.of(blade).lengths("0.24:0.365:6 in").limit("1500 F").run();
 * }</pre>
 */
public final class TailStudy {
  private static final int USUAL_COUNT = 8;
  private static final int MOST_SOLVES = 2000;

  /** Tails that differ by less than this share of the longest make no study. */
  private static final double LEAST_RANGE = 0.01;

  /**
   * One tail.
   *
   * @param wedge the wedge approximation's trailing edge, where it applies
   */
  public record Row(
      double length,
      double trailingEdge,
      double max,
      OptionalDouble wedge,
      OptionalDouble errorEstimate) {}

  /**
   * The tails of one metal.
   *
   * @param conductivity empty for a case's own k(T)
   * @param longestUnderLimit empty without a limit, or if even the shortest tail is too hot
   */
  public record Curve(
      OptionalDouble conductivity, List<Row> rows, OptionalDouble longestUnderLimit) {}

  /**
   * What to study. Values are typed as on the command line; bare lengths are in the case's unit.
   */
  public static final class Plan {
    private final Document document;
    private @Nullable String lengths;
    private @Nullable String conductivities;
    private @Nullable String minWall;
    private @Nullable String limit;
    private boolean sliding;

    private Plan(Document document) {
      this.document = document;
    }

    /** {@code a,b,c} or {@code from:to:count}; by default eight, over all that can be built. */
    public Plan lengths(@Nullable String values) {
      lengths = values;
      return this;
    }

    /** One curve for each; by default the case's own. */
    public Plan conductivities(@Nullable String values) {
      conductivities = values;
      return this;
    }

    /** Slide the last passage along the mean line, instead of trimming the trailing edge. */
    public Plan sliding(boolean slide) {
      sliding = slide;
      return this;
    }

    /** The least metal round the last passage; by default the section's thinnest wall. */
    public Plan minWall(@Nullable String length) {
      minWall = length;
      return this;
    }

    /** Also find the longest tail whose trailing edge stays under this temperature. */
    public Plan limit(@Nullable String temperature) {
      limit = temperature;
      return this;
    }

    public TailStudy run() {
      return run(Progress.NONE);
    }

    public TailStudy run(Progress progress) {
      return new TailStudy(this, progress);
    }

    private List<Value> each(String name, String values) {
      return ValueList.expand(name, values).stream().map(v -> document.argument(name, v)).toList();
    }
  }

  private final Model model;
  private final TailFamily family;
  private final boolean sliding;
  private final double minWall;
  private final OptionalDouble limit;
  private final List<Conduction> blades = new ArrayList<>();
  private final List<Curve> curves = new ArrayList<>();
  private final Set<String> warnings = new LinkedHashSet<>();

  public static Plan of(Case blade) {
    return new Plan(blade.document());
  }

  private record Solved(Row row, List<String> warnings) {}

  private TailStudy(Plan plan, Progress progress) {
    model = Model.of(plan.document);
    Value outline = plan.document.root().get("outline");
    Section section = model.section();
    if (section.meanLine().isEmpty()) {
      throw outline.error(
          "has no trailing edge that can be found; give leading_edge and trailing_edge");
    }
    if (section.passages().isEmpty()) {
      throw outline.error("has no passage, and so no tail; add a [[passage]]");
    }
    if (!outline.has("trailing_edge")) {
      warnIfEdgeFallsShort(section);
    }
    sliding = plan.sliding;
    Value wall = plan.minWall == null ? null : plan.document.argument("min-wall", plan.minWall);
    minWall =
        wall == null
            ? section.thinnestWall().orElseThrow().thickness()
            : wall.positive(Dimension.LENGTH);
    limit =
        plan.limit == null
            ? OptionalDouble.empty()
            : OptionalDouble.of(
                plan.document.argument("limit", plan.limit).quantity(Dimension.TEMPERATURE));
    family =
        (wall == null ? outline : wall)
            .blame(() -> new TailFamily(model.conduction(), sliding, minWall));
    List<Conductivity> metals =
        plan.conductivities == null
            ? List.of(model.conduction().conductivity())
            : plan.each("conductivity", plan.conductivities).stream()
                .map(k -> Conductivity.constant(k.positive(Dimension.CONDUCTIVITY)))
                .toList();
    warnIfStuck();
    build(plan, metals.size());
    int n = blades.size();
    List<Solved> solved =
        Cores.map(
            IntStream.range(0, metals.size() * n).boxed().toList(),
            i -> solve(blades.get(i % n), metals.get(i / n)),
            progress);
    List<OptionalDouble> longest = Cores.map(metals, this::longestUnderLimit, Progress.NONE);
    for (int m = 0; m < metals.size(); m++) {
      Conductivity k = metals.get(m);
      curves.add(
          new Curve(
              k.isConstant() ? OptionalDouble.of(k.at(0)) : OptionalDouble.empty(),
              solved.subList(m * n, (m + 1) * n).stream().map(Solved::row).toList(),
              longest.get(m)));
    }
    solved.forEach(s -> warnings.addAll(s.warnings));
  }

  /** The lip of a deep notch can be taken for the trailing edge. */
  private void warnIfEdgeFallsShort(Section section) {
    MeanLine line = section.meanLine().orElseThrow();
    if (section.outline().ring().points().stream()
        .anyMatch(p -> p.distance(line.leadingEdge()) > 1.1 * line.chord())) {
      warnings.add(
          "the outline reaches well past the trailing edge that was found, at ("
              + shown(line.trailingEdge().x())
              + ", "
              + shown(line.trailingEdge().y())
              + "); if that is not the edge, give outline.trailing_edge");
    }
  }

  private void warnIfStuck() {
    if (family.longest() - family.shortest() < LEAST_RANGE * family.longest()) {
      warnings.add(
          method()
              + " leaves the tail at "
              + shown(family.longest())
              + ", because passage \""
              + family.passageName()
              + "\" has no room to spare; lower --min-wall or, for a shell, sweep its key \"end\"");
    }
  }

  private String method() {
    return (sliding ? "sliding the last passage" : "trimming")
        + " with a minimum wall of "
        + shown(minWall);
  }

  private void build(Plan plan, int metals) {
    if (plan.lengths == null) {
      double range = family.longest() - family.shortest();
      int count = range > 1e-3 * family.longest() ? USUAL_COUNT : 1;
      for (int i = 0; i < count; i++) {
        Conduction blade = built(family.shortest() + range * i / (USUAL_COUNT - 1));
        double length = TailFamily.lengthOf(blade.section());
        // Several lengths in one gap have the same nearest tail.
        if (i == 0
            || length - TailFamily.lengthOf(blades.get(blades.size() - 1).section())
                > 1e-3 * range) {
          blades.add(blade);
        }
      }
      return;
    }
    List<Value> lengths = plan.each("lengths", plan.lengths);
    if ((long) lengths.size() * metals > MOST_SOLVES) {
      throw lengths
          .get(0)
          .error("and conductivity make over " + MOST_SOLVES + " solves; give fewer");
    }
    for (Value length : lengths) {
      double wanted = length.positive(Dimension.LENGTH);
      if (!family.spans(wanted)) {
        throw length.error(
            "asks for a tail that cannot be built; "
                + method()
                + " gives tails from "
                + shown(family.shortest())
                + " to "
                + shown(family.longest()));
      }
      blades.add(built(wanted));
    }
  }

  private String shown(double length) {
    return model.units().show(length, Dimension.LENGTH);
  }

  private Conduction built(double length) {
    Conduction blade = family.nearest(length);
    if (!TailFamily.has(blade.section(), length)) {
      warnings.add(
          method()
              + " gives no tail of "
              + shown(length)
              + ", as happens at a notch or a corner; the nearest, "
              + shown(TailFamily.lengthOf(blade.section()))
              + ", is solved in its place");
    }
    return blade;
  }

  private Solved solve(Conduction blade, Conductivity k) {
    Result result = Result.of(model.with(blade.withConductivity(k)));
    Row row =
        new Row(
            TailFamily.lengthOf(blade.section()),
            result.trailingEdge().orElseThrow(),
            result.max(),
            Tail.of(result.solution().problem()).stream().mapToDouble(Tail::trailingEdge).findAny(),
            result.errorEstimate());
    return new Solved(row, result.warnings());
  }

  private OptionalDouble longestUnderLimit(Conductivity k) {
    if (limit.isEmpty() || excess(family.shortest(), k) > 0) {
      return OptionalDouble.empty();
    }
    if (excess(family.longest(), k) <= 0) {
      return OptionalDouble.of(family.longest());
    }
    double root =
        new PegasusSolver(0, 1e-4 * family.longest(), 0)
            .solve(
                200,
                length -> excess(length, k),
                family.shortest(),
                family.longest(),
                AllowedSolution.BELOW_SIDE);
    return OptionalDouble.of(TailFamily.lengthOf(family.nearest(root).section()));
  }

  private double excess(double length, Conductivity k) {
    return solve(family.nearest(length), k).row.trailingEdge - limit.orElseThrow();
  }

  /** One for each conductivity. */
  public List<Curve> curves() {
    return List.copyOf(curves);
  }

  /** Of the tails that can be built. A notch may bar some between this and the longest. */
  public double shortest() {
    return family.shortest();
  }

  public double longest() {
    return family.longest();
  }

  public double minWall() {
    return minWall;
  }

  public OptionalDouble limit() {
    return limit;
  }

  public boolean isSliding() {
    return sliding;
  }

  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  @Internal
  public Model model() {
    return model;
  }

  /** In the order of each curve's rows. */
  @Internal
  public List<Section> sections() {
    return blades.stream().map(Conduction::section).toList();
  }
}
