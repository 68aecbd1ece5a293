package org.isoblade.cooling.supply;

/**
 * The engine at one point of its flight.
 *
 * @param bleedTemperature at the compressor's outlet
 * @param exitPressure where the coolant leaves the blades
 * @param gasTemperature effective, at the blade
 * @param fuelFlow that can take heat from an aftercooler; zero if none can
 */
public record FlightCondition(
    String name,
    double engineFlow,
    double bleedTemperature,
    double bleedPressure,
    double exitPressure,
    double gasTemperature,
    double gasH,
    double fuelFlow) {}
