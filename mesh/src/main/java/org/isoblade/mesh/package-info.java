/**
 * A section on a square grid. {@link org.isoblade.mesh.Grid#of} takes a section and a spacing, and
 * gives the unknowns, the metal in each cut cell and the wall pieces: the walls are walked through
 * the grid, each cut cell is closed round its metal, and the corners are numbered.
 */
@NullMarked
package org.isoblade.mesh;

import org.jspecify.annotations.NullMarked;
