package org.isoblade.bench.gas;

import java.util.List;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.isoblade.boundary.Distribution;
import org.isoblade.boundary.differential.Calibration;
import org.isoblade.boundary.differential.DifferentialLayer;
import org.isoblade.boundary.differential.Station;
import org.isoblade.boundary.film.MeanGasFilm;
import org.isoblade.boundary.fluid.PerfectGas;
import org.isoblade.boundary.layer.CascadeFlow;
import org.isoblade.boundary.layer.GasStream;
import org.isoblade.boundary.layer.SurfaceFlow;
import org.isoblade.cooling.gas.MarchedLayer;
import org.isoblade.cooling.section.CooledSection;
import org.isoblade.cooling.section.GasSide;
import org.isoblade.design.model.Model;
import org.isoblade.design.validation.MeasuredRun;
import org.isoblade.relaxation.Solution;

/** A measured run with its cascade solved, ready to be predicted in many ways. */
final class Vane {
  final MeasuredRun run;
  final double[] stations;
  private final Model model;
  final GasSide gas;
  private final MarchedLayer marched;
  private final Distribution measuredWall;

  /** Every other place, which makes the fit twice as quick. Reported errors use them all. */
  private final SurfaceFlow thinned;

  Vane(MeasuredRun run) {
    this.run = run;
    model = run.predicted().model();
    gas = MeasuredRun.gasOf(model);
    marched = (MarchedLayer) gas.source();
    stations = run.stations(model.section().outline().ring());
    double[] wall = run.readings().stream().mapToDouble(MeasuredRun.Reading::wall).toArray();
    measuredWall = Distribution.of(stations, wall, gas.perimeter());
    thinned =
        new SurfaceFlow(thin(marched.surface().forward()), thin(marched.surface().backward()));
  }

  private static SurfaceFlow.Side thin(SurfaceFlow.Side side) {
    return new SurfaceFlow.Side(
        IntStream.rangeClosed(0, side.places().size() / 2)
            .mapToObj(i -> side.places().get(2 * i))
            .toList());
  }

  double perimeter() {
    return gas.perimeter();
  }

  private DifferentialLayer layer(Calibration constants) {
    DifferentialLayer own = marched.layer();
    return new DifferentialLayer(own.stream(), own.turbulence(), own.inletSpeed(), true, constants);
  }

  /** The error of h on the measured wall temperatures, which needs no conduction. */
  double quickError(Calibration constants) {
    List<Station> all =
        layer(constants).around(thinned, measuredWall::at).stream().flatMap(List::stream).toList();
    Distribution film =
        Distribution.of(
            all.stream().mapToDouble(at -> at.place().station()).toArray(),
            all.stream()
                .mapToDouble(at -> at.heatFlux() / (gas.temperature() - at.wall()))
                .toArray(),
            gas.perimeter());
    return run.error(stations, film::at);
  }

  /** The whole prediction, with nothing measured on the wall. */
  Solution solve(Calibration constants) {
    return solve(new MarchedLayer(layer(constants), marched.surface(), marched.cascade()));
  }

  boolean isSubsonic() {
    return cascade().exitMach() < 1;
  }

  Solution solveByIntegrals() {
    return run.predicted().with("gas.boundary_layer.method", "integral").solve().solution();
  }

  /** Stepka's law takes the mean speed over the blade, and the others that at the outlet. */
  Solution solve(MeanGasFilm.Law law) {
    GasStream stream = marched.stream();
    PerfectGas perfect = stream.perfect();
    double total = stream.totalTemperature();
    double speed = perfect.speed(cascade().exitMach(), total);
    if (law == MeanGasFilm.Law.STEPKA) {
      List<GasSide.Layer.Placed> places = marched.around(total);
      speed = 0;
      for (int i = 1; i < places.size(); i++) {
        double step = places.get(i).distance() - places.get(i - 1).distance();
        speed += places.get(i).local().place().speed() * step / perimeter();
      }
    }
    double pressure =
        stream.totalPressure()
            * perfect.pressureRatio(perfect.staticTemperature(speed, total) / total);
    double chord = model.section().meanLine().orElseThrow().chord();
    return solve(new GasSide.Mean(new MeanGasFilm(law, stream.gas(), speed, pressure), chord));
  }

  DoubleUnaryOperator film(Solution solution) {
    return MeasuredRun.film(solution, gas.temperature());
  }

  private CascadeFlow cascade() {
    return Objects.requireNonNull(marched.cascade());
  }

  private Solution solve(GasSide.Source source) {
    GasSide side = new GasSide(gas.template(), perimeter(), gas.temperature(), source, null);
    return new CooledSection(Objects.requireNonNull(model.cooling()).template(), side, List.of())
        .solve(model.numerics())
        .solution();
  }
}
