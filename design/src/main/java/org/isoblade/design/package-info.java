/**
 * Isoblade as a library. Read a {@link org.isoblade.design.Case}, change it, and solve it or run a
 * study on it; every number that comes back is SI.
 *
 * <p>This package is the supported API, except what is marked {@link org.isoblade.design.Internal}.
 */
@NullMarked
package org.isoblade.design;

import org.jspecify.annotations.NullMarked;
