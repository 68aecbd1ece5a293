package org.isoblade.report.output;

import java.io.IOException;
import java.io.Writer;
import java.util.OptionalDouble;
import org.isoblade.design.NodeTemperatures;
import org.isoblade.design.units.Unit;

/** Nodes' temperatures as a {@code *TEMPERATURE} block, for a step of Abaqus or CalculiX. */
public final class TemperatureBlock {
  private TemperatureBlock() {}

  public static void write(NodeTemperatures nodes, Unit unit, Writer out) throws IOException {
    out.write("** Metal temperatures from Isoblade, in " + unit.symbol() + ".\n");
    int outside = nodes.outside().length;
    if (outside > 0) {
      out.write("** Nodes left out, as too far outside the metal: " + outside + ".\n");
    }
    out.write("*TEMPERATURE\n");
    for (int node = 0; node < nodes.size(); node++) {
      OptionalDouble kelvin = nodes.temperature(node);
      if (kelvin.isPresent()) {
        // CalculiX reads only 20 characters of a number. A float has at most 15.
        out.write(nodes.label(node) + ", " + Csv.number(unit.fromSi(kelvin.getAsDouble())) + "\n");
      }
    }
  }
}
