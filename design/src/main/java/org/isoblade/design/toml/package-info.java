/**
 * Takes the text of a case file and its overrides, and gives a tree of values that know their
 * lines; and writes such a tree back. Of a case's keys it knows only those that shape the text: the
 * format, the unit of bare lengths, file names, and what an override's path may say. Internal:
 * public only to cross packages.
 */
@NullMarked
package org.isoblade.design.toml;

import org.jspecify.annotations.NullMarked;
