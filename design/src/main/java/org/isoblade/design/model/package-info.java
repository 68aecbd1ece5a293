/**
 * Whole cases as immutable records, checked and in SI. The readers make them, and the solves and
 * studies take them. Nothing here knows TOML.
 *
 * <p>Internal: its types are public only to cross packages.
 */
@NullMarked
package org.isoblade.design.model;

import org.jspecify.annotations.NullMarked;
