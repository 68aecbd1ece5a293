/**
 * What it takes to tell of bad input: where a value was written, the word that was probably meant,
 * a log that turns many problems into one exception, and what was made of the data files. Internal:
 * public only to cross packages.
 */
@NullMarked
package org.isoblade.design.errors;

import org.jspecify.annotations.NullMarked;
