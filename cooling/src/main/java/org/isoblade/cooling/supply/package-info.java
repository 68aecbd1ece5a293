/**
 * Where the coolant comes from: takes an engine's flight conditions and its blade, and gives each
 * supply system's flow, heat rejection and pressure margin, after NACA RM E52J30.
 */
@NullMarked
package org.isoblade.cooling.supply;

import org.jspecify.annotations.NullMarked;
