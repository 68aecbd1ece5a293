/**
 * Steady conduction in a section. {@link org.isoblade.relaxation.Conduction} takes the section, its
 * conductivity and its walls, and gives a {@link org.isoblade.relaxation.Solution}. The internal
 * packages are the stages between: {@code assembly} writes one grid's equations, {@code linear}
 * solves them, {@code field} reads the result, and {@code accuracy} repeats that on finer grids.
 */
@NullMarked
package org.isoblade.relaxation;

import org.jspecify.annotations.NullMarked;
