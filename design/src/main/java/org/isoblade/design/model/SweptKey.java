package org.isoblade.design.model;

import java.util.List;
import org.isoblade.design.units.Dimension;

/**
 * One key of a sweep, as a reader of its plots needs it.
 *
 * @param key dotted, as it was typed
 * @param name in words that can stand inside a sentence, such as "gas temperature"
 * @param unit of the numbers, if the dimension does not give one, as for degrees; else empty
 * @param typed the values as they were given
 * @param numbers the same in SI, or in {@code unit}; empty if the values are words, lists or tables
 */
public record SweptKey(
    String key,
    String name,
    Dimension dimension,
    String unit,
    List<String> typed,
    List<Double> numbers) {
  public SweptKey {
    typed = List.copyOf(typed);
    numbers = List.copyOf(numbers);
  }

  /** Whether the values can be placed on an axis. */
  public boolean isNumeric() {
    return !numbers.isEmpty();
  }
}
