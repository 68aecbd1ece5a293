/**
 * The blade from root to tip: takes a section, its gas and its coolant's supply, and gives metal
 * temperature and the coolant's temperature and pressure at each station.
 */
@NullMarked
package org.isoblade.cooling.span;

import org.jspecify.annotations.NullMarked;
