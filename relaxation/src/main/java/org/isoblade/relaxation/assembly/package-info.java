/**
 * Takes a conduction problem and a grid, and gives the potential at the nodes. Each term of the
 * equation is a class; {@link org.isoblade.relaxation.assembly.Equations} adds them up and solves.
 *
 * <p>Internal: its classes are public only to cross packages, and may change in any release.
 */
@NullMarked
package org.isoblade.relaxation.assembly;

import org.jspecify.annotations.NullMarked;
