package org.isoblade.boundary.film;

import org.jspecify.annotations.Nullable;

/**
 * What a correlation gives for one passage.
 *
 * @param law its name and, where it has several, the regime
 * @param reynolds as the law defines it
 * @param h on the wetted surface, enhancement included
 * @param effectiveH per area of the passage's wall, with what fins add
 * @param warning why the law may not hold here; null within its range
 */
public record Film(
    String law,
    double reynolds,
    double nusselt,
    double h,
    double effectiveH,
    @Nullable String warning) {}
