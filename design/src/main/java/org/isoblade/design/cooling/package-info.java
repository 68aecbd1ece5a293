/** Reads the case files of the span, its limits, coolant supply, vane tests and the stage. */
@NullMarked
package org.isoblade.design.cooling;

import org.jspecify.annotations.NullMarked;
