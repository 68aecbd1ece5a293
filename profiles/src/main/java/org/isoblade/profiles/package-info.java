/**
 * The geometry of a blade section. Takes shapes in metres; gives a checked {@link
 * org.isoblade.profiles.Section} with its edges and mean line.
 */
@NullMarked
package org.isoblade.profiles;

import org.jspecify.annotations.NullMarked;
