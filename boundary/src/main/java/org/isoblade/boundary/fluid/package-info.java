/** Fluids: takes a temperature and a pressure, gives the properties of air, burnt gas and water. */
@NullMarked
package org.isoblade.boundary.fluid;

import org.jspecify.annotations.NullMarked;
