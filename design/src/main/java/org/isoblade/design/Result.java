package org.isoblade.design;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.isoblade.cooling.section.CooledSection;
import org.isoblade.design.errors.SourceLocation;
import org.isoblade.design.model.Elasticity;
import org.isoblade.design.model.InputUncertainties;
import org.isoblade.design.model.Model;
import org.isoblade.design.units.Dimension;
import org.isoblade.design.units.UnitSystem;
import org.isoblade.profiles.Point;
import org.isoblade.relaxation.Adjoint;
import org.isoblade.relaxation.ExportedField;
import org.isoblade.relaxation.LayerPeak;
import org.isoblade.relaxation.Solution;
import org.isoblade.relaxation.WallSample;
import org.jspecify.annotations.Nullable;

/** A solved section: kelvin, metres, and watts for each metre of span. */
public final class Result {
  private final Case source;
  private final Model model;
  private final Solution solution;
  private final CooledSection.@Nullable Solved films;
  private @Nullable ExportedField exported;
  private @Nullable Approximations approximations;
  private @Nullable Stress stress;
  private final CoatingConduction alongCoating;
  private @Nullable Uncertainty uncertainty;
  private @Nullable Measured measured;

  Result(Case source, Model model, Solution solution, CooledSection.@Nullable Solved films) {
    this.source = source;
    this.films = films;
    this.model = model;
    this.solution = solution;
    alongCoating = new CoatingConduction(solution);
  }

  /**
   * Solves the model of a case, or a variation of it.
   *
   * @hidden
   */
  @Internal
  @SuppressWarnings("InvalidBlockTag") // Error Prone does not know @hidden.
  public static Result of(Case source, Model model) {
    SourceLocation blamed = model.origin().spacing();
    CooledSection cooling = model.cooling();
    if (cooling == null) {
      Solution solution = blamed.blame(() -> model.conduction().solve(model.numerics()));
      return new Result(source, model, solution, null);
    }
    if (!cooling.knowsItsFlows()) {
      throw model
          .origin()
          .whole()
          .error(
              "gives its coolant two pressures and no mass_flow; add it to solve one section, or run span, which finds it");
    }
    CooledSection.Solved solved = blamed.blame(() -> cooling.solve(model.numerics()));
    return new Result(
        source, model.solvedAs(solved.solution().problem()), solved.solution(), solved);
  }

  public String title() {
    return model.title();
  }

  /** The metal's area. */
  public double area() {
    return model.section().area();
  }

  /** The temperature of the hottest metal. */
  public double max() {
    return solution.temperatures().max();
  }

  public double min() {
    return solution.temperatures().min();
  }

  /** The metal's mean temperature, weighted by area. */
  public double mean() {
    return solution.temperatures().mean();
  }

  /** Where the hottest metal is. */
  public Point hotSpot() {
    return solution.temperatures().hotSpot();
  }

  /** The temperature at the leading edge; empty for a shape that has no such edge. */
  public OptionalDouble leadingEdge() {
    return solution.temperatures().leadingEdge();
  }

  public OptionalDouble trailingEdge() {
    return solution.temperatures().trailingEdge();
  }

  /** The hottest point of each layer of the outline's coating, from the metal outward. */
  public List<LayerPeak> layerPeaks() {
    return solution.field().layerPeaks();
  }

  /** The probes' temperatures by name, in the case's order. */
  public Map<String, Double> probes() {
    Map<String, Double> probes = new LinkedHashMap<>();
    for (String name : model.probeNames()) {
      probes.put(name, solution.temperatures().probes().get(probes.size()));
    }
    return Collections.unmodifiableMap(probes);
  }

  /** The temperature anywhere, as a probe there would read; empty outside the metal. */
  public OptionalDouble temperatureAt(double x, double y) {
    Point p = new Point(x, y);
    return model.section().holds(p, 1e-3 * spacing())
        ? OptionalDouble.of(solution.field().probe(p))
        : OptionalDouble.empty();
  }

  /** The heat that enters through the outline. */
  public double gasHeat() {
    return solution.field().heatInto(0);
  }

  /** The heat that leaves into each passage, in the case's order. */
  public List<Double> passageHeat() {
    List<Double> heat = new ArrayList<>();
    for (int wall = 1; wall < model.section().wallCount(); wall++) {
      heat.add(0 - solution.field().heatInto(wall));
    }
    return Collections.unmodifiableList(heat);
  }

  /** Heat in less heat out, over the heat that passes through, as the solver left it. */
  public double imbalance() {
    return solution.field().imbalance();
  }

  /** The spacing of the finest grid. */
  public double spacing() {
    return solution.finest().spacing();
  }

  public int unknowns() {
    return solution.finest().unknowns();
  }

  /**
   * The grid's error in any temperature reported here, not that of the inputs. Empty if the case
   * fixes the spacing.
   */
  public OptionalDouble errorEstimate() {
    return solution.errorEstimate();
  }

  /** What is doubtful in the case or its solution, worded in the case's display units. */
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>(model.warnings());
    UnitSystem units = model.units();
    warnings.addAll(model.metalWarnings(min(), max()));
    alongCoating.warning(units).ifPresent(warnings::add);
    if (films != null) {
      warnings.addAll(films.warnings(units));
      InputUncertainties spreads = model.uncertainties();
      if (spreads != null && spreads.samples() > 0 && !films.map().isPlain()) {
        warnings.add(
            "the Monte Carlo run holds the coolant's heating and the films as they were solved, so its band differs from the other, which follows them");
      }
    }
    if (model.elasticity() != null) {
      for (Elasticity.Coverage table : model.elasticity().tables()) {
        if (min() < table.coldest() || max() > table.hottest()) {
          warnings.add(
              "the metal's temperatures reach beyond the table "
                  + table.name()
                  + ", which keeps its end value there");
        }
      }
    }
    if (solution.field().lacksRoundPassageCorrection()) {
      warnings.add(
          "the correction for round passages did not settle on this grid and was left out, so the"
              + " temperatures are less exact than usual; use a finer grid");
    }
    if (solution.missedTolerance()) {
      warnings.add(
          "the error estimate, "
              + units.show(errorEstimate().orElseThrow(), Dimension.TEMPERATURE_DIFFERENCE)
              + ", is above the tolerance of "
              + units.show(solution.tolerance().orElseThrow(), Dimension.TEMPERATURE_DIFFERENCE)
              + " at the limit on unknowns; round any sharp inner corners, or raise grid.tolerance");
    }
    return Collections.unmodifiableList(warnings);
  }

  /**
   * What conduction along the coatings, which is left out, would do to {@link #max}, and at most.
   * It is estimated only for coatings that conduct well, as a bond coat does.
   */
  @Internal
  public Optional<Adjoint.AlongCoatings> alongCoating() {
    return alongCoating.change();
  }

  /** The films that flows gave; empty if every wall's condition is given outright. */
  @Internal
  public Optional<CooledSection.Solved> films() {
    return Optional.ofNullable(films);
  }

  /** The field for files and pictures. The first call may solve again, on finer grids. */
  @Internal
  public synchronized ExportedField exported() {
    if (exported == null) {
      exported = ExportedField.of(solution);
    }
    return exported;
  }

  /** The mean of a value round a wall, by length, over the stretches that have it. */
  @Internal
  public double meanAlong(int wall, ToDoubleFunction<WallSample> value) {
    double sum = 0;
    double length = 0;
    for (WallSample sample : exported().wall(wall)) {
      if (!Double.isNaN(value.applyAsDouble(sample))) {
        sum += value.applyAsDouble(sample) * sample.length();
        length += sample.length();
      }
    }
    return sum / length;
  }

  /** What the hand methods give for the two edges, to set beside this solution. */
  public synchronized Approximations approximations() {
    if (approximations == null) {
      approximations = new Approximations(solution);
    }
    return approximations;
  }

  /** The temperatures from which the solver started, unless those were uniform. */
  @Internal
  public Optional<ToDoubleFunction<Point>> firstGuess() {
    return Optional.ofNullable(model.numerics().firstGuess())
        .map(guess -> guess.apply(solution.problem()));
  }

  /** The spanwise stress, if the case has a {@code [stress]} table. */
  public synchronized Optional<Stress> stress() {
    if (stress == null && model.elasticity() != null) {
      stress = new Stress(model.elasticity().beam().under(solution.field()));
    }
    return Optional.ofNullable(stress);
  }

  /**
   * The band on the hot spot, if the gas's h is predicted or the case has an {@code [uncertainty]}
   * table.
   */
  public synchronized Optional<Uncertainty> uncertainty() {
    if (uncertainty == null) {
      uncertainty = Uncertainty.of(this).orElse(null);
    }
    return Optional.ofNullable(uncertainty);
  }

  /** The model beside the test, if the case has a {@code [measured]} table. */
  public synchronized Optional<Measured> measured() {
    if (measured == null && model.readings() != null) {
      measured = new Measured(model.readings(), solution.field());
    }
    return Optional.ofNullable(measured);
  }

  /**
   * How one temperature responds to every input, for about the cost of one more solve.
   *
   * @param target "hot_spot", "trailing_edge", "leading_edge", or a probe's name
   */
  public Sensitivity sensitivity(String target) {
    return new Sensitivity(this, target);
  }

  @Internal
  public Case source() {
    return source;
  }

  /**
   * The case as it was solved.
   *
   * @hidden
   */
  @Internal
  @SuppressWarnings("InvalidBlockTag") // Error Prone does not know @hidden.
  public Model model() {
    return model;
  }

  @Internal
  public Solution solution() {
    return solution;
  }
}
