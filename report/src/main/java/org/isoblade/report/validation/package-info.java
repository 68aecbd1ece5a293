/** What {@code validate} says, as a report and as pages of the manual. Internal. */
@NullMarked
package org.isoblade.report.validation;

import org.jspecify.annotations.NullMarked;
