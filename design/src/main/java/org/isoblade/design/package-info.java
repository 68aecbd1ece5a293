/** The library's front door: case files, units, studies, validation. */
@NullMarked
package org.isoblade.design;

import org.jspecify.annotations.NullMarked;
