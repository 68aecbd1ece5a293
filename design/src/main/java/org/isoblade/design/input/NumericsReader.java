package org.isoblade.design.input;

import java.util.OptionalDouble;
import org.isoblade.design.toml.Value;
import org.isoblade.design.units.Dimension;
import org.isoblade.mesh.Rasterizer;
import org.isoblade.relaxation.Numerics;
import org.isoblade.relaxation.Solver;
import org.isoblade.relaxation.approximate.FirstGuess;

/** Reads {@code [grid]} and {@code [solver]}. */
final class NumericsReader {
  private NumericsReader() {}

  static Numerics read(Value root) {
    Numerics numerics = Numerics.DEFAULT;
    if (root.has("solver")) {
      Value table = root.get("solver").only("name", "omega", "start");
      numerics = numerics.withSolver(solver(table));
      if (table.has("start")
          && table.get("start").choice("uniform", "approximations").equals("approximations")) {
        numerics = numerics.withFirstGuess(FirstGuess::of);
      }
    }
    Value grid = root.find("grid");
    if (grid == null) {
      return numerics;
    }
    grid.only("spacing", "tolerance", "rasterizer");
    if (grid.has("rasterizer") && grid.get("rasterizer").choice("walk", "jts").equals("jts")) {
      numerics = numerics.withRasterizer(Rasterizer.JTS);
    }
    if (grid.has("spacing") && grid.has("tolerance")) {
      throw grid.error("has both spacing and tolerance; keep one");
    }
    if (grid.has("spacing")) {
      return numerics.withSpacing(grid.get("spacing").positive(Dimension.LENGTH));
    }
    return grid.has("tolerance")
        ? numerics.withTolerance(grid.get("tolerance").positive(Dimension.TEMPERATURE_DIFFERENCE))
        : numerics;
  }

  private static Solver solver(Value table) {
    Value omega = table.find("omega");
    String name =
        table.has("name")
            ? table.get("name").choice("multigrid", "sor", "direct")
            : omega == null ? "multigrid" : "sor";
    if (omega == null) {
      return switch (name) {
        case "sor" -> new Solver.Sor(OptionalDouble.empty());
        case "direct" -> new Solver.Direct();
        default -> new Solver.Multigrid();
      };
    }
    if (!name.equals("sor")) {
      throw omega.error("belongs to the sor solver; remove it, or choose sor");
    }
    if (omega.number() <= 0 || omega.number() >= 2) {
      throw omega.error("would make SOR diverge; give a number above 0 and below 2");
    }
    return new Solver.Sor(OptionalDouble.of(omega.number()));
  }
}
