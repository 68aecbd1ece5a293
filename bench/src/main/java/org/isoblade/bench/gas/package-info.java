/**
 * Takes the measured vanes and random blade rows, and gives the gas side's constants and figures.
 */
@NullMarked
package org.isoblade.bench.gas;

import org.jspecify.annotations.NullMarked;
