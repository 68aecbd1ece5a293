/** The isoblade command. */
@NullMarked
package org.isoblade.cli;

import org.jspecify.annotations.NullMarked;
