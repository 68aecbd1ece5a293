package org.isoblade.boundary.differential;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.isoblade.boundary.layer.GasStream;
import org.isoblade.boundary.layer.SurfaceFlow;

/**
 * The compressible boundary layer on a smooth wall of any temperature, by finite differences:
 * {@link LevyLees} has the equations, {@link EddyViscosity} and {@link Transition} the turbulence,
 * and {@link SideMarch} the way through separation.
 *
 * @param turbulence at the row's inlet, as a fraction of its speed
 * @param inviscid whether the speeds know nothing of the layer, as those of the Euler equations;
 *     measured ones already show how it spreads a shock
 */
public record DifferentialLayer(
    GasStream stream,
    double turbulence,
    double inletSpeed,
    boolean inviscid,
    Calibration constants) {

  /** The stations of both sides: the counter-clockwise one's, then the other's. */
  public List<List<Station>> around(SurfaceFlow flow, DoubleUnaryOperator wallAt) {
    double base = Math.min(lastSpeed(flow.forward()), lastSpeed(flow.backward()));
    return Stream.of(flow.forward(), flow.backward())
        .map(side -> march(side, wallAt, inviscid ? base : Double.NaN))
        .toList();
  }

  /**
   * One station for each place on a side but the first.
   *
   * @param wallAt the wall's temperature against a place's station
   */
  public List<Station> along(SurfaceFlow.Side side, DoubleUnaryOperator wallAt) {
    return march(side, wallAt, Double.NaN);
  }

  private List<Station> march(SurfaceFlow.Side side, DoubleUnaryOperator wallAt, double base) {
    double meanWall =
        side.places().stream()
            .mapToDouble(place -> wallAt.applyAsDouble(place.station()))
            .average()
            .orElseThrow();
    return new SideMarch(this, new LayerGas(stream, meanWall), side).run(wallAt, base);
  }

  private static double lastSpeed(SurfaceFlow.Side side) {
    return side.places().get(side.places().size() - 1).speed();
  }
}
