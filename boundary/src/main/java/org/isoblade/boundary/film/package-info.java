/**
 * Film coefficients from correlations: takes a passage's shape and its coolant's flow, or the gas's
 * flow, and gives h, friction and the range in which they hold.
 */
@NullMarked
package org.isoblade.boundary.film;

import org.jspecify.annotations.NullMarked;
