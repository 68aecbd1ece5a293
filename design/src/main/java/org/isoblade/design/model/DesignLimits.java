package org.isoblade.design.model;

import java.util.List;
import org.isoblade.design.errors.Location;

/**
 * What an optimised design must keep to.
 *
 * @param minDiameter the least hydraulic diameter of a passage
 * @param keepsArea whether the total passage area stays; flows that the case gives always do
 * @param fixed the passages that stay as they are, counted from 0
 */
public record DesignLimits(
    double minWall,
    double minLigament,
    double minDiameter,
    boolean keepsArea,
    List<Integer> fixed,
    Location location,
    Location keepsAreaAt) {}
