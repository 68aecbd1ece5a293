/**
 * Takes a case file, and serves a page on which it is edited and solved live. Internal: no part of
 * it is released, neither its classes nor what the page and the server say to each other.
 */
@NullMarked
package org.isoblade.editor;

import org.jspecify.annotations.NullMarked;
