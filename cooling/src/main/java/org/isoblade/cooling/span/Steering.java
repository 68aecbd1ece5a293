package org.isoblade.cooling.span;

import java.util.Optional;
import java.util.function.Function;

/**
 * Changes a blade's flows or its gas's temperature between passes over its sections, so that a
 * search and the fields converge together, for little more than the price of one span.
 */
@FunctionalInterface
public interface Steering {
  /** Leaves the blade as it is. */
  Steering NONE = (quick, rough) -> Optional.empty();

  /**
   * The blade for the next pass; empty if the present one will do.
   *
   * @param quick solves a blade near the present one against the latest fields, linearised; it
   *     gives the coolant and each station's hottest metal
   * @param rough whether those fields are on a coarse grid, which needs no close answer
   */
  Optional<Blade> next(Function<Blade, SpanResult> quick, boolean rough);
}
