package org.isoblade.design.inverse;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.ejml.data.DMatrixRMaj;
import org.isoblade.boundary.Distribution;
import org.isoblade.cooling.section.CooledSection;
import org.isoblade.design.Input;
import org.isoblade.design.model.InputUncertainties.ErrorSource;
import org.isoblade.design.model.Model;
import org.isoblade.design.model.Readings;
import org.isoblade.design.study.Perturbation;
import org.isoblade.mesh.Grid;
import org.isoblade.profiles.Point;
import org.isoblade.relaxation.Adjoint;
import org.isoblade.relaxation.Conduction;
import org.isoblade.relaxation.Gradient;
import org.isoblade.relaxation.Numerics;
import org.isoblade.relaxation.Objective;
import org.isoblade.relaxation.Solution;
import org.jspecify.annotations.Nullable;

/** What the readings of a section would be for any h of the gas, on one grid. */
final class TestedSection {
  /** The nodes of a grid that is good enough for derivatives. */
  private static final int COARSE_NODES = 3000;

  /** So many of the readings are held to the tolerance when the grid is chosen. */
  private static final int MOST_PROBES = 100;

  /**
   * The readings' derivatives, a row for each.
   *
   * @param toH by the relative change of h at each knot
   * @param toErrors by one standard deviation of each error in the case's other inputs
   */
  record Slopes(DMatrixRMaj toH, DMatrixRMaj toErrors) {}

  private final Model model;
  private final Readings readings;
  private final Knots knots;
  private final Grid coarse;
  private final List<ErrorSource> errors;
  private final Perturbation perturbation;

  TestedSection(Model model, Readings readings, Knots knots) {
    this.model = model;
    this.readings = readings;
    this.knots = knots;
    coarse = Grid.of(model.section(), Grid.spacingFor(model.section(), COARSE_NODES));
    Input gasH = new Input(Input.Kind.H, 0);
    errors =
        model.uncertainties() == null
            ? List.of()
            : model.uncertainties().sources().stream()
                .filter(source -> !source.changes().containsKey(gasH))
                .toList();
    perturbation = new Perturbation(model);
  }

  /** The names of the errors, in the order of {@link Slopes#toErrors}. */
  List<String> errorNames() {
    return errors.stream().map(ErrorSource::name).toList();
  }

  Solution solveCoarsely(Distribution h) {
    return solveOn(coarse, h, null);
  }

  /** On the case's own grid, or on a finer one if the readings' noise asks for it. */
  Solution solve(Distribution h, double noise) {
    Conduction problem = model.withGasH(h).conduction();
    List<Point> probes = new ArrayList<>();
    int every = 1 + (readings.rows().size() - 1) / MOST_PROBES;
    for (int i = 0; i < readings.rows().size(); i += every) {
      probes.add(readings.rows().get(i).at());
    }

    Conduction probed =
        new Conduction(problem.section(), problem.conductivity(), problem.walls(), probes);
    Numerics numerics = model.numerics();
    Solution usual = model.origin().spacing().blame(() -> probed.solve(numerics));
    if (numerics.tolerance().isPresent() || usual.errorEstimate().orElse(0) <= noise / 2) {
      return usual;
    }
    return probed.solve(
        numerics.withTolerance(Math.max(usual.tolerance().orElseThrow() / 10, noise / 2)));
  }

  Solution solveOn(Grid grid, Distribution h, @Nullable Solution near) {
    Model given = model.withGasH(h);
    CooledSection cooling = given.cooling();
    return cooling == null
        ? given.conduction().solveOn(grid, near == null ? null : near.field())
        : cooling.solve(Numerics.DEFAULT.withSpacing(grid.spacing())).solution();
  }

  /** By one adjoint solve for each reading, with the coolant's h and temperatures held. */
  Slopes slopes(Solution solved, double[] h) {
    boolean fine = solved.field().grid().spacing() < coarse.spacing();
    Solution at = fine ? solved.problem().solveOn(coarse, solved.field()) : solved;
    Adjoint adjoint = new Adjoint(at);
    Distribution along = knots.along(h);
    int count = readings.rows().size();
    Slopes slopes =
        new Slopes(new DMatrixRMaj(count, Knots.COUNT), new DMatrixRMaj(count, errors.size()));
    for (int row = 0; row < count; row++) {
      Point place = readings.rows().get(row).at();
      Grid.Location cell = Objects.requireNonNull(at.field().grid().locate(place.x(), place.y()));
      Gradient gradient =
          adjoint.of(new Objective(Double.NaN, List.of(new Objective.Part(cell, 1, place, 0))));
      double[] perH = new double[Knots.COUNT];
      for (Gradient.Local local : gradient.alongOutline()) {
        double station = local.station();
        knots.share(station, local.perMetre() * local.length() / along.at(station), perH);
      }
      for (int knot = 0; knot < Knots.COUNT; knot++) {
        slopes.toH().set(row, knot, perH[knot] * h[knot]);
      }
      Map<Input, Double> derivatives = perturbation.derivatives(gradient);
      for (int error = 0; error < errors.size(); error++) {
        // The case states its spreads at two standard deviations.
        slopes.toErrors().set(row, error, errors.get(error).effect(derivatives) / 2);
      }
    }
    return slopes;
  }
}
