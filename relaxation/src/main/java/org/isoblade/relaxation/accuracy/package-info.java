/**
 * Takes a way to solve on one grid, and refines the grid until the estimated error is within the
 * tolerance, or the heap is full.
 *
 * <p>Internal: its classes are public only to cross packages, and may change in any release.
 */
@NullMarked
package org.isoblade.relaxation.accuracy;

import org.jspecify.annotations.NullMarked;
