package org.isoblade.relaxation;

import org.isoblade.profiles.Point;

/**
 * The state of a short stretch of wall, in SI.
 *
 * @param station along the wall's ring
 * @param length of the stretch
 * @param temperature the metal's
 * @param heatFlux into the metal
 * @param h NaN where the wall is not convective
 * @param fluidTemperature NaN where the wall is not convective
 */
public record WallSample(
    double station,
    Point place,
    double length,
    double temperature,
    double heatFlux,
    double h,
    double fluidTemperature) {}
