package org.isoblade.design.input.edit;

import java.util.List;
import org.isoblade.profiles.Passage;
import org.jspecify.annotations.Nullable;

/**
 * A passage, and what can be done to it.
 *
 * @param whyFixed why it cannot be moved or resized; null if it can
 * @param whyKept why it cannot be deleted; null if it can
 * @param settings those of its wall and coolant, for this passage alone
 */
public record DraftPassage(
    Passage passage, @Nullable String whyFixed, @Nullable String whyKept, List<Setting> settings) {}
