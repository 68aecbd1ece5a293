/**
 * Whole cases as immutable records, checked and in SI. The readers make them, and the solves and
 * studies take them. Nothing here knows TOML. Internal: public only to cross packages.
 */
@NullMarked
package org.isoblade.design.model;

import org.jspecify.annotations.NullMarked;
