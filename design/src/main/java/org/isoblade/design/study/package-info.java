/**
 * The machinery of studies: takes a case, and solves many variants of it on all cores. Internal.
 */
@NullMarked
package org.isoblade.design.study;

import org.jspecify.annotations.NullMarked;
