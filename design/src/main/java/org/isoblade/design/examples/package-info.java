/**
 * Takes the name of an example, and gives its case or its files.
 *
 * <p>Internal: its types are public only to cross packages.
 */
@NullMarked
package org.isoblade.design.examples;

import org.jspecify.annotations.NullMarked;
