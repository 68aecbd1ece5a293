/** Pictures, the HTML report, JSON, CSV, VTK. */
@NullMarked
package org.isoblade.report;

import org.jspecify.annotations.NullMarked;
