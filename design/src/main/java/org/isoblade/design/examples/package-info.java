/**
 * Takes the name of an example, and gives its case or its files. Internal: public only to cross
 * packages.
 */
@NullMarked
package org.isoblade.design.examples;

import org.jspecify.annotations.NullMarked;
