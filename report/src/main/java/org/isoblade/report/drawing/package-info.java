/**
 * The one plotting path. Takes a chart or a section picture; gives a drawing, as SVG or PNG.
 * Internal.
 */
@NullMarked
package org.isoblade.report.drawing;

import org.jspecify.annotations.NullMarked;
