/** What {@code sweep}, {@code tail} and {@code optimize} say of many sections. Internal. */
@NullMarked
package org.isoblade.report.study;

import org.jspecify.annotations.NullMarked;
