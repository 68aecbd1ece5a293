/**
 * Takes the tree of a case file, and gives the records of the cooling studies: the span, its limit,
 * coolant supply, vane tests and the stage. Internal: public only to cross packages.
 */
@NullMarked
package org.isoblade.design.input.cooling;

import org.jspecify.annotations.NullMarked;
