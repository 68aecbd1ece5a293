/**
 * Other programs' formats, one to a class. Each takes a file's text or bytes, and gives rows of
 * cells, points in space, a mesh's nodes, or the same text with only its table left. Internal:
 * public only to cross packages.
 */
@NullMarked
package org.isoblade.profiles.formats;

import org.jspecify.annotations.NullMarked;
