/**
 * Takes the speed along a wall and the wall's temperatures, and gives the heat flux, by marching
 * the compressible boundary-layer equations with finite differences. Start at {@code
 * DifferentialLayer}.
 *
 * <p>Internal: its classes are public only to cross packages, and may change in any release.
 */
@NullMarked
package org.isoblade.boundary.differential;

import org.jspecify.annotations.NullMarked;
