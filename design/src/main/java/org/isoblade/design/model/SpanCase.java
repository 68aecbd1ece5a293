package org.isoblade.design.model;

import org.isoblade.cooling.span.Blade;
import org.isoblade.cooling.span.SpanModel;
import org.isoblade.design.errors.SourceLocation;
import org.jspecify.annotations.Nullable;

/**
 * A blade from root to tip.
 *
 * @param section null for a blade known by its perimeters
 * @param hasPressures false if the passages' area is not known
 */
public record SpanCase(
    Blade blade,
    SpanModel model,
    @Nullable Model section,
    boolean hasPressures,
    SourceLocation spanAt,
    SourceLocation coolantAt) {
  /** Whether a section is solved on a grid, if only for its ratio of conductances. */
  public boolean usesGrid() {
    return model instanceof SpanModel.SurfaceAndCore two
        ? two.conductanceRatio().isEmpty()
        : model instanceof SpanModel.Sections;
  }
}
