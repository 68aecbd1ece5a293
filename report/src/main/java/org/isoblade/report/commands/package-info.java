/** Takes each command's result, and gives its report and its JSON. */
@NullMarked
package org.isoblade.report.commands;

import org.jspecify.annotations.NullMarked;
