/** What happens at a wall: conditions, fluids, film correlations, the boundary layer. */
@NullMarked
package org.isoblade.boundary;

import org.jspecify.annotations.NullMarked;
