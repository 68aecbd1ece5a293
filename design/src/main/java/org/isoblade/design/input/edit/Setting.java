package org.isoblade.design.input.edit;

import org.isoblade.design.units.Dimension;
import org.jspecify.annotations.Nullable;

/**
 * A value of a case, as a user is offered it.
 *
 * @param key what {@link Edit.Adjust} calls it
 * @param group the heading under which it belongs
 * @param value in SI; null if it cannot be edited
 * @param note what an edit of it does, or why there can be none; may be empty
 */
public record Setting(
    String key,
    String group,
    String label,
    Dimension dimension,
    @Nullable Double value,
    String note) {}
