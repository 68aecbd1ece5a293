/**
 * Takes the text of a case and an edit, such as a passage's move, and gives the text with only that
 * changed. Internal: public only to cross packages.
 */
@NullMarked
package org.isoblade.design.input.edit;

import org.jspecify.annotations.NullMarked;
