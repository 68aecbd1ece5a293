/**
 * What it takes to tell of bad input: where a value was written, the word that was probably meant,
 * and a log that turns many problems into one exception. Internal: public only to cross packages.
 */
@NullMarked
package org.isoblade.design.errors;

import org.jspecify.annotations.NullMarked;
