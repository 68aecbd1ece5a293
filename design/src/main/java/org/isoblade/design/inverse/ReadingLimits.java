package org.isoblade.design.inverse;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.isoblade.boundary.Wall;
import org.isoblade.boundary.WallCondition;
import org.isoblade.design.model.Model;
import org.isoblade.design.model.Readings;
import org.isoblade.profiles.InputException;
import org.isoblade.profiles.InputException.Problem;
import org.isoblade.relaxation.Solution;

/** Refuses readings from which no h can be had. */
final class ReadingLimits {
  private static final int FEWEST = 4;

  /** Each costs an adjoint solve in every step of the fit. */
  private static final int MOST = 2000;

  private static final int MOST_LISTED = 5;

  private ReadingLimits() {}

  /** The solution is for any h, and shows which way the heat flows. */
  static void check(Model model, Readings readings, Solution solution) {
    long places = readings.rows().stream().map(Readings.Row::at).distinct().count();
    if (places < FEWEST) {
      throw readings
          .location()
          .error(
              "has too few readings: h round a whole outline needs at least "
                  + FEWEST
                  + " places, and "
                  + readings.file()
                  + " has "
                  + places
                  + "; add more, or sweep gas.h for the least measured.mean_miss");
    }
    if (readings.rows().size() > MOST) {
      throw new InputException(
          readings.file(),
          readings.rows().get(MOST).line(),
          "this is past infer's limit of " + MOST + " readings; average neighbouring ones");
    }
    refuseBeyondTheGas(model, readings, solution);
  }

  /** A rig may heat the blade from within, and then no metal is colder than the gas. */
  private static void refuseBeyondTheGas(Model model, Readings readings, Solution solution) {
    DoubleSummaryStatistics gas = new DoubleSummaryStatistics();
    for (Wall.Stretch stretch : solution.problem().walls().get(0).stretches()) {
      if (stretch.condition() instanceof WallCondition.Convective film) {
        gas.accept(film.temperature().least());
        gas.accept(film.temperature().greatest());
      }
    }
    Solution.Temperatures metal = solution.temperatures();
    if (metal.max() - metal.min() + Math.abs(metal.mean() - gas.getAverage())
        < 1e-6 * metal.mean()) {
      throw readings
          .location()
          .error(
              "says nothing of h, because no heat flows: the metal takes the gas's temperature whatever h is; give the section its cooling");
    }
    boolean cooled = solution.field().heatInto(0) > 0 || metal.mean() < gas.getMax();
    double limit = cooled ? gas.getMax() : gas.getMin();
    // An adiabatic or heated stretch may itself lie beyond the gas.
    if (cooled ? metal.max() > limit + 1e-3 * limit : metal.min() < limit - 1e-3 * limit) {
      return;
    }
    List<Problem> beyond =
        readings.rows().stream()
            .filter(row -> cooled ? row.temperature() > limit : row.temperature() < limit)
            .limit(MOST_LISTED)
            .map(
                row ->
                    new Problem(
                        readings.file(),
                        row.line(),
                        "the reading, "
                            + model.units().temperature(row.temperature())
                            + (cooled ? ", is above" : ", is below")
                            + " the gas's temperature, "
                            + model.units().temperature(limit)
                            + ", so no h can give it; check both and their units, or leave the reading blank",
                        row.at()))
            .toList();
    if (!beyond.isEmpty()) {
      throw new InputException(beyond);
    }
  }
}
