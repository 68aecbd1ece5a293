package org.isoblade.design.inverse;

import java.util.function.DoubleUnaryOperator;
import org.isoblade.boundary.CoatedWall;
import org.isoblade.boundary.Wall;
import org.isoblade.boundary.WallCondition.Convective;
import org.isoblade.relaxation.Solution;

/**
 * A predicted h against the station, on the gas temperature of an inferred one. A boundary layer's
 * own h is on the recovery temperature, so the two could not otherwise share a plot.
 */
public final class PredictedH implements DoubleUnaryOperator {
  private final Solution prediction;
  private final Wall own;
  private final Wall other;
  private final CoatedWall coated;

  public PredictedH(Solution prediction, Solution inferred) {
    this.prediction = prediction;
    own = prediction.problem().walls().get(0);
    other = inferred.problem().walls().get(0);
    coated = CoatedWall.of(prediction.problem().section(), 0, own);
  }

  @Override
  public double applyAsDouble(double station) {
    if (!(own.at(station) instanceof Convective film
        && other.at(station) instanceof Convective reference)) {
      return Double.NaN;
    }
    double face = coated.exchange(film, station).face(prediction.field().onWall(0, station));
    double drive = film.temperature().at(station);
    double stated = reference.temperature().at(station);
    return film.h().at(station) * (drive == stated ? 1 : (drive - face) / (stated - face));
  }
}
