/**
 * Takes a blade row, its inlet angle and its exit Mach number, and gives the compressible inviscid
 * flow along the blade's surface, from the Euler equations on a mesh of triangles. Start at {@code
 * EulerCascade}.
 *
 * <p>Internal: its classes are public only to cross packages, and may change in any release.
 */
@NullMarked
package org.isoblade.boundary.cascade;

import org.jspecify.annotations.NullMarked;
