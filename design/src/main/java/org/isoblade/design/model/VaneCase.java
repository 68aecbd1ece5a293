package org.isoblade.design.model;

import org.isoblade.cooling.vane.Vane;

/** One tested vane, and the engine in which it is to be rated. */
public record VaneCase(Vane vane, Vane.Engine engine) {}
