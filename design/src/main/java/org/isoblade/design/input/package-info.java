/**
 * Takes the tree of a case file, and gives the records of {@code design.model} in SI, or every
 * problem with its line. Only this package and the one below it know what a key means. Internal:
 * public only to cross packages.
 */
@NullMarked
package org.isoblade.design.input;

import org.jspecify.annotations.NullMarked;
