package org.isoblade.cooling.span;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.isoblade.boundary.film.Coolant;
import org.isoblade.boundary.film.Film;
import org.isoblade.boundary.fluid.Wording;
import org.isoblade.cooling.section.Channel;
import org.isoblade.cooling.section.Feed;
import org.isoblade.profiles.Figures;
import org.isoblade.profiles.InputException;
import org.isoblade.relaxation.NoConvergenceException;

/**
 * Each passage's coolant from root to tip, against metal that answers linearly at each station.
 *
 * <p>Enthalpy is stepped by the trapezoidal rule with its weights fitted to the exponential: second
 * order, exact for uniform heating conditions, and free of overshoot however small the flow. Films,
 * flows and pressures lag by one sweep, and sweeps repeat until nothing changes.
 */
final class CoolantMarch {
  private static final int MOST_SWEEPS = 2000;
  private static final int MOST_BOILING_SWEEPS = 400;
  private static final double SETTLED = 1e-9;

  /**
   * The metal at one station: passage i's wall is at {@code open[i]} less the sum over k of {@code
   * resistance[i][k]} times the heat per length that passage k takes.
   */
  @SuppressWarnings("ArrayRecordComponent") // Work arrays, never compared.
  record MetalResponse(double[] open, double[][] resistance) {}

  /** One passage's state, station by station. */
  final class PassageFlow {
    final Circuit circuit;
    final int place;
    final Channel channel;
    final double[] temperature = new double[span.stations()];
    final double[] wall = new double[span.stations()];
    final double[] heat = new double[span.stations()];
    final Film[] film = new Film[span.stations()];
    private final double[] enthalpy = new double[span.stations()];

    /** The weight that each step of the trapezoidal rule gives to its later station. */
    private final double[] weight = new double[span.stations()];

    private PassageFlow(Circuit circuit, int place) {
      this.circuit = circuit;
      this.place = place;
      channel = circuit.feed().channels().get(place);
      Arrays.fill(temperature, circuit.feed().temperature());
      Arrays.fill(wall, (circuit.feed().temperature() + blade.gas().temperature()) / 2);
    }

    Coolant coolant(int station) {
      return new Coolant(
          circuit.feed().fluid(),
          circuit.flow(place),
          temperature[station],
          circuit.totalPressure(place, station));
    }

    /** The conductance from the wall to the coolant, per length of span. */
    double conductance(int station) {
      return film[station].effectiveH()
          * channel.bare().perimeter()
          * span.scale(span.position(station));
    }

    private double supplyEnthalpy() {
      Feed feed = circuit.feed();
      return feed.fluid().enthalpy(feed.temperature(), circuit.supplyPressure());
    }
  }

  private final Blade blade;
  private final Span span;
  private final List<Circuit> circuits = new ArrayList<>();
  private final List<PassageFlow> streams = new ArrayList<>();

  CoolantMarch(Blade blade) {
    this.blade = blade;
    span = blade.span();
    for (Feed feed : blade.feeds()) {
      Circuit circuit = new Circuit(span, feed);
      circuits.add(circuit);
      for (int place = 0; place < feed.channels().size(); place++) {
        streams.add(new PassageFlow(circuit, place));
      }
    }
  }

  List<PassageFlow> streams() {
    return streams;
  }

  /** The heat per length that all passages take at a station. */
  double heat(int station) {
    return streams.stream().mapToDouble(stream -> stream.heat[station]).sum();
  }

  /** Sweeps until settled; the supplier is asked for the stations' responses before each sweep. */
  void settle(Supplier<List<MetalResponse>> metal) {
    for (int sweep = 0; sweep < MOST_SWEEPS; sweep++) {
      List<MetalResponse> responses = metal.get();
      double change = 0;
      for (Circuit circuit : circuits) {
        List<List<Coolant>> coolant =
            streams.stream()
                .filter(stream -> stream.circuit.equals(circuit))
                .map(
                    stream ->
                        IntStream.range(0, span.stations()).mapToObj(stream::coolant).toList())
                .toList();
        change = Math.max(change, circuit.improve(coolant));
      }
      for (int station = 0; station < span.stations(); station++) {
        change = Math.max(change, advance(station, responses.get(station)));
      }
      if (change < SETTLED) {
        return;
      }
      if (sweep == MOST_BOILING_SWEEPS && boiling().isPresent()) {
        break;
      }
    }
    throw unsettled();
  }

  /** Why flows and temperatures find no steady state. */
  RuntimeException unsettled() {
    return boiling()
        .<RuntimeException>map(
            stream ->
                new InputException(
                    "the water boils in passage \""
                        + stream.channel.name()
                        + "\", and no steady flow of liquid exists; raise the pressure or the flow"
                        + (span.speed() > 0 && streams.size() > 1
                            ? ", or give each passage its own mass_flow: rotation pumps hot water less than cold, which starves the hottest passage"
                            : "")))
        .orElseGet(
            () ->
                new NoConvergenceException(
                    "the coolant's flows and temperatures did not settle: a passage may be on the point of starving; change the flow a little"));
  }

  private Optional<PassageFlow> boiling() {
    return streams.stream()
        .filter(
            stream -> IntStream.range(0, span.stations()).anyMatch(i -> stream.coolant(i).boils()))
        .max(Comparator.comparingDouble(stream -> stream.temperature[span.stations() - 1]));
  }

  /** Solves one station from the one before it, and gives the largest relative change. */
  private double advance(int station, MetalResponse metal) {
    int n = streams.size();
    double x = span.position(station);
    double step = station == 0 ? 0 : span.length() / (span.stations() - 1);
    for (PassageFlow stream : streams) {
      double wall = stream.wall[station];
      stream.film[station] =
          stream.channel.film(
              stream.coolant(station), wall, blade.conductivity().at(wall), span.scale(x));
    }
    double[][] matrix = new double[n][];
    double[] drive = new double[n];
    double[] carried = new double[n];
    for (int i = 0; i < n; i++) {
      PassageFlow stream = streams.get(i);
      Coolant last = stream.coolant(station);
      double capacity = last.fluid().specificHeat(last.temperature(), last.pressure());
      double film = 1 / stream.conductance(station);
      double overall = film;
      for (int k = 0; k < n; k++) {
        overall += Math.abs(metal.resistance()[i][k]) * streams.get(k).conductance(station) * film;
      }
      double weight = fittedWeight(step / (overall * last.massFlow() * capacity));
      stream.weight[station] = weight;
      carried[i] =
          station == 0
              ? stream.supplyEnthalpy() + span.work(0)
              : stream.enthalpy[station - 1]
                  + span.work(x)
                  - span.work(span.position(station - 1))
                  + (1 - weight) * step * stream.heat[station - 1] / last.massFlow();
      double unheated =
          last.temperature()
              + (carried[i] - last.fluid().enthalpy(last.temperature(), last.pressure()))
                  / capacity;
      matrix[i] = metal.resistance()[i].clone();
      matrix[i][i] += film + weight * step / (last.massFlow() * capacity);
      drive[i] = metal.open()[i] - unheated;
    }
    double[] heats =
        new LUDecomposition(new Array2DRowRealMatrix(matrix, false), 1e-300)
            .getSolver()
            .solve(new ArrayRealVector(drive, false))
            .toArray();
    double change = 0;
    for (int i = 0; i < n; i++) {
      PassageFlow stream = streams.get(i);
      Coolant last = stream.coolant(station);
      stream.heat[station] = heats[i];
      stream.enthalpy[station] =
          carried[i] + stream.weight[station] * step * heats[i] / last.massFlow();
      double temperature =
          last.fluid().temperature(stream.enthalpy[station], last.pressure(), last.temperature());
      double wall = temperature + heats[i] / stream.conductance(station);
      change = Math.max(change, Math.abs(temperature / last.temperature() - 1));
      change = Math.max(change, Math.abs(wall / stream.wall[station] - 1));
      stream.temperature[station] = temperature;
      stream.wall[station] = wall;
    }
    return change;
  }

  /** The weight that makes a step of this many transfer units follow e^(−units) exactly. */
  private static double fittedWeight(double units) {
    return units < 1e-3 ? 0.5 + units / 12 : -1 / Math.expm1(-units) - 1 / units;
  }

  /** Integrates the gas's heat per length with the weights that stepped the coolant. */
  SpanResult.Balance balance(double[] gasHeat) {
    int tip = span.stations() - 1;
    double heat = 0;
    double work = 0;
    double rise = 0;
    for (int station = 1; station <= tip; station++) {
      heat += (gasHeat[station - 1] + gasHeat[station]) / 2;
      for (PassageFlow stream : streams) {
        heat += (stream.weight[station] - 0.5) * (stream.heat[station] - stream.heat[station - 1]);
      }
    }
    for (PassageFlow stream : streams) {
      Coolant leaving = stream.coolant(tip);
      double enthalpy = leaving.fluid().enthalpy(leaving.temperature(), leaving.pressure());
      work += leaving.massFlow() * span.work(1);
      rise += leaving.massFlow() * (enthalpy - stream.supplyEnthalpy());
    }
    return new SpanResult.Balance(heat * span.length() / tip, work, rise);
  }

  /** The mean temperature of the passages' walls. */
  double core(int station) {
    return streams.stream().mapToDouble(s -> s.wall[station] * s.channel.bare().perimeter()).sum()
        / streams.stream().mapToDouble(s -> s.channel.bare().perimeter()).sum();
  }

  SpanResult.Station station(int station, double max, double mean, double surface, double heat) {
    List<SpanResult.Local> passages = new ArrayList<>();
    for (PassageFlow stream : streams) {
      PressureMarch.Pressures profile = stream.circuit.profile(stream.place);
      passages.add(
          new SpanResult.Local(
              stream.channel,
              stream.coolant(station),
              stream.film[station],
              stream.wall[station],
              profile.statics()[station],
              profile.machs()[station]));
    }
    double x = span.position(station);
    double gas = blade.gas().temperature() + span.gasRise().applyAsDouble(x);
    return new SpanResult.Station(x, gas, max, mean, surface, core(station), heat, passages);
  }

  List<SpanResult.Supply> supplies() {
    return circuits.stream().map(Circuit::supply).toList();
  }

  /**
   * Each passage's first warning of each kind, from the root.
   *
   * @param hottestWall by station and stream
   */
  List<String> warnings(double surfaceTemperature, double[][] hottestWall, Wording words) {
    List<String> warnings = new ArrayList<>(blade.gas().warnings(surfaceTemperature, words));
    for (int i = 0; i < streams.size(); i++) {
      PassageFlow stream = streams.get(i);
      String name = "passage \"" + stream.channel.name() + "\"";
      if (stream.circuit.starves(stream.place)) {
        warnings.add(
            name
                + " gets no coolant, and gas may flow back into it; raise the flow or the supply pressure");
        continue;
      }
      PressureMarch.Pressures profile = stream.circuit.profile(stream.place);
      if (profile.choked()) {
        warnings.add(name + " is choked: a lower exit pressure draws no more coolant through it");
      }
      String law = null;
      String state = null;
      for (int station = span.stations() - 1; station >= 0; station--) {
        String at =
            name + " at " + Figures.of(100 * span.position(station), 3) + " % of the span: ";
        Coolant total = stream.coolant(station);
        Optional<String> fault =
            new Coolant(
                    total.fluid(),
                    total.massFlow(),
                    total.temperature(),
                    profile.statics()[station])
                .warning(hottestWall[station][i], words);
        state = fault.isPresent() ? at + fault.get() : state;
        law = stream.film[station].warning() != null ? at + stream.film[station].warning() : law;
      }
      Optional.ofNullable(law).ifPresent(warnings::add);
      Optional.ofNullable(state).ifPresent(warnings::add);
    }
    return warnings;
  }
}
