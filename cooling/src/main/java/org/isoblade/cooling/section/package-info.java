/**
 * A section cooled by flows: takes what is known of the gas and the coolant, and gives the walls'
 * conditions and the field that agrees with them.
 */
@NullMarked
package org.isoblade.cooling.section;

import org.jspecify.annotations.NullMarked;
