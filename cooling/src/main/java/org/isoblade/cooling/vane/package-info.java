/**
 * Cooling effectiveness from tests: takes measured wall temperatures, and gives the temperatures,
 * flow and gas limit at engine conditions, after NASA TM X-2580.
 */
@NullMarked
package org.isoblade.cooling.vane;

import org.jspecify.annotations.NullMarked;
