package org.isoblade.design.model;

import java.util.List;
import org.isoblade.design.errors.SourceLocation;

/**
 * What an optimised design must keep to.
 *
 * @param minDiameter the least hydraulic diameter of a passage
 * @param keepsArea whether the total passage area stays; flows that the case gives always do
 * @param fixed the passages that stay as they are, counted from 0
 * @param keepsAreaAt takes the blame if the case has no flows to keep in place of the area
 */
public record DesignLimits(
    double minWall,
    double minLigament,
    double minDiameter,
    boolean keepsArea,
    List<Integer> fixed,
    SourceLocation location,
    SourceLocation keepsAreaAt) {}
