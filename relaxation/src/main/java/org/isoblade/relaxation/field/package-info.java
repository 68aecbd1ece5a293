/**
 * Takes the solution on one grid, and reads it anywhere: temperatures, fluxes and extremes. Start
 * at {@link org.isoblade.relaxation.field.FieldReader}.
 *
 * <p>Internal: its classes are public only to cross packages, and may change in any release.
 */
@NullMarked
package org.isoblade.relaxation.field;

import org.jspecify.annotations.NullMarked;
