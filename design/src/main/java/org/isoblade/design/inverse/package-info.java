/**
 * Finds the gas's h from measured temperatures. Takes a model with readings; gives h round the
 * outline with its band, by a regularised Gauss–Newton fit. Internal.
 */
@NullMarked
package org.isoblade.design.inverse;

import org.jspecify.annotations.NullMarked;
