/** What {@code solve} and {@code check} say of one section. Internal. */
@NullMarked
package org.isoblade.report.solve;

import org.jspecify.annotations.NullMarked;
