/**
 * Steady conduction in a section. {@link org.isoblade.relaxation.Conduction} takes the section, its
 * conductivity and its walls, and gives a {@link org.isoblade.relaxation.Solution}: grid, then
 * equations, then a solver, then the temperature field, repeated on finer grids until the error is
 * small enough.
 */
@NullMarked
package org.isoblade.relaxation;

import org.jspecify.annotations.NullMarked;
