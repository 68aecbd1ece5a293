package org.isoblade.cli;

import java.nio.file.Path;
import java.util.List;
import org.isoblade.design.NodeTemperatures;
import org.isoblade.design.Result;
import org.isoblade.design.units.Dimension;
import org.isoblade.design.units.Unit;
import org.isoblade.profiles.InputException;
import org.isoblade.report.solve.NodeReport;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that hand temperatures over to a stress code's mesh. */
final class NodeOptions {
  @Option(
      names = "--nodes",
      paramLabel = "FILE",
      description = "Write the temperatures at a mesh's nodes, from CSV or .inp.")
  private @Nullable String file;

  @Option(
      names = "--nodes-length-unit",
      paramLabel = "UNIT",
      description = "Of the nodes (default: the case's).")
  private @Nullable String lengthUnit;

  @Option(
      names = "--nodes-temperature-unit",
      paramLabel = "UNIT",
      description = "Of temperatures.inp: K, C, F or R.")
  private @Nullable String temperatureUnit;

  @Option(
      names = "--nodes-reach",
      paramLabel = "LENGTH",
      description = "Nodes this far outside a wall take its temperature.")
  private @Nullable String reach;

  /** Finds a misused flag before the solve. */
  void check() {
    if (file == null && (lengthUnit != null || temperatureUnit != null || reach != null)) {
      throw new InputException(
          "--nodes", 0, "is missing, and the other --nodes flags need it; add --nodes FILE");
    }
    if (temperatureUnit != null && !Unit.isOf(temperatureUnit, Dimension.TEMPERATURE)) {
      throw new InputException(
          "--nodes-temperature-unit " + temperatureUnit,
          0,
          "is no temperature scale; give K, C, F or R");
    }
  }

  List<Path> files() {
    return file == null ? List.of() : List.of(Path.of(file));
  }

  /** Null without {@code --nodes}. */
  @Nullable NodeReport read(Result result) {
    return file == null
        ? null
        : new NodeReport(
            NodeTemperatures.read(result, Path.of(file), lengthUnit, reach),
            temperatureUnit == null ? null : Unit.parse(temperatureUnit, Dimension.TEMPERATURE));
  }
}
