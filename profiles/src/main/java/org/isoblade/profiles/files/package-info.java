/**
 * Users' files as they really save them. Takes a path; gives text, a table or closed loops in the
 * file's own units, or an error that names the line and the remedy.
 */
@NullMarked
package org.isoblade.profiles.files;

import org.jspecify.annotations.NullMarked;
