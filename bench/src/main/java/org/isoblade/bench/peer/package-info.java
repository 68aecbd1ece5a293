/**
 * Isoblade and FreeFEM in turn on the same cases: the time that each takes to the same true error.
 */
@NullMarked
package org.isoblade.bench.peer;

import org.jspecify.annotations.NullMarked;
