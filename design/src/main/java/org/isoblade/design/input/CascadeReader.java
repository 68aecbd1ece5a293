package org.isoblade.design.input;

import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.isoblade.boundary.cascade.BladeRow;
import org.isoblade.boundary.cascade.CascadeException;
import org.isoblade.boundary.cascade.EulerCascade;
import org.isoblade.boundary.fluid.PerfectGas;
import org.isoblade.boundary.layer.CascadeFlow;
import org.isoblade.boundary.layer.CascadePanels;
import org.isoblade.boundary.layer.GasStream;
import org.isoblade.design.Progress;
import org.isoblade.design.errors.ProblemLog;
import org.isoblade.design.toml.Value;
import org.isoblade.design.units.Dimension;
import org.isoblade.profiles.InputException;
import org.isoblade.profiles.MeanLine;
import org.isoblade.profiles.Point;
import org.isoblade.profiles.Ring;

/** Reads the blade row of {@code [gas.boundary_layer]}, and finds the flow through it. */
final class CascadeReader {
  private static final List<String> SPEEDS = List.of("inlet_velocity", "inlet_mach", "exit_mach");

  /** Up to here the Euler equations are still tried, with a warning. */
  private static final double LAST_MACH = 1.4;

  private final Value table;
  private final GasStream stream;
  private final BladeRow row;
  private final double inletAngle;
  private final Value speed;
  private final boolean atExit;
  private final double mach;

  CascadeReader(Value table, Ring ring, MeanLine line, GasStream stream) {
    this.table = table;
    this.stream = stream;
    if (!table.has("pitch")) {
      throw table.error("has neither a velocity table nor a pitch; give one of them");
    }
    double pitch = table.get("pitch").positive(Dimension.LENGTH);
    if (pitch < line.chord() / 20 || pitch > 1000 * line.chord()) {
      throw table.get("pitch").error("is out of scale with the chord; check it and length_unit");
    }
    Point chord = line.trailingEdge().minus(line.leadingEdge());
    double axis =
        table.has("stagger")
            ? Math.atan2(chord.y(), chord.x()) - flowAngle(table.get("stagger"))
            : 0;
    row = new BladeRow(ring, line.leadingEdge(), line.trailingEdge(), pitch, axis);
    inletAngle = flowAngle(table.get("inlet_angle"));
    String key = GasReader.oneOf(table, SPEEDS);
    if (key.isEmpty()) {
      throw table.error("has no speed; give exit_mach, inlet_mach or inlet_velocity");
    }
    speed = table.get(key);
    atExit = key.equals("exit_mach");
    PerfectGas gas = stream.perfect();
    double total = stream.totalTemperature();
    mach =
        key.equals("inlet_velocity")
            ? gas.mach(Math.min(speed.positive(Dimension.VELOCITY), gas.speed(1.01, total)), total)
            : speed.between(0.001, 3);
  }

  CascadeFlow byPanels() {
    CascadePanels panels = panels();
    if (atExit && mach > 1) {
      throw speed.error(
          table.has("exit_angle")
              ? "is above 1, where the panel method that exit_angle calls for does not hold; remove"
                  + " exit_angle, and use the differential method"
              : "is above 1, where the integral method's panels do not hold; use method ="
                  + " \"differential\", or give a velocity table");
    }
    double exit =
        table.has("exit_angle") ? flowAngle(table.get("exit_angle")) : panels.exitAngle(inletAngle);
    return speed.blame(
        () ->
            atExit
                ? CascadeFlow.leaving(panels, inletAngle, exit, mach, stream)
                : CascadeFlow.entering(panels, inletAngle, exit, mach, stream));
  }

  /**
   * By the Euler equations. They find their own exit angle, so one that is given calls for the
   * panels, which also stand in for a subsonic row that does not converge.
   */
  CascadeFlow compressible(ProblemLog log, Progress progress) {
    if (table.has("exit_angle") || (!atExit && mach >= 1)) {
      return byPanels();
    }
    if (mach > LAST_MACH) {
      throw speed.error(
          "is above 1.4, where the row's flow cannot be found; give a velocity table");
    }
    if (mach > EulerCascade.HIGHEST_MACH) {
      log.warn(speed.key() + " is above 1.2, the highest at which the row's flow has been tried");
    }
    // The conduction and the layer are the last step.
    IntConsumer meshes = done -> progress.at(done, EulerCascade.MESHES + 1);
    try {
      EulerCascade.Solved solved =
          atExit
              ? EulerCascade.leaving(row, inletAngle, mach, stream, meshes)
              : EulerCascade.entering(row, inletAngle, mach, stream, meshes);
      meshes.accept(EulerCascade.MESHES);
      if (solved.smeared()) {
        log.warn(
            "gas: the flow through the row converged only with added viscosity, which blurs its"
                + " shocks and peaks of speed");
      }
      return solved.flow();
    } catch (CascadeException failure) {
      progress.at(1, 1);
      return instead(String.valueOf(failure.getMessage()), log);
    }
  }

  private CascadeFlow instead(String cause, ProblemLog log) {
    // Blades that overlap are the panels' to explain.
    panels();
    try {
      CascadeFlow flow = byPanels();
      log.warn(
          "gas: "
              + cause
              + ", so the speeds are the panel method's, which has no shocks; the band on the hot"
              + " spot may be too narrow");
      return flow;
    } catch (InputException beyondPanels) {
      throw speed.error(
          "gives no flow: "
              + cause
              + (atExit
                  ? "; check the pitch and the angles, give less, or give a velocity table"
                  : "; give less, or give exit_mach instead"));
    }
  }

  private CascadePanels panels() {
    Supplier<CascadePanels> panels =
        () ->
            new CascadePanels(
                row.outline(), row.leadingEdge(), row.trailingEdge(), row.pitch(), row.axis());
    List<?> context =
        List.of(row.outline(), row.pitch(), row.axis(), row.leadingEdge(), row.trailingEdge());
    return table.get("pitch").remember(CascadePanels.class, context, () -> table.blame(panels));
  }

  private static double flowAngle(Value degrees) {
    return Math.toRadians(degrees.between(-85, 85));
  }
}
