/**
 * What {@code span}, {@code flow}, {@code supply}, {@code vane} and {@code stage} say. Internal.
 */
@NullMarked
package org.isoblade.report.cooling;

import org.jspecify.annotations.NullMarked;
