package org.isoblade.cooling.span;

import java.util.OptionalDouble;
import org.isoblade.relaxation.Numerics;

/**
 * How heat crosses the metal at a station. None conducts along the span: see {@link
 * SpanwiseConduction}.
 */
public sealed interface SpanModel {
  /** As a case file names it. */
  String key();

  /** Metal of one temperature across the section: NACA RM E58E20 (9) and (12). */
  record OneDimensional() implements SpanModel {
    @Override
    public String key() {
      return "one-dimensional";
    }
  }

  /**
   * A surface and a core with a conductance between them: ARC R&amp;M 3405 part I, appendix III.
   *
   * @param conductanceRatio the metal's conductance over the gas film's; if empty, from the field
   *     at mid-span
   */
  record SurfaceAndCore(OptionalDouble conductanceRatio, Numerics numerics) implements SpanModel {
    @Override
    public String key() {
      return "surface-and-core";
    }
  }

  /** The section's field at every station. */
  record Sections(Numerics numerics) implements SpanModel {
    @Override
    public String key() {
      return "two-dimensional";
    }
  }
}
