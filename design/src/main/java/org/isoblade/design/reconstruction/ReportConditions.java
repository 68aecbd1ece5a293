package org.isoblade.design.reconstruction;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.isoblade.boundary.Distribution;
import org.isoblade.boundary.Wall;
import org.isoblade.boundary.WallCondition.Convective;
import org.isoblade.design.units.Dimension;
import org.isoblade.design.units.Unit;
import org.isoblade.design.units.UnitSystem;
import org.isoblade.profiles.Ellipse;
import org.isoblade.profiles.MeanLine;
import org.isoblade.profiles.Passage;
import org.isoblade.profiles.Polygon;
import org.isoblade.profiles.Ring;
import org.isoblade.profiles.Section;
import org.isoblade.profiles.TrimmedOutline;
import org.isoblade.relaxation.Conduction;
import org.isoblade.relaxation.Conductivity;
import org.isoblade.relaxation.Numerics;
import org.isoblade.relaxation.Solution;

/** Solves a reconstruction under the report's conditions. Not for several threads. */
public final class ReportConditions {
  private static final double INCH = 0.0254;
  private static final Unit F = UnitSystem.US.unit(Dimension.TEMPERATURE);
  private static final Unit FILM = UnitSystem.US.unit(Dimension.FILM_COEFFICIENT);
  private static final Unit K = UnitSystem.US.unit(Dimension.CONDUCTIVITY);

  /**
   * One grid for every blade keeps the temperatures smooth in the dimensions. Its error is under 1
   * F.
   */
  private static final Numerics GRID = Numerics.DEFAULT.withSpacing(0.008 * INCH);

  private record Run(Section section, double k, boolean varyingH) {}

  private final Reconstruction blade;
  private final Section two;
  private final Section longTail;
  private final Section shortTail;
  private final Map<Run, Solution.Temperatures> solved = new HashMap<>();

  /**
   * @throws org.isoblade.profiles.InputException if the dimensions make no blade
   */
  public ReportConditions(Reconstruction blade) {
    this.blade = blade;
    BladeOutline shape = blade.outline();
    Polygon outline = Polygon.of(shape.points().stream().map(p -> p.times(INCH)).toList());
    two = new Section(outline, passages(blade.twoPassages()));
    longTail = two.withPassages(passages(blade.row(5, 1)));
    // The circle of the wedge that ends the tail at its shorter length.
    double trim = Reconstruction.LONG_TAIL - Reconstruction.SHORT_TAIL;
    double center = trim;
    for (int pass = 0; pass < 20; pass++) {
      center = trim + shape.radius(center);
    }
    MeanLine line = two.meanLine().orElseThrow();
    TrimmedOutline trimmed =
        new TrimmedOutline(outline.ring(), line, line.distanceOf(shape.camber(center).times(INCH)));
    shortTail = Section.withMeanLine(trimmed.outline(), longTail.passages(), trimmed.meanLine());
  }

  private static List<Passage> passages(List<Ellipse> holes) {
    List<Passage> passages = new ArrayList<>();
    for (Ellipse hole : holes) {
      passages.add(
          new Passage(
              "passage " + (passages.size() + 1),
              Ellipse.circle(hole.center().times(INCH), hole.length() * INCH)));
    }
    return passages;
  }

  /** Of all three sections, in inches. */
  public double thinnestWall() {
    return Stream.of(two, longTail, shortTail)
        .mapToDouble(section -> section.thinnestWall().orElseThrow().thickness() / INCH)
        .min()
        .orElseThrow();
  }

  /** In F. */
  public double computed(PublishedTemperature which) {
    Solution.Temperatures metal =
        switch (which) {
          case NOSE_AT_100, TAIL_AT_100 -> solve(new Run(two, 100, false));
          case NOSE_AT_15, TAIL_AT_15 -> solve(new Run(two, 15, false));
          case NOSE_VARYING, TAIL_VARYING -> solve(new Run(two, 15, true));
          case LONG_AT_15 -> solve(new Run(longTail, 15, false));
          case SHORT_AT_15 -> solve(new Run(shortTail, 15, false));
          case LONG_AT_30 -> solve(new Run(longTail, 30, false));
          case SHORT_AT_30 -> solve(new Run(shortTail, 30, false));
        };
    boolean nose = which.name().startsWith("NOSE");
    return F.fromSi((nose ? metal.leadingEdge() : metal.trailingEdge()).orElseThrow());
  }

  /** The largest difference from the ten published temperatures, in F. */
  public double largestMiss() {
    return Stream.of(PublishedTemperature.values())
        .mapToDouble(t -> Math.abs(computed(t) - t.fahrenheit))
        .max()
        .orElseThrow();
  }

  private Solution.Temperatures solve(Run given) {
    return solved.computeIfAbsent(
        given,
        run -> {
          int passages = run.section.passages().size();
          Distribution h = run.varyingH ? varyingH() : Distribution.uniform(FILM.toSi(217));
          List<Wall> walls = new ArrayList<>();
          walls.add(Wall.of(Convective.of(1, F.toSi(2000)).withH(h)));
          walls.addAll(
              Collections.nCopies(
                  passages,
                  Wall.of(Convective.of(FILM.toSi(passages == 2 ? 2370 : 2134), F.toSi(200)))));
          return new Conduction(run.section, Conductivity.constant(K.toSi(run.k)), walls)
              .solve(GRID)
              .temperatures();
        });
  }

  private Distribution varyingH() {
    Ring ring = two.outline().ring();
    List<Reconstruction.GasFilm> table = blade.varyingH();
    return Distribution.of(
        table.stream().mapToDouble(row -> ring.station(row.place().times(INCH))).toArray(),
        table.stream().mapToDouble(row -> FILM.toSi(row.h())).toArray(),
        ring.perimeter());
  }
}
