/**
 * Takes a symmetric matrix on a lattice and a right side, and solves A x = b by multigrid, SOR or
 * Cholesky. It knows nothing of heat or walls.
 *
 * <p>Internal: its classes are public only to cross packages, and may change in any release.
 */
@NullMarked
package org.isoblade.relaxation.linear;

import org.jspecify.annotations.NullMarked;
