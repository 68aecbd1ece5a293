/**
 * Units at the edges: takes quantities as people type them, gives SI, and shows SI again. Internal.
 */
@NullMarked
package org.isoblade.design.units;

import org.jspecify.annotations.NullMarked;
