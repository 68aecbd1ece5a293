/** The coolant's way: along the span, its pressure, its supply, its cost. */
@NullMarked
package org.isoblade.cooling;

import org.jspecify.annotations.NullMarked;
