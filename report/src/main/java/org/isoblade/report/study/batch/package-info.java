/**
 * What {@code batch} does: takes lines of JSON, each a request, and gives a line of JSON for each.
 * Start at {@link org.isoblade.report.study.batch.Batch}. Internal.
 */
@NullMarked
package org.isoblade.report.study.batch;

import org.jspecify.annotations.NullMarked;
