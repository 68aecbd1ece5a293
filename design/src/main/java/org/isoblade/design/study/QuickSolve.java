package org.isoblade.design.study;

import org.isoblade.cooling.section.CooledSection;
import org.isoblade.cooling.section.GasSide;
import org.isoblade.design.Case;
import org.isoblade.design.Result;
import org.isoblade.design.model.Model;
import org.isoblade.relaxation.Numerics;

/** Solves a section on its three coarsest grids, the fewest that give an error estimate. */
public final class QuickSolve {
  private QuickSolve() {}

  public static Result of(Case source) {
    return solve(source, source.model());
  }

  /** Whether a result's h came from a boundary layer that was marched again and again. */
  public static boolean hasCostlyGas(Result result) {
    return result.films().filter(films -> films.gas().followsTheWall()).isPresent();
  }

  /**
   * With the gas's h held as an earlier solve found it, for a case that differs from that one only
   * in its passages. The coolant's side is worked out afresh.
   */
  public static Result holdingTheGas(Case source, Result earlier) {
    Model model = source.model();
    CooledSection flows = model.cooling();
    CooledSection.Solved found = earlier.films().orElse(null);
    if (flows == null || found == null) {
      return solve(source, model);
    }
    GasSide gas = flows.gas();
    GasSide held =
        new GasSide(
            found.gas().over(found.surfaceTemperature()).apply(0),
            gas.perimeter(),
            gas.temperature(),
            new GasSide.Given(),
            null,
            gas.stated(),
            gas.rows());
    return solve(source, model.withFlows(new CooledSection(flows.template(), held, flows.feeds())));
  }

  private static Result solve(Case source, Model model) {
    double anyError = model.conduction().temperatureScale();
    return Result.of(source, model.with(Numerics.DEFAULT.withTolerance(anyError)));
  }
}
