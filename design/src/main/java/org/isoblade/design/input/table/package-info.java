/**
 * Tables along a wall. Takes a table, its keys in the case and the wall; gives each row's station,
 * and a sentence that says how it was found. Internal: public only to cross packages.
 */
@NullMarked
package org.isoblade.design.input.table;

import org.jspecify.annotations.NullMarked;
