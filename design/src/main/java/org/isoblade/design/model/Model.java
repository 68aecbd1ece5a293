package org.isoblade.design.model;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.isoblade.boundary.Distribution;
import org.isoblade.boundary.Wall;
import org.isoblade.cooling.section.CooledSection;
import org.isoblade.cooling.section.GasSide;
import org.isoblade.design.errors.AsRead;
import org.isoblade.design.errors.SourceLocation;
import org.isoblade.design.units.UnitSystem;
import org.isoblade.profiles.Section;
import org.isoblade.relaxation.Conduction;
import org.isoblade.relaxation.Conductivity;
import org.isoblade.relaxation.Numerics;
import org.jspecify.annotations.Nullable;

/**
 * A section's case file, checked and in SI.
 *
 * @param conduction with estimated film coefficients, where flows give them
 * @param cooling null if every wall's condition is given outright
 * @param probeNames in the order of the conduction problem's probes
 * @param alloy null unless the case names a built-in material
 * @param elasticity null unless the case asks for the stress
 * @param uncertainties null unless the case asks for a band on the hot spot
 * @param designLimits null unless the case can be optimised
 * @param readings null unless the case has measured temperatures, which a changed section loses
 */
public record Model(
    String title,
    UnitSystem units,
    Conduction conduction,
    @Nullable CooledSection cooling,
    Numerics numerics,
    List<String> probeNames,
    List<Zone> zones,
    Materials.@Nullable Material alloy,
    @Nullable Elasticity elasticity,
    @Nullable InputUncertainties uncertainties,
    @Nullable DesignLimits designLimits,
    @Nullable Readings readings,
    List<String> warnings,
    Origin origin) {
  /**
   * What ties a model to the case that it was read from.
   *
   * @param spacing takes the blame for a grid that cannot be solved; the whole case, if it fixes no
   *     spacing
   * @param coolingOf gives the case's flows through another section with the same passages. Ducts,
   *     fins, jets and the boundary layer all depend on the shapes.
   */
  public record Origin(
      SourceLocation whole,
      SourceLocation spacing,
      Function<Section, CooledSection> coolingOf,
      AsRead asRead) {}

  /** A stretch of a wall, counter-clockwise from one station to another, and its dotted key. */
  public record Zone(String key, int wall, double from, double to) {
    public boolean covers(double station) {
      return from < to ? station >= from && station < to : station >= from || station < to;
    }

    /** Its length without any mouths. */
    public double metalLength(Section section) {
      return from < to
          ? section.metalBetween(wall, from, to)
          : section.metalBetween(wall, from, section.wall(wall).perimeter())
              + section.metalBetween(wall, 0, to);
    }
  }

  public Section section() {
    return conduction.section();
  }

  /**
   * The same case with another problem in it, such as a changed section. Where flows give the film
   * coefficients, the walls are worked out again for that section and the problem's own are
   * ignored.
   */
  public Model with(Conduction other) {
    if (cooling == null) {
      return solvedAs(other);
    }
    CooledSection flows =
        other.section().equals(section()) ? cooling : origin.coolingOf().apply(other.section());
    Conduction template = other.withWalls(flows.template().walls());
    CooledSection changed = new CooledSection(template, flows.gas(), flows.feeds());
    return with(changed.estimate(), changed, numerics);
  }

  /** The same case with this h on all of the outline that the gas heats, for a gas with no flow. */
  public Model withGasH(Distribution h) {
    if (cooling == null) {
      return solvedAs(
          conduction.withWall(0, conduction.walls().get(0).withConvective(f -> f.withH(h))));
    }
    GasSide gas = cooling.gas();
    Wall wall = gas.template().withConvective(f -> f.withH(h));
    CooledSection changed =
        new CooledSection(
            cooling.template().withWall(0, wall),
            new GasSide(
                wall,
                gas.perimeter(),
                gas.temperature(),
                gas.source(),
                gas.film(),
                gas.stated(),
                gas.rows()),
            cooling.feeds());
    return with(changed.estimate(), changed, numerics);
  }

  /** The same case with other flows through the same section. */
  public Model withFlows(CooledSection flows) {
    return with(conduction, flows, numerics);
  }

  public Model with(Numerics other) {
    return with(conduction, cooling, other);
  }

  public Model withWarning(String warning) {
    List<String> more = new ArrayList<>(warnings);
    more.add(warning);
    return with(conduction, cooling, numerics, List.copyOf(more));
  }

  private Model with(Conduction problem, @Nullable CooledSection flows, Numerics method) {
    return with(problem, flows, method, warnings);
  }

  private Model with(
      Conduction problem, @Nullable CooledSection flows, Numerics method, List<String> doubts) {
    return new Model(
        title,
        units,
        problem,
        flows,
        method,
        probeNames,
        zones,
        alloy,
        elasticity,
        uncertainties,
        designLimits,
        problem.section().equals(section()) ? readings : null,
        doubts,
        origin);
  }

  /** The same case with exactly this problem, such as one whose film coefficients have settled. */
  public Model solvedAs(Conduction other) {
    return with(other, cooling, numerics);
  }

  /**
   * What is doubtful about metal of these temperatures: a conductivity beyond its table, or
   * melting.
   */
  public List<String> metalWarnings(double coldest, double hottest) {
    List<String> found = new ArrayList<>();
    Conductivity k = conduction.conductivity();
    if (!k.isConstant() && !(coldest >= k.coldest() && hottest <= k.hottest())) {
      found.add(
          "the metal runs from "
              + range(coldest, hottest)
              + " but the conductivity table only from "
              + range(k.coldest(), k.hottest())
              + "; beyond it k keeps its end value");
    }
    double solidus = alloy == null ? Materials.HIGHEST_SOLIDUS : alloy.solidus();
    if (hottest > solidus) {
      // The metal's own temperature is left out, so that the variants of a study warn alike.
      found.add(
          "the hottest metal is above "
              + units.temperature(solidus)
              + (alloy == null
                  ? ", where even the most refractory built-in alloy starts to melt; check the inputs, and your material's melting range"
                  : ", where "
                      + alloy.name()
                      + " starts to melt; check the inputs, or cool it more"));
    }
    return found;
  }

  private String range(double from, double to) {
    return units.temperature(from) + " to " + units.temperature(to);
  }
}
