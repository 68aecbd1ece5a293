package org.isoblade.design.inverse;

import java.util.Map;
import java.util.Set;
import org.isoblade.boundary.Distribution;

/**
 * The gas's h round the outline, as the readings give it.
 *
 * @param spread the standard deviation of ln h
 * @param sources of that spread, each with the standard deviation that it alone would give
 * @param contradicted the readings that were left out, counted from 0
 * @param noise the standard deviation that the fit allowed a reading, the grid's error included
 * @param settled false if the fit was still moving when it was stopped
 */
public record Estimate(
    Distribution h,
    Distribution spread,
    Map<String, Distribution> sources,
    Set<Integer> contradicted,
    double noise,
    boolean settled) {}
