/**
 * Takes a grid, and gives further functions for the field near its walls: quadratic ones in the
 * cells, and singular ones at the inner corners. Start at {@link
 * org.isoblade.relaxation.enrichment.Enrichment}.
 *
 * <p>Internal: its classes are public only to cross packages, and may change in any release.
 */
@NullMarked
package org.isoblade.relaxation.enrichment;

import org.jspecify.annotations.NullMarked;
