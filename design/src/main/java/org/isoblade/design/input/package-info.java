/**
 * Reads case files. Takes TOML and overrides, as a {@link org.isoblade.design.input.Document};
 * gives a checked {@link org.isoblade.design.input.Model} in SI, or every problem with its line.
 */
@NullMarked
package org.isoblade.design.input;

import org.jspecify.annotations.NullMarked;
