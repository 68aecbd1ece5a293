/**
 * Takes a report; gives its terminal summary, and a folder with its page, pictures and tables.
 * Internal.
 */
@NullMarked
package org.isoblade.report.output;

import org.jspecify.annotations.NullMarked;
