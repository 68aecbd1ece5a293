package org.isoblade.design.input;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.isoblade.boundary.Distribution;
import org.isoblade.boundary.cascade.PressureTaps;
import org.isoblade.boundary.differential.Calibration;
import org.isoblade.boundary.differential.DifferentialLayer;
import org.isoblade.boundary.fluid.PerfectGas;
import org.isoblade.boundary.layer.BoundaryLayer;
import org.isoblade.boundary.layer.CascadeFlow;
import org.isoblade.boundary.layer.GasStream;
import org.isoblade.boundary.layer.SurfaceFlow;
import org.isoblade.cooling.gas.MarchedLayer;
import org.isoblade.cooling.section.GasSide;
import org.isoblade.design.Progress;
import org.isoblade.design.errors.ProblemLog;
import org.isoblade.design.toml.Value;
import org.isoblade.design.units.Dimension;
import org.isoblade.profiles.Figures;
import org.isoblade.profiles.MeanLine;
import org.isoblade.profiles.Ring;
import org.isoblade.profiles.Section;
import org.jspecify.annotations.Nullable;

/** Reads {@code [gas.boundary_layer]}. */
final class LayerReader {
  /** The ways to give the flow along the wall as a table. */
  private static final List<String> TABLES =
      List.of("velocity", "isentropic_mach", "pressure_ratio", "surface_pressure");

  private static final List<String> ONLY_CASCADE =
      List.of("pitch", "inlet_angle", "exit_angle", "stagger", "exit_mach");
  private static final List<String> KEYS =
      CaseKeys.both(
          List.of(
              "method",
              "pressure",
              "fuel_air_ratio",
              "turbulence",
              "laminar_factor",
              "inlet_velocity",
              "inlet_mach"),
          CaseKeys.both(TABLES, ONLY_CASCADE));

  /** A tap near the stagnation point may read this much above the inlet's total pressure. */
  private static final double TAP_SCATTER = 1.02;

  private final Value table;
  private final Section section;
  private final ProblemLog log;
  private final GasStream stream;

  LayerReader(Value table, Section section, double temperature, ProblemLog log) {
    this.table = table.only(KEYS);
    this.section = section;
    this.log = log;
    stream =
        new GasStream(
            GasReader.burnt(table),
            temperature,
            table.get("pressure").positive(Dimension.PRESSURE));
  }

  GasSide.Source read(Progress progress) {
    double turbulence = table.get("turbulence").between(0.001, 0.3);
    boolean differential = isDifferential();
    double factor = table.has("laminar_factor") ? table.get("laminar_factor").between(1, 3) : 1;
    MeanLine line = GasReader.meanLine(table, section);
    String tabulated = GasReader.oneOf(table, TABLES);
    CascadeFlow cascade = null;
    SurfaceFlow surface;
    double inlet;
    if (tabulated.isEmpty()) {
      CascadeReader row = new CascadeReader(table, section.outline().ring(), line, stream);
      cascade = differential ? row.compressible(log, progress) : row.byPanels();
      surface = cascade.surface();
      inlet = stream.perfect().speed(cascade.inletMach(), stream.totalTemperature());
    } else {
      ONLY_CASCADE.forEach(key -> GasReader.oneOf(table, List.of(tabulated, key)));
      surface = surface(tabulated, line);
      inlet = inletSpeed();
    }
    return differential
        ? marched(turbulence, inlet, surface, cascade)
        : new GasSide.Layer(
            new BoundaryLayer(stream, turbulence * inlet, factor), surface, cascade);
  }

  private boolean isDifferential() {
    if (!table.has("method")) {
      return !table.has("laminar_factor");
    }
    boolean differential =
        table.get("method").choice("differential", "integral").equals("differential");
    if (differential && table.has("laminar_factor")) {
      throw table
          .get("laminar_factor")
          .error(
              "belongs to the integral method; remove it, as the differential one finds what"
                  + " turbulence does to the laminar layer");
    }
    return differential;
  }

  /** Kept for the variants of a study, which then share its marches on uniform walls. */
  private MarchedLayer marched(
      double turbulence, double inlet, SurfaceFlow surface, @Nullable CascadeFlow cascade) {
    DifferentialLayer layer =
        new DifferentialLayer(stream, turbulence, inlet, cascade != null, Calibration.FITTED);
    List<?> context =
        List.of(
            surface,
            cascade != null,
            stream.gas().gasConstant(),
            List.of(stream.totalTemperature(), stream.totalPressure(), turbulence, inlet));
    return table
        .get("turbulence")
        .remember(MarchedLayer.class, context, () -> new MarchedLayer(layer, surface, cascade));
  }

  private double inletSpeed() {
    return GasReader.oneOf(table, List.of("inlet_velocity", "inlet_mach")).equals("inlet_mach")
        ? stream
            .perfect()
            .speed(table.get("inlet_mach").between(0.001, 1), stream.totalTemperature())
        : table.get("inlet_velocity").positive(Dimension.VELOCITY);
  }

  private SurfaceFlow surface(String key, MeanLine line) {
    Value given = table.get(key);
    Ring ring = section.outline().ring();
    double leading = ring.station(line.leadingEdge());
    double trailing = ring.station(line.trailingEdge());
    Dimension dimension =
        switch (key) {
          case "velocity" -> Dimension.VELOCITY;
          case "surface_pressure" -> Dimension.PRESSURE;
          default -> Dimension.NUMBER;
        };
    Distribution values = DistributionReader.read(given, dimension, section, 0, log);
    if (key.equals("velocity")) {
      return given.blame(() -> SurfaceFlow.measured(ring, leading, trailing, values::at));
    }
    DoubleUnaryOperator speed =
        key.equals("isentropic_mach")
            ? speedOfMach(given, values)
            : speedOfPressure(
                given,
                key.equals("pressure_ratio")
                    ? values
                    : values.scaled(1 / stream.totalPressure(), 0));
    PressureTaps taps =
        given.blame(() -> PressureTaps.of(ring, leading, trailing, values.knots(), speed));
    if (!taps.resolvesNose()) {
      log.warn(
          given.key()
              + " has no row near the stagnation point, which is taken to lie between the two rows"
              + " beside the leading edge; h on the nose is rough");
    }
    return taps.surface();
  }

  private DoubleUnaryOperator speedOfMach(Value given, Distribution mach) {
    if (mach.least() < 0 || mach.greatest() > 2) {
      throw given.error("has a Mach number outside 0 to 2; check the column");
    }
    return s -> stream.perfect().speed(mach.at(s), stream.totalTemperature());
  }

  private DoubleUnaryOperator speedOfPressure(Value given, Distribution ratio) {
    PerfectGas gas = stream.perfect();
    double least = 1 / gas.pressureRatio(gas.temperatureRatio(2));
    if (ratio.least() < least || ratio.greatest() > TAP_SCATTER) {
      throw given.error(
          "runs from "
              + Figures.of(ratio.least(), 3)
              + " to "
              + Figures.of(ratio.greatest(), 3)
              + " of the total pressure, and must lie from "
              + Figures.of(least, 2)
              + " to 1; give absolute static pressures, not gauge ones or coefficients");
    }
    double power = gas.gasConstant() / gas.specificHeat();
    double enthalpy = gas.specificHeat() * stream.totalTemperature();
    return s -> Math.sqrt(2 * enthalpy * Math.max(0, 1 - Math.pow(ratio.at(s), power)));
  }
}
