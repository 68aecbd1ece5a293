package org.isoblade.relaxation;

import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.isoblade.mesh.Rasterizer;
import org.isoblade.profiles.Point;
import org.jspecify.annotations.Nullable;

/**
 * How closely, and by what means, to solve.
 *
 * @param spacing in metres: one grid, and no error estimate
 * @param tolerance in kelvin, without a spacing; by default 0.05 % of the temperature range
 * @param firstGuess gives a temperature for every place, from which the first grid starts
 */
public record Numerics(
    Solver solver,
    OptionalDouble spacing,
    OptionalDouble tolerance,
    @Nullable Function<Conduction, ToDoubleFunction<Point>> firstGuess,
    Rasterizer rasterizer) {
  public static final Numerics DEFAULT =
      new Numerics(new Solver.Multigrid(), OptionalDouble.empty(), OptionalDouble.empty(), null);

  public Numerics {
    if (!(spacing.orElse(1) > 0 && tolerance.orElse(1) > 0)) {
      throw new IllegalArgumentException("spacing and tolerance must be positive");
    }
  }

  /** With the walk as its rasterizer. */
  public Numerics(
      Solver solver,
      OptionalDouble spacing,
      OptionalDouble tolerance,
      @Nullable Function<Conduction, ToDoubleFunction<Point>> firstGuess) {
    this(solver, spacing, tolerance, firstGuess, Rasterizer.WALK);
  }

  public Numerics withRasterizer(Rasterizer other) {
    return new Numerics(solver, spacing, tolerance, firstGuess, other);
  }

  public Numerics withSolver(Solver other) {
    return new Numerics(other, spacing, tolerance, firstGuess, rasterizer);
  }

  public Numerics withSpacing(double metres) {
    return new Numerics(
        solver, OptionalDouble.of(metres), OptionalDouble.empty(), firstGuess, rasterizer);
  }

  public Numerics withTolerance(double kelvin) {
    return new Numerics(
        solver, OptionalDouble.empty(), OptionalDouble.of(kelvin), firstGuess, rasterizer);
  }

  public Numerics withFirstGuess(Function<Conduction, ToDoubleFunction<Point>> guess) {
    return new Numerics(solver, spacing, tolerance, guess, rasterizer);
  }
}
