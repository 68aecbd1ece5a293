/**
 * What a command has to say, apart from how it is shown. Takes results in SI; gives an immutable
 * {@link org.isoblade.report.model.Report}. Internal.
 */
@NullMarked
package org.isoblade.report.model;

import org.jspecify.annotations.NullMarked;
