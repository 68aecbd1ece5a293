/** Equations, solvers, the temperature field, isotherms, approximations. */
@NullMarked
package org.isoblade.relaxation;

import org.jspecify.annotations.NullMarked;
