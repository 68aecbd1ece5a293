/**
 * What the metal can bear: takes a blade, its alloy and its life, and gives stress, allowable
 * temperature, the least coolant flow and the hottest gas.
 */
@NullMarked
package org.isoblade.cooling.limit;

import org.jspecify.annotations.NullMarked;
