/**
 * Moves and sizes passages to lower the hot spot. Takes a case and its {@code [optimize]} rules;
 * gives a valid section, by a sequence of linear programs inside a trust region. Internal.
 */
@NullMarked
package org.isoblade.design.optimize;

import org.jspecify.annotations.NullMarked;
