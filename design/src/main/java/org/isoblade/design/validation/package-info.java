/**
 * Recomputes published and exact results from the examples. Each source gives one {@link
 * org.isoblade.design.validation.Chapter}: its checks, its exhibits and the words that explain
 * them. Internal.
 */
@NullMarked
package org.isoblade.design.validation;

import org.jspecify.annotations.NullMarked;
