/**
 * The gas's boundary layer: takes an outline and the flow past it, or the cascade that makes the
 * flow, and gives the local film coefficient and recovery temperature.
 */
@NullMarked
package org.isoblade.boundary.layer;

import org.jspecify.annotations.NullMarked;
