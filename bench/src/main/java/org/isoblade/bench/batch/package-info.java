/** What a request to {@code batch} costs in time and memory, measured through the launcher. */
@NullMarked
package org.isoblade.bench.batch;

import org.jspecify.annotations.NullMarked;
