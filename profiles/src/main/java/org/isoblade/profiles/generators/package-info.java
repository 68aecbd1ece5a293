/**
 * Shapes from a few numbers. Takes lengths in any one unit and angles in radians; gives outlines
 * and passages in that unit.
 */
@NullMarked
package org.isoblade.profiles.generators;

import org.jspecify.annotations.NullMarked;
