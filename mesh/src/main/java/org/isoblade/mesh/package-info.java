/** A section on a square grid: cut cells and wall pieces. */
@NullMarked
package org.isoblade.mesh;

import org.jspecify.annotations.NullMarked;
